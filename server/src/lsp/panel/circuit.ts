import { withDisplayNames } from '../../formula/problem.js';
import { circuitDiagram } from '../../output/pictures/circuit.js';
import { draw, type Picture } from '../../output/pictures/diagram.js';
import type { Values } from '../../protocol/models.js';
import * as ask from '../../questions/ask.js';
import type { Limits } from '../../questions/asking.js';
import type { OpenRun } from './runs.js';
import { modelOf } from './values.js';

export function circuitPicture(
  { problem }: OpenRun,
  model: Values | undefined,
  limits: Limits,
): Promise<Picture> {
  const values = model === undefined ? undefined : modelOf(problem, model);
  return draw(circuitDiagram(withDisplayNames(problem), values), ask.placer(limits));
}
