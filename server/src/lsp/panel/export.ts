import type { Limits } from '../../jobs/pool.js';
import { assume } from '../../jobs/questions.js';
import { Search } from '../../jobs/search.js';
import { writeWhole } from '../../jobs/write-file.js';
import { listingNote } from '../../output/model-formats.js';
import { svgText } from '../../output/pictures/svg.js';
import { reportOn, reportText } from '../../output/report.js';
import { writeSolution } from '../../output/solution.js';
import type { Params, Result } from '../../protocol.js';
import { Interrupted } from '../../solvers/budget.js';
import { plural } from '../../text/wording.js';
import type { OpenRun } from '../runs.js';
import { parseUri } from '../uris.js';
import { circuitPicture } from './circuit.js';

/** A problem can have more models than any disk holds, so an export stops at this many values. */
const MOST_VALUES = { csv: 50_000_000, json: 5_000_000, report: 100_000 };

export async function exportRun(
  run: OpenRun,
  { kind, pins, helpers, model, path, ignoreObjectives }: Params<'satlens/export'>,
  limits: Limits,
): Promise<Result<'satlens/export'>> {
  const inputs = [parseUri(run.uri).fsPath];
  if (kind === 'svg') {
    await writeWhole(path, [svgText(await circuitPicture(run, model, limits))], inputs);
    return { note: 'the circuit' };
  }
  const { problem, assumptions } = assume(run.problem, pins);
  const listing = { skip: 0, limit: Math.ceil(MOST_VALUES[kind] / (problem.variables.total + 1)) };
  const search = new Search(problem, { ...limits, assumptions, listing, ignoreObjectives });
  async function* content(format: 'csv' | 'json' | 'report'): AsyncGenerator<Uint8Array | string> {
    if (format === 'report') yield reportText(await reportOn(search));
    else yield* writeSolution(search, { format, helpers });
    if (search.reason === 'cancelled') throw new Interrupted('cancelled');
  }
  await writeWhole(path, content(kind), inputs);
  const notes = [
    listingNote(search),
    pins.length > 0 && `under ${plural(pins.length, 'pin')}`,
    problem.objectives && ignoreObjectives && 'ignoring the objectives',
  ];
  return { note: notes.filter(Boolean).join(', ') };
}
