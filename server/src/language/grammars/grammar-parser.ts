/** Parses one statement with the Langium grammar. It is loaded through on-demand.ts. */
import {
  createDefaultCoreModule,
  createDefaultSharedCoreModule,
  EmptyFileSystem,
  inject,
  AstUtils,
  AbstractParserErrorMessageProvider,
  type AstNode,
  type LangiumCoreServices,
} from 'langium';
import { BoolGeneratedModule, SatlensGeneratedSharedModule } from '../generated/module.js';
import type { StatementTokens } from '../syntax/statements.js';
import { isClaimWord, isStatementWord, kindOf, type Tokens } from '../syntax/tokens.js';
import { Kind, NodeList, type NodeSink, type Rejection } from '../syntax/tree.js';
import { deepOperands, type Stretch } from './deep-operands.js';
import { ScannerLexer } from './scanner-lexer.js';
import { leaveOutComments } from './without-comments.js';

/**
 * Reduces each parser error to the name of what was expected. ../syntax/rejections.ts builds the message from that and
 * the tokens around it.
 */
class Expectations extends AbstractParserErrorMessageProvider {
  override buildMismatchTokenMessage({ expected }: { expected: { name: string } }): string {
    return expected.name === 'PLAIN_NAME' ? 'name' : expected.name;
  }

  override buildNotAllInputParsedMessage(): string {
    return 'end';
  }

  override buildNoViableAltMessage({ ruleName }: { ruleName: string }): string {
    if (ruleName.startsWith('LaterBinder')) return 'IN';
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

/** The operands that are parsed already, by their first token. */
type Operands = ReadonlyMap<number, NodeList>;

export function parseStatement(
  tokens: Tokens,
  statement: StatementTokens,
  known: Operands = new Map(),
  levelsAtOnce = LEVELS_AT_ONCE,
): NodeList | Rejection {
  const parsed = new Map(known);
  const nodesOf = (top: AstNode): NodeList => {
    const nodes = new NodeList();
    flatten(top, parsed, nodes);
    return nodes;
  };
  for (const stretch of deepOperands(tokens, statement, levelsAtOnce)) {
    const { value, rejection } = parseAst('Operand', tokens, stretch, parsed);
    // Tokens left over after the operand are no error: the enclosing parse takes them.
    if (rejection && rejection.expected !== 'end') return rejection;
    parsed.set(stretch.first, nodesOf(value));
  }
  const { value, rejection } = parseAst(ruleFor(tokens, statement), tokens, statement, parsed);
  return rejection ?? nodesOf(value);
}

/** Langium's own tree, in which an offset is the index of a token. */
export function parseAst(
  rule: string,
  tokens: Tokens,
  stretch: Stretch,
  parsed: Operands = new Map(),
): { value: AstNode; rejection?: Rejection } {
  // A parser that throws is left in a broken state, so it is cached again only after it has returned.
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

/**
 * Picks the entry rule. The grammar needs a long lookahead to tell `f(a, b) := …` from `f(a, b)`, or a sequent from
 * a formula, and would report any mistake at the first token.
 */
export function ruleFor(tokens: Tokens, { first, isDefinition, isSequent }: StatementTokens): string {
  if (isSequent) return 'SequentClaim';
  if (isClaimWord(kindOf(tokens, first)) && !isDefinition) return 'Claim';
  return isDefinition ? 'Definition' : isStatementWord(kindOf(tokens, first)) ? 'Statement' : 'Constraint';
}

const offsetOf = ({ $cstNode }: AstNode): number => $cstNode?.offset ?? 0;

/** Langium's nodes take about a kilobyte a token with their concrete syntax, so only their outline is kept. */
function flatten(node: AstNode, parsed: Operands, sink: NodeSink): void {
  const operand = node.$type === 'Numeral' && parsed.get(offsetOf(node));
  if (operand) return operand.addTo(sink);
  const children = AstUtils.streamContents(node)
    .toArray()
    .sort((a, b) => offsetOf(a) - offsetOf(b));
  for (const child of children) flatten(child, parsed, sink);
  sink.add(
    Kind[node.$type as keyof typeof Kind],
    offsetOf(node),
    (node.$cstNode?.end ?? 0) - 1,
    children.length,
  );
}
