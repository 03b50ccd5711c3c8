/** What can be asked only of a feature model: its concrete features, and its best product by an attribute. */
import { upTo } from '../analysis/session.js';
import type { FeatureTree } from '../formula/feature-tree.js';
import { FormulaBuilder } from '../formula/formula-builder.js';
import { Op } from '../formula/formula.js';
import type { Problem } from '../formula/problem.js';
import { likelyMeant } from '../language/uvl/names.js';
import { UsageError } from '../text/errors.js';
import { listed } from '../text/wording.js';
import type { Subject } from './subject.js';

function treeOf({ featureTree, source }: Problem, what: string, instead: string): FeatureTree {
  if (featureTree) return featureTree;
  throw new UsageError(`Only a feature model in UVL has ${what}, and ${source.name} is none. ${instead}`);
}

export function concreteFeatures(problem: Problem): number[] {
  const { spans, abstract } = treeOf(
    problem,
    'abstract features',
    "To choose variables, project on them, or write 'show'.",
  );
  const isAbstract = new Set(abstract);
  return upTo(spans.length, 1).filter((feature) => !isAbstract.has(feature));
}

/** Each names an attribute. */
export interface AttributeGoal {
  readonly minimize?: string;
  readonly maximize?: string;
}

/** With the sum of an attribute, over the features that are on, as its objective. */
export function withGoal<Given extends Subject>(
  subject: Given,
  { minimize, maximize }: AttributeGoal,
): Given {
  const wanted = (minimize ?? maximize)?.normalize('NFC');
  if (wanted === undefined) return subject;
  const { problem } = subject;
  const { spans, attributes } = treeOf(
    problem,
    'attributes',
    "In a .bool file, write 'minimize(…)' or 'maximize(…)'.",
  );
  const attribute = attributes.find(({ name }) => name === wanted);
  if (!attribute)
    throw noSuchAttribute(
      wanted,
      attributes.map(({ name }) => name),
    );
  const { name, features, units, places } = attribute;
  const items = new FormulaBuilder(features.length);
  for (const feature of features) {
    const { start, end } = spans[feature - 1];
    items.addConstraint(items.add(Op.Variable, feature, 0, start, end));
  }
  const objectives = {
    list: [{ name, isMaximized: minimize === undefined, first: 0, end: features.length, places }],
    formula: items.build(),
    weights: BigInt64Array.from(units, BigInt),
  };
  return { ...subject, problem: { ...problem, objectives } };
}

function noSuchAttribute(wanted: string, names: readonly string[]): UsageError {
  const meant = likelyMeant(wanted, names);
  const advice = meant
    ? `Did you mean '${meant}'?`
    : `It must be a number of at most 15 digits wherever it stands, as in '{${wanted} 40}'.${names.length > 0 ? ` These are: ${listed(names)}.` : ''}`;
  return new UsageError(`There is no attribute '${wanted}' that can be added up. ${advice}`);
}
