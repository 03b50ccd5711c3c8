/** What the playground works on. Links and browsers store it, so fields can only be added. */
import type { Pin } from './scope.js';

export interface ProjectFile {
  /** A relative path, with `/` between its parts. */
  readonly name: string;
  readonly text: string;
  readonly pins?: readonly Pin[];
}

export interface Project {
  readonly files: readonly ProjectFile[];
  /** The name of the file that the panel is about. */
  readonly main?: string;
  /** The panel's tab. */
  readonly tab?: string;
}

/** The page holds each file in an editor, and stores it after each change. */
export const MOST_PROJECT_MEGABYTES = 20;
export const MOST_PROJECT_FILES = 100;

/** `satlens playground FILE` serves the project at `given/KEY.json`, and opens the page at `#given=KEY`. */
export const GIVEN = 'given';
