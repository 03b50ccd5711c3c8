import { fileError, SatlensError } from '../text/errors.js';
import { tooLarge } from '../text/limits.js';
import type { Source } from '../text/source.js';
import { type FileToRead, nameOfFile, readSource } from './read-file.js';

/** The text of a model or of saved pins, or standard input if there is no file. It has the limit of a formula. */
export async function readModelSource(file: FileToRead | undefined): Promise<Source> {
  try {
    return await readSource(file, { from: 'bool' });
  } catch (error) {
    if (error instanceof SatlensError && error.diagnostics.at(0)?.code === 'limit-exceeded')
      throw fileError(nameOfFile(file), 'limit-exceeded', tooLarge.modelText);
    throw error;
  }
}
