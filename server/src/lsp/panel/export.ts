/** Writes what the panel shows. */
import { DEFAULT_SEED } from '../../cnf/random.js';
import { userTotalOf } from '../../cnf/variables.js';
import { objectiveValues } from '../../formula/objectives.js';
import { withFreeNames } from '../../formula/problem.js';
import { pinsText } from '../../language/given/pins.js';
import { withByteOrderMark } from '../../output/grids/sheet.js';
import { listingNote } from '../../output/models/notes.js';
import { writeSolution } from '../../output/models/solution.js';
import { svgText } from '../../output/pictures/svg.js';
import { coreFormats, coreLines } from '../../output/reasons/core-formats.js';
import { reportOn, reportText } from '../../output/runs/report.js';
import type { Exhibit } from '../../protocol/exports.js';
import type { Listing, Values } from '../../protocol/models.js';
import type { Pin } from '../../protocol/scope.js';
import * as ask from '../../questions/ask.js';
import type { Limits } from '../../questions/asking.js';
import {
  replayed,
  type SearchState,
  type Solution,
  solutionOf,
  solutionWith,
  watched,
} from '../../questions/search.js';
import { Interrupted } from '../../solvers/budget.js';
import { bytesOf } from '../../text/bytes.js';
import { SatlensError } from '../../text/errors.js';
import { plural } from '../../text/wording.js';
import type { Export, Extent } from '../files/huge-exports.js';
import { bestUnder } from '../knowledge/outcomes.js';
import { circuitPicture } from './circuit.js';
import { lastCore } from './consequences.js';
import { listingOf } from './models.js';
import { rewritingExport } from './rewriting.js';
import type { OpenRun } from './runs.js';
import { stepsExport } from './steps.js';
import { tableExport } from './table.js';
import { modelOf, pinAsWritten } from './values.js';

/** A problem can have more models than any disk holds, so an export stops at this many values. */
const MOST_VALUES = { csv: 50_000_000, json: 5_000_000, report: 100_000 };
const COUNTING_SECONDS = 2;
const LONGEST_COPY = 20_000_000;

type Of<Kind> = Extract<Exhibit, { kind: Kind }>;

export async function exportOf(
  run: OpenRun,
  exhibit: Exhibit,
  limits: Limits,
  isForClipboard = false,
): Promise<Export> {
  const { pins } = exhibit;
  switch (exhibit.kind) {
    case 'model':
    case 'example': {
      const solution =
        exhibit.kind === 'model' ? solutionOnScreen(run, pins, exhibit.model) : exampleOnScreen(run, exhibit);
      const output = writeSolution(replayed(solution), {
        ...exhibit,
        separator: isForClipboard ? '\t' : ',',
      });
      return {
        output: exhibit.format === 'sheet' && !isForClipboard ? withByteOrderMark(output) : output,
        note: () => withPins(`the ${exhibit.kind}`, pins),
      };
    }
    case 'models':
      return listingExport(run, exhibit, limits);
    case 'pairwise':
      return pairwiseExport(run, pins, limits);
    case 'report':
      return reportExport(run, exhibit, limits);
    case 'core': {
      const { known } = lastCore(run, pins);
      if (!known) throw new SatlensError('There is no core to write yet. Wait until Result shows one.');
      return {
        output: coreFormats[exhibit.format](run.under(pins).problem, known),
        note: () => withPins('the core', pins),
      };
    }
    case 'circuit':
      return {
        output: [svgText(await circuitPicture(run, exhibit.model, limits))],
        note: () => 'the circuit',
      };
    case 'table':
      return tableExport(run.problem, exhibit, { signal: limits.signal });
    case 'steps':
      return stepsExport(run, exhibit, limits);
    case 'rewriting':
      return rewritingExport(run.problem, exhibit, limits);
    case 'pins':
      return {
        output: [pinsText(pins.map((pin) => pinAsWritten(run.problem, pin)))],
        note: () => plural(pins.length, 'pin'),
      };
  }
}

export async function textToCopy({ output }: Export): Promise<string> {
  const decoder = new TextDecoder();
  let text = '';
  for await (const chunk of output) {
    text += decoder.decode(bytesOf(chunk), { stream: true });
    if (text.length > LONGEST_COPY)
      throw new SatlensError('That is too long for the clipboard. Save it to a file.');
  }
  return text;
}

function withPins(note: string, pins: readonly Pin[]): string {
  return pins.length > 0 ? `${note}, under ${plural(pins.length, 'pin')}` : note;
}

/** It has a score only if it is the best that is known, as a row of all models need not be. */
function solutionOnScreen(run: OpenRun, pins: readonly Pin[], values: Values): Solution {
  const subject = run.under(pins);
  const { problem, assumptions } = subject;
  const model = modelOf(problem, values);
  const best =
    problem.objectives && bestUnder(run.storeFor(subject).known.outcomes, problem.objectives, assumptions);
  const isBest =
    best && problem.objectives && objectiveValues(problem.objectives, model).join() === best.values.join();
  const {
    solverName = 'cadical',
    helpers = 0,
    clauses = 0,
    seconds = 0,
    encodeSeconds = 0,
  } = run.searched ?? {};
  const setup = {
    problem,
    assumptions,
    goal: 'one',
    solverName,
    seed: DEFAULT_SEED,
    score: isBest ? best : undefined,
  } as const;
  return { ...solutionWith(setup, model), helpers, clauses, seconds, encodeSeconds };
}

function exampleOnScreen(run: OpenRun, { pins, model }: Of<'example'>): Solution {
  const { problem: rules, assumptions } = run.under(pins);
  const problem = { ...withFreeNames(rules), logic: { ...rules.logic, projection: undefined } };
  return solutionWith(
    { problem, assumptions, goal: 'one', solverName: 'cadical', seed: DEFAULT_SEED },
    modelOf(problem, model),
  );
}

function mostModels({ problem }: OpenRun, format: keyof typeof MOST_VALUES): number {
  return Math.ceil(MOST_VALUES[format] / (userTotalOf(problem.variables) + 1));
}

function listingNoteOf(state: SearchState, { pins, best }: Listing): string {
  const note = withPins(listingNote(state), pins);
  return state.problem.objectives && best === undefined ? `${note}, ignoring the objectives` : note;
}

function throwIfCancelled({ reason }: SearchState): void {
  if (reason === 'cancelled') throw new Interrupted(reason);
}

function listingExport(run: OpenRun, exhibit: Of<'models'>, limits: Limits): Export {
  const limit = mostModels(run, exhibit.format);
  const listing = listingOf(run, exhibit, { ...limits, skip: 0, limit });
  let state = listing.start;
  return {
    output: writeSolution(
      watched(listing, (step) => throwIfCancelled((state = step.state))),
      exhibit,
    ),
    extent: () => extentOf(run, exhibit, limit, limits),
    note: () => listingNoteOf(state, exhibit),
  };
}

async function pairwiseExport(run: OpenRun, pins: readonly Pin[], limits: Limits): Promise<Export> {
  const plan = await ask.cover(run.under(pins), limits);
  // CSV has no place to say that pairs are missing, so only a complete plan is written.
  if (plan.reason && (plan.reason === 'cancelled' || !plan.isComplete)) throw new Interrupted(plan.reason);
  if (plan.status === 'unsat')
    throw new SatlensError(`${withPins('There is no model to test', pins)}. The Result tab says why.`);
  return {
    output: writeSolution(replayed(plan), { format: 'csv' }),
    extent: () => ({ count: plan.found, noun: 'row' }),
    note: () => withPins(listingNote(plan), pins),
  };
}

async function reportExport(run: OpenRun, exhibit: Of<'report'>, limits: Limits): Promise<Export> {
  const { pins, model } = exhibit;
  const { problem, assumptions } = run.under(pins);
  const { known } = lastCore(run, pins);
  if (known) {
    const setup = { problem, assumptions, goal: 'one', solverName: 'cadical', seed: DEFAULT_SEED } as const;
    const { solverName = setup.solverName, seconds = 0, encodeSeconds = 0 } = run.searched ?? {};
    const report = reportOn({ ...solutionWith(setup, undefined), solverName, seconds, encodeSeconds });
    return {
      output: [reportText({ ...report, core: coreLines(problem, known).join('\n') })],
      note: () => withPins('the report', pins),
    };
  }
  const solution =
    model === undefined
      ? await solutionOf(listingOf(run, exhibit, { ...limits, skip: 0, limit: mostModels(run, 'report') }))
      : solutionOnScreen(run, pins, model);
  throwIfCancelled(solution);
  return {
    output: [reportText(reportOn(solution))],
    note: () => (model === undefined ? listingNoteOf(solution, exhibit) : withPins('the report', pins)),
  };
}

async function extentOf(
  run: OpenRun,
  { pins, best }: Listing,
  most: number,
  { signal }: Limits,
): Promise<Extent> {
  try {
    const count = Number(await ask.count(run.under(pins), { signal, timeLimit: COUNTING_SECONDS }));
    const isUpperBound = best !== undefined;
    return { count: Math.min(count, most), noun: 'model', isUpperBound, isCut: count > most };
  } catch (error) {
    if (!(error instanceof Interrupted) || error.reason === 'cancelled') throw error;
    return { count: most, noun: 'model', isUpperBound: true, isCut: true };
  }
}
