/** What a project must be like, wherever it comes from. */
import {
  MOST_PROJECT_FILES,
  type Pin,
  type Project,
  type ProjectFile,
} from '../../../server/src/protocol.js';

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

function isPin(value: unknown): value is Pin {
  return (
    Array.isArray(value) &&
    value.length === 2 &&
    typeof value[0] === 'string' &&
    typeof value[1] === 'boolean'
  );
}

function fileIn(value: unknown): ProjectFile | undefined {
  const { name, text, pins = [] } = (value ?? {}) as Record<string, unknown>;
  const isSound =
    typeof name === 'string' && typeof text === 'string' && Array.isArray(pins) && pins.every(isPin);
  return isSound ? { name, text, ...(pins.length > 0 && { pins }) } : undefined;
}

/** The project in a stranger's JSON, with nothing else that is in it. Nothing if it is not one. */
export function projectIn(json: unknown): Project | undefined {
  const { files: given, main, tab } = (json ?? {}) as Record<string, unknown>;
  if (!Array.isArray(given) || given.length === 0 || given.length > MOST_PROJECT_FILES) return undefined;
  const files: ProjectFile[] = [];
  for (const file of given.map(fileIn)) {
    if (
      !file ||
      faultOfName(
        file.name,
        files.map(({ name }) => name),
      )
    )
      return undefined;
    files.push(file);
  }
  return { files, ...(typeof main === 'string' && { main }), ...(typeof tab === 'string' && { tab }) };
}
