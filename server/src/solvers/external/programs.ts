import { UsageError } from '../../text/errors.js';
import type { ExternalSolverName } from '../names.js';
import { findProgram } from './find-program.js';

/** How to start a solver. In `args`, `{}` stands for the DIMACS file. */
export interface Program {
  readonly name: string;
  readonly executable: string;
  readonly args: readonly string[];
  /** MiniSat writes its answer to a file, which is its last argument. */
  readonly answersInFile?: boolean;
}

const programs: Record<ExternalSolverName, Omit<Program, 'name'>> = {
  minisat: { executable: 'minisat', args: ['-verb=0', '{}'], answersInFile: true },
  // The parallel Glucose takes an answer file, and writes no model to it. Both kinds print one with `-model`.
  glucose: { executable: 'glucose', args: ['-verb=0', '-model', '{}'] },
  picosat: { executable: 'picosat', args: ['{}'] },
  cryptominisat: { executable: 'cryptominisat5', args: ['--verb', '0', '{}'] },
  kissat: { executable: 'kissat', args: ['-q', '{}'] },
  'cadical-native': { executable: 'cadical', args: ['-q', '{}'] },
};

export function programNamed(name: ExternalSolverName): Program {
  return { name, ...programs[name] };
}

/** Splits a command at blanks outside quotes. Nothing is expanded, and a backslash is a plain character. */
export function programOfCommand(command: string): Program {
  const QUOTED = /"([^"]*)"|'([^']*)'/g;
  if (/["']/.test(command.replace(QUOTED, '')))
    throw new UsageError(`The solver command has a quote that is not closed: ${command}`);
  const words = command.match(/(?:"[^"]*"|'[^']*'|[^\s"'])+/g) ?? [];
  const [executable, ...args] = words.map((word) => word.replace(QUOTED, '$1$2'));
  if (!executable) throw new UsageError("The solver command is empty. Write it as 'PROGRAM ARG… {}'.");
  return {
    name: executable,
    executable,
    args: args.some((arg) => arg.includes('{}')) ? args : [...args, '{}'],
  };
}

export function isInstalled({ executable }: Program): boolean {
  return findProgram(executable) !== undefined;
}
