/** Parses one statement with the Langium grammar. It is loaded through on-demand.ts. */
import {
  createDefaultCoreModule,
  createDefaultSharedCoreModule,
  EmptyFileSystem,
  inject,
  isAstNode,
  AbstractParserErrorMessageProvider,
  type LangiumCoreServices,
} from 'langium';
import { BoolGeneratedModule, SatlensGeneratedSharedModule } from '../generated/module.js';
import type { Statement } from '../syntax/statements.js';
import { isStatementWord, kindOf, type Tokens } from '../syntax/tokens.js';
import type { Expression, ParsedStatement } from './ast.js';
import { deepOperands, type Stretch } from './deep-operands.js';
import { ScannerLexer } from './scanner-lexer.js';
import { leaveOutComments } from './without-comments.js';

/** Where the parser stopped, and what it wanted there: a terminal's name, `operand`, `name` or `end`. */
export interface Rejection {
  /** It is the statement's `end` if something is missing there. */
  readonly token: number;
  readonly expected: string;
}

/** These say only what was expected. ../syntax/rejections.ts has the tokens around, and finds the words. */
class Expectations extends AbstractParserErrorMessageProvider {
  override buildMismatchTokenMessage({ expected }: { expected: { name: string } }): string {
    return expected.name === 'PLAIN_NAME' ? 'name' : expected.name;
  }

  override buildNotAllInputParsedMessage(): string {
    return 'end';
  }

  override buildNoViableAltMessage({ ruleName }: { ruleName: string }): string {
    return /^(Pattern|NameUse)/.test(ruleName) ? 'name' : 'operand';
  }

  override buildEarlyExitMessage(): string {
    return ',';
  }
}

function createServices(): LangiumCoreServices & { parser: { Lexer: ScannerLexer } } {
  const shared = inject(createDefaultSharedCoreModule(EmptyFileSystem), SatlensGeneratedSharedModule);
  const created = inject(createDefaultCoreModule({ shared }), BoolGeneratedModule, {
    parser: {
      Lexer: (services: LangiumCoreServices) => new ScannerLexer(services),
      ParserConfig: () => ({ recoveryEnabled: false }),
      ParserErrorMessageProvider: () => new Expectations(),
      // A node's text is read from its tokens.
      ValueConverter: () => ({ convert: (input: string) => input }),
    },
  });
  leaveOutComments(created.parser.LangiumParser);
  return created;
}

let services: ReturnType<typeof createServices> | undefined;

const LEVELS_AT_ONCE = 8;

export function parseStatement(
  tokens: Tokens,
  statement: Statement,
  levelsAtOnce = LEVELS_AT_ONCE,
): ParsedStatement | Rejection {
  const parsed = new Map<number, Expression>();
  for (const stretch of deepOperands(tokens, statement, levelsAtOnce)) {
    const { value, rejection } = parse('Operand', tokens, stretch, parsed);
    // What follows an operand is for the parse around it.
    if (rejection && rejection.expected !== 'end') return rejection;
    parsed.set(stretch.first, plain(value, parsed) as Expression);
  }
  const { value, rejection } = parse(ruleFor(tokens, statement), tokens, statement, parsed);
  return rejection ?? (plain(value, parsed) as ParsedStatement);
}

function parse(
  rule: string,
  tokens: Tokens,
  stretch: Stretch,
  parsed: ReadonlyMap<number, Expression>,
): { value: unknown; rejection?: Rejection } {
  // A parser that throws is left in disorder, so it is kept only once it has returned.
  const current = services ?? createServices();
  services = undefined;
  current.parser.Lexer.feed(tokens, stretch, parsed);
  const { value, parserErrors } = current.parser.LangiumParser.parse('', { rule });
  services = current;
  if (parserErrors.length === 0) return { value };
  const [{ token, message }] = parserErrors;
  return {
    value,
    rejection: {
      token: Number.isNaN(token.startOffset) ? stretch.end : token.startOffset,
      expected: message,
    },
  };
}

/** To tell `f(a, b) := …` from `f(a, b)` takes long, and would put the blame for a mistake on the first token. */
function ruleFor(tokens: Tokens, { first, isDefinition }: Statement): string {
  return isDefinition ? 'Definition' : isStatementWord(kindOf(tokens, first)) ? 'Statement' : 'Constraint';
}

/** Concrete syntax takes about a kilobyte a token, so it is dropped. */
function plain(value: unknown, parsed: ReadonlyMap<number, Expression>): unknown {
  if (Array.isArray(value)) return value.map((item) => plain(item, parsed));
  if (!isAstNode(value)) return value;
  const { offset = 0, end = 0 } = value.$cstNode ?? {};
  if (value.$type === 'Numeral' && parsed.has(offset)) return parsed.get(offset);
  const node: Record<string, unknown> = { $type: value.$type, first: offset, last: end - 1 };
  for (const [key, child] of Object.entries(value))
    if (!key.startsWith('$')) node[key] = plain(child, parsed);
  return node;
}
