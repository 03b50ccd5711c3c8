import { UsageError } from '../text/errors.js';

/** How to start a solver. In `args`, `{}` stands for the DIMACS file. */
export interface SolverProgram {
  readonly name: string;
  readonly executable: string;
  readonly args: readonly string[];
  /** MiniSat writes its answer to a file, which is its last argument. */
  readonly answersInFile?: boolean;
  /** It writes a DRAT proof, if a file for that follows its arguments. */
  readonly writesProof?: boolean;
  /** The file for the proof of this run. */
  readonly proofPath?: string;
}

/** Splits a command at blanks outside quotes. Nothing is expanded, and a backslash is a plain character. */
export function programOfCommand(command: string): SolverProgram {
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
