/** The files that a text imports and reads. They are loaded before it is compiled, and are plain data. */
import type { Origins, SourceFile } from '../text/source-map.js';
import type { DataFile, Fault } from './data-file.js';

/** A `submodel` is what a UVL model imports. */
export type FileUse = 'import' | 'read' | 'submodel';

export interface FileName {
  /** What a message calls it. */
  readonly name: string;
  /** Its path or URI. */
  readonly location: string;
  /** The same for all the locations that lead to one file. Without it, that is the location. */
  readonly identity?: string;
}

/** A file that is imported has its text in the `.bool` language. */
export type FileContent =
  | { readonly kind: 'statements'; readonly text: string; readonly origins?: Origins }
  /** UVL as it is written: a submodel, or a model that cannot be translated before its own are found. */
  | { readonly kind: 'model'; readonly text: string }
  | { readonly kind: 'data'; readonly data: DataFile }
  | { readonly kind: 'fault'; readonly fault: Fault };

export interface LinkedFile extends FileName {
  readonly content: FileContent;
}

export interface LinkedFiles {
  readonly main: FileName;
  /** Each once, in the order in which they were found. */
  readonly imports: readonly SourceFile[];
  /** What each path leads to, by `linkKey`. */
  readonly targets: ReadonlyMap<string, LinkedFile>;
}

/** `from` is the location of the file that has the path. An option has none. */
export function linkKey(use: FileUse, path: string, from = ''): string {
  return `${use} ${from}\n${path}`;
}
