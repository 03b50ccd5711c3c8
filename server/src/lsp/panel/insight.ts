/** What follows from the pins, or what they clash with. */
import type { Analysis, Survey } from '../../analysis/survey.js';
import { withDisplayNames } from '../../formula/problem.js';
import { settingsOfLiterals } from '../../output/reasons/explanation.js';
import { coreHeading } from '../../output/verdicts.js';
import type { Insight, Pin, States } from '../../protocol.js';
import * as ask from '../../questions/ask.js';
import { final, type Limits } from '../../questions/asking.js';
import type { Subject } from '../../questions/subject.js';
import { type OpenRun, subjectOf } from '../runs.js';
import { columnVariables } from './models.js';
import { reasonsOf } from './reasons.js';

const [OPEN, FALSE, TRUE] = Array.from('-01', (character) => character.charCodeAt(0));

/** The first answer to a pin, so it has no names, and does not wait for the reason of a clash. */
export async function statesUnder(run: OpenRun, pins: readonly Pin[], limits: Limits): Promise<States> {
  const subject = subjectOf(run, pins);
  const { problem } = subject;
  const { status = 'unknown', forced } = await surveyed(run, subject, ['forced'], limits);
  const marks = new Uint8Array(problem.logic.variableCount + 1).fill(OPEN);
  for (const literal of forced?.literals ?? []) marks[Math.abs(literal)] = literal > 0 ? TRUE : FALSE;
  const values = Uint8Array.from(columnVariables(run.problem), (variable) => marks[variable]);
  return { status, values: new TextDecoder().decode(values), isComplete: forced?.complete === true };
}

export async function insightInto(run: OpenRun, pins: readonly Pin[], limits: Limits): Promise<Insight> {
  const subject = subjectOf(run, pins);
  const { problem, assumptions } = subject;
  const {
    status = 'unknown',
    forced,
    core,
    clash,
  } = await surveyed(run, subject, ['core', 'forced'], limits);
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

async function surveyed(
  { store }: OpenRun,
  subject: Subject,
  wanted: readonly Analysis[],
  limits: Limits,
): Promise<Survey> {
  const survey = (): Promise<Survey> => final(ask.survey(subject, wanted, limits));
  if (subject.assumptions?.length) {
    const found = await survey();
    if (found.status === 'sat' || found.clash?.assumptions.length === 0)
      store.learn({ status: found.status });
    return found;
  }
  const { core, forced } = store.known.survey;
  if (!core?.minimal && !forced?.complete) store.learn(await survey());
  return store.known.survey;
}
