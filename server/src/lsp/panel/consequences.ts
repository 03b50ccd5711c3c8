/** What follows from the pins, or what they clash with. */

import type { Analysis, Survey } from '../../analysis/survey.js';
import type { Literal } from '../../cnf/clauses.js';
import { withDisplayNames, type Problem } from '../../formula/problem.js';
import { shortageSentences } from '../../output/reasons/shortage.js';
import { coreHeading } from '../../output/verdicts.js';
import type { States } from '../../protocol/configuring.js';
import type { ClashView } from '../../protocol/reasons.js';
import type { DomainView } from '../../protocol/runs.js';
import type { Pin } from '../../protocol/scope.js';
import * as ask from '../../questions/ask.js';
import { final, type Limits } from '../../questions/asking.js';
import { assume } from '../../questions/subject.js';
import { Interrupted, type Reason } from '../../solvers/budget.js';
import { reasonsOf } from './reasons.js';
import type { OpenRun } from './runs.js';
import { columnVariables, domainView, pinOf } from './values.js';

const [OPEN, FALSE, TRUE] = Array.from('-01', (character) => character.charCodeAt(0));

/** The first answer to a pin, so it has no names, and does not wait for the reason of a clash. */
export async function statesUnder(run: OpenRun, pins: readonly Pin[], limits: Limits): Promise<States> {
  const isKnown = ({ status, forced }: Survey): boolean =>
    (status === 'unsat' && !run.store.known.isUnconfirmed) || forced?.complete === true;
  const { status, forced, domains } = await surveyed(run, pins, 'forced', isKnown, limits);
  const { variables } = run.problem;
  const marks = new Uint8Array(variables.count).fill(OPEN);
  for (const literal of forced?.literals ?? []) marks[Math.abs(literal) - 1] = literal > 0 ? TRUE : FALSE;
  const states = { status, values: new TextDecoder().decode(marks), isComplete: forced?.complete === true };
  if (!variables.coded) return states;

  const valuesLeft = new Map(domains?.map(({ first, values }) => [first, values]));
  const left: Record<number, DomainView> = {};
  const values = columnVariables(variables).map(({ first, coding }, column) => {
    const own = coding && valuesLeft.get(first);
    if (own) left[column] = domainView(own);
    return !coding ? states.values[first - 1] : own?.size === 1 ? '1' : '-';
  });
  return { ...states, values: values.join(''), left };
}

/** The last core that the panel was given under these pins, which is the one to export. */
export function lastCore(run: OpenRun, pins: readonly Pin[]): { known?: Survey } {
  return run.remember(lastCore, pins, () => ({}));
}

export async function clashUnder(
  run: OpenRun,
  pins: readonly Pin[],
  limits: Limits,
): Promise<ClashView | null> {
  const known = await surveyed(
    run,
    pins,
    'core',
    ({ core }) => core?.minimal === true || core?.shortage !== undefined,
    limits,
  );
  const { status, core, clash } = known;
  if (status === 'sat') return null;
  if (!core) throw new Interrupted('timeout');
  lastCore(run, pins).known = known;
  const { problem, assumptions } = run.under(pins);
  const shown = withDisplayNames(problem);
  const steps = typeof core.argument === 'object' ? core.argument : [];
  return {
    core: reasonsOf(problem, core),
    heading: coreHeading(core),
    shortage: core.shortage && shortageSentences(problem, core.shortage, 'pinned'),
    pins: pinsOfLiterals(shown, pins, clash?.assumptions ?? assumptions),
    arePinsMinimal: clash?.minimal ?? pins.length === 0,
    involved: steps.flatMap((step) =>
      step.kind === 'follows' && step.depth === 0 ? [pinOf(shown.variables, step)] : [],
    ),
  };
}

/** A condition can be put in many ways, and the panel knows its pin only as it has put it. */
function pinsOfLiterals(problem: Problem, pins: readonly Pin[], literals: readonly Literal[]): Pin[] {
  if (!problem.variables.coded) return literals.map((literal) => pinOf(problem.variables, { literal }));
  return pins.filter((pin) => literals.includes(assume(problem, [pin]).assumptions[0]));
}

/** Without pins the store may have the answer. Throws `Interrupted` if there is not even a verdict. */
async function surveyed(
  run: OpenRun,
  pins: readonly Pin[],
  analysis: Analysis,
  isKnown: (known: Survey) => boolean,
  limits: Limits,
): Promise<Survey & Required<Pick<Survey, 'status'>>> {
  const { store } = run;
  let known: Survey = store.known.survey;
  let reason: Reason | undefined;
  if (pins.length > 0 || !isKnown(known)) {
    const found = await final(ask.survey(run.under(pins), [analysis], limits));
    if (pins.length === 0) store.learn(found);
    else if (found.status === 'sat' || found.clash?.assumptions.length === 0)
      store.learn({ status: found.status });
    known = pins.length === 0 ? store.known.survey : found;
    reason = found.reason;
  }
  // Only a lack of time leaves a partial result that is worth showing.
  if (!known.status || (reason && reason !== 'timeout')) throw new Interrupted(reason ?? 'incomplete');
  return { ...known, status: known.status };
}
