/** Whether a formula is in a normal form as it stands, and how large it is in that. */
import { Op, opOf, type Formula } from '../../formula/formula.js';

export type NormalForm = 'nnf' | 'cnf' | 'dnf';

/** Minimal forms have the fewest clauses or terms, and then the fewest literals. */
export interface Size {
  readonly lists: number;
  readonly literals: number;
}

/** What breaks the form. The last is a second constraint, which makes a conjunction. */
export type Fault = 'operator' | 'negation' | 'nesting' | 'conjunction';

export type Shape = { readonly size: Size } | { readonly fault: Fault; readonly node: number };

/** Below 0 if `a` is smaller. */
export function compareSizes(a: Size, b: Size): number {
  return a.lists - b.lists || a.literals - b.literals;
}

/** The constraints are joined by "and". A constant counts as a literal, unless it is all there is. */
export function shapeOf(formula: Formula, form: NormalForm): Shape {
  const { roots, left, right } = formula;
  const isAtom = (node: number): boolean => [Op.Variable, Op.Constant].includes(opOf(formula, node));
  if (roots.length === 1 && opOf(formula, roots[0]) === Op.Constant)
    return { size: { lists: 0, literals: 0 } };

  const outer = form === 'dnf' ? Op.Or : Op.And;
  const isOneTerm = form === 'dnf' && roots.length > 1;
  let lists = Number(isOneTerm);
  let literals = 0;
  const pending = Array.from(roots, (node) => ({ node, isInList: isOneTerm })).reverse();
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { node } = next;
    const op = opOf(formula, node);
    if (op === outer && next.isInList && form !== 'nnf')
      return { fault: isOneTerm ? 'conjunction' : 'nesting', node };
    if (op !== outer && !next.isInList) lists++;
    if (op === Op.And || op === Op.Or) {
      const isInList = op !== outer;
      pending.push({ node: right[node], isInList }, { node: left[node], isInList });
    } else if (op === Op.Not && !isAtom(left[node])) return { fault: 'negation', node };
    else if (op === Op.Not || isAtom(node)) literals++;
    else return { fault: 'operator', node };
  }
  return { size: { lists, literals } };
}
