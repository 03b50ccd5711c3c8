/** The grids of the declared families. */
import type { Model } from '../../cnf/clauses.js';
import { labelOf } from '../../cnf/variables.js';
import { Op, opOf, underNegations } from '../../formula/formula.js';
import { type Logic, partNodes, type Problem, withDisplayNames } from '../../formula/problem.js';
import { drawingOf } from '../../output/grids/drawn.js';
import { declaredGroups } from '../../output/grids/groups.js';
import { hasLayout } from '../../output/grids/layout.js';
import { type Columns, columnsOf } from '../../output/models/columns.js';
import type { Grids } from '../../protocol/models.js';

function shownColumns(problem: Problem): Columns {
  return columnsOf(withDisplayNames(problem), { isProjected: true, heldOnly: true });
}

export function hasGrids(problem: Problem): boolean {
  const { families } = problem.variables;
  return families !== undefined && declaredGroups(families, shownColumns(problem)).some(hasLayout);
}

/** In the shapes that fit the model. */
export function gridsOf(problem: Problem, model: Model | undefined): Grids {
  const columns = shownColumns(problem);
  const groups = declaredGroups(problem.variables.families ?? [], columns);
  const { grids, isCut } = drawingOf(
    groups,
    columns,
    model ? columns.values(model) : new Uint8Array(columns.count),
  );
  const drawn = new Set(grids.flatMap(({ names }) => names));
  const clues = statedVariables(problem.logic).map((variable) => labelOf(problem.variables, variable));
  return { grids, isCut, clues: clues.filter((name) => drawn.has(name)) };
}

/** The variables that are a constraint by themselves, or whose negation is. */
function statedVariables(logic: Logic): number[] {
  if (logic.kind === 'clauses') return [];
  const { formula } = logic;
  return partNodes(formula).flatMap((part) => {
    const { node } = underNegations(formula, part);
    return opOf(formula, node) === Op.Variable ? formula.left[node] : [];
  });
}
