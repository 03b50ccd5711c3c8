/** Opens what a text on the disk imports and reads. */
import type { FileContent, FileName, LinkedFile, LinkedFiles } from '../data/linked-files.js';
import { contentFor, faultOf, faulty, type Purpose } from '../language/linking/content.js';
import { link, type LinkRequest, type Wanted } from '../language/linking/link.js';
import { messageOf } from '../text/errors.js';
import { folderOf, joinedPath } from '../text/paths.js';
import type { Source } from '../text/source.js';
import { theDisk } from './disk.js';
import { readSource, unreadable, type FileToRead } from './read-file.js';

export interface Root {
  readonly folder: string;
  /** How to name another, as a sentence. */
  readonly advice: string;
  /** Where a path in an option starts, if not where those of the main file do. Such a path may stay in there too. */
  readonly optionFolder?: string;
}

export function outsideRoot({ folder, advice }: Root): FileContent {
  return faulty(
    'outside-root',
    `It is outside ${folder}, and a path may not leave that folder, through a link either. ${advice}`,
  );
}

export async function loadContent(file: FileToRead, purpose: Purpose): Promise<FileContent> {
  try {
    return contentFor(await readSource(file, { isLinked: true }), purpose);
  } catch (error) {
    return faultOf(error);
  }
}

/** `path` is that of the source, unless that is no file. */
export function linkOnDisk(
  source: Source,
  path: string | undefined,
  root: () => Root,
  options: Omit<LinkRequest, 'main'>,
): Promise<LinkedFiles | undefined> {
  const main = { name: source.name, location: path ?? source.name };
  const contents = new Map<string, FileContent>();
  const open = async (wanted: Wanted): Promise<LinkedFile> => {
    const own = root();
    const optionFolder = wanted.from ? undefined : own.optionFolder;
    const from: FileName = wanted.from ?? main;
    const name = joinedPath(optionFolder === undefined ? folderOf(from.name) : '', wanted.path);
    try {
      const roots = [own.folder, ...(optionFolder === undefined ? [] : [optionFolder])];
      const found = theDisk().locate(wanted.path, optionFolder ?? (folderOf(from.location) || '.'), roots);
      if (!found) return { name, location: name, content: outsideRoot(own) };
      const key = `${wanted.use} ${Boolean(wanted.submodels)} ${found.realPath}`;
      const content = contents.get(key) ?? (await loadContent(found.realPath, wanted));
      contents.set(key, content);
      return { name, location: found.path, identity: found.realPath, content };
    } catch (error) {
      return { name, location: name, content: faultOf(unreadable(name, messageOf(error))) };
    }
  };
  return link(source, { ...options, main }, open);
}
