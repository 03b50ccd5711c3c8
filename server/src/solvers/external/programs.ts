import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { UsageError } from '../../text/errors.js';
import type { ExternalSolverName } from '../names.js';

/** How to start a solver. In `args`, `{}` stands for the DIMACS file. */
export interface Program {
  readonly name: string;
  readonly executable: string;
  readonly args: readonly string[];
  /** MiniSat and its descendants write their answer to a file, which is their last argument. */
  readonly answersInFile?: boolean;
}

const programs: Record<ExternalSolverName, Omit<Program, 'name'>> = {
  minisat: { executable: 'minisat', args: ['-verb=0', '{}'], answersInFile: true },
  glucose: { executable: 'glucose', args: ['-verb=0', '{}'], answersInFile: true },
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
  const file = process.platform === 'win32' ? `${executable}.exe` : executable;
  return (process.env.PATH ?? '').split(delimiter).some((folder) => {
    try {
      accessSync(join(folder, file), constants.X_OK);
      return statSync(join(folder, file)).isFile();
    } catch {
      return false;
    }
  });
}
