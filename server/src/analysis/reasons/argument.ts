/** Why some parts clash, or force a value, in steps that each use one part and the steps before. */
import { clauseAt, clausesFrom, type Literal } from '../../cnf/clauses.js';
import { restrictionOf } from '../../cnf/coding.js';
import { formulaOfClauses } from '../../formula/normal-forms.js';
import { partNodes, type Logic } from '../../formula/problem.js';
import { subformula } from '../../formula/subformula.js';
import type { Budget } from '../../solvers/budget.js';
import { Premise } from './premise.js';
import { groundsOf, Reasoner, TooLong, type Fact } from './reasoner.js';
import { assertionsOf, Valuation, type Assertion } from './valuation.js';

export const MOST_STEPS = 60;
/** The value of `part` in a step that uses the claim. */
export const THE_CLAIM = -1;

export interface ArgumentStep extends Assertion {
  readonly kind: Fact['kind'];
  readonly depth: number;
  /** 0 in a conflict. */
  readonly literal: Literal;
  readonly part?: number;
  /** Which piece of the claim it uses. */
  readonly side?: number;
  /** Whether it rests on an earlier step. */
  readonly isDerived: boolean;
}

export type Argument = readonly ArgumentStep[] | 'too long';

/**
 * What an argument is about. The parts, `given` and `claim` have no model together, or none in which `goal` is false.
 */
export interface Dispute {
  readonly parts: readonly number[];
  readonly given?: readonly Literal[];
  /** It is in one piece, but for a sequent, which has one for each side. */
  readonly claim?: readonly Premise[];
  readonly goal?: Literal;
}

function premisesOf(logic: Logic, parts: readonly number[]): Premise[] {
  return parts.map((part) => {
    const { formula, variables } =
      logic.kind === 'formula'
        ? subformula(logic.formula, [partNodes(logic.formula)[part]])
        : ((whole) => subformula(whole, [...whole.roots]))(
            formulaOfClauses(clausesFrom([clauseAt(logic.clauses, part)])),
          );
    return new Premise(formula, variables);
  });
}

export function findArgument(
  logic: Logic,
  { parts, given = [], claim = [], goal }: Dispute,
  budget: Budget,
): Argument {
  // Each part of a minimal core takes a step.
  if (parts.length > MOST_STEPS) return 'too long';
  const premises = [...claim, ...premisesOf(logic, parts)];
  const owners = [...claim.map(() => THE_CLAIM), ...parts];
  const known = assertionsOf(logic, given);
  const valuation = new Valuation(logic.variableCount, known);
  // Values that are given can rule each other out, or settle the goal, with no part at all.
  const isAtOdds = known.some(
    ({ restriction }) => restriction && valuation.valuesLeft(restriction).size === 0,
  );
  if (isAtOdds || (logic.coded && premises.length === 0))
    return known.map((each) => ({ ...each, kind: 'given', depth: 0, isDerived: false }));
  try {
    const reasoner = new Reasoner(premises, logic.variableCount, MOST_STEPS, budget);
    const conclusion = reasoner.conclude(
      known,
      goal ? { literal: goal, restriction: restrictionOf(logic, goal) } : undefined,
    );
    const steps = withoutSpareSteps(inCases(groundsOf(conclusion)), premises, logic.variableCount);
    if (steps.length > MOST_STEPS) return 'too long';
    return steps.map(({ kind, depth, literal, restriction, premise, needs }) => ({
      kind,
      depth,
      literal,
      ...(restriction && { restriction }),
      part: premise === undefined ? undefined : owners[premise],
      ...(premise !== undefined && premise < claim.length && { side: premise }),
      isDerived: needs.length > 0,
    }));
  } catch (error) {
    if (error instanceof TooLong) return 'too long';
    throw error;
  }
}

/** Recomputes the depths, since cases that the conclusion does not need have been removed. */
function inCases(facts: readonly Fact[]): Fact[] {
  let depth = 0;
  return facts.map((fact) => ({
    ...fact,
    depth: (depth += Number(fact.kind === 'suppose') - Number(fact.kind === 'otherwise')),
  }));
}

/**
 * Removes each step without which the argument is still sound. A step that another cites can go if the rest justify
 * that one too.
 */
function withoutSpareSteps(
  steps: readonly Fact[],
  premises: readonly Premise[],
  variableCount: number,
): readonly Fact[] {
  const valuation = new Valuation(variableCount);
  const isSound = (kept: readonly Fact[]): boolean => {
    const inForce: Fact[] = [];
    const forget = (depth: number): void => {
      while ((inForce.at(-1)?.depth ?? -1) > depth) valuation.remove(inForce.pop() as Fact);
    };
    const holds = kept.every((step) => {
      const { kind, premise = 0, depth } = step;
      forget(depth);
      if (kind === 'conflict') return premises[premise].isBroken(valuation);
      if (kind === 'follows' && !premises[premise].forces(step, valuation)) return false;
      valuation.add(step);
      return inForce.push(step) > 0;
    });
    forget(-1);
    return holds;
  };
  for (let index = steps.length - 2; index >= 0 && steps.length <= 2 * MOST_STEPS; index--) {
    const without = steps.toSpliced(index, 1);
    if ((steps[index].kind === 'follows' || steps[index].kind === 'given') && isSound(without))
      steps = without;
  }
  return steps;
}
