/** From a UVL text to its formula. This is loaded with Langium, through ../grammars/on-demand.ts. */
import type { Variables } from '../../cnf/variables.js';
import { FormulaBuilder } from '../../formula/formula.js';
import { isHelperName } from '../../formula/spelling.js';
import { Findings, isError } from '../../text/diagnostic.js';
import { textOf, type Source } from '../../text/source.js';
import type { RefusedFile } from '../refused-file.js';
import { Constraints } from './constraints.js';
import { Features } from './features.js';
import type { UvlFile } from './file.js';
import { beyondBoolean, checkLevel } from './levels.js';
import { parseUvl } from './parser.js';
import { UvlError } from './uvl-error.js';
import { spanOfAst } from './spans.js';
import { addTreeFacts } from './tree-facts.js';

export function readUvlFile(source: Source): UvlFile | RefusedFile {
  try {
    return read(source);
  } catch (error) {
    if (error instanceof UvlError) return { format: 'refused', findings: [error.finding] };
    throw error;
  }
}

/**
 * A feature may have the name of a helper, such as `phi3`. It is then shown with a trailing blank, as `expand` writes
 * it.
 */
function variablesNamed(list: readonly string[]): Variables {
  const numbered = (names: readonly string[]): Map<number, string> =>
    new Map(names.map((name, i) => [i + 1, name]));
  const shown = list.some(isHelperName) && list.map((name) => (isHelperName(name) ? `${name} ` : name));
  const count = list.length;
  return {
    count,
    total: count,
    names: numbered(list),
    ...(shown && { displayNames: numbered(shown) }),
    prefix: '',
  };
}

function read(source: Source): UvlFile | RefusedFile {
  const model = parseUvl(textOf(source));
  const found = new Findings();
  for (const imports of model.imports) found.add(beyondBoolean('imports', '', spanOfAst(imports, 'keyword')));
  for (const level of model.levels) {
    const unknown = checkLevel(level.name, spanOfAst(level));
    if (unknown) found.add(unknown);
  }
  const features = new Features(model.root, source, found);
  const builder = new FormulaBuilder();
  const treeFacts = addTreeFacts(builder, features);
  const constraints = new Constraints(builder, features.variableOf, found);
  for (const constraint of [...features.constraints, ...model.constraints]) constraints.add(constraint);

  const findings = found.list();
  if (findings.some(isError)) return { format: 'refused', findings };
  return {
    format: 'uvl',
    findings,
    variables: variablesNamed(features.list.map(({ name }) => name)),
    featureTree: { groups: features.groups, spans: features.list.map(({ span }) => span) },
    formula: builder.build(),
    treeFacts,
  };
}
