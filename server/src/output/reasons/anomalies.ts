/** A feature model's anomalies as marks, as JSON and as the sections of `explain`. */
import type { Anomalies } from '../../analysis/consequences/anomalies.js';
import type { Grounds } from '../../analysis/reasons/why.js';
import { MOST_EXPLAINED, type Survey } from '../../analysis/survey.js';
import { labelOf } from '../../cnf/variables.js';
import { descendantCounts, groupsByChild } from '../../formula/feature-tree.js';
import { partSpans, type Problem } from '../../formula/problem.js';
import { spelled } from '../../formula/spelling.js';
import { finding, Findings, type Finding } from '../../text/diagnostic.js';
import { placeOf, placeText } from '../../text/places.js';
import type { Span } from '../../text/source.js';
import { plural, shellWord } from '../../text/wording.js';
import { linesText, shortTextOf } from './citing.js';

export interface Anomaly {
  readonly code: 'dead-feature' | 'false-optional';
  readonly feature: number;
  readonly name: string;
  readonly span: Span;
  /** Such as `no product has it, nor the 3 features below it`. */
  readonly fact: string;
}

export function anomalyList({ featureTree: tree, variables }: Problem, anomalies?: Anomalies): Anomaly[] {
  if (!tree || !anomalies) return [];
  const groups = groupsByChild(tree);
  const counts = descendantCounts(tree);
  const of = (code: Anomaly['code'], feature: number, fact: string): Anomaly => ({
    code,
    feature,
    name: labelOf(variables, feature),
    span: tree.spans[feature - 1],
    fact,
  });
  const below = (count: number): string =>
    count === 0 ? '' : `, nor the ${count === 1 ? 'feature' : plural(count, 'feature')} below it`;
  return [
    ...anomalies.dead.map((feature) =>
      of('dead-feature', feature, `no product has it${below(counts[feature])}`),
    ),
    ...anomalies.falseOptional.map((feature) =>
      of(
        'false-optional',
        feature,
        `every product with ${labelOf(variables, groups[feature]?.parent ?? 1)} has it`,
      ),
    ),
  ];
}

const MOST_LINKS = 20;

const anomalyWords = { 'dead-feature': 'dead', 'false-optional': 'false-optional' };

export function anomalyMarks(problem: Problem, { anomalies, causes }: Survey): Finding[] {
  const findings = new Findings(MOST_EXPLAINED);
  for (const anomaly of anomalyList(problem, anomalies))
    findings.addLazily(anomaly.code, () => markOf(problem, anomaly, causes?.get(anomaly.feature)));
  return findings.list();
}

function markOf(problem: Problem, anomaly: Anomaly, grounds: Grounds | undefined): Finding {
  const { code, name, span, fact } = anomaly;
  const spans = partSpans(problem, grounds?.minimal ? grounds.parts : []);
  const cause = spans.length > 0 ? ` That follows from ${linesText(problem, spans)}.` : '';
  const brief = `'${name}' is ${anomalyWords[code]}: ${fact}.${cause}`;
  return finding(code, span, `${brief} ${wayToArgument(problem, anomaly)}`, {
    // The hover has the argument.
    whileTyping: brief,
    related: spans
      .slice(0, MOST_LINKS)
      .map((part) => ({ start: part.start, end: part.end, message: shortTextOf(problem, part) })),
  });
}

function wayToArgument(problem: Problem, { code, feature, name }: Anomaly): string {
  const parent = problem.featureTree && groupsByChild(problem.featureTree)[feature]?.parent;
  const given =
    code === 'false-optional' && parent
      ? ` --assume ${shellWord(spelled(labelOf(problem.variables, parent)))}`
      : '';
  return `To see why, ask: explain --why ${shellWord(spelled(name))}${given}.`;
}

/** The fields that a feature model adds to an explanation. */
export interface AnomaliesJson {
  /** The features that are in no `mandatory` group, and yet in every product that has their parent. */
  readonly falseOptional?: readonly string[];
  /** Each has two or more features that are always on or off together. */
  readonly atomicSets?: readonly (readonly string[])[];
}

export function anomaliesJson({ featureTree, variables }: Problem, anomalies?: Anomalies): AnomaliesJson {
  if (!featureTree) return {};
  const namesOf = (features: readonly number[] = []): string[] =>
    features.map((each) => labelOf(variables, each));
  return {
    falseOptional: namesOf(anomalies?.falseOptional),
    atomicSets: anomalies?.atomicSets.map(namesOf) ?? [],
  };
}

/** Each as its title and its lines. The core and the dead features are sets too, and are not listed a second time. */
export function anomalySections(
  problem: Problem,
  { anomalies, forced }: Survey,
  given: string,
): [string, string[]][] {
  const all = anomalyList(problem, anomalies);
  const linesOf = (wanted: Anomaly['code']): string[] =>
    all.flatMap(({ code, name, span, fact }) =>
      code === wanted ? `${placeText(placeOf(problem.source, span.start))}  ${name}: ${fact}` : [],
    );
  const isForced = new Set(forced?.literals);
  const sets = (anomalies?.atomicSets ?? []).map((set) => {
    if (isForced.has(set[0]) || isForced.has(-set[0]))
      return `the ${set.length} features that are forced ${isForced.has(set[0])}`;
    return set.map((feature) => labelOf(problem.variables, feature)).join(', ');
  });
  const is = anomalies?.complete ? 'is' : 'is known to be';
  const titled = (lines: string[], noun: string, rest: string, none: string): [string, string[]] => [
    lines.length > 0 ? `${plural(lines.length, noun)}${rest}${given}:` : none,
    lines,
  ];
  return [
    titled(linesOf('dead-feature'), 'dead feature', '', `No feature ${is} dead.`),
    titled(
      linesOf('false-optional'),
      'false-optional feature',
      '',
      `No feature ${is} false-optional${given}.`,
    ),
    titled(sets, 'atomic set', ', always on or off together', `There ${is} no atomic set.`),
  ];
}
