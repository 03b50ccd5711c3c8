/** What a project must be like, wherever it comes from. */
import {
  faultOfName,
  MOST_PROJECT_FILES,
  type Pin,
  type Project,
  type ProjectFile,
} from '../../../server/src/protocol.js';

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
