import type { GraphLayout, Outline } from '../jobs/layout.js';
import type { Limits } from '../jobs/limits.js';
import { pool } from '../jobs/pool.js';

/** Places the boxes of a diagram. */
export type Placer = (outline: Outline) => Promise<GraphLayout>;

export type { GraphLayout, Outline, Point } from '../jobs/layout.js';

export function placer(limits: Limits): Placer {
  return (outline) => pool.result('layout', outline, limits);
}
