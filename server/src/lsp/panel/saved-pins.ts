import { restrictionOf } from '../../cnf/coding.js';
import { type FileToRead, nameOfFile } from '../../files/read-file.js';
import { withDisplayNames } from '../../formula/problem.js';
import type { LoadedPins } from '../../protocol.js';
import * as ask from '../../questions/ask.js';
import type { Limits } from '../../questions/asking.js';
import { matchPins } from '../../questions/saved-pins.js';
import { assume } from '../../questions/subject.js';
import { baseName, listed, plural } from '../../text/wording.js';
import type { OpenRun } from './runs.js';
import { pinOf } from './values.js';

const MOST_GONE_LISTED = 20;

export async function loadPins(run: OpenRun, file: FileToRead, limits: Limits): Promise<LoadedPins> {
  const { settings, gone } = matchPins(run.problem, await ask.loadPins(file, limits));
  // The file may have a number, or another spelling, where the panel has a name.
  const { problem, assumptions } = assume(run.problem, settings);
  const { variables } = withDisplayNames(problem);
  const pins = assumptions.map((literal) =>
    pinOf(variables, { literal, restriction: restrictionOf(variables, literal) }),
  );
  const names = gone.map(({ name }) => name);
  return {
    pins,
    note: `Loaded ${plural(pins.length, 'pin')} from ${baseName(nameOfFile(file))}.`,
    warning:
      gone.length > 0
        ? `Left out, as there is no such variable${run.problem.variables.coded ? ' or value' : ''}: ${listed(names, MOST_GONE_LISTED)}.`
        : undefined,
  };
}
