/**
 * Slicing, or forgetting: rules over some variables that allow just the assignments which the problem can complete.
 * They are the constraints that have no other variable, and prime implicates for what the rest comes to.
 */
import { clausesFrom } from '../../cnf/clauses.js';
import { concatFormulas } from '../../formula/added-constraints.js';
import { compactCnf } from '../../formula/compact.js';
import type { Formula } from '../../formula/formula.js';
import { formulaOfClauses } from '../../formula/normal-forms.js';
import type { Logic } from '../../formula/problem.js';
import type { Budget } from '../../solvers/budget.js';
import type { CadicalEngine } from '../../solvers/cadical.js';
import type { Clause } from '../../solvers/textbook/steps.js';
import { findRedundant } from '../consequences/redundant.js';
import { Session } from '../session.js';
import { implies, isCompletable } from './checking.js';
import { eliminateHidden } from './elimination.js';
import { closeGaps, hiddenIn } from './gaps.js';
import { Implicates, TooLarge } from './implicates.js';
import { asRules } from './rules.js';
import { excerpted, split, type Excerpted, type Writing } from './split.js';

export interface SliceQuestion extends Writing {
  readonly logic: Logic;
  /** None of them holds a number or a choice. */
  readonly kept: readonly number[];
}

/** Its formulas are over the input's variables. */
export interface Sliced {
  readonly status: 'sliced';
  readonly retained: Excerpted;
  readonly derived: Formula;
  /** It is false if time ran out in the search for redundant rules. */
  readonly isIrredundant: boolean;
}

export type SliceAnswer = Sliced | { readonly status: 'unsat' } | { readonly status: 'too-large' };

/** The most literals in the derived clauses, beyond the uses of the kept variables in the clauses that they come from. */
export const MOST_LITERALS = 100_000;
const TIDYING_MILLISECONDS = 20_000;

export function findSlice(
  engine: CadicalEngine,
  { logic, kept, ...writing }: SliceQuestion,
  budget: Budget,
): SliceAnswer {
  using session = new Session(engine, logic, [], budget);
  if (!session.findModel()) return { status: 'unsat' };
  try {
    return sliceOf(session, new Set(kept), writing);
  } catch (error) {
    if (error instanceof TooLarge) return { status: 'too-large' };
    throw error;
  }
}

function sliceOf(session: Session, kept: ReadonlySet<number>, writing: Writing): Sliced {
  const { engine, logic, budget } = session;
  const { variableCount } = logic;
  const both = (first: Formula, second: Formula): Logic => ({
    kind: 'formula',
    variableCount,
    formula: concatFormulas(first, second),
  });
  const { retained, rest } = split(logic, kept, writing);
  const retainedAnd = (clauses: readonly Clause[]): Logic =>
    both(retained.formula, formulaOfClauses(clausesFrom(clauses)));

  const cnf = compactCnf(rest);
  const elimination = eliminateHidden(cnf, kept, budget);
  const remainder = { variableCount: cnf.variableCount, clauses: elimination.remainder };
  const visible = remainder.clauses.filter((clause) => hiddenIn(clause, kept).length === 0);
  const given = cnf.clauses.literals.filter((literal) => kept.has(Math.abs(literal))).length;
  const implicates = new Implicates(session, given + MOST_LITERALS);
  for (const clause of visible.toSorted((a, b) => a.length - b.length)) implicates.add(clause);
  closeGaps(
    session,
    () => retainedAnd(implicates.list),
    remainder,
    kept,
    (gap) => implicates.add(gap),
  );

  // Later constraints are tried first, so a derived clause goes before one that the user wrote.
  const clauses = implicates.withEquivalencesApart();
  using tidying = new Session(
    engine,
    retainedAnd(clauses),
    [],
    budget.share(0.5).atMost(TIDYING_MILLISECONDS),
  );
  const { constraints, complete } = findRedundant(tidying);
  const redundant = new Set(constraints);
  const { roots } = retained.formula;
  const needed = excerpted(
    retained.formula,
    Array.from(roots).filter((_, index) => !redundant.has(index)),
  );
  const derived = asRules(
    clauses.filter((_, index) => !redundant.has(roots.length + index)),
    variableCount,
    budget,
  );

  const result = both(needed.formula, derived);
  const fail = (): never => {
    throw new Error('A slice does not have the models of its input.');
  };
  if (!implies(session, logic, result) || !implies(session, result, retainedAnd(visible))) fail();
  if (!isCompletable(cnf, elimination, kept, budget)) fail();
  closeGaps(session, () => result, remainder, kept, fail);
  const nodes = needed.nodes.map((node) => retained.nodes[node]);
  return { status: 'sliced', retained: { ...needed, nodes }, derived, isIrredundant: complete };
}
