/** A file from the disk, with all that it imports and reads, as a project of the playground. */
import { dirname, relative, resolve, sep } from 'node:path';
import { linkOnDisk } from '../../files/linked-files.js';
import { readSource } from '../../files/read-file.js';
import { allExtensions, inputFormats } from '../../formula/formats.js';
import { isInside } from '../../host/node/locate.js';
import { contentOf } from '../../language/read.js';
import {
  faultOfName,
  MOST_PROJECT_FILES,
  MOST_PROJECT_MEGABYTES,
  type Project,
} from '../../protocol/projects.js';
import { fileError, SatlensError } from '../../text/errors.js';
import { PACKED_ENDING } from '../../text/paths.js';
import { type Source, textOf } from '../../text/source.js';
import { printable } from '../../text/wording.js';
import { rootFor } from '../root.js';

const TOO_LARGE = `It is too large for the playground, which holds ${MOST_PROJECT_FILES} files with ${MOST_PROJECT_MEGABYTES} MB of text in all. Use 'satlens solve', or VS Code.`;

/** The page tells a problem by its ending, and gets it unpacked. */
function nameOfProblem(name: string, source: Source): string {
  const unpacked = name.replace(PACKED_ENDING, '');
  if (allExtensions.some((extension) => unpacked.toLowerCase().endsWith(`.${extension}`))) return unpacked;
  const content = contentOf(source, {});
  const format = Object.values(inputFormats).find((each) => each.content === content) ?? inputFormats.bool;
  return `${unpacked}.${format.extensions[0]}`;
}

/** A file with errors is given too, since the page is where they are mended. */
export async function projectOf(path: string, root: string | undefined): Promise<Project> {
  const main = await readSource(path);
  const sources = new Map([[resolve(path), main]]);
  const linked = await linkOnDisk(main, path, () => rootFor(path, root), {});
  for (const { location, identity } of linked?.targets.values() ?? [])
    if (identity && !sources.has(resolve(location)))
      sources.set(resolve(location), await readSource(identity, { isLinked: true }));
  const characters = [...sources.values()].reduce((sum, { units }) => sum + units.length, 0);
  if (sources.size > MOST_PROJECT_FILES || characters > MOST_PROJECT_MEGABYTES * 1e6)
    throw fileError(path, 'limit-exceeded', TOO_LARGE);

  let folder = dirname(resolve(path));
  for (const each of sources.keys())
    while (!isInside(folder, each) && folder !== dirname(folder)) folder = dirname(folder);
  const files = Array.from(sources, ([each, source]) => {
    const name = relative(folder, each).replaceAll(sep, '/');
    return { name: source === main ? nameOfProblem(name, source) : name, text: textOf(source) };
  });
  const names = files.map(({ name }) => name);
  for (const [index, name] of names.entries()) {
    const fault = faultOfName(name, names.slice(0, index));
    if (fault) throw new SatlensError(printable(`Rename ${name} to open it in the playground. ${fault}`));
  }
  return { files, main: files[0].name };
}
