/**
 * Opens the files that a document imports and reads, as the editor has them: unsaved text comes first. What was made of
 * a file is kept until that changes, so a keystroke does not read it again.
 */
import { host } from '#host';
import { UriUtils, type URI } from 'langium';
import type { FileContent, LinkedFile, LinkedFiles } from '../../data/linked-files.js';
import { loadContent, outsideRoot } from '../../files/linked-files.js';
import { unreadable, type FileToRead } from '../../files/read-file.js';
import { faultOf, faulty, type Purpose } from '../../language/linking/content.js';
import { link, type Wanted } from '../../language/linking/link.js';
import type { ReadOptions } from '../../language/read.js';
import { explainReason } from '../../output/verdicts.js';
import * as ask from '../../questions/ask.js';
import { Interrupted } from '../../solvers/budget.js';
import { messageOf, SatlensError } from '../../text/errors.js';
import { limits } from '../../text/limits.js';
import { folderOf, joinedPath, PACKED_ENDING } from '../../text/paths.js';
import type { Source } from '../../text/source.js';
import { parseUri } from '../documents/uris.js';
import type { Files } from './files.js';

/** A larger file is parsed in a worker. */
const MOST_BYTES_AT_ONCE = 50_000;

const ADVICE = 'To allow it, open a folder that has both files.';

export interface LinkContext {
  /** The URIs of the workspace's folders. */
  folders(): readonly string[];
  /** Of a document that the server follows. */
  openText(uri: URI): string | undefined;
}

interface Kept {
  /** The file's unsaved text, or else its stamp on the disk. It is empty where only the editor can tell of a change. */
  readonly version: string;
  /** By purpose. A translated UVL model lasts only as long as the contents of its `submodels` do. */
  readonly contents: Map<string, { content: Promise<FileContent>; submodels: readonly FileContent[] }>;
}

export class Linker {
  private readonly kept = new Map<string, Kept>();

  constructor(
    private readonly files: Files,
    private readonly context: LinkContext,
  ) {}

  link(uri: URI, source: Source, options: ReadOptions = {}): Promise<LinkedFiles | undefined> {
    const main = { name: source.name, location: uri.toString() };
    return link(source, { ...options, main }, (wanted) => this.open(uri, wanted));
  }

  /** The file has changed. */
  forget(location: string): void {
    this.kept.delete(location);
  }

  keepOnly(locations: ReadonlySet<string>): void {
    for (const location of this.kept.keys()) if (!locations.has(location)) this.kept.delete(location);
  }

  /** The workspace folder that a document is in, or else its own folder. An old version has that of its file. */
  rootOf(uri: URI): URI {
    const folders = this.context
      .folders()
      .map(parseUri)
      .filter((folder) => isWithin(folder, uri));
    const [innermost] = folders.sort((a, b) => b.path.length - a.path.length);
    return uri.with({ path: innermost?.path ?? UriUtils.dirname(uri).path });
  }

  /** Where a path leads, unless that is outside the root. Links are not followed. */
  resolve(main: URI, path: string, from = main): URI | undefined {
    const absolute = /^[a-z]:/i.test(path) ? `/${path}` : path;
    const target = from.with({ path: joinedPath(folderOf(from.path), absolute) });
    return isWithin(this.rootOf(main), target) ? target : undefined;
  }

  private async open(main: URI, wanted: Wanted): Promise<LinkedFile> {
    const { path, from } = wanted;
    const name = joinedPath(folderOf(from?.name ?? ''), path);
    if (main.scheme === 'untitled')
      return {
        name,
        location: name,
        content: faulty('unreadable-file', 'A path starts from the folder of this file. Save it first.'),
      };
    const root = this.rootOf(main);
    const outside = { name, location: name, content: outsideRoot({ folder: root.fsPath, advice: ADVICE }) };
    const target = this.resolve(main, path, from && parseUri(from.location));
    if (!target) return outside;
    const location = target.toString();
    try {
      const disk = target.scheme === 'file' ? host.disk : undefined;
      const found = disk?.locate(UriUtils.basename(target), UriUtils.dirname(target).fsPath, [root.fsPath]);
      if (disk && !found) return outside;
      const text = this.context.openText(target) ?? (await this.files.unsavedText(location));
      const fileToRead = (): FileToRead | Promise<FileToRead> =>
        text === null
          ? (found?.realPath ?? this.files.toRead(location, limits.linkedBytes))
          : { name, bytes: new TextEncoder().encode(text) };
      const size = text?.length ?? found?.size;
      const content = await this.contentAt(
        location,
        text === null ? (found?.stamp ?? '') : `\n${text}`,
        wanted,
        async () => contentOfFile(await fileToRead(), size, wanted),
      );
      return { name, location, identity: found?.realPath, content };
    } catch (error) {
      this.forget(location);
      if (error instanceof Interrupted)
        return { name, location, content: faulty('limit-exceeded', explainReason(error.reason)) };
      return {
        name,
        location,
        content: faultOf(error instanceof SatlensError ? error : unreadable(name, messageOf(error))),
      };
    }
  }

  private contentAt(
    location: string,
    version: string,
    { use, prefix, submodels: linked }: Purpose,
    load: () => Promise<FileContent>,
  ): Promise<FileContent> {
    let kept = this.kept.get(location);
    if (kept?.version !== version) this.kept.set(location, (kept = { version, contents: new Map() }));
    const key = `${use} ${prefix} ${Boolean(linked)}`;
    const submodels = Array.from(linked?.targets.values() ?? [], ({ content }) => content);
    const before = kept.contents.get(key);
    const isCurrent =
      before?.submodels.length === submodels.length &&
      before.submodels.every((each, i) => each === submodels[i]);
    const content = isCurrent ? before.content : load();
    kept.contents.set(key, { content, submodels });
    return content;
  }
}

function contentOfFile(file: FileToRead, size: number | undefined, purpose: Purpose): Promise<FileContent> {
  const name = typeof file === 'string' ? file : file.name;
  const bytes = size ?? (typeof file === 'string' ? Infinity : file.bytes.length);
  const isQuick =
    bytes <= MOST_BYTES_AT_ONCE &&
    !PACKED_ENDING.test(name) &&
    (purpose.use !== 'import' || name.endsWith('.bool'));
  // It is not cancelled, since the text after the next keystroke waits for it too.
  return isQuick ? loadContent(file, purpose) : ask.loadContent(file, purpose, {});
}

function isWithin(folder: URI, { path, authority }: URI): boolean {
  // Editors write the letter of a drive in either case.
  const [outer, inner] = [folder.path, path].map((each) =>
    each.replace(/^\/[a-z]:/i, (drive) => drive.toLowerCase()),
  );
  return folder.authority === authority && `${inner}/`.startsWith(outer.replace(/\/?$/, '/'));
}
