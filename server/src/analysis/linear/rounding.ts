/** A model near a point of the relaxation: round one column after another, and let the rows tighten the rest. */
import { upTo } from '../session.js';
import type { Box } from './box.js';
import type { Stage } from './stage.js';

/** It leaves the box as it was. Among columns that the point has at 0, those of low `reducedCosts` are tried first. */
export function round(stage: Stage, box: Box, point: Float64Array, reducedCosts: Float64Array): boolean {
  const { lower, upper } = box;
  const start = box.mark;
  const cutoff = stage.cutoff();
  // To set a column decides more than to clear one, so the highest go first.
  const open = upTo(stage.userColumns)
    .filter((column) => !box.isFixed(column))
    .sort((a, b) => point[b] - lower[b] - (point[a] - lower[a]) || reducedCosts[a] - reducedCosts[b]);
  const fix = (column: number, value: number): boolean => {
    const mark = box.mark;
    const isPossible = box.narrow({ column, least: value, most: value }) && box.propagate(cutoff);
    if (!isPossible) box.undoTo(mark);
    return isPossible;
  };
  const isWhole = open.every((column) => {
    if (box.isFixed(column)) return true;
    const wanted =
      stage.costs[column] < 0 && point[column] === lower[column]
        ? point[column] + 1
        : Math.round(point[column]);
    const value = Math.min(Math.max(wanted, lower[column]), upper[column]);
    return (
      fix(column, value) ||
      fix(column, value > point[column] || value === upper[column] ? value - 1 : value + 1)
    );
  });
  box.work += 8 * open.length;
  const isBetter = isWhole && stage.offer(lower);
  box.undoTo(start);
  return isBetter;
}
