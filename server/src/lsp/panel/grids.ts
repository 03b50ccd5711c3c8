/** A run's grids. The solver's model chooses their shapes, which then stay, whatever is pinned. */
import type { Model } from '../../cnf/clauses.js';
import type { Problem } from '../../formula/problem.js';
import type { Limits } from '../../questions/asking.js';
import { type Drawing, drawingOf } from '../../output/grids/drawn.js';
import { declaredGroups } from '../../output/grids/groups.js';
import { type Columns, columnsOf } from '../../output/models/columns.js';
import type { DrawnModel, Grids, Pin } from '../../protocol.js';
import * as ask from '../../questions/ask.js';
import { solutionOf } from '../../questions/search.js';
import { assume } from '../../questions/subject.js';
import { scoreView } from '../objectives/views.js';
import type { OpenRun } from '../runs.js';
import { tableColumns } from './models.js';

/** Of each value, so that the true ones of a large model are among them. */
const MOST_UNDRAWN = 200;

function drawingOfRun({ problem, model }: Pick<OpenRun, 'problem' | 'model'>, columns: Columns): Drawing {
  const groups = declaredGroups(problem.variables.families ?? [], columns);
  return drawingOf(groups, columns, model ? columns.values(model) : new Uint8Array(columns.count));
}

export function gridsOfRun(run: OpenRun): Grids | undefined {
  if (!run.problem.variables.families) return undefined;
  const columns = tableColumns(run.problem, false);
  const drawing = drawingOfRun(run, columns);
  if (drawing.grids.length === 0) return undefined;
  const model = run.model && drawnModel(drawing, columns, columns.values(run.model));
  return { grids: drawing.grids, isCut: drawing.isCut, model };
}

/** A model of its own, such as a counterexample, whole and in the shapes that fit it. */
export function pictureOfModel(problem: Problem, model: Model): { model: DrawnModel; grids?: Grids } {
  const columns = columnsOf(problem);
  const drawing = drawingOfRun({ problem, model }, columns);
  const { grids, isCut } = drawing;
  return {
    model: drawnModel(drawing, columns, columns.values(model)),
    grids: grids.length > 0 ? { grids, isCut } : undefined,
  };
}

/** With objectives, the best. Null if there is none, or none was found in time. */
export async function modelUnderPins(
  run: OpenRun,
  pins: readonly Pin[],
  limits: Limits,
): Promise<DrawnModel | null> {
  const { problem, assumptions } = assume(run.problem, pins);
  const { models, score } = await solutionOf(
    ask.solve({ problem, assumptions }, { ...limits, ignoreObjectives: run.ignoreObjectives }),
  );
  const model = models.at(0);
  if (!model) return null;
  const columns = tableColumns(problem, false);
  return {
    ...drawnModel(drawingOfRun(run, columns), columns, columns.values(model)),
    score: scoreView(problem, score),
  };
}

function drawnModel({ places }: Drawing, columns: Columns, values: Uint8Array): DrawnModel {
  const drawn = new Set(places.flat());
  const undrawn: Pin[] = [];
  const taken = [0, 0];
  values.forEach((value, column) => {
    if (taken[value] === MOST_UNDRAWN || drawn.has(column)) return;
    taken[value]++;
    undrawn.push([columns.label(column), value === 1]);
  });
  return {
    trues: [...drawn].filter((column) => values[column]).map((column) => columns.label(column)),
    undrawn,
    undrawnCount: columns.count - drawn.size,
  };
}
