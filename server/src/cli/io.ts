/** Reading a command's inputs, and writing its result. */
import { existsSync } from 'node:fs';
import { linkOnDisk } from '../files/linked-files.js';
import { readSource, STANDARD_INPUT } from '../files/read-file.js';
import { constraintCount, constraintNoun, type Problem } from '../formula/problem.js';
import type { InputPath } from '../host/host.js';
import { STANDARD_OUTPUT } from '../host/node/descriptors.js';
import { descriptorOf } from '../host/node/paths.js';
import { refuseInputs, writeWhole } from '../host/node/write-file.js';
import { withOutsideClaims } from '../language/given/claims.js';
import { checkOverrides } from '../language/given/overrides.js';
import {
  hasErrors,
  problemOf,
  readInput,
  settableNames,
  sourceOfFindings,
  type InputFile,
} from '../language/read.js';
import { jsonText } from '../output/json.js';
import { emptinessNote } from '../output/verdicts.js';
import { deadlineOf } from '../questions/asking.js';
import { Budget, Interrupted } from '../solvers/budget.js';
import type { Output } from '../text/byte-writer.js';
import { fileError, UsageError } from '../text/errors.js';
import { sourceFromText, type Source } from '../text/source.js';
import { plural, printable } from '../text/wording.js';
import { alreadyShown, say, showFindings, stage } from './messages.js';
import type { CommonOptions, SearchFlags } from './options.js';
import { rootFor } from './root.js';
import { print } from './standard-output.js';
import { expandWildcards } from './wildcards.js';

const isWindows = process.platform === 'win32';
const END_OF_INPUT = isWindows ? 'Ctrl-Z and Enter' : 'Ctrl-D';

/** A file, a formula given in place, or else standard input. */
export interface Input {
  readonly name: string;
  readonly path?: string;
  readonly formula?: string;
  /** Whether it was found in a folder, and not asked for by name. */
  readonly isFromFolder?: boolean;
  /** Why it cannot be read, if that is known beforehand. */
  readonly fault?: string;
}

export function inputsOf(paths: readonly string[], { expression = [] }: CommonOptions): Input[] {
  if (paths.filter((path) => path === '-').length > 1)
    throw new UsageError('Standard input can be read only once.');
  const inputs: Input[] = [
    ...(isWindows ? paths.flatMap(expandWildcards) : paths).map((path) =>
      path === '-' ? { name: STANDARD_INPUT } : { name: path, path },
    ),
    ...expression.map((formula, i) => ({
      name: expression.length > 1 ? `<formula ${i + 1}>` : '<formula>',
      formula,
    })),
  ];
  return inputs.length > 0 ? inputs : [{ name: STANDARD_INPUT }];
}

/** Commander keeps options apart from arguments, but their order can say which input is the first. */
export function isFormulaFirst(path: string): boolean {
  return process.argv.findIndex((word) => /^(-e|--expression)/.test(word)) < process.argv.lastIndexOf(path);
}

export function onlyInput(path: string | undefined, options: CommonOptions): Input {
  const [input, ...others] = inputsOf(path === undefined ? [] : [path], options);
  if (others.length > 0) throw new UsageError("This command takes one input: a file, or one '-e'.");
  return input;
}

/** The names that the inputs so far define with `let`. `--set` needs only one input to have the name. */
const settable: string[] = [];
let hasUnreadInput = false;
/** The files that the inputs so far import and read. */
const linkedPaths: string[] = [];

export async function openInput(
  { name, path, formula, fault }: Input,
  options: CommonOptions,
): Promise<{ source: Source; file: InputFile }> {
  if (fault) throw fileError(name, 'unreadable-file', fault);
  if (path === undefined && formula === undefined && process.stdin.isTTY)
    say(`satlens: reading standard input. End it with ${END_OF_INPUT}, or name a file.`);
  if (path !== undefined && /^[^./\\]*[\s&|!()][^./\\]*$/.test(path) && !existsSync(path))
    throw fileError(name, 'unreadable-file', "There is no such file. To give a formula, put '-e' before it.");
  const from = options.from ?? (formula === undefined ? undefined : 'bool');
  const source = formula === undefined ? await readSource(path, { from }) : sourceFromText(formula, name);
  stage(options, `read ${name}: ${plural(source.units.length, 'character')}`);
  const budget = (): Budget => new Budget(deadlineOf({ timeLimit: options.timeout }));
  const reading = { from, overrides: options.set, claims: options.claim, dontCare: options.dontCare, budget };
  const linked = await linkOnDisk(source, path, () => rootFor(path, options.root), reading);
  for (const { identity } of linked?.targets.values() ?? []) if (identity) linkedPaths.push(identity);
  const file = readInput(source, { ...reading, linked });
  if (options.set) {
    settable.push(...settableNames(file));
    hasUnreadInput ||= hasErrors(file);
  }
  return { source, file };
}

/** Throws if `--set` names a value that none of the inputs so far has. */
export function checkSetOption({ set }: CommonOptions): void {
  if (!hasUnreadInput) checkOverrides(set, settable);
}

/** Shows a file's errors and warnings, and then runs `use`, which throws if there were errors. */
export function afterFindings<T>(source: Source, file: InputFile, use: () => T): T {
  showFindings(
    sourceOfFindings(source, file),
    file.findings.filter(({ severity }) => severity !== 'hint'),
  );
  try {
    return use();
  } catch (error) {
    throw alreadyShown(error);
  }
}

export async function loadInput(input: Input, options: CommonOptions): Promise<Problem> {
  const { source, file } = await openInput(input, options);
  const problem = afterFindings(source, file, () => problemOf(source, file));
  const emptiness = emptinessNote(problem);
  if (emptiness) say(`satlens: ${printable(input.name)}: ${emptiness}`);
  const constraints = plural(constraintCount(problem.logic), constraintNoun(problem));
  stage(
    options,
    `parsed as ${problem.format}: ${plural(problem.variables.total, 'variable')}, ${constraints}`,
  );
  return problem;
}

/** The problem of a command that takes one input. */
export async function loadOnlyInput(input: Input, options: CommonOptions): Promise<Problem> {
  const problem = await loadInput(input, options);
  checkSetOption(options);
  const { claim: claims, dontCare } = options;
  // A `.bool` file was parsed together with the claims and the don't-care formula. Other formats get them added now.
  const isWhole = problem.format === 'bool' || (claims === undefined && dontCare === undefined);
  return isWhole ? problem : withOutsideClaims(problem, { claims, dontCare });
}

export function refuseStandardInputTwice(inputs: readonly Input[], advice: string): void {
  if (pathsOf(inputs).filter((path) => path === 0).length > 1)
    throw new UsageError(`Standard input can be read only once. ${advice}`);
}

/** The files that no output may replace. */
export function pathsOf(inputs: readonly Input[]): InputPath[] {
  return [
    ...inputs.flatMap((input) => (input.formula === undefined ? (input.path ?? 0) : [])),
    ...linkedPaths,
  ];
}

export async function emit(
  output: Output,
  { output: path, assumeFile = [] }: Pick<CommonOptions & SearchFlags, 'output' | 'assumeFile'>,
  inputs: readonly Input[] = [],
): Promise<void> {
  if (path === undefined || path === '-') return print(output);
  const sources = [...pathsOf(inputs), ...assumeFile];
  if (descriptorOf(path) !== STANDARD_OUTPUT) return writeWhole(path, output, sources);
  refuseInputs(path, sources);
  return print(output);
}

/** Awaits work. If it has no answer and JSON was asked for, writes `fields` with the reason before it throws. */
export async function withJsonIfUndecided<T>(
  work: Promise<T>,
  fields: object,
  options: CommonOptions & { format: string },
  inputs: readonly Input[],
): Promise<T> {
  try {
    return await work;
  } catch (error) {
    if (error instanceof Interrupted && options.format === 'json')
      await emit(jsonText({ ...fields, status: 'unknown', reason: error.reason }), options, inputs);
    throw error;
  }
}
