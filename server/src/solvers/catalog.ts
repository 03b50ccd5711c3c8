/** Every solver. The command line, the library, the editor and the panel all offer what is listed here. */
import { UsageError } from '../text/errors.js';
import type { SolverProgram } from './program.js';
import type { TextbookSolver } from './textbook/algorithm.js';

interface Algorithm {
  readonly idea: string;
  /** The choices that an exercise can fix. */
  readonly takes?: readonly ('order' | 'phase')[];
  /** Its trace as text has no limit, as in the first release. */
  readonly streams?: true;
  /** Only the worker that runs an algorithm needs its code. */
  readonly load: () => Promise<TextbookSolver>;
}

const algorithms = {
  dpll: {
    idea: 'unit propagation, pure literals, backtracking',
    takes: ['order', 'phase'],
    streams: true,
    load: async () => (await import('./textbook/dpll.js')).dpll,
  },
  'davis-putnam': {
    idea: 'eliminating variables by resolution',
    takes: ['order'],
    streams: true,
    load: async () => (await import('./textbook/davis-putnam.js')).davisPutnam,
  },
  branching: {
    idea: '3SAT in O(n·1.84ⁿ)',
    streams: true,
    load: async () => (await import('./textbook/branching.js')).branching,
  },
  linear: {
    idea: 'marking a DAG, then guessing; may not decide',
    streams: true,
    load: async () => (await import('./textbook/linear.js')).linear,
  },
  cdcl: {
    idea: 'learning a clause from each conflict, and jumping back',
    takes: ['order', 'phase'],
    load: async () => (await import('./textbook/cdcl.js')).cdcl,
  },
  resolution: {
    idea: 'deriving the empty clause',
    load: async () => (await import('./textbook/resolution.js')).resolution,
  },
  tableau: {
    idea: 'taking the formula apart in a tree, until each branch closes',
    load: async () => (await import('./textbook/tableau.js')).tableau,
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

export function traitsOf(name: TextbookSolverName): Pick<Algorithm, 'takes' | 'streams'> {
  return algorithms[name] as Algorithm;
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
