import { CstNodeBuilder, type LangiumParser } from 'langium';

class WithoutComments extends CstNodeBuilder {
  override addHiddenNodes(): void {}
}

/** Langium looks for a place for comments before each token, which takes quadratic time in a long list. */
export function leaveOutComments(parser: LangiumParser): void {
  Object.assign(parser, { nodeBuilder: new WithoutComments() });
}
