/** "Complete" and "Random": one model under the pins, to complete the configuration with. */
import { upTo } from '../../analysis/session.js';
import { userVariablesAmong } from '../../cnf/user-variables.js';
import { fewestTrue } from '../../formula/objectives.js';
import type { Logic, Problem } from '../../formula/problem.js';
import { scoreLines } from '../../output/models/scores.js';
import type { Completion } from '../../protocol/configuring.js';
import type { Values } from '../../protocol/models.js';
import type { Params } from '../../protocol/requests.js';
import type { Pin } from '../../protocol/scope.js';
import * as ask from '../../questions/ask.js';
import type { Limits } from '../../questions/asking.js';
import { withGoal } from '../../questions/feature-model.js';
import { type Solution, solutionOf } from '../../questions/search.js';
import { Interrupted } from '../../solvers/budget.js';
import { SatlensError } from '../../text/errors.js';
import { onceEach } from '../../text/once-each.js';
import { grouped } from '../../text/wording.js';
import { search } from '../knowledge/searching.js';
import { Store } from '../knowledge/store.js';
import type { OpenRun } from './runs.js';
import type { Seeking } from './solving.js';
import { panelValuesOf } from './values.js';

const withFewestTrue = onceEach((problem: Problem): Problem => ({
  ...problem,
  objectives: fewestTrue(booleansOf(problem.logic)),
}));

function booleansOf(logic: Logic): readonly number[] {
  const shown = logic.projection ?? upTo(logic.variableCount, 1);
  return logic.coded
    ? userVariablesAmong(logic, shown).flatMap(({ first, coding }) => (coding ? [] : first))
    : shown;
}

function firstModel({ problem, models, status, reason }: Solution): Values {
  if (models.length > 0) return panelValuesOf(problem, models[0]);
  if (status === 'unsat') throw new SatlensError('No model has these pins. Drop one of them first.');
  throw new Interrupted(reason ?? 'incomplete');
}

export async function completion(run: OpenRun, pins: readonly Pin[], request: Seeking): Promise<Completion> {
  const subject = run.under(pins);
  const store = subject.problem === run.problem ? run.completions : new Store();
  const solution = await search(store, { ...subject, problem: withFewestTrue(subject.problem) }, request);
  const { score } = solution;
  const [on, fewest] = [score?.values[0], score?.bounds[0]].map((count) => grouped(count ?? 0));
  const { logic } = subject.problem;
  if (logic.coded && booleansOf(logic).length === 0)
    return { model: firstModel(solution), note: 'Completed with the first model that was found.' };
  return {
    model: firstModel(solution),
    note: score?.isOptimal
      ? `Completed with ${on} on in all, which is the fewest under the pins.`
      : `Completed with ${on} on in all. The search stopped early, so the fewest may be as low as ${fewest}.`,
  };
}

export async function cheapestCompletion(
  run: OpenRun,
  pins: readonly Pin[],
  attribute: string,
  request: Seeking,
): Promise<Completion> {
  const subject = withGoal(run.under(pins), { minimize: attribute });
  const solution = await search(new Store(), subject, request);
  const model = firstModel(solution);
  const [value] = solution.score ? scoreLines(subject.problem, solution.score) : [attribute];
  const standing = solution.score?.isOptimal
    ? ', which is the least under the pins.'
    : '. The search stopped early.';
  return { model, note: `Completed with ${value}${standing}` };
}

export async function randomCompletion(
  run: OpenRun,
  { pins, seed }: Params<'random'>,
  limits: Limits,
): Promise<Completion> {
  const drawn = await solutionOf(ask.sample(run.under(pins), { ...limits, seed, limit: 1 }));
  return {
    model: firstModel(drawn),
    note: 'Drawn at random, with each model as likely as any other. Random draws again.',
  };
}
