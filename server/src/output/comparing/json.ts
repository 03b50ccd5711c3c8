/** A comparison as the JSON of `equiv`, which the library returns too. */
import type { Absent } from '../../analysis/comparing/absent.js';
import type { Example } from '../../analysis/comparing/differences.js';
import type { Pair } from '../../analysis/comparing/pair.js';
import { upTo } from '../../analysis/session.js';
import type { Model } from '../../cnf/clauses.js';
import type { UserValue } from '../../cnf/user-variables.js';
import { hasUnshared } from '../../formula/matching.js';
import { partCount } from '../../formula/problem.js';
import type { Comparison } from '../../questions/compare.js';
import type { Reason } from '../../solvers/budget.js';
import { settingsAmong } from '../models/columns.js';
import { type Excerpt, excerptsOf } from '../reasons/citing.js';
import { otherVariablesOf, type OtherVariables } from './others.js';
import { deadAndCore, namesIn } from './sentences.js';

const MOST_CITED = 100;

/** A model of one problem that is none of the other. */
export interface Counterexample<Value = boolean> {
  readonly assignment: Readonly<Record<string, Value>>;
  /** What it makes false in the other problem: the first 100, of `breakCount`. */
  readonly breaks: readonly Excerpt[];
  readonly breakCount: number;
  /** Its true variables that the other problem lacks, and so has off. */
  readonly lacked?: readonly string[];
}

/** What changed from the first problem to the second. What was not found in time is absent. */
export type Equivalence<Value = boolean> = {
  /** The variables that are compared, if `on` chose some. All else but `otherVariables` is then about these only. */
  readonly on?: readonly string[];
  /** For each problem that has variables besides those. */
  readonly otherVariables?: {
    readonly first?: OtherVariables<Value>;
    readonly second?: OtherVariables<Value>;
  };
  /** The variables that only one of them has. */
  readonly onlyFirst: readonly string[];
  readonly onlySecond: readonly string[];
  /** What such a variable was taken to be in the problem that lacks it, if there is one. */
  readonly absent?: Absent;
  /** A guess at which of those are the same. They are compared as different ones. */
  readonly renames: readonly { readonly from: string; readonly to: string }[];
  /** In decimal, over the variables of both: how many models only the first has, and only the second. */
  readonly lost?: string;
  readonly gained?: string;
} & (
  | { readonly equivalent: true; readonly relation: 'equivalent' }
  | {
      readonly equivalent: false;
      /** It satisfies only one of them. */
      readonly assignment: Readonly<Record<string, Value>>;
      /** Whether the assignment satisfies the first problem. */
      readonly first: boolean;
      readonly second: boolean;
      /** Of the second to the first. `null` if models are lost, and it is not known whether any are gained. */
      readonly relation: 'stricter' | 'looser' | 'incomparable' | null;
      readonly firstCount?: string;
      readonly secondCount?: string;
      readonly lostExample?: Counterexample<Value>;
      readonly gainedExample?: Counterexample<Value>;
      /** False, or true, in every model of the second and not in every model of the first. */
      readonly becameDead?: readonly string[];
      readonly becameCore?: readonly string[];
      /** Why something is absent. */
      readonly reason?: Reason;
    }
);

/** Why an example is no model of a version. */
export interface Objections {
  /** Those of the version's own parts that it makes false. */
  readonly parts: readonly number[];
  /** The variables that it has true, and that the version lacks and so has off. */
  readonly lacked: readonly number[];
}

export function objectionsTo({ broken }: Example, comparison: Comparison, version: keyof Pair): Objections {
  const ownCount = partCount(comparison[version].logic);
  const absent = comparison.matching[version === 'first' ? 'onlySecond' : 'onlyFirst'];
  return {
    parts: broken.filter((part) => part < ownCount),
    lacked: broken.filter((part) => part >= ownCount).map((part) => absent[part - ownCount]),
  };
}

export function equivalenceOf(comparison: Comparison): Equivalence<UserValue> {
  const {
    matching,
    on,
    others = [],
    relation,
    witness,
    lost,
    gained,
    counts,
    newlyForced,
    reason,
  } = comparison;
  const nameOf = (literal: number): string => matching.labels[Math.abs(literal) - 1];
  const both = matching.variables;
  const namesOf = (places: readonly number[]): string[] =>
    both ? namesIn(comparison, places) : places.map(nameOf);
  const variables = {
    ...(on && {
      on: namesOf(on),
      otherVariables: Object.fromEntries(
        others.map((each) => [each.version, otherVariablesOf(comparison[each.version], each)]),
      ),
    }),
    onlyFirst: namesOf(matching.onlyFirst),
    onlySecond: namesOf(matching.onlySecond),
    ...(hasUnshared(matching) && { absent: comparison.absent }),
    renames: comparison.renames.map(([from, to]) => ({ from: nameOf(from), to: nameOf(to) })),
  };
  if (!witness || relation === 'equivalent')
    return { equivalent: true, relation: 'equivalent', lost: '0', gained: '0', ...variables };

  const places = on ?? upTo(matching.labels.length, 1);
  const assignmentOf = (model: Model): Record<string, UserValue> =>
    Object.fromEntries(
      both ? settingsAmong(both, places, model) : places.map((place) => [nameOf(place), model[place] === 1]),
    );
  const counterexample = (example: Example, version: keyof Pair): Counterexample<UserValue> => {
    const { parts, lacked } = objectionsTo(example, comparison, version);
    return {
      assignment: assignmentOf(example.model),
      breaks: excerptsOf(comparison[version], parts.slice(0, MOST_CITED)),
      breakCount: parts.length,
      ...(lacked.length > 0 && { lacked: lacked.map(nameOf) }),
    };
  };
  const { dead, core } = deadAndCore(comparison);
  return {
    equivalent: false,
    assignment: assignmentOf(witness),
    first: Boolean(lost),
    second: !lost,
    relation: relation ?? null,
    ...(counts && {
      firstCount: counts.first,
      secondCount: counts.second,
      lost: counts.lost,
      gained: counts.gained,
    }),
    ...variables,
    ...(newlyForced && { becameDead: dead.map(nameOf), becameCore: core.map(nameOf) }),
    ...(lost && { lostExample: counterexample(lost, 'second') }),
    ...(gained && { gainedExample: counterexample(gained, 'first') }),
    ...(reason && { reason }),
  };
}
