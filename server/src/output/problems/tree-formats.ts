/** The output formats of `tree`. */
import { withDisplayNames, type Problem } from '../../formula/problem.js';
import type { Placer } from '../../questions/draw.js';
import { inChunks, type Chunks } from '../../text/byte-writer.js';
import { circuitDiagram } from '../pictures/circuit.js';
import { dotText, draw } from '../pictures/diagram.js';
import { svgText } from '../pictures/svg.js';
import { treeLines } from './tree.js';

export const treeFormats = {
  text: (problem: Problem): Chunks => inChunks(treeLines(problem)),
  dot: (problem: Problem): Chunks => [dotText(circuitDiagram(problem))],
  svg: async (problem: Problem, place: Placer): Promise<Chunks> => [
    svgText(await draw(circuitDiagram(problem), place)),
  ],
};

export type TreeFormatName = keyof typeof treeFormats;

export async function treeText(problem: Problem, format: TreeFormatName, place: Placer): Promise<Chunks> {
  return treeFormats[format](withDisplayNames(problem), place);
}
