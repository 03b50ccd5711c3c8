import { withDisplayNames } from '../../formula/problem.js';
import type { Limits } from '../../questions/asking.js';
import { circuitDiagram } from '../../output/pictures/circuit.js';
import { draw } from '../../output/pictures/diagram.js';
import type { Picture } from '../../protocol.js';
import * as ask from '../../questions/ask.js';
import type { OpenRun } from '../runs.js';
import { modelOfRow } from './models.js';

export async function circuitPicture(
  run: OpenRun,
  row: string | undefined,
  limits: Limits,
): Promise<Picture> {
  const model = row === undefined ? run.model : await modelOfRow(run, row, limits);
  return draw(circuitDiagram(withDisplayNames(run.problem), model), ask.placer(limits));
}
