/** From the text of a file that is imported or read to what the compiler takes. */
import type { Fault } from '../../data/data-file.js';
import type { FileContent, FileUse, LinkedFiles } from '../../data/linked-files.js';
import { SatlensError } from '../../text/errors.js';
import { limits, tooLarge } from '../../text/limits.js';
import { textOf, type Source } from '../../text/source.js';
import { grouped } from '../../text/wording.js';
import { parseDataFile } from '../grammars/on-demand.js';
import { contentOf, extensionOf, readProblem } from '../read.js';
import { importedModels } from '../uvl/submodels.js';
import { translated } from './translate.js';

export interface Purpose {
  readonly use: FileUse;
  /** For the variables of a DIMACS file that have no names. */
  readonly prefix?: string;
  /** For a UVL model: all that it imports, once that is found. */
  readonly submodels?: LinkedFiles;
}

const WORKBOOK = /^(xls[xmb]?|ods|numbers)$/;
const DATA = /^(csv|tsv|json|col)$/;

export function faulty(code: Fault['code'], message: string): FileContent {
  return { kind: 'fault', fault: { code, message } };
}

/** What can be told from the name alone, before the file is opened. */
export function refusalByName(name: string, { use }: Purpose): FileContent | undefined {
  const extension = extensionOf(name);
  if (WORKBOOK.test(extension))
    return faulty(
      'unsupported-format',
      'It is a workbook. In the spreadsheet, save its sheet as CSV, and read that.',
    );
  if (use === 'import' && DATA.test(extension))
    return faulty('unsupported-format', `It is data, and has no statements. Write 'let Rows = read("…")'.`);
  if (use === 'read' && /^(bool|uvl|w?cnf)$/.test(extension))
    return faulty('unsupported-format', `It is a problem, and no data. Write 'import "…"'.`);
  return undefined;
}

export function contentFor(source: Source, { use, prefix, submodels }: Purpose): FileContent {
  if (source.units.length > limits.linkedBytes) return faulty('limit-exceeded', tooLarge.linkedFile);
  if (use === 'read') {
    const data = parseDataFile(textOf(source), extensionOf(source.name));
    return 'format' in data ? { kind: 'data', data } : { kind: 'fault', fault: data };
  }
  if (use === 'submodel' && source.units.length > limits.uvlTextBytes)
    return faulty('limit-exceeded', tooLarge.uvlText);
  if (use === 'submodel') return { kind: 'model', text: textOf(source) };
  const content = contentOf(source, {});
  if (content === 'formula') return { kind: 'statements', text: textOf(source) };
  if (content === 'uvl' && !submodels && importedModels(textOf(source)).length > 0)
    return { kind: 'model', text: textOf(source) };
  try {
    const problem = readProblem(source, { linked: submodels });
    if (problem.variables.total <= limits.variables)
      return { kind: 'statements', ...translated(problem, prefix) };
    return faulty(
      'limit-exceeded',
      `It declares more than ${grouped(limits.variables)} variables, the limit for an import.`,
    );
  } catch (error) {
    return faultOf(error, submodels?.imports ?? []);
  }
}

/** For an error from opening a file, or else from reading it together with what it `imports`. */
export function faultOf(error: unknown, imports?: LinkedFiles['imports']): FileContent {
  if (!(error instanceof SatlensError)) throw error;
  const first = error.diagnostics.find(({ severity }) => severity === 'error');
  if (!first) return faulty('unreadable-file', error.message);
  if (first.code === 'binary-data')
    return faulty('binary-data', 'It is not text. If it is a workbook, save its sheet as CSV.');
  const place = imports && { line: first.line, column: first.column };
  const inner = imports?.find(({ name }) => name === first.file);
  const file = inner && { name: inner.name, location: inner.location ?? inner.name };
  const message = first.message.replace(/^The file cannot be read: (.)/, (_, initial: string) =>
    initial.toUpperCase(),
  );
  return { kind: 'fault', fault: { code: first.code as Fault['code'], message, place, file } };
}
