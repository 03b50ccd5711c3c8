/** Which run of which algorithm the Steps tab shows. */
import type { AlgorithmView, Decision, StepsScope } from '../../server/src/protocol.js';
import type { Loaded, View } from './state.js';

export function algorithmOf({ run, view, origin }: Loaded): AlgorithmView {
  const named = [view.algorithm, origin.options.solver].map((wanted) =>
    run.algorithms.find(({ name }) => name === wanted),
  );
  return named.find(Boolean) ?? run.algorithms[0];
}

/** A pasted sequent has no constraints, and is all that there is to work on. */
export function claimToDecide({ run, view: { refuted } }: Loaded): number | undefined {
  const index = refuted === undefined && !run.hasConstraints ? 0 : (refuted ?? undefined);
  return index !== undefined && index < run.claimTexts.length ? index : undefined;
}

function withoutDecisions(state: Loaded): StepsScope {
  const { run, pins, view } = state;
  const { name: solver, takes } = algorithmOf(state);
  const order = takes.includes('order') ? view.order : undefined;
  const phase = takes.includes('phase') ? view.phase : undefined;
  return { run: run.id, pins, solver, claim: claimToDecide(state), order, phase };
}

export function stepsScopeOf(state: Loaded): StepsScope {
  const scope = withoutDecisions(state);
  const { decided } = state.view;
  return { ...scope, decisions: decided?.within === JSON.stringify(scope) ? decided.decisions : undefined };
}

/** It takes the place of the decisions from there on. */
export function withDecision(state: Loaded, decision: Decision): Pick<View, 'decided'> {
  const earlier = stepsScopeOf(state).decisions?.filter(([ordinal]) => ordinal < decision[0]) ?? [];
  return { decided: { within: JSON.stringify(withoutDecisions(state)), decisions: [...earlier, decision] } };
}
