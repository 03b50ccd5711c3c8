/** Finds all files that a text needs, through its imports and theirs. Whoever calls it opens them. */
import { linkKey, type FileName, type LinkedFile, type LinkedFiles } from '../../data/linked-files.js';
import { limits } from '../../text/limits.js';
import { folderOf, joinedPath } from '../../text/paths.js';
import type { SourceFile } from '../../text/source-map.js';
import { textOf, type Source, type Span } from '../../text/source.js';
import { grouped } from '../../text/wording.js';
import { foundUnlessOverlong } from '../overlong.js';
import { contentOf, extensionOf, type ReadOptions } from '../read.js';
import { pathsIn, type WrittenPath } from '../syntax/paths.js';
import { scan } from '../syntax/scanner.js';
import { tokenSpan } from '../syntax/tokens.js';
import { importedModels } from '../uvl/submodels.js';
import { faulty, refusalByName, type Purpose } from './content.js';

export interface Wanted extends Purpose {
  /** With `/` between its parts. */
  readonly path: string;
  /** The file that has the path. An option has none. */
  readonly from?: FileName;
}

/** A file that cannot be had is a fault in the result, and no error. */
export type Opener = (wanted: Wanted) => LinkedFile | Promise<LinkedFile>;

export interface LinkRequest extends ReadOptions {
  readonly main: FileName;
  /** Data that is at hand, by the path that an option reads it from. */
  readonly given?: ReadonlyMap<string, LinkedFile>;
}

const QUOTE = 34;
const MAY_HAVE_PATH = /\b(?:import\b|read[^\w\r\n(/]*[(/])/i;

/** The texts that may have paths: the file's own, and those of its options. Most files have none, and pay next to nothing. */
function textsWithPaths(source: Source, options: ReadOptions): { own: string; ofOptions: string[] } {
  const { overrides, claims = [], dontCare = '' } = options;
  const ofOptions = [...(overrides?.values() ?? []), ...claims, dontCare].filter((text) =>
    MAY_HAVE_PATH.test(text),
  );
  const own = source.units.includes(QUOTE) && contentOf(source, options) === 'formula' ? textOf(source) : '';
  return { own: MAY_HAVE_PATH.test(own) ? own : '', ofOptions };
}

/** The text of a UVL model that imports others. */
function modelWithImports(source: Source, options: ReadOptions): string | undefined {
  if (source.units.length > limits.uvlTextBytes || contentOf(source, options) !== 'uvl') return undefined;
  const text = textOf(source);
  return importedModels(text).length > 0 ? text : undefined;
}

export function mayHavePaths(source: Source, options: ReadOptions = {}): boolean {
  return textsWithPaths(source, options).own !== '' || modelWithImports(source, options) !== undefined;
}

const identityOf = ({ identity, location }: FileName): string => identity ?? location;

const isBeside = (a: FileName, b: FileName): boolean =>
  joinedPath(folderOf(a.name), '.') === joinedPath(folderOf(b.name), '.');

const TOO_MANY = faulty(
  'limit-exceeded',
  `A problem can have ${grouped(limits.linkedFiles)} paths, and 100 MB of imports in all.`,
);

/** The same as `linking`, for a UVL model. */
function* linkingModel(main: FileName, own: string): Generator<Wanted, LinkedFiles, LinkedFile> {
  const imports: SourceFile[] = [];
  const targets = new Map<string, LinkedFile>();
  const known = new Set([identityOf(main)]);
  const pending: { text: string; from: FileName; via?: SourceFile['via'] }[] = [{ text: own, from: main }];
  let length = own.length;
  for (const { text, from, via } of pending) {
    for (const { path, ...span } of importedModels(text)) {
      const key = linkKey('submodel', path, from.location);
      if (targets.has(key)) continue;
      const isWithinLimits = targets.size < limits.linkedFiles && length <= limits.linkedBytes;
      const file = isWithinLimits
        ? yield { path, from, use: 'submodel' }
        : { name: path, location: path, content: TOO_MANY };
      targets.set(key, file);
      const { content, ...name } = file;
      if (content.kind !== 'model' || (content.text === own && isBeside(file, main))) continue;
      if (known.size === known.add(identityOf(file)).size) continue;
      imports.push({ ...name, role: 'imported', via: via ?? span, text: content.text });
      length += content.text.length;
      pending.push({ text: content.text, from: file, via: via ?? span });
    }
  }
  return { main, imports, targets };
}

/** A UVL model that a formula imports is opened again once its own imports are found, and is then translated. */
function* opened(
  wanted: Wanted,
  targets: Map<string, LinkedFile>,
): Generator<Wanted, LinkedFile, LinkedFile> {
  const file = yield wanted;
  const { content, ...name } = file;
  if (content.kind !== 'model') return file;
  const submodels = yield* linkingModel(name, content.text);
  for (const [key, target] of submodels.targets) targets.set(key, target);
  return yield { ...wanted, submodels };
}

function placedPathsIn(text: string): readonly (WrittenPath & { span: Span })[] {
  return foundUnlessOverlong(text, () => {
    const tokens = scan(text);
    return pathsIn(tokens).map((path) => ({ ...path, span: tokenSpan(tokens, path.token) }));
  });
}

/** Yields each file that it needs, and is given that. It gives nothing for a text that needs none. */
function* linking(
  source: Source,
  request: LinkRequest,
): Generator<Wanted, LinkedFiles | undefined, LinkedFile> {
  const { main } = request;
  const model = modelWithImports(source, request);
  if (model !== undefined) return yield* linkingModel(main, model);
  const { own, ofOptions } = textsWithPaths(source, request);
  if (own === '' && ofOptions.length === 0) return undefined;
  const imports: SourceFile[] = [];
  const targets = new Map<string, LinkedFile>();
  const known = new Set([identityOf(main)]);
  const pending: { text: string; from?: FileName; via?: SourceFile['via'] }[] = [
    { text: own, from: main },
    ...ofOptions.map((text) => ({ text })),
  ];
  let length = own.length;
  let hasNumbered = false;
  for (const { text, from, via } of pending) {
    for (const { span, path, use } of placedPathsIn(text)) {
      const key = linkKey(use, path, from?.location);
      if (targets.has(key) || (use === 'import' && !from)) continue;
      // Numbers are no names, so those of two DIMACS files must not be taken for the same variables.
      const isNumbered = use === 'import' && !['bool', 'uvl'].includes(extensionOf(path));
      const wanted = {
        path: path.replaceAll('\\', '/'),
        from,
        use,
        prefix: isNumbered && hasNumbered ? `${path}:` : '',
      };
      const refusal =
        targets.size < limits.linkedFiles && length <= limits.linkedBytes
          ? refusalByName(path, wanted)
          : TOO_MANY;
      const atHand = from ? undefined : request.given?.get(path);
      const file =
        atHand ??
        (refusal ? { name: path, location: path, content: refusal } : yield* opened(wanted, targets));
      targets.set(key, file);
      const { name, location, content } = file;
      // The main file can have another location than a path to it gives, as an old version or a link has.
      const isMain = content.kind === 'statements' && content.text === own && isBeside(file, main);
      if (content.kind !== 'statements' || isMain || known.size === known.add(identityOf(file)).size)
        continue;
      const entry = via ?? span;
      imports.push({
        name,
        location,
        role: 'imported',
        via: entry,
        text: content.text,
        origins: content.origins,
      });
      length += content.text.length;
      hasNumbered ||= isNumbered;
      if (!content.origins) pending.push({ text: content.text, from: file, via: entry });
    }
  }
  return { main, imports, targets };
}

export async function link(
  source: Source,
  request: LinkRequest,
  open: Opener,
): Promise<LinkedFiles | undefined> {
  const steps = linking(source, request);
  for (let step = steps.next(); ; step = steps.next(await open(step.value))) if (step.done) return step.value;
}

/** For files that are at hand. */
export function linkNow(
  source: Source,
  request: LinkRequest,
  open: (wanted: Wanted) => LinkedFile,
): LinkedFiles | undefined {
  const steps = linking(source, request);
  for (let step = steps.next(); ; step = steps.next(open(step.value))) if (step.done) return step.value;
}
