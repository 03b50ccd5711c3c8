/** From a UVL text to its formula. This is loaded with Langium, through ../grammars/on-demand.ts. */
import type { Variables } from '../../cnf/variables.js';
import type { LinkedFiles } from '../../data/linked-files.js';
import { FormulaBuilder } from '../../formula/formula-builder.js';
import { isHelperName } from '../../formula/spelling.js';
import { Findings, type Finding, inTextOrder } from '../../text/diagnostic.js';
import type { Source } from '../../text/source.js';
import type { BeforeWork } from '../reading-work.js';
import type { RefusedFile } from '../refused-file.js';
import { isAbstract, numericAttributes } from './attributes.js';
import { Constraints } from './constraints.js';
import { Features } from './features.js';
import type { UvlFile } from './file.js';
import { ModelFiles } from './files.js';
import { Mentions } from './mentions.js';
import { References } from './references.js';
import { UvlError } from './uvl-error.js';
import { spanOfAst } from './spans.js';
import { addTreeFacts } from './tree-facts.js';

export function readUvlFile(
  source: Source,
  linked?: LinkedFiles,
  beforeWork?: BeforeWork,
): UvlFile | RefusedFile {
  const files = new ModelFiles(source, linked, beforeWork);
  const joint = files.source.map && files.source;
  try {
    const file = read(files, beforeWork);
    return file
      ? { ...file, linked, joint }
      : { format: 'refused', findings: inTextOrder(files.errors), joint };
  } catch (error) {
    if (error instanceof UvlError) return { format: 'refused', findings: [error.finding], joint };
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

/** Nothing if the text has no root. */
function read(files: ModelFiles, beforeWork?: BeforeWork): UvlFile | undefined {
  const found = new Findings();
  // A file that is imported twice is read twice.
  const reported = new Set<string>();
  const report = (each: Finding): void => {
    if (!files.isMended(each) && reported.size < reported.add(`${each.start} ${each.code}`).size)
      found.add(each);
  };
  const mentions = new Mentions();
  const features = new Features(files, mentions, report, beforeWork);
  const { list, scopes } = features;
  const groups = features.groups.filter(({ children }) => children.length > 0);
  const [main] = scopes;
  if (list.length === 0) return void files.errors.push(...found.list());
  main.reportUnused();

  const builder = new FormulaBuilder();
  const treeFacts = addTreeFacts(builder, { list, groups });
  const constraints = new Constraints(builder, new References(features));
  for (const [constraint, scope] of features.constraints()) constraints.add(constraint, scope);
  return {
    format: 'uvl',
    findings: inTextOrder([...files.errors, ...found.list()]),
    variables: variablesNamed(list.map(({ name }) => name)),
    featureTree: {
      groups,
      spans: list.map(({ span }) => span),
      abstract: list.flatMap(({ attributes }, i) => (isAbstract(attributes) ? i + 1 : [])),
      attributes: numericAttributes(list.map(({ attributes }) => attributes)),
    },
    formula: builder.build(),
    treeFacts,
    index: {
      features: list.map(({ spelling, declaration, extent }) => ({ spelling, declaration, extent })),
      mentions: mentions.build(),
      imports: main.importEntries,
      constraints: main.model.constraints.map((constraint) => spanOfAst(constraint)),
    },
  };
}
