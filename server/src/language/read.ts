/** The one way from a text of any format to a problem. The editor, the command line and the library all take it. */
import type { ClauseFile } from '../cnf/dimacs/file.js';
import { formatClauseFile } from '../cnf/dimacs/format.js';
import { findClauseHints } from '../cnf/dimacs/hints.js';
import { findUnusedVariables } from '../cnf/dimacs/name-lints.js';
import { readClauseFile } from '../cnf/dimacs/read.js';
import { clauseExtensions, inputFormats, type Format } from '../formula/formats.js';
import { problemFromClauseFile } from '../formula/from-clause-file.js';
import type { Problem } from '../formula/problem.js';
import { Interrupted } from '../solvers/budget.js';
import type { Chunks } from '../text/byte-writer.js';
import { finding, inTextOrder, isError, type Finding } from '../text/diagnostic.js';
import { inputError } from '../text/errors.js';
import { limits, tooLarge } from '../text/limits.js';
import { endOfLine, lineBreakOf, textOf, type Source } from '../text/source.js';
import { detectContent, type Content } from './detection/content.js';
import { foreignFormatMessage } from './detection/foreign.js';
import { misnamedClausesMessage } from './detection/misnamed.js';
import { looksLikeUvl } from './detection/uvl.js';
import { jointSource, readFormulaFile, type FormulaFile, type FormulaOptions } from './formula-file.js';
import { checkOverrides, namesOfValues } from './given/overrides.js';
import { readUvlFile } from './grammars/on-demand.js';
import { withImports } from './linking/joint-source.js';
import { unlessOverlong } from './overlong.js';
import { microsecondsFor } from './reading-work.js';
import type { RefusedFile } from './refused-file.js';
import { formatEdits } from './syntax/format.js';
import { ownSyntax } from './syntax/parse.js';
import type { UvlFile } from './uvl/file.js';

export type InputFile = FormulaFile | ClauseFile | UvlFile | RefusedFile;

export function isClauseFile(file: InputFile): file is ClauseFile {
  return 'clauses' in file;
}

export interface ReadOptions extends FormulaOptions {
  readonly from?: Format;
  /** Stands in for the extension of the source's name. */
  readonly extension?: string;
}

export function extensionOf(name: string): string {
  return /\.([^./\\]+?)(\.(?:gz|xz|bz2))?$/i.exec(name)?.[1].toLowerCase() ?? '';
}

export function contentOf(
  source: Source,
  { from, extension = extensionOf(source.name) }: ReadOptions,
): Content {
  if (from) return inputFormats[from].content;
  if (looksLikeUvl(source, extension)) return 'uvl';
  if (extension === 'bool') return 'formula';
  const content = detectContent(source, clauseExtensions.includes(extension));
  return extension === 'uvl' && content !== 'clauses' ? 'uvl' : content;
}

function refusal(source: Source, code: Finding['code'], message: string): RefusedFile {
  const span = { start: 0, end: Math.min(endOfLine(source, 0), 80) };
  return { format: 'refused', findings: [finding(code, span, message)] };
}

/** The faults of the text are among the findings, and are not thrown. */
export function readInput(source: Source, options: ReadOptions = {}): InputFile {
  const { from, extension = extensionOf(source.name) } = options;
  let file: InputFile | undefined;
  const read = (): InputFile => (file ??= readUnlessOverlong(source, { ...options, extension }));
  if (from) return read();
  const foreign =
    foreignFormatMessage(source, extension, () => !hasErrors(read())) ??
    (extension === 'bool' && hasErrors(read()) ? misnamedClausesMessage(source) : undefined);
  return foreign ? refusal(source, 'unsupported-format', foreign) : read();
}

function readUnlessOverlong(source: Source, options: ReadOptions): InputFile {
  return unlessOverlong(
    () => withImports(source, options.linked),
    () => readAsGiven(source, options),
    (found, joint) => ({ format: 'refused', findings: [found], ...(joint.map && { joint }) }),
  );
}

function readAsGiven(source: Source, options: ReadOptions): InputFile {
  const { from, extension } = options;
  const content = contentOf(source, options);
  const imported = options.linked?.imports.reduce((sum, { text }) => sum + text.length, 0) ?? 0;
  options.beforeWork?.((source.units.length + imported) * microsecondsFor.character[content]);
  switch (content) {
    case 'ini':
      return refusal(
        source,
        'not-a-problem',
        'This is a configuration file (INI), not DIMACS CNF or a formula.',
      );
    case 'formula':
      if (source.units.length > limits.formulaTextBytes)
        return refusal(source, 'limit-exceeded', tooLarge.formulaText);
      return readFormulaFile(textOf(source), options);
    case 'uvl':
      if (source.units.length > limits.uvlTextBytes)
        return refusal(source, 'limit-exceeded', tooLarge.uvlText);
      return readUvlFile(source, options.linked, options.beforeWork);
    case 'clauses': {
      if (from && from !== 'bool' && from !== 'uvl') return readClauseFile(source, { format: from });
      // In a file without a header or a hard clause, only the extension shows that each line starts with a weight.
      return readClauseFile(source, {
        guess: extension === 'dnf' || extension === 'wcnf' ? extension : 'dimacs',
      });
    }
  }
}

export function isExpanded(file: InputFile): boolean {
  return file.format !== 'bool' || file.isExpanded;
}

export function hasErrors(file: InputFile): boolean {
  return file.findings.some(isError);
}

function assertSound(source: Source, file: InputFile): asserts file is Exclude<InputFile, RefusedFile> {
  if (file.format === 'refused' || hasErrors(file))
    throw inputError(sourceOfFindings(source, file), file.findings);
}

/** The text that a file's findings have their places in, which takes in what it imports. */
export function sourceOfFindings(source: Source, file: InputFile): Source {
  if (file.format === 'bool') return jointSource(source, file);
  return ('joint' in file && file.joint) || source;
}

/** Throws a `SatlensError` if the file has errors, and `Interrupted` if its expansion ran out of time. */
export function problemOf(source: Source, file: InputFile): Problem {
  assertSound(source, file);
  if (isClauseFile(file)) return problemFromClauseFile(source, file);
  if (file.format === 'uvl') {
    const { format, findings, variables, featureTree, treeFacts, formula, linked, joint = source } = file;
    const logic = { kind: 'formula', variableCount: variables.count, formula } as const;
    return { source: joint, linked, format, findings, variables, featureTree, treeFacts, logic };
  }
  if (!file.isExpanded) throw new Interrupted('timeout');
  const { formula, variables, projection, instances, claims, objectives, shown, definitionNames, findings } =
    file;
  const logic = {
    kind: 'formula',
    variableCount: variables.count,
    formula,
    projection,
    ...(variables.coded && { coded: variables.coded }),
  } as const;
  return {
    source: jointSource(source, file),
    linked: file.linked,
    format: 'bool',
    variables,
    instances,
    claims,
    objectives,
    ...(shown && { shown }),
    definitionNames,
    findings,
    logic,
  };
}

/** The names that can be set from outside. */
export function settableNames(file: InputFile): string[] {
  return file.format === 'bool' ? namesOfValues(file) : [];
}

/** Unlike `readInput`, it refuses a value from outside that the file has no `let` for. */
export function readProblem(source: Source, options: ReadOptions = {}): Problem {
  const file = readInput(source, options);
  assertSound(source, file);
  checkOverrides(options.overrides, settableNames(file));
  return { ...problemOf(source, file), overrides: options.overrides };
}

/** A file's findings, with the hints that only the editor and `check` have a use for. */
export function findingsWithHints(source: Source, file: InputFile): Finding[] {
  if (!isClauseFile(file) || hasErrors(file)) return inTextOrder(file.findings);
  return inTextOrder([
    ...file.findings,
    ...file.nameLints,
    ...findUnusedVariables(source, file),
    ...findClauseHints(source, file),
  ]);
}

/** The formatted text. UVL has its own tools for that, and stays as it is. Throws a `SatlensError` if the file has errors. */
export function formatted(source: Source, file: InputFile): Chunks {
  assertSound(source, file);
  if (file.format === 'uvl') return [textOf(source)];
  return file.format === 'bool'
    ? formattedFormula(textOf(source), file, lineBreakOf(source))
    : formatClauseFile(source, file);
}

function* formattedFormula(text: string, file: FormulaFile, lineBreak: string): Chunks {
  const syntax = ownSyntax(file);
  let chunk = '';
  let copied = 0;
  for (const edit of formatEdits(syntax, lineBreak)) {
    chunk += text.slice(copied, edit.start) + edit.text;
    copied = edit.end;
    if (chunk.length < 1 << 16) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk + text.slice(copied);
}
