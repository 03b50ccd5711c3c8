/** Every solver. The command line, the library, the editor and the panel all offer what is listed here. */
import { UsageError } from '../text/errors.js';
import type { SolverProgram } from './program.js';
import type { TextbookSolver } from './textbook/algorithm.js';

interface Algorithm {
  readonly idea: string;
  /** Only the worker that runs an algorithm needs its code. */
  readonly load: () => Promise<TextbookSolver>;
}

const algorithms = {
  dpll: {
    idea: 'unit propagation, pure literals, backtracking',
    load: async () => (await import('./textbook/dpll.js')).dpll,
  },
  'davis-putnam': {
    idea: 'eliminating variables by resolution',
    load: async () => (await import('./textbook/davis-putnam.js')).davisPutnam,
  },
  branching: {
    idea: '3SAT in O(n·1.84ⁿ)',
    load: async () => (await import('./textbook/branching.js')).branching,
  },
  linear: {
    idea: 'marking a DAG, then guessing; may not decide',
    load: async () => (await import('./textbook/linear.js')).linear,
  },
} satisfies Record<string, Algorithm>;

const programs = {
  minisat: { executable: 'minisat', args: ['-verb=0', '{}'], answersInFile: true },
  // The parallel Glucose takes an answer file, and writes no model to it. Both kinds print one with `-model`.
  glucose: { executable: 'glucose', args: ['-verb=0', '-model', '{}'] },
  picosat: { executable: 'picosat', args: ['{}'] },
  cryptominisat: { executable: 'cryptominisat5', args: ['--verb', '0', '{}'] },
  // Competition builds of Kissat are always quiet, and reject `-q`.
  kissat: { executable: 'kissat', args: ['{}'], writesProof: true },
  'cadical-native': { executable: 'cadical', args: ['{}'], writesProof: true },
} satisfies Record<string, Omit<SolverProgram, 'name'>>;

export type TextbookSolverName = keyof typeof algorithms;
export type ExternalSolverName = keyof typeof programs;

export const textbookSolverNames = Object.keys(algorithms) as TextbookSolverName[];
export const externalSolverNames = Object.keys(programs) as ExternalSolverName[];
export const solverNames = ['cadical' as const, ...textbookSolverNames, ...externalSolverNames];

export type SolverName = (typeof solverNames)[number];

/** The solvers whose answer `unsat` can be verified. */
export const provingSolverNames: readonly SolverName[] = [
  'cadical',
  ...externalSolverNames.filter((name) => programNamed(name).writesProof),
];

export function isOneOf<Name extends string>(names: readonly Name[], name: string): name is Name {
  return (names as readonly string[]).includes(name);
}

export function knownSolver(name: string): SolverName {
  if (isOneOf(solverNames, name)) return name;
  throw new UsageError(`There is no solver '${name}'. The solvers are ${solverNames.join(', ')}.`);
}

export function algorithmNamed(name: TextbookSolverName): Promise<TextbookSolver> {
  return algorithms[name].load();
}

export function programNamed(name: ExternalSolverName): SolverProgram {
  return { name, ...programs[name] };
}

export function describeSolver(name: SolverName): string {
  if (name === 'cadical') return 'CaDiCaL, built in';
  return isOneOf(textbookSolverNames, name)
    ? `Textbook: ${algorithms[name].idea}`
    : `The program '${programs[name].executable}' on the PATH`;
}
