/** What follows from the pins, or what they clash with. */
import type { Analysis, Survey } from '../../analysis/survey.js';
import { type Problem, withDisplayNames } from '../../formula/problem.js';
import { settingsOfLiterals } from '../../output/reasons/explanation.js';
import { coreHeading } from '../../output/verdicts.js';
import type { Insight, Pin, States } from '../../protocol.js';
import * as ask from '../../questions/ask.js';
import { final, type Limits } from '../../questions/asking.js';
import { assume, type Subject } from '../../questions/subject.js';
import type { OpenRun } from '../runs.js';
import { bestKnown } from '../verdicts/best-known.js';
import { columnVariables } from './models.js';
import { reasonsOf } from './reasons.js';

const [OPEN, FALSE, TRUE] = Array.from('-01', (character) => character.charCodeAt(0));

/** The first answer to a pin, so it has no names, and does not wait for the reason of a clash. */
export async function statesUnder(run: OpenRun, pins: readonly Pin[], limits: Limits): Promise<States> {
  const { problem, assumptions } = assume(run.problem, pins);
  const { status = 'unknown', forced } = await surveyed(run, problem, ['forced'], { ...limits, assumptions });
  const marks = new Uint8Array(problem.logic.variableCount + 1).fill(OPEN);
  for (const literal of forced?.literals ?? []) marks[Math.abs(literal)] = literal > 0 ? TRUE : FALSE;
  const values = Uint8Array.from(columnVariables(run.problem), (variable) => marks[variable]);
  return { status, values: new TextDecoder().decode(values), isComplete: forced?.complete === true };
}

export async function insightInto(run: OpenRun, pins: readonly Pin[], limits: Limits): Promise<Insight> {
  const { problem, assumptions } = assume(run.problem, pins);
  const {
    status = 'unknown',
    forced,
    core,
    clash,
  } = await surveyed(run, problem, ['core', 'forced'], { ...limits, assumptions });
  const shown = withDisplayNames(problem);
  return {
    status,
    forced: settingsOfLiterals(shown, forced?.literals),
    isForcedComplete: forced?.complete === true,
    core: core && {
      heading: coreHeading(core.parts.length, core.minimal),
      ...reasonsOf(problem, core),
    },
    clashingPins: settingsOfLiterals(shown, clash?.assumptions ?? (status === 'unsat' ? assumptions : [])),
    arePinsMinimal: clash?.minimal ?? pins.length === 0,
  };
}

/** `problem` is the run's, with the variables that are assumed. */
async function surveyed(
  run: OpenRun,
  problem: Problem,
  wanted: readonly Analysis[],
  { assumptions, ...limits }: Limits & Pick<Subject, 'assumptions'>,
): Promise<Survey> {
  const survey = (): Promise<Survey> => final(ask.survey({ problem, assumptions }, wanted, limits));
  if (assumptions?.length) {
    const found = await survey();
    if (found.status === 'sat' || found.clash?.assumptions.length === 0)
      bestKnown.learn(run.problem, { status: found.status });
    return found;
  }
  const { core, forced } = bestKnown.about(problem);
  if (!core?.minimal && !forced?.complete) bestKnown.learn(problem, await survey());
  return bestKnown.about(problem);
}
