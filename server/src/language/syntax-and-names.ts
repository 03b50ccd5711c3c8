/**
 * From tokens to trees and names. The two are found together, because `n == 8` is flat unless `n` is a value, and
 * that is known only once the statements with new syntax have been parsed.
 */
import type { Finding, Findings } from '../text/diagnostic.js';
import type { ParsedStatement } from './grammars/ast.js';
import { commentsInRejected } from './meaning/comment-slips.js';
import { Scopes } from './meaning/scopes.js';
import { findSymbols, hasRole, isVariable, Role, type Symbols } from './meaning/symbols.js';
import { findMistake, type Mistake } from './syntax/check.js';
import { parseIteratively } from './syntax/iterative-parser.js';
import { explainMistake } from './syntax/messages.js';
import { hasModellingSyntax, mayBeArithmetic, parseByGrammar } from './syntax/parse.js';
import { explainSequent } from './syntax/sequents.js';
import { splitStatements, type Statement } from './syntax/statements.js';
import { isClaimWord, kindOf, type Tokens } from './syntax/tokens.js';
import type { Syntax } from './syntax/tree.js';

export interface Program extends Syntax {
  readonly symbols: Symbols;
  /** Whether an offset is in a statement that was added after the end of the file (see overrides.ts). */
  readonly isOutside: (offset: number) => boolean;
  /** Whether a statement with new syntax has a mistake. Then a name may be unknown only for that reason. */
  readonly isIncomplete: boolean;
  /** For statements such as `2 * a <= 1`, which parse, but are likelier a habit from another notation than a model. */
  readonly flatMistakes: ReadonlyMap<number, Mistake>;
}

/** A `let` for which `isOutside` holds takes the place of the file's own. */
export function readProgram(
  tokens: Tokens,
  findings: Findings,
  isOutside: (offset: number) => boolean,
): Program {
  const statements = splitStatements(tokens);
  const isFlat = new Uint8Array(statements.length);
  const parsed = new Map<number, ParsedStatement>();
  const rejections = new Map<number, Finding>();
  const flatMistakes = new Map<number, Mistake>();
  const explained = new Set<number>();
  const scopes = new Scopes(tokens);
  const parse = (index: number): void => {
    const result = parseByGrammar(tokens, statements[index]);
    isFlat[index] = 0;
    if ('code' in result) {
      rejections.set(index, result);
      scopes.addBroken(statements[index]);
    } else {
      parsed.set(index, result);
      scopes.addParsed(result);
    }
  };

  statements.forEach((statement, index) => {
    const mistake = findMistake(tokens, statement);
    const sequent = mistake && explainSequent(tokens, statement);
    if (sequent) findings.add(sequent);
    else if (!mistake && !isClaimWord(kindOf(tokens, statement.first))) isFlat[index] = 1;
    else if (!mistake || hasModellingSyntax(tokens, statement)) parse(index);
    else {
      flatMistakes.set(index, mistake);
      if (mayBeArithmetic(tokens, mistake)) parse(index);
    }
    if (sequent) explained.add(index);
  });
  const symbols = findSymbols({ tokens, statements, parsed }, scopes, isOutside);
  for (const index of parsed.size + rejections.size > 0 ? usersOfValues(statements, symbols, isFlat) : []) {
    flatMistakes.delete(index);
    if (!parsed.has(index) && !rejections.has(index) && !explained.has(index)) parse(index);
  }

  // Where a comment breaks a statement, a fix that closes it would leave out the rest of the line for good.
  const comments = commentsInRejected({ tokens, statements, symbols }, rejections);
  for (const [index, { slip, isCause }] of comments) {
    if (isCause && !flatMistakes.has(index)) rejections.set(index, { ...slip, severity: 'error' });
    else findings.add(slip);
  }
  for (const [index, mistake] of flatMistakes) {
    if (!parsed.has(index)) {
      const [found, comment] = [explainMistake(tokens, statements[index], mistake), comments.get(index)];
      findings.add(comment?.isCause ? { ...found, fixes: comment.slip.fixes } : found);
    }
    rejections.delete(index);
  }
  for (const rejection of rejections.values()) findings.add(rejection);
  const tree = parseIteratively(tokens, statements, isFlat);
  return {
    tokens,
    statements,
    tree,
    parsed,
    symbols,
    flatMistakes,
    isOutside,
    isIncomplete: rejections.size > 0,
  };
}

/** The statements that name a value, a symbol, a family, or a definition that has parameters or may be a condition. */
function usersOfValues(statements: readonly Statement[], symbols: Symbols, isFlat: Uint8Array): Set<number> {
  const { ofToken, definitions } = symbols;
  const mentions = ({ body, end }: Statement, test: (symbol: number) => unknown): boolean => {
    for (let token = body; token < end; token++) if (ofToken[token] >= 0 && test(ofToken[token])) return true;
    return false;
  };
  const hasNoVariable = (statement: Statement): boolean =>
    !mentions(statement, (symbol) => isVariable(symbols, symbol) || hasRole(symbols, symbol, Role.Family));

  const needsGrammar = new Uint8Array(symbols.names.length);
  for (const symbol of symbols.origins.keys()) {
    const index = definitions[symbol];
    const { first, body } = statements[index] ?? {};
    needsGrammar[symbol] = Number(
      hasRole(symbols, symbol, Role.Definition)
        ? !isFlat[index] && (body > first + 2 || hasNoVariable(statements[index]))
        : !isVariable(symbols, symbol),
    );
  }
  const users = new Set<number>();
  for (let isGrowing = needsGrammar.includes(1); isGrowing;) {
    isGrowing = false;
    statements.forEach((statement, index) => {
      if (users.has(index) || !mentions(statement, (symbol) => needsGrammar[symbol])) return;
      users.add(index);
      if (!statement.isDefinition || needsGrammar[ofToken[statement.first]] || !hasNoVariable(statement))
        return;
      needsGrammar[ofToken[statement.first]] = 1;
      isGrowing = true;
    });
  }
  return users;
}
