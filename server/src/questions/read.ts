/** Reading and expanding in a worker, where a large input holds nothing up. Each throws `Interrupted` at its limits. */
import type { FileContent, LinkedFiles } from '../data/linked-files.js';
import type { FileToRead } from '../files/read-file.js';
import type { Problem } from '../formula/problem.js';
import type { InputOf } from '../jobs/catalog.js';
import type { Limits } from '../jobs/limits.js';
import { withOwnBuffers } from '../jobs/own-buffers.js';
import { pool } from '../jobs/pool.js';
import { withExpansion, type FormulaFile } from '../language/formula-file.js';
import type { WrittenModel } from '../language/given/model-file.js';
import type { WrittenPin } from '../language/given/pins.js';
import type { Purpose } from '../language/linking/content.js';
import type { Program } from '../language/program.js';
import type { InputFile } from '../language/read.js';
import type { Source } from '../text/source.js';

export function load(file: InputOf<'load'>, limits: Limits): Promise<Problem> {
  return pool.result('load', file, limits);
}

/** It gives the text in place of the problem if that needs other files. */
export function loadAlone(file: FileToRead, limits: Limits): Promise<Problem | Source> {
  return pool.result('loadAlone', file, limits);
}

export function loadContent(
  file: FileToRead,
  { use, prefix, submodels }: Purpose,
  limits: Limits,
): Promise<FileContent> {
  return pool.result('loadContent', { file, use, prefix, submodels }, limits);
}

export function parse(source: Source, linked: LinkedFiles | undefined, limits: Limits): Promise<Problem> {
  return pool.result('read', { source, linked }, limits);
}

/**
 * Reads a text for the editor: the result keeps the tree, and may have errors. If expansion runs out of time, the
 * result has none.
 */
export function readText(text: InputOf<'readText'>, limits: Limits): Promise<InputFile> {
  return pool.result('readText', text, limits);
}

export async function expand(file: FormulaFile, limits: Limits): Promise<FormulaFile> {
  return withExpansion(file, await pool.result('expand', withOwnBuffers<Program>(file), limits));
}

export function loadModel(file: FileToRead, limits: Limits): Promise<WrittenModel> {
  return pool.result('loadModel', file, limits);
}

export function loadPins(file: FileToRead, limits: Limits): Promise<WrittenPin[]> {
  return pool.result('loadPins', file, limits);
}

/** Null if it has more characters. */
export function loadText(file: FileToRead, mostCharacters: number, limits: Limits): Promise<string | null> {
  return pool.result('loadText', { file, mostCharacters }, limits);
}
