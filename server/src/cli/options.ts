/** The options that several commands share. */
import { type Command, InvalidArgumentError, Option } from 'commander';
import { type Format, formats } from '../formula/formats.js';
import { unquoted } from '../formula/spelling.js';
import type { Overrides } from '../language/given/overrides.js';
import type { SolveRequest } from '../questions/solve.js';
import type { Setting } from '../questions/subject.js';
import { knownSolver, solverNames } from '../solvers/catalog.js';
import { alternatives, Group, withGroup } from './help.js';

export interface CommonOptions {
  /** The formulas given in place. */
  readonly expression?: readonly string[];
  readonly from?: Format;
  readonly set?: Overrides;
  readonly root?: string;
  readonly claim?: readonly string[];
  readonly dontCare?: string;
  readonly timeout?: number;
  readonly output?: string;
  readonly verbose?: boolean;
}

export interface SearchFlags {
  readonly timeout?: number;
  readonly assume?: readonly Setting[];
  readonly assumeFile?: readonly string[];
}

export interface SolverFlags extends SearchFlags {
  readonly solver?: string;
  readonly solverCommand?: string;
  readonly all?: boolean;
  readonly limit?: number;
  readonly seed?: number;
  readonly ignoreObjectives?: boolean;
}

/** Some problems cannot be counted in any useful time, so there is a limit by default. */
export const COUNTING_SECONDS = 30;

export function wholeNumber(least: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number.isSafeInteger(Number(text)) && Number(text) >= least)
      return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${least} up.`);
  };
}

export function seconds(text: string): number {
  if (Number(text) > 0 && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError('It must be a number of seconds above 0.');
}

/** `a, !b, "x,y", q[1,2]`, `1,-2`, or `1 -2 0`. */
export function settings(text: string, earlier: readonly Setting[] = []): Setting[] {
  const items = /^[-+−–\d\s,]+$/.test(text)
    ? text.replace(/[\s,]0\s*$/, '').match(/[-+−–]?\s*\d+|[-+−–]/g)
    : text.match(
        /(?:"(?:[^"\\]|\\.)*"|\[(?:"(?:[^"\\]|\\.)*"|[^[\]"])*\]|\s(?:in|union)\s*\{[^{}]*\}|[^,])+/g,
      );
  const parsed = (items ?? []).flatMap((item): Setting[] => {
    const [, negation, name] = /^([!~¬−–-]|not\s)?\+?\s*(.*)$/is.exec(item.trim()) ?? [];
    if (negation && !name) throw new InvalidArgumentError("Write it as 'a,!b' or '1,-2'.");
    if (/^".*"$/s.test(name) && !/^"(?:[^"\\]|\\.)*"\s*[!<>]?=/.test(name))
      return [[unquoted(name), !negation, 'name-only']];
    return name ? [[name, !negation, 'number-first']] : [];
  });
  return [...earlier, ...parsed];
}

export function oneVariable(text: string): Setting {
  const [first, ...others] = settings(text);
  if (first && others.length === 0) return first;
  throw new InvalidArgumentError('It must name one variable.');
}

export function repeatable(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, text];
}

function override(text: string, earlier: Overrides = new Map()): Overrides {
  const [, name, value] = /^\s*([^=\s]+)\s*=\s*(\S.*)$/s.exec(text) ?? [];
  if (!name) throw new InvalidArgumentError("Write it as NAME=VALUE, such as 'n=12' or 'N=1..5'.");
  return new Map([...earlier, [name.normalize('NFC'), value]]);
}

/** `table` has the command's output formats, by name. */
export function formatOption<Table extends object>(table: Table, fallback?: keyof Table): Option {
  const option = new Option('--format <format>', '').choices(Object.keys(table)).helpGroup(Group.Output);
  return fallback ? option.default(fallback) : option;
}

export function timeoutOption(description = 'give up after this long'): Option {
  return new Option('--timeout <seconds>', description).argParser(seconds);
}

/** For a command that does no search. */
export function expansionTimeoutOption(): Option {
  return timeoutOption('give up expanding the problem after this long');
}

export function assumeOption(description: string): Option {
  return new Option('--assume <literals>', description).argParser(settings);
}

export function withAssumptions(command: Command): Command {
  return withGroup(
    command,
    Group.Models,
    assumeOption("take these as given: 'a,!b,x>=3' or '1,-2'"),
    new Option('--assume-file <file>', 'take the pins or the model in this file as given').argParser(
      repeatable,
    ),
  );
}

export function nestedOption(): Option {
  return new Option('--nested', 'in JSON, write each family as nested objects').helpGroup(Group.Output);
}

export function rootOption(): Option {
  return new Option('--root <folder>', "the folder that 'import' and 'read' may not leave");
}

export function auxOption(description = "show the helpers of the 'classic' encoding too"): Option {
  return new Option('--aux', description).helpGroup(Group.Output);
}

export function withOutput(command: Command): Command {
  return withGroup(
    command,
    Group.Output,
    new Option('-o, --output <file>', 'write to this file, whole or not at all'),
  );
}

/** A command that reads files, standard input or formulas given in place. */
export function withInput(
  command: Command,
  files = '[file]',
  meaning = "the input; '-' or none is standard input",
): Command {
  withGroup(
    command.argument(files, meaning),
    Group.Input,
    new Option('-e, --expression <formula>', 'a formula in place of a file').argParser(repeatable),
    new Option('--from <format>', 'its format').choices(formats),
    new Option('--set <name=value>', "replace the value of a 'let'").argParser(override),
    rootOption(),
  );
  return withGroup(
    withOutput(command),
    Group.Output,
    new Option('--verbose', 'report each stage on standard error'),
  );
}

export function withSolver(command: Command): Command {
  withGroup(
    command,
    Group.Models,
    new Option('--all', 'list every model'),
    new Option('--limit <n>', 'list at most this many models').argParser(wholeNumber(1)),
    new Option('--ignore-objectives', 'take any model, not only a best one'),
  );
  return withGroup(
    command,
    Group.Solver,
    new Option('--solver <name>', `${alternatives(solverNames)} (default: cadical)`),
    new Option('--solver-command <command>', "any competition solver: 'PROGRAM ARG… {}'").conflicts('solver'),
    new Option('--seed <n>', "the seed for the guesses of 'linear'").argParser(wholeNumber(0)),
  ).addOption(timeoutOption());
}

/** It refuses an unknown solver, so it is called before any input is read. */
export function solveRequest({
  solver,
  solverCommand,
  all,
  limit,
  seed,
  timeout,
  ignoreObjectives,
}: SolverFlags): SolveRequest {
  return {
    solver: solver === undefined ? undefined : knownSolver(solver),
    solverCommand,
    seed,
    limit: limit ?? (all ? Infinity : undefined),
    ignoreObjectives,
    timeLimit: timeout,
  };
}
