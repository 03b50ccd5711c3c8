/** Langium's services for uvl.langium. */
import {
  createDefaultCoreModule,
  createDefaultSharedCoreModule,
  DefaultLexer,
  DefaultTokenBuilder,
  EmptyFileSystem,
  inject,
  type GrammarAST,
  type LangiumCoreServices,
  type LexerResult,
} from 'langium';
import type { UvlModel } from '../generated/ast.js';
import { SatlensGeneratedSharedModule, UvlGeneratedModule } from '../generated/module.js';
import { leaveOutComments } from '../grammars/without-comments.js';
import { withLayout } from './layout.js';
import { rejection, strayCharacter } from './mistakes.js';
import { UvlError } from './uvl-error.js';
import { siteAt } from './site.js';
import type { UvlToken } from './spans.js';

type TokenType = UvlToken['tokenType'];

/** `order` is a name, and not `or` and a name. Langium cannot work that out from a pattern with Unicode classes. */
class WholeWords extends DefaultTokenBuilder {
  protected override findLongerAlt({ value }: GrammarAST.Keyword, terminals: TokenType[]): TokenType[] {
    const longer = value === '!' ? 'ARITHMETIC' : /^\w/.test(value) && 'NAME';
    return terminals.filter(({ name }) => name === longer);
  }

  protected override buildTerminalToken(terminal: GrammarAST.TerminalRule): TokenType {
    const type = super.buildTerminalToken(terminal);
    // INDENT and DEDENT come only from layout.ts, so no text may match them.
    return /^(IN|DE)DENT$/.test(type.name) ? { ...type, PATTERN: () => null, LINE_BREAKS: false } : type;
  }
}

/**
 * The lexer lets an unclosed comment run to the end of the text, since searching in vain for the end of each one
 * would take quadratic time.
 */
function checkClosed(lastComment: UvlToken | undefined): void {
  const { image = '', startOffset: start = 0 } = lastComment ?? {};
  if (image.startsWith('/*') && !image.slice(2).endsWith('*/'))
    throw new UvlError(
      'syntax-error',
      { start, end: start + 2 },
      "This comment is never closed. End it with '*/'.",
    );
}

class LayoutLexer extends DefaultLexer {
  /** The tokens of the last text, kept for error messages. */
  tokens: UvlToken[] = [];

  override tokenize(text: string): LexerResult {
    const { tokens, hidden, errors } = super.tokenize(text);
    checkClosed(hidden.at(-1));
    this.tokens = withLayout(text, tokens, (kind, offset) => {
      const tokenType = this.definition[kind];
      const { tokenTypeIdx = 0 } = tokenType;
      return { image: '', startOffset: offset, endOffset: offset, tokenType, tokenTypeIdx };
    });
    return { tokens: this.tokens, errors, hidden: [] };
  }
}

function createParser(): LangiumCoreServices['parser'] & { Lexer: LayoutLexer } {
  const shared = inject(createDefaultSharedCoreModule(EmptyFileSystem), SatlensGeneratedSharedModule);
  const { parser } = inject(createDefaultCoreModule({ shared }), UvlGeneratedModule, {
    parser: {
      TokenBuilder: () => new WholeWords(),
      // Throw at the first stray character. Recovery would be slow in a text that has millions of them.
      LexerErrorMessageProvider: () => ({
        buildUnexpectedCharactersMessage: (text: string, offset: number): never => {
          throw strayCharacter(text, offset);
        },
        buildUnableToPopLexerModeMessage: () => '',
      }),
      Lexer: (services: LangiumCoreServices) => new LayoutLexer(services),
      ParserConfig: () => ({ recoveryEnabled: false, maxLookahead: 2 }),
      // Names and numbers stay as they are written.
      ValueConverter: () => ({ convert: (input: string) => input }),
    },
  });
  leaveOutComments(parser.LangiumParser);
  return parser;
}

let parser: ReturnType<typeof createParser> | undefined;

/** Throws a `UvlError` at the first mistake. */
export function parseUvl(text: string): UvlModel {
  parser ??= createParser();
  const { value, parserErrors } = parser.LangiumParser.parse<UvlModel>(text);
  if (parserErrors.length === 0) return value;
  const [{ token, context }] = parserErrors;
  const { tokens } = parser.Lexer;
  const at = Number.isNaN(token.startOffset) ? tokens.length : tokens.indexOf(token);
  // Langium puts an invisible mark after the name of each rule.
  const rules = context.ruleStack.map((rule) => rule.replace(/\W/g, '')).reverse();
  throw rejection(text, siteAt(tokens, at, rules));
}
