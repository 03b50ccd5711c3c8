/** From a UVL text to its formula. This is loaded with Langium, through ../grammars/on-demand.ts. */
import { FormulaBuilder } from '../../formula/formula.js';
import { Findings, isError } from '../../text/diagnostic.js';
import { textOf, type Source } from '../../text/source.js';
import type { RefusedFile } from '../read.js';
import { Constraints } from './constraints.js';
import { Features } from './features.js';
import type { UvlFile } from './file.js';
import { beyondBoolean } from './levels.js';
import { parseUvl } from './parser.js';
import { Refusal } from './refusal.js';
import { spanOf } from './syntax-tree.js';
import { addTreeFacts } from './tree-facts.js';

export function readUvlFile(source: Source): UvlFile | RefusedFile {
  try {
    return read(source);
  } catch (error) {
    if (error instanceof Refusal) return { format: 'refused', findings: [error.finding] };
    throw error;
  }
}

function read(source: Source): UvlFile | RefusedFile {
  const model = parseUvl(textOf(source));
  const found = new Findings();
  for (const imports of model.imports) found.add(beyondBoolean('imports', '', spanOf(imports, 'keyword')));
  const features = new Features(model.root, source, found);
  const builder = new FormulaBuilder();
  const treeFacts = addTreeFacts(builder, features);
  const constraints = new Constraints(builder, features.variableOf, found);
  for (const constraint of [...features.constraints, ...model.constraints]) constraints.add(constraint);

  const findings = found.list();
  if (findings.some(isError)) return { format: 'refused', findings };
  const names = new Map(features.list.map(({ name }, index) => [index + 1, name]));
  return {
    format: 'uvl',
    findings,
    variables: { count: names.size, total: names.size, names, prefix: '' },
    featureTree: { groups: features.groups },
    formula: builder.build(),
    treeFacts,
  };
}
