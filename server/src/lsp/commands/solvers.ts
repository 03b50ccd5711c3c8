/** The choices of "Solve formula with…". */
import type { SolverInfo } from '../../protocol.js';
import {
  describeSolver,
  externalSolverNames,
  isOneOf,
  programNamed,
  solverNames,
} from '../../solvers/catalog.js';
import { isInstalled } from '../../solvers/external/find-program.js';
import type { Settings } from '../settings.js';

export function solversOnOffer({ solverCommand }: Settings): SolverInfo[] {
  const usable = solverNames.filter(
    (name) => !isOneOf(externalSolverNames, name) || isInstalled(programNamed(name)),
  );
  return [
    ...usable.map((name) => ({ name, description: describeSolver(name) })),
    ...(solverCommand.trim() ? [{ name: 'command', description: solverCommand }] : []),
  ];
}
