/** The rules of a semantic tableau. Each says what must be on a branch, or on one of two, for a formula to be true. */
import { Op, opOf, type Formula } from '../../formula/formula.js';
import type { SignedNode, TableauRule } from './steps.js';

export interface Expansion {
  readonly rule: TableauRule;
  /** One list for a rule that extends the branch, and two for one that splits it. */
  readonly sides: readonly (readonly SignedNode[])[];
}

/** `not A` that is to hold is the same line as `A` negated. A definition stands for its formula. */
export function signed(formula: Formula, node: number, isNegated: boolean): SignedNode {
  while (opOf(formula, node) === Op.Use || (opOf(formula, node) === Op.Not && !isNegated)) {
    isNegated ||= opOf(formula, node) === Op.Not;
    node = formula.left[node];
  }
  return { node, isNegated };
}

/** Nothing for a literal or a constant. */
export function expansionOf(formula: Formula, { node, isNegated }: SignedNode): Expansion | undefined {
  const op = opOf(formula, node);
  if (op === Op.Variable || op === Op.Constant) return undefined;
  const [a, notA] = [false, true].map((negated) => signed(formula, formula.left[node], negated));
  if (op === Op.Not) return { rule: '¬¬', sides: [[a]] };
  const [b, notB] = [false, true].map((negated) => signed(formula, formula.right[node], negated));
  // prettier-ignore
  const rules: Partial<Record<Op, readonly [Expansion, Expansion]>> = {
    [Op.And]:     [{ rule: '∧', sides: [[a, b]] },                  { rule: '¬∧', sides: [[notA], [notB]] }],
    [Op.Or]:      [{ rule: '∨', sides: [[a], [b]] },                { rule: '¬∨', sides: [[notA, notB]] }],
    [Op.Implies]: [{ rule: '→', sides: [[notA], [b]] },             { rule: '¬→', sides: [[a, notB]] }],
    [Op.Iff]:     [{ rule: '↔', sides: [[a, b], [notA, notB]] },    { rule: '¬↔', sides: [[a, notB], [notA, b]] }],
    [Op.Xor]:     [{ rule: '⊕', sides: [[a, notB], [notA, b]] },    { rule: '¬⊕', sides: [[a, b], [notA, notB]] }],
  };
  return rules[op]?.[Number(isNegated)];
}
