import { basename } from 'node:path';
import { withDisplayNames } from '../../formula/problem.js';
import { pool, type Limits } from '../../jobs/pool.js';
import { assume } from '../../jobs/questions.js';
import { matchPins } from '../../jobs/saved-pins.js';
import { writeWhole } from '../../host/node/write-file.js';
import { pinsText } from '../../language/given/pins.js';
import { settingsOfLiterals } from '../../output/reasons/explanation.js';
import type { LoadedPins, Params, Result } from '../../protocol.js';
import { listed, plural } from '../../text/wording.js';
import type { OpenRun } from '../runs.js';
import { parseUri } from '../documents/uris.js';

const MOST_GONE_LISTED = 20;

export async function savePins(
  run: OpenRun,
  { pins, path }: Params<'satlens/savePins'>,
): Promise<Result<'satlens/savePins'>> {
  await writeWhole(path, [pinsText(pins)], [parseUri(run.uri).fsPath]);
  return { note: plural(pins.length, 'pin') };
}

export async function loadPins(run: OpenRun, path: string, limits: Limits): Promise<LoadedPins> {
  const { settings, gone } = matchPins(run.problem, await pool.result('loadPins', path, limits));
  // The file may have a number, or another spelling, where the panel has a name.
  const { problem, assumptions } = assume(run.problem, settings);
  const pins = settingsOfLiterals(withDisplayNames(problem), assumptions);
  const names = gone.map(({ name }) => name);
  return {
    pins,
    note: `Loaded ${plural(pins.length, 'pin')} from ${basename(path)}.`,
    warning:
      gone.length > 0
        ? `Left out, as there is no such variable: ${listed(names, MOST_GONE_LISTED)}.`
        : undefined,
  };
}
