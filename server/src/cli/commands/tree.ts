import type { Command } from 'commander';
import { withDisplayNames, type Problem } from '../../formula/problem.js';
import { circuitDiagram } from '../../output/pictures/circuit.js';
import { dotText, draw } from '../../output/pictures/diagram.js';
import { svgText } from '../../output/pictures/svg.js';
import { treeLines } from '../../output/problems/tree.js';
import { inChunks, type Chunks } from '../../text/byte-writer.js';
import { emit, loadOnlyInput, onlyInput } from '../io.js';
import { formatOption, inputCommand, type CommonOptions } from '../options.js';

const writers = {
  text: (problem: Problem): Chunks => inChunks(treeLines(problem)),
  dot: (problem: Problem): Chunks => [dotText(circuitDiagram(problem))],
  svg: async (problem: Problem): Promise<Chunks> => [svgText(await draw(circuitDiagram(problem)))],
};

export function addTree(program: Command): void {
  inputCommand(program, 'tree', 'show the parse tree as text, or the circuit as DOT or SVG')
    .addOption(formatOption(Object.keys(writers), 'text'))
    .action(async (path: string | undefined, options: CommonOptions & { format: keyof typeof writers }) => {
      const input = onlyInput(path, options);
      await emit(
        await writers[options.format](withDisplayNames(await loadOnlyInput(input, options))),
        options,
        [input],
      );
    });
}
