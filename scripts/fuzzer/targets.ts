/** The readers that are fuzzed. */
import { readSource } from '../../server/src/files/read-file.js';
import { readProblem } from '../../server/src/language/read.js';
import type { Target } from './child.js';
import { linkContents, links } from './links.js';
import * as seeds from './seeds.js';
import { useModel, usePins, useProblem, useProof } from './uses.js';

const bytesOf = (text: string): Uint8Array => Buffer.from(text, 'latin1');

export const targets: Record<string, Target> = {
  terms: { seeds: seeds.terms, use: (text) => useProblem(text, 'main.bool') },
  sheets: { seeds: seeds.sheets, use: (text) => useProblem(text, 'main.bool') },
  csv: { seeds: seeds.csv, use: (text) => useProblem(text, 'main.bool') },
  json: { seeds: seeds.json, use: (text) => useProblem(text, 'main.bool') },
  imports: { seeds: seeds.imports, use: (text) => useProblem(text, 'main.bool') },
  uvl: { seeds: seeds.uvl, use: (text) => useProblem(text, 'main.uvl') },
  clauses: { seeds: seeds.clauses, use: (text) => useProblem(text, 'main') },
  packed: {
    seeds: seeds.packed,
    use: async (text) => readProblem(await readSource({ name: 'main', bytes: bytesOf(text) })),
  },
  'named-models': { seeds: seeds.namedModels, use: (text) => useModel(text, seeds.PLAN) },
  'numbered-models': { seeds: seeds.numberedModels, use: (text) => useModel(text, seeds.CNF) },
  pins: { seeds: seeds.pins, use: (text) => usePins(text, seeds.PLAN) },
  links,
  'link-contents': linkContents,
  'text-drat': { seeds: seeds.textProofs, use: (text) => useProof(Buffer.from(text)) },
  'binary-drat': { seeds: seeds.binaryProofs, use: (text) => useProof(bytesOf(text)) },
};
