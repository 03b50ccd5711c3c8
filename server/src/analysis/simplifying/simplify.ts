import {
  applied,
  expressionOf,
  formulaOfExpression,
  FormTooLarge,
  literalsIn,
  MOST_LITERALS,
  type BooleanExpression,
} from '../../formula/expression.js';
import { Op, type Formula } from '../../formula/formula.js';
import { Interrupted, type Budget } from '../../solvers/budget.js';
import type { CadicalEngine } from '../../solvers/cadical.js';
import type { Cover, Term } from './cover.js';
import { factored, twoLevel } from './factoring.js';
import { minimalCovers } from './minimal-cover.js';
import { negationNormalForm } from './negation-form.js';
import { pruned } from './pruning.js';
import { agrees, TargetFunction, type PartialFunction } from './target.js';

export interface Simplifying extends PartialFunction {
  /** Without one, the shortest that can be found. */
  readonly form?: 'dnf' | 'cnf' | 'nnf';
}

export interface Simplified {
  /** It has one root. */
  readonly formula: Formula;
  readonly literals: number;
  /** The terms or clauses, if it is a DNF or a CNF. */
  readonly lists?: Cover;
  /** Proven: no DNF or CNF is better, if one was asked for, and otherwise no formula has fewer literals. */
  readonly isMinimal: boolean;
}

/**
 * Give up on a normal form that is this many times as long as the best result, since factoring will not make it the
 * shorter one.
 */
const HOPELESS_GROWTH = 50;

function inReadingOrder(a: Term, b: Term): number {
  const at = a.findIndex((literal, i) => literal !== b[i]);
  return Math.abs(a[at]) - Math.abs(b[at]) || b[at] - a[at];
}

/** Ever better terms for `Op.Or`, or clauses for `Op.And`. */
function* formsOf(
  engine: CadicalEngine,
  goal: PartialFunction,
  outer: Op,
  budget: Budget,
  mostLiterals = MOST_LITERALS,
): Generator<Cover, void> {
  for (const cover of minimalCovers(new TargetFunction(engine, goal, budget, outer === Op.And), mostLiterals))
    yield cover
      .map((term) => term.map((literal) => (outer === Op.And ? -literal : literal)))
      .sort(inReadingOrder);
}

function listsOf(expression: BooleanExpression): Cover | undefined {
  const operandsBy = (op: Op, each: BooleanExpression): readonly BooleanExpression[] =>
    each === applied(op, []) ? [] : typeof each !== 'number' && each.op === op ? each.operands : [each];
  return [
    [Op.Or, Op.And],
    [Op.And, Op.Or],
  ]
    .map(([outer, inner]) => operandsBy(outer, expression).map((each) => operandsBy(inner, each)))
    .find((lists): lists is Term[] => lists.flat().every((each) => typeof each === 'number'));
}

/** Yields ever better results, each of them checked against the input. */
export function* simplify(
  engine: CadicalEngine,
  question: Simplifying,
  budget: Budget,
): Generator<Simplified, void> {
  const target = new TargetFunction(engine, question, budget);
  const checked = (expression: BooleanExpression, lists = listsOf(expression)): Simplified => {
    const formula = formulaOfExpression(expression);
    using encoding = target.encode(formula);
    if (!agrees(encoding)) throw new Error('A simplified formula differs from its input');
    return { formula, literals: literalsIn(expression), lists, isMinimal: false };
  };
  const { form } = question;
  if (form === 'nnf') yield checked(negationNormalForm(expressionOf(question.formula)));
  else if (form === undefined) yield* shortest(target, checked);
  else {
    const outer = form === 'dnf' ? Op.Or : Op.And;
    let last: Simplified | undefined;
    for (const lists of formsOf(engine, question, outer, budget))
      yield (last = checked(twoLevel(outer, lists), lists));
    if (last) yield { ...last, isMinimal: true };
  }
}

function* shortest(
  target: TargetFunction,
  checked: (expression: BooleanExpression) => Simplified,
): Generator<Simplified, void> {
  const { engine, goal, budget } = target;
  let best: Simplified | undefined;
  let refusal: FormTooLarge | undefined;
  let isCutShort = false;
  /** A lower bound on the literals: each variable that the function depends on must occur at least once. */
  let fewest = 0;

  function* input(share: Budget): Generator<BooleanExpression> {
    const written = expressionOf(goal.formula);
    yield written;
    yield pruned(new TargetFunction(engine, goal, share), written);
    share.check();
  }
  const factoredForms = (outer: Op) =>
    function* (share: Budget): Generator<BooleanExpression> {
      const most = Math.min(MOST_LITERALS, HOPELESS_GROWTH * (best?.literals ?? Infinity));
      for (const lists of formsOf(engine, goal, outer, share, most)) {
        const variables = new Set(lists.flat().map(Math.abs)).size;
        fewest = goal.dontCare || goal.given ? Math.min(variables, 1) : variables;
        yield factored(outer, lists, share);
      }
    };

  const sources = [input, factoredForms(Op.Or), factoredForms(Op.And)];
  for (const [index, source] of sources.entries()) {
    try {
      for (const candidate of source(budget.share(1 / (sources.length - index)))) {
        if (literalsIn(candidate) < (best?.literals ?? Infinity)) yield (best = checked(candidate));
        if (best?.literals !== fewest) continue;
        yield { ...best, isMinimal: true };
        return;
      }
    } catch (error) {
      if (error instanceof FormTooLarge) refusal = error;
      else if (error instanceof Interrupted && !budget.stopReason) isCutShort = true;
      else throw error;
    }
  }
  if (isCutShort) throw new Interrupted('timeout');
  if (!best && refusal) throw refusal;
}
