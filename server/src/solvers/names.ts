import { UsageError } from '../text/errors.js';

export const textbookSolverNames = ['dpll', 'davis-putnam', 'branching', 'linear'] as const;
export const externalSolverNames = [
  'minisat',
  'glucose',
  'picosat',
  'cryptominisat',
  'kissat',
  'cadical-native',
] as const;
export const solverNames = ['cadical', ...textbookSolverNames, ...externalSolverNames] as const;

export type TextbookSolverName = (typeof textbookSolverNames)[number];
export type ExternalSolverName = (typeof externalSolverNames)[number];
export type SolverName = (typeof solverNames)[number];

export function isOneOf<Name extends string>(names: readonly Name[], name: string): name is Name {
  return (names as readonly string[]).includes(name);
}

export function knownSolver(name: string): SolverName {
  if (isOneOf(solverNames, name)) return name;
  throw new UsageError(`There is no solver '${name}'. The solvers are ${solverNames.join(', ')}.`);
}
