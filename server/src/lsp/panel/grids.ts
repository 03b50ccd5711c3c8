/** The grids of the declared families. */
import type { Model } from '../../cnf/clauses.js';
import { labelOf } from '../../cnf/variables.js';
import { countedOperands, Op, opOf, tablesOf, underNegations } from '../../formula/formula.js';
import { partNodes, withDisplayNames, type Problem } from '../../formula/problem.js';
import { codedSpellerFor } from '../../formula/spelling.js';
import { scalarText } from '../../formula/terms/domain-text.js';
import { drawingOf } from '../../output/grids/drawn.js';
import { declaredGroups } from '../../output/grids/groups.js';
import { hasLayout } from '../../output/grids/layout.js';
import { type Columns, columnsOf } from '../../output/models/columns.js';
import type { Grids } from '../../protocol/models.js';

function shownColumns(problem: Problem): Columns {
  return columnsOf(withDisplayNames(problem), { isProjected: true, heldOnly: true });
}

export function hasGrids(problem: Problem): boolean {
  const { variables } = problem;
  return (
    (variables.families ?? variables.coded) !== undefined &&
    declaredGroups(variables, shownColumns(problem)).some(hasLayout)
  );
}

/** In the shapes that fit the model. */
export function gridsOf(problem: Problem, model: Model | undefined): Grids {
  const columns = shownColumns(problem);
  const groups = declaredGroups(problem.variables, columns);
  const spell = codedSpellerFor(problem.variables);
  const { grids, isCut } = drawingOf(
    groups,
    columns,
    model ? columns.values(model) : new Uint8Array(columns.count),
    (column) => spell(columns.number(column)),
  );
  const drawn = new Set(grids.flatMap(({ names }) => names));
  const clues = statedNames(problem);
  return { grids, isCut, clues: clues.filter((name) => drawn.has(name)) };
}

/** The variables that are a constraint by themselves, or whose negation is, and the values that are stated outright. */
function statedNames({ logic, variables }: Problem): string[] {
  if (logic.kind === 'clauses') return [];
  const { formula } = logic;
  return partNodes(formula).flatMap((part) => {
    const { node } = underNegations(formula, part);
    if (opOf(formula, node) === Op.Variable) return labelOf(variables, formula.left[node]);
    const operands = opOf(formula, part) === Op.Equal ? Array.from(countedOperands(formula, part)) : [];
    const [variable, value] = [Op.DomainVariable, Op.Scalar].map((op) =>
      operands.find((each) => opOf(formula, each) === op),
    );
    if (variable === undefined || value === undefined) return [];
    const name = codedSpellerFor(variables)(formula.left[variable]);
    return `${name} = ${scalarText(tablesOf(formula).constants[formula.left[value]])}`;
  });
}
