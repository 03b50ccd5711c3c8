/**
 * Chooses the message for a syntax error. A statement that is not flat is either in the modelling language, or a flat
 * formula with a mistake, as `a + b` and `"a" = "b"` are although they parse. Its signs and names decide which.
 */
import { finding, type Finding, type Findings } from '../../text/diagnostic.js';
import { findMistake, type Mistake } from '../syntax/check.js';
import { explainDeclaration } from '../syntax/foreign-notation/declarations.js';
import { explainMistake } from '../syntax/messages.js';
import { hasModellingSyntax, mayBeArithmetic } from '../syntax/modelling-signs.js';
import { atToken, spanOf, statementAround, statementAt, type Syntax } from '../syntax/nodes.js';
import { LESS } from '../syntax/parse.js';
import { explainRejection } from '../syntax/rejections.js';
import { explainSequent } from '../syntax/sequents.js';
import { passedLimit, TOO_DEEP } from '../syntax/size-limits.js';
import { statementTokens, type StatementTokens } from '../syntax/statements.js';
import { kindOf, Token } from '../syntax/tokens.js';
import { commentsInRejected } from './comment-lints.js';
import type { StatementError } from './errors.js';
import type { Symbols } from './symbols.js';

/**
 * By statement index: the first mistake when the statement is read as flat. Statements with modelling syntax are left
 * out.
 */
export type FlatMistakes = Map<number, Mistake>;

function tokensOf({ tokens, tree }: Syntax, index: number): StatementTokens {
  const root = tree.roots[index];
  return statementTokens(tokens, tree.firstTokens[root], tree.lastTokens[root] + 1);
}

export function findFlatMistakes(syntax: Syntax, isFlatInForm: Uint8Array): FlatMistakes {
  const mistakes: FlatMistakes = new Map();
  isFlatInForm.forEach((isFlat, index) => {
    const statement = isFlat ? undefined : tokensOf(syntax, index);
    const mistake =
      statement && !hasModellingSyntax(syntax.tokens, statement) && findMistake(syntax.tokens, statement);
    if (mistake) mistakes.set(index, mistake);
  });
  return mistakes;
}

/**
 * Whether a statement is foreign notation, and so an error even if it parses. With written numbers, as in `1 < 2`, it
 * may be valid.
 */
export function isOtherNotation({ tokens }: Syntax, mistakes: FlatMistakes, index: number): boolean {
  const mistake = mistakes.get(index);
  return mistake !== undefined && !mayBeArithmetic(tokens, mistake);
}

/**
 * The offsets of the square brackets in statements that name no value, and so have no list. Where a list could stand, as
 * in `d := [a or b]`, the tokens alone do not tell.
 */
export function bracketsAmongFormulas(
  program: Syntax & { readonly flatMistakes: FlatMistakes },
): Set<number> {
  const { tokens, flatMistakes } = program;
  const found = new Set<number>();
  for (const [index, mistake] of flatMistakes) {
    if (kindOf(tokens, mistake.token) !== Token.OpenBracket || !isOtherNotation(program, flatMistakes, index))
      continue;
    const { end } = tokensOf(program, index);
    for (let token = mistake.token; token < end; token++)
      if (kindOf(tokens, token) === Token.OpenBracket) found.add(tokens.starts[token]);
  }
  return found;
}

function explainAsFlat(syntax: Syntax, index: number, mistake: Mistake): Finding {
  return explainMistake(syntax.tokens, tokensOf(syntax, index), mistake);
}

export interface SyntaxErrors {
  /** The indices of the statements that have one. */
  readonly faulty: readonly number[];
  /**
   * Whether one of them is in the modelling language. A name may then be unknown only because its declaration did not
   * parse.
   */
  readonly isIncomplete: boolean;
}

export function reportSyntaxErrors(
  names: Syntax & { readonly symbols: Symbols },
  isFlat: Uint8Array,
  mistakes: FlatMistakes,
  findings: Findings,
): SyntaxErrors {
  const faulty: number[] = [];
  const asModels = new Map<number, Finding>();
  const asFlat = new Map<number, Mistake>();
  isFlat.forEach((isSound, index) => {
    if (isSound) return;
    const mistake = mistakes.get(index);
    const isForeign = isOtherNotation(names, mistakes, index);
    const sequent = explainSequent(names.tokens, tokensOf(names, index));
    const declaration =
      names.tree.rejections.has(index) && explainDeclaration(names.tokens, tokensOf(names, index));
    const asModel = declaration || (sequent || isForeign ? undefined : errorAsModel(names, index));
    if (declaration) mistakes.delete(index);
    else if (sequent) findings.add(sequent);
    else if (mistake && (isForeign || asModel)) asFlat.set(index, mistake);
    if (asModel) asModels.set(index, asModel);
    if (sequent ?? asModel ?? isForeign) faulty.push(index);
  });

  // If `%` or `//` cut a statement short, report that. A fix that only closes the bracket would drop the rest of the
  // line.
  const comments = commentsInRejected(names, asModels);
  for (const [index, { lint, isCause }] of comments) {
    if (isCause && !asFlat.has(index)) asModels.set(index, { ...lint, severity: 'error' });
    else findings.add(lint);
  }
  for (const [index, mistake] of asFlat) {
    const found = explainAsFlat(names, index, mistake);
    const comment = comments.get(index);
    findings.add(comment?.isCause ? { ...found, fixes: comment.lint.fixes } : found);
    asModels.delete(index);
  }
  for (const found of asModels.values()) findings.add(found);
  return { faulty, isIncomplete: asModels.size > 0 };
}

function errorAsModel(syntax: Syntax, index: number): Finding | undefined {
  const { tokens, tree } = syntax;
  const statement = statementAt(syntax, index);
  const rejection = tree.rejections.get(index);
  // No pass recurses over a `var` or `show` list that parses, so the size limits do not apply to it.
  const isList =
    statement.$type === 'Declaration' ||
    (statement.$type === 'Projection' &&
      statement.items.every(({ $type }) => $type === 'NameUse' || $type === 'Indexed'));
  if (!rejection) return isList ? undefined : passedLimit(tokens, statement);
  if (rejection.expected !== LESS) return explainRejection(tokens, tokensOf(syntax, index), rejection);
  return (
    passedLimit(tokens, statement) ??
    finding('limit-exceeded', spanOf(syntax, atToken(statement.first)), TOO_DEEP)
  );
}

/**
 * The finding for an error. If the statement is probably foreign notation, a wrong sort or an unknown name is only a
 * symptom, so the notation is reported instead.
 */
export function findingOf(
  program: Syntax & { readonly flatMistakes: FlatMistakes },
  error: StatementError,
): Finding {
  const index = statementAround(program, error.place.first)?.index ?? -1;
  const mistake = program.flatMistakes.get(index);
  const isSymptom = ['wrong-sort', 'unknown-name', 'wrong-spelling'].includes(error.code);
  return mistake && isSymptom ? explainAsFlat(program, index, mistake) : error.toFinding(program.tokens);
}
