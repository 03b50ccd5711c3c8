/** The choices of "Solve formula with…". */
import { host } from '#host';
import type { SolverInfo } from '../../protocol.js';
import {
  describeSolver,
  externalSolverNames,
  isOneOf,
  programNamed,
  solverNames,
} from '../../solvers/catalog.js';
import type { Settings } from '../../protocol/settings.js';

export function solversOnOffer({ solverCommand }: Settings): SolverInfo[] {
  const usable = solverNames.filter(
    (name) => !isOneOf(externalSolverNames, name) || host.programs?.isInstalled(programNamed(name)),
  );
  return [
    ...usable.map((name) => ({ name, description: describeSolver(name) })),
    ...(host.programs && solverCommand.trim() ? [{ name: 'command', description: solverCommand }] : []),
  ];
}
