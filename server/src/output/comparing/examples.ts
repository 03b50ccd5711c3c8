/** The examples of a comparison, cut down to what a reader needs. */
import type { Example } from '../../analysis/comparing/differences.js';
import { upTo } from '../../analysis/session.js';
import { ownerOf } from '../../cnf/coding.js';
import { userVariablesAmong } from '../../cnf/user-variables.js';
import { variablesOfParts } from '../../formula/broken-parts.js';
import type { Comparison } from '../../questions/compare.js';
import { placeText } from '../../text/places.js';
import { grouped, listed } from '../../text/wording.js';
import { settingsAmong, userValueText } from '../models/columns.js';
import { excerptsOf, excerptText, type Excerpt } from '../reasons/citing.js';
import { objectionsTo } from './json.js';
import { nameIn } from './sentences.js';

/** An example with more variables shows only those of the lines that it breaks, and names the other true ones. */
const MOST_SETTINGS = 24;
const MOST_CITED = 8;

export interface ShownExample {
  readonly title: string;
  /** The version that it breaks. */
  readonly version: 'first' | 'second';
  /** `towbar = true`. */
  readonly settings: readonly string[];
  /** The true variables that are not among the settings, without those that always are. */
  readonly otherTrue: readonly string[];
  /** Sentences on how many other variables there are, and their values. */
  readonly rest: readonly string[];
  /** `place` is `new.bool:5:1`. */
  readonly breaks: readonly (Excerpt & { readonly place: string; readonly quote: string })[];
  readonly uncitedCount: number;
  /**
   * A sentence on the example's true variables that the version lacks, and so takes as false. It is empty if there are
   * none. An example that breaks no line by itself says here that it has no completion.
   */
  readonly lacks: readonly string[];
}

export function examplesOf(comparison: Comparison): ShownExample[] {
  const { lost, gained } = comparison;
  return [
    ...(lost ? [shown(comparison, lost, 'Lost, for example', 'second')] : []),
    ...(gained ? [shown(comparison, gained, 'Gained, for example', 'first')] : []),
  ];
}

function shown(
  comparison: Comparison,
  example: Example,
  title: string,
  version: ShownExample['version'],
): ShownExample {
  const { model, broken } = example;
  const { parts, lacked } = objectionsTo(example, comparison, version);
  const problem = comparison[version];
  const { variables } = comparison.matching;
  const firstsAmong = (places: readonly number[]): number[] =>
    userVariablesAmong(variables ?? {}, places).map(({ first }) => first);
  const everyVariable = firstsAmong(comparison.on ?? upTo(model.length - 1, 1));
  const isBoolean = (variable: number): boolean => !variables || !ownerOf(variables, variable);
  const weight = (variable: number): number => (isBoolean(variable) ? model[variable] : 1);
  const chosen = new Set(
    everyVariable.length <= MOST_SETTINGS
      ? everyVariable
      : firstsAmong(variablesOfParts(comparison.pair[version], broken.slice(0, MOST_CITED)))
          .toSorted((a, b) => weight(b) - weight(a))
          .slice(0, MOST_SETTINGS),
  );
  const all = everyVariable.filter((variable) => isBoolean(variable) || chosen.has(variable));
  const unshownCount = everyVariable.length - all.length;
  const core = new Set(comparison.commonCore);
  const allTrue = all.filter((variable) => model[variable] && !chosen.has(variable));
  const otherTrue = allTrue.filter((variable) => !core.has(variable));
  const falseCount = all.length + comparison.matching.unheldCount - chosen.size - allTrue.length;
  const breaks = excerptsOf(problem, parts.slice(0, MOST_CITED)).map((excerpt) => ({
    ...excerpt,
    place: placeText({ file: problem.source.name, ...excerpt }),
    quote: excerptText(excerpt),
  }));
  return {
    title,
    version,
    settings: variables
      ? settingsAmong(variables, chosen, model).map(([name, value]) => `${name} = ${userValueText(value)}`)
      : Array.from(chosen, (variable) => `${nameIn(comparison, variable)} = ${model[variable] === 1}`),
    otherTrue: otherTrue.map((variable) => nameIn(comparison, variable)),
    rest: [
      ...(unshownCount > 0
        ? [`The JSON has the values of ${grouped(unshownCount)} more numbers and choices.`]
        : []),
      ...restSentences(allTrue.length - otherTrue.length, falseCount),
    ],
    // Drop repeats: in a DNF with one term, each literal is a part, and all have the term's place.
    breaks: [...new Map(breaks.map((each) => [each.place + each.quote, each])).values()],
    uncitedCount: parts.length - breaks.length,
    lacks:
      lacked.length > 0
        ? [
            `It has ${listed(lacked.map((each) => nameIn(comparison, each)))}, which ${problem.source.name} lacks.`,
          ]
        : broken.length === 0
          ? [`It has no completion in ${problem.source.name}.`]
          : [],
  };
}

function restSentences(coreCount: number, falseCount: number): string[] {
  const are = (count: number): string => (count === 1 ? 'is' : 'are');
  return [
    ...(coreCount > 0 ? [`${grouped(coreCount)} more ${are(coreCount)} true, as in every model.`] : []),
    ...(falseCount > 0 ? [`The other ${grouped(falseCount)} ${are(falseCount)} false.`] : []),
  ];
}
