/** "Complete" and "Random": one model under the pins, to fill in the open variables with. */
import { fewestTrue } from '../../formula/objectives.js';
import type { Limits } from '../../questions/asking.js';
import type { Filling, Params } from '../../protocol.js';
import * as ask from '../../questions/ask.js';
import { type Solution, solutionOf } from '../../questions/search.js';
import { assume } from '../../questions/subject.js';
import { Interrupted } from '../../solvers/budget.js';
import { SatlensError } from '../../text/errors.js';
import { grouped } from '../../text/wording.js';
import { scoreView } from '../objectives/views.js';
import type { OpenRun } from '../runs.js';
import { columnVariables, rowWriter } from './models.js';

function firstRow(search: Solution, outOfTime: string): string {
  const model = search.models.at(0);
  if (model) return rowWriter(search.problem, false)(model);
  if (search.status === 'unsat') throw new SatlensError('No model has these pins. Drop one of them first.');
  if (search.reason === 'timeout') throw new SatlensError(outOfTime);
  throw new Interrupted(search.reason ?? 'incomplete');
}

export async function completion(
  run: OpenRun,
  { pins, ignoreObjectives }: Params<'complete'>,
  limits: Limits,
): Promise<Filling> {
  const { problem, assumptions } = assume(run.problem, pins);
  const own = ignoreObjectives ? undefined : problem.objectives;
  const objectives = own ?? fewestTrue(columnVariables(run.problem));
  const search = await solutionOf(ask.solve({ problem: { ...problem, objectives }, assumptions }, limits));
  const row = firstRow(search, `No model was found within ${limits.timeLimit} s. Pin more, and try again.`);
  const { score } = search;
  const unproven = 'It is not proven best, as the search stopped early';
  if (own) {
    const note = score?.isOptimal ? 'No model under the pins is better.' : `${unproven}.`;
    return { row, note: `Completed by the objectives. ${note}`, score: scoreView(problem, score) };
  }
  const [on, fewest] = [score?.values[0], score?.bounds[0]].map((count) => grouped(count ?? 0));
  return {
    row,
    note: score?.isOptimal
      ? `Completed with ${on} on in all, which is the fewest under the pins.`
      : `Completed with ${on} on in all. ${unproven}: the fewest may be as low as ${fewest}.`,
  };
}

export async function randomFilling(
  run: OpenRun,
  { pins, seed }: Params<'random'>,
  limits: Limits,
): Promise<Filling> {
  const { problem, assumptions } = assume(run.problem, pins);
  const row = firstRow(
    await solutionOf(ask.sample({ problem, assumptions }, { ...limits, seed, limit: 1 })),
    `A fair draw needs the models counted, and that took over ${limits.timeLimit} s. Pin more, or use Complete.`,
  );
  return { row, note: 'Drawn at random, with each model as likely as any other. Random draws again.' };
}
