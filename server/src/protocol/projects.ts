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

const LONGEST_NAME = 200;

/** Why a file cannot have this name beside the others. */
export function faultOfName(name: string, others: readonly string[]): string | undefined {
  if (name === '') return 'Enter a name, such as rules.bool.';
  if (name.length > LONGEST_NAME) return `A name can have ${LONGEST_NAME} characters.`;
  if (/[\\:\p{Cc}\p{Cs}\p{Bidi_Control}]/u.test(name))
    return 'A name cannot have a backslash, a colon or a control character.';
  if (name.split('/').some((part) => ['', '.', '..'].includes(part) || part !== part.trim()))
    return 'Write a name such as staff.csv, or with a folder, data/staff.csv.';
  // They would be one file when they are downloaded to Windows or macOS.
  const taken = others.find((other) => other.toLowerCase() === name.toLowerCase());
  return taken && `There is a file named ${taken} already.`;
}

/** `satlens playground FILE` serves the project at `given/KEY.json`, and opens the page at `#given=KEY`. */
export const GIVEN = 'given';
