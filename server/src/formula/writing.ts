/** A formula as text in the `.bool` language, with only the parentheses that keep its shape. */
import type { Variables } from '../cnf/variables.js';
import {
  countedOperands,
  isBinary,
  isCounting,
  isRelation,
  isTerm,
  Op,
  opOf,
  tallyOf,
  type Formula,
} from './formula.js';
import { codedSpellerFor, spellerFor } from './spelling.js';
import { termPieces, type TermVocabulary } from './terms/term-writing.js';

export const operatorWords: Partial<Record<Op, string>> = {
  [Op.Not]: 'not',
  [Op.And]: 'and',
  [Op.Or]: 'or',
  [Op.Xor]: 'xor',
  [Op.Iff]: 'iff',
  [Op.Implies]: 'implies',
  [Op.AtMost]: 'atmost',
  [Op.AtLeast]: 'atleast',
  [Op.Exactly]: 'exactly',
};

/** How the operators and the constants are spelled. */
export type Notation = Readonly<
  Record<'not' | 'and' | 'or' | 'xor' | 'implies' | 'iff' | 'true' | 'false', string>
>;

export const plainNotation: Notation = {
  not: 'not',
  and: 'and',
  or: 'or',
  xor: 'xor',
  implies: '->',
  iff: '<->',
  true: 'true',
  false: 'false',
};

/** What stands before a negated operand. A word needs a blank after it. */
export function negationPrefix({ not }: Notation): string {
  return /\w$/.test(not) ? `${not} ` : not;
}

/** Loosest first. */
const precedence = [Op.Iff, Op.Implies, Op.Or, Op.Xor, Op.And];

export interface Vocabulary extends TermVocabulary {
  /** The name of a shared node, or nothing to write it out where it is used. */
  readonly nameOf: (node: number) => string | undefined;
  readonly notation?: Notation;
}

/** Whether it is written with a sign between terms, which binds less tightly than `not` and `*`. */
export function isComparing(op: Op): boolean {
  return op >= Op.Equal && op <= Op.Member;
}

/** The variables by their names, and every definition written out. */
export function plainVocabulary(variables: Variables): Vocabulary {
  return { spell: spellerFor(variables), spellCoded: codedSpellerFor(variables), nameOf: () => undefined };
}

/** In pieces, since one formula can be longer than a string. */
export function* formulaPieces(formula: Formula, top: number, vocabulary: Vocabulary): Generator<string> {
  const { spell, nameOf, notation = plainNotation } = vocabulary;
  const { left, right } = formula;
  const pending: (number | string)[] = [top];
  const pushOperand = (operand: number, loosest: number, isInConnective = false): void => {
    while (opOf(formula, operand) === Op.Use && nameOf(left[operand]) === undefined) operand = left[operand];
    const op = opOf(formula, operand);
    const level = isBinary(op) ? precedence.indexOf(op) : isComparing(op) ? precedence.length - 1 : Infinity;
    if (level < loosest && !(isComparing(op) && isInConnective)) pending.push(')', operand, '(');
    else pending.push(operand);
  };
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === 'string') {
      yield next;
      continue;
    }
    const op = opOf(formula, next);
    if (isTerm(op) || isRelation(op)) {
      for (const piece of termPieces(formula, next, vocabulary).reverse()) pending.push(piece);
    } else if (op === Op.Variable) yield spell(left[next]);
    else if (op === Op.Constant) yield left[next] ? notation.true : notation.false;
    else if (op === Op.Use) pending.push(nameOf(left[next]) ?? left[next]);
    else if (op === Op.Not) {
      yield negationPrefix(notation);
      pushOperand(left[next], precedence.length);
    } else if (isCounting(op)) {
      const { bound, weights } = tallyOf(formula, next);
      yield `${operatorWords[op]}(${bound}`;
      pending.push(')');
      const operands = countedOperands(formula, next);
      for (let i = operands.length - 1; i >= 0; i--) {
        const weight = weights?.[i] ?? 1;
        pushOperand(operands[i], weight === 1 ? 0 : precedence.length);
        pending.push(weight === 1 ? ', ' : `, ${weight} * `);
      }
    } else {
      const level = precedence.indexOf(op);
      const groupsToTheRight = op === Op.Implies;
      pushOperand(right[next], level + Number(!groupsToTheRight), true);
      pending.push(` ${notation[operatorWords[op] as keyof Notation]} `);
      pushOperand(left[next], level + Number(groupsToTheRight), true);
    }
  }
}
