/** The options `files` and `data`, through which a text gets all that it imports and reads. */
import { dataOfValue } from '../data/javascript.js';
import type { FileContent, LinkedFile } from '../data/linked-files.js';
import { quoted } from '../formula/spelling.js';
import type { Overrides } from '../language/given/overrides.js';
import { contentFor, faultOf, faulty } from '../language/linking/content.js';
import { linkNow, type Wanted } from '../language/linking/link.js';
import type { ReadOptions } from '../language/read.js';
import { decode } from '../text/decode.js';
import { UsageError } from '../text/errors.js';
import { folderOf, joinedPath } from '../text/paths.js';
import { sourceFromText, type Source } from '../text/source.js';
import { baseName, listed } from '../text/wording.js';
import { overridesOf, type InputOptions, type ParseOptions } from './options.js';

function entriesOf(option: string, example: string, given: unknown = {}): [string, unknown][] {
  if (typeof given !== 'object' || given === null || Symbol.iterator in given)
    throw new UsageError(`'${option}' is an object, such as ${example}.`);
  return Object.entries(given);
}

/** `set` and `data`. Each `let` in `data` is set to a `read` of a file that only it can see. */
export function valuesGiven({ set, data }: InputOptions): {
  overrides: Overrides;
  given: Map<string, LinkedFile>;
} {
  const overrides = new Map(overridesOf(set));
  const given = new Map<string, LinkedFile>();
  for (const [key, value] of entriesOf('data', "{ Staff: ['Anna', 'Ben'] }", data)) {
    const name = `data.${key}`.normalize('NFC');
    if (overrides.has(key)) throw new UsageError(`'${key}' is in both 'set' and 'data'. Keep one.`);
    // In capitals, since the text may have a definition named `read`.
    overrides.set(key.normalize('NFC'), `READ(${quoted(name)})`);
    given.set(name, { name, location: name, content: { kind: 'data', data: dataOfValue(value, name) } });
  }
  return { overrides, given };
}

/** How to read a text with these options. It touches no disk. */
export function readingOf(
  source: Source,
  options: ParseOptions,
): Pick<ReadOptions, 'from' | 'overrides' | 'linked'> {
  const { from } = options;
  const { overrides, given } = valuesGiven(options);
  const files = new Map(
    entriesOf('files', "{ 'staff.csv': text }", options.files).map(([path, content]) => [
      joinedPath('', path.normalize('NFC')),
      content,
    ]),
  );
  const main = { name: source.name, location: baseName(source.name) };
  /** Many paths can lead to one file, which is then read once. */
  const contents = new Map<string, FileContent>();
  const contentOnce = (path: string, wanted: Wanted): FileContent => {
    const key = `${wanted.use} ${Boolean(wanted.submodels)} ${path}`;
    const content = contents.get(key) ?? contentGiven(files, path, wanted);
    contents.set(key, content);
    return content;
  };
  const open = (wanted: Wanted): LinkedFile => {
    const location = joinedPath(folderOf(wanted.from?.location ?? ''), wanted.path);
    const name = joinedPath(folderOf(source.name), location);
    const key = files.has(name) ? name : location;
    return {
      name: key,
      location,
      content:
        location === main.location && !files.has(key)
          ? { kind: wanted.use === 'submodel' ? 'model' : 'statements', text: '' }
          : contentOnce(key, wanted),
    };
  };
  return { from, overrides, linked: linkNow(source, { from, overrides, given, main }, open) };
}

function contentGiven(files: ReadonlyMap<string, unknown>, path: string, wanted: Wanted): FileContent {
  const content = files.get(path);
  if (content === undefined) {
    const others =
      files.size > 0
        ? `It has ${listed([...files.keys()])}.`
        : "Give it there, or use 'load' for a file on the disk.";
    return faulty('unreadable-file', `The option 'files' does not have it. ${others}`);
  }
  if (typeof content === 'string')
    return contentFor(sourceFromText(content.replace(/^\ufeff/, ''), path), wanted);
  if (!(content instanceof Uint8Array))
    throw new UsageError(`'${path}' in 'files' must be a string or a Uint8Array.`);
  try {
    return contentFor(decode(content, path), wanted);
  } catch (error) {
    return faultOf(error);
  }
}
