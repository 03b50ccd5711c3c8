import { bindingsText, type Binding } from '../../formula/instances.js';
import { finding, type DiagnosticCode, type Finding, type Fix } from '../../text/diagnostic.js';
import type { Located } from '../grammars/ast.js';
import { tokenSpan, type Tokens } from '../syntax/tokens.js';

/** Ends the expansion of a statement. Each loop and call that it passes through adds its bindings. */
export class ExpansionError extends Error {
  readonly bindings: Omit<Binding, 'value'>[] = [];

  constructor(
    readonly code: DiagnosticCode,
    readonly place: Located,
    /** A sentence without its full stop, since the bindings follow. */
    fact: string,
    readonly advice = '',
    readonly fixes?: readonly Fix[],
  ) {
    super(fact);
  }

  toFinding(tokens: Tokens): Finding {
    const { code, place, message, advice, bindings, fixes } = this;
    // Bindings do not explain why there is too much of everything.
    const cause = bindings.length > 0 && code !== 'limit-exceeded' ? `, with ${bindingsText(bindings)}` : '';
    return finding(code, tokenSpan(tokens, place.first, place.last), `${message}${cause}. ${advice}`.trim(), {
      fixes,
    });
  }
}

/** Ends the expansion of a statement that depends on a mistake which has its error already. */
export class Abandoned extends Error {}
