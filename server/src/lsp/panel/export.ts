import type { Limits } from '../../questions/asking.js';
import { listingNote } from '../../output/models/formats.js';
import { writeSolution } from '../../output/models/solution.js';
import { svgText } from '../../output/pictures/svg.js';
import { reportOn, reportText } from '../../output/runs/report.js';
import type { Params } from '../../protocol.js';
import * as ask from '../../questions/ask.js';
import { type SearchState, solutionOf, watched } from '../../questions/search.js';
import { assume } from '../../questions/subject.js';
import { Interrupted } from '../../solvers/budget.js';
import { plural } from '../../text/wording.js';
import type { Export, Extent } from '../files/huge-exports.js';
import type { OpenRun } from '../runs.js';
import { circuitPicture } from './circuit.js';

/** A problem can have more models than any disk holds, so an export stops at this many values. */
const MOST_VALUES = { csv: 50_000_000, json: 5_000_000, report: 100_000 };
const COUNTING_SECONDS = 2;

export async function runExport(
  run: OpenRun,
  { kind, pins, helpers, model, ignoreObjectives }: Params<'export'>,
  limits: Limits,
): Promise<Export> {
  if (kind === 'svg') {
    const output = [svgText(await circuitPicture(run, model, limits))];
    return { output, note: () => 'the circuit' };
  }
  const { problem, assumptions } = assume(run.problem, pins);
  const limit = Math.ceil(MOST_VALUES[kind] / (problem.variables.total + 1));
  const listing = ask.solve({ problem, assumptions }, { ...limits, limit, ignoreObjectives });
  let state = listing.start;
  const search = watched(listing, (step) => (state = step.state));

  async function* content(format: 'csv' | 'json' | 'report'): AsyncGenerator<Uint8Array | string> {
    if (format === 'report') yield reportText(reportOn(await solutionOf(search)));
    else yield* writeSolution(search, { format, helpers });
    if (state.reason === 'cancelled') throw new Interrupted('cancelled');
  }

  const notes = (): unknown[] => [
    listingNote(state),
    pins.length > 0 && `under ${plural(pins.length, 'pin')}`,
    problem.objectives && ignoreObjectives && 'ignoring the objectives',
  ];
  return {
    output: content(kind),
    extent: kind === 'report' ? undefined : () => extentOf(state, limit, limits),
    note: () => notes().filter(Boolean).join(', '),
  };
}

async function extentOf(
  { problem, assumptions, objectives }: SearchState,
  most: number,
  { signal }: Limits,
): Promise<Extent> {
  try {
    const count = Number(await ask.count({ problem, assumptions }, { signal, timeLimit: COUNTING_SECONDS }));
    return { count: Math.min(count, most), noun: 'model', isUpperBound: objectives !== undefined };
  } catch (error) {
    if (!(error instanceof Interrupted) || error.reason === 'cancelled') throw error;
    return { count: most, noun: 'model', isUpperBound: true };
  }
}
