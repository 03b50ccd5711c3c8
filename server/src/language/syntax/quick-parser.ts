/**
 * A shunting-yard parser for flat statements, which have only names, connectives, counts and clauses. Generated files have a
 * hundred megabytes of those, nested thousands deep, which is far beyond Langium's parser. The grammar defines the
 * language, and property tests hold this parser to the same trees and the same rejections.
 */
import { IntList } from '../../text/int-list.js';
import { findMistake, type Mistake } from './check.js';
import type { StatementTokens } from './statements.js';
import {
  isAtom,
  isBinaryOperator,
  isClosing,
  isCountingWord,
  isEquality,
  isName,
  kindOf,
  precedenceOf,
  Token,
  type Tokens,
} from './tokens.js';
import { Kind, type NodeSink, type Rejection } from './tree.js';

export class QuickParser {
  /** The token of each negation, chain and bracket that is open, and how many operands it has begun. */
  private readonly waiting = new IntList();
  private readonly operandCounts = new IntList();
  /** Where each of those starts. */
  private readonly starts = new IntList();
  /** Where the operand starts that has just ended. */
  private operandStart = 0;

  constructor(
    private readonly tokens: Tokens,
    private readonly sink: NodeSink,
  ) {}

  /** Adds nodes only if it returns `parsed`. */
  parse(statement: StatementTokens): 'parsed' | 'not flat' | Rejection {
    if (this.parseListOfNames(statement)) return 'parsed';
    const { tokens, sink } = this;
    const mistake = findMistake(tokens, statement);
    if (mistake) return rejectionFor(tokens, statement, mistake) ?? 'not flat';
    const { first, body, end, isDefinition, isSequent } = statement;
    if (isDefinition) sink.add(Kind.NameUse, first, first, 0);
    if (isSequent) this.parseSequent(body, end);
    else this.parseFormula(body, end);
    const kind = isDefinition ? Kind.Definition : body > first || isSequent ? Kind.Claim : Kind.Constraint;
    sink.add(kind, first, end - 1, isDefinition ? 2 : 1);
    return 'parsed';
  }

  /** `var` or `show` with plain names alone. Generated files list millions. */
  private parseListOfNames({ first, end }: StatementTokens): boolean {
    const { tokens, sink } = this;
    const keyword = kindOf(tokens, first);
    if ((keyword !== Token.Var && keyword !== Token.Show) || (end - first) % 2 === 1) return false;
    for (let token = first + 1; token < end; token += 2)
      if (!isName(kindOf(tokens, token)) || (token + 1 < end && kindOf(tokens, token + 1) !== Token.Comma))
        return false;
    for (let token = first + 1; token < end; token += 2) sink.add(Kind.NameUse, token, token, 0);
    sink.add(keyword === Token.Var ? Kind.Declaration : Kind.Projection, first, end - 1, (end - first) / 2);
    return true;
  }

  private parseSequent(first: number, end: number): void {
    const turnstile = this.tokens.kinds.indexOf(Token.Turnstile, first);
    this.open(turnstile, first, turnstile > first ? 2 : 1);
    if (turnstile > first) this.parseFormula(first, turnstile);
    this.parseFormula(turnstile + 1, end);
    this.close(Kind.Sequent, end - 1);
  }

  private parseFormula(first: number, end: number): void {
    const { tokens, sink, waiting, operandCounts } = this;
    for (let token = first; token < end; token++) {
      const kind = kindOf(tokens, token);
      if (isAtom(kind)) {
        sink.add(kindOfAtom(kind), token, token, 0);
        this.operandStart = token;
      } else if (isBinaryOperator(kind)) {
        this.closeOperators(precedenceOf(kind), token - 1);
        const goesOn =
          waiting.length > 0 && precedenceOf(kindOf(tokens, waiting.last)) === precedenceOf(kind);
        if (goesOn) operandCounts.items[operandCounts.length - 1]++;
        else this.open(token, this.operandStart, 2);
      } else if (kind === Token.Comma || isClosing(kind)) {
        this.closeOperators(0, token - 1);
        if (kind === Token.Comma) operandCounts.items[operandCounts.length - 1]++;
        else this.close(kindOpenedBy(kindOf(tokens, waiting.last)), token);
      } else {
        const isEmpty = kind === Token.OpenClause && kindOf(tokens, token + 1) === Token.CloseBrace;
        this.open(token, token, isEmpty ? 0 : 1);
        // Skip a counting word's `(`, and add its bound as the first operand.
        if (isCountingWord(kind)) sink.add(Kind.Numeral, (token += 2), token, 0);
      }
    }
    this.closeOperators(0, end - 1);
  }

  private open(token: number, start: number, operandCount: number): void {
    this.waiting.push(token);
    this.starts.push(start);
    this.operandCounts.push(operandCount);
  }

  private close(kind: Kind, lastToken: number): void {
    this.waiting.pop();
    this.operandStart = this.starts.pop();
    this.sink.add(kind, this.operandStart, lastToken, this.operandCounts.pop());
  }

  /** Closes the negations, and the chains that bind more tightly than `precedence`. */
  private closeOperators(precedence: number, lastToken: number): void {
    while (this.waiting.length > 0) {
      const kind = kindOf(this.tokens, this.waiting.last);
      if (kind === Token.Not) this.close(Kind.Negation, lastToken);
      else if (!isBinaryOperator(kind) || precedenceOf(kind) <= precedence) return;
      else this.close(isEquality(kind) ? Kind.Comparison : Kind.Connective, lastToken);
    }
  }
}

function kindOpenedBy(token: Token): Kind {
  if (token === Token.Open) return Kind.Group;
  if (token === Token.OpenClause) return Kind.Clause;
  return token === Token.OpenClauseSet ? Kind.ClauseSet : Kind.Counting;
}

export function kindOfAtom(token: Token): Kind {
  if (isName(token)) return Kind.NameUse;
  return token === Token.True || token === Token.False ? Kind.Constant : Kind.Numeral;
}

/** Tokens that the grammar also rejects wherever the flat syntax does. */
const neverFitting = [Token.Stray, Token.Semicolon, Token.Define, Token.Close];

/**
 * The grammar's rejection for a flat mistake, if no modelling syntax could make the statement valid. This spares a file
 * of such lines from loading Langium.
 */
function rejectionFor(
  tokens: Tokens,
  { end, isSequent }: StatementTokens,
  { kind, token, open }: Mistake,
): Rejection | undefined {
  // What the grammar expects there depends on the turnstile, or on the kind of bracket.
  if (isSequent || (open !== undefined && tokens.text[tokens.starts[open]] !== '(')) return undefined;
  const found = kindOf(tokens, token);
  switch (kind) {
    case 'unclosed':
      return { token: end, expected: ')' };
    case 'expected-operand': {
      const isFinal =
        token === end || neverFitting.includes(found) || isBinaryOperator(found) || found === Token.Comma;
      return isFinal ? { token, expected: 'operand' } : undefined;
    }
    case 'expected-operator': {
      const isFinal =
        neverFitting.includes(found) || isAtom(found) || found === Token.Number || found === Token.Not;
      return isFinal ? { token, expected: open === undefined ? 'end' : ')' } : undefined;
    }
    default:
      return undefined;
  }
}
