/** What `explain` says: a core and a repair, or what is forced and what is redundant. */
import type { DomainLeft } from '../../analysis/consequences/domains-left.js';
import type { Survey } from '../../analysis/survey.js';
import { firstOf, isSymbolic } from '../../cnf/domain.js';
import { userVariablesAmong, type UserValue } from '../../cnf/user-variables.js';
import { userLabelOf, type Variables } from '../../cnf/variables.js';
import { constraintSpan, type Problem } from '../../formula/problem.js';
import { domainText } from '../../formula/terms/domain-text.js';
import type { Knowledge } from '../../questions/explain.js';
import type { Reason } from '../../solvers/budget.js';
import { settingsOfLiterals } from '../models/columns.js';
import { anomaliesJson, type AnomaliesJson } from './anomalies.js';
import { argued, type Argued } from './arguments.js';
import { excerptOfPart, type Excerpt, excerptsOf } from './citing.js';
import { shortageJson, type ShortageJson } from './shortage.js';

export type Explanation<Value = boolean> =
  | (Argued<Value> & {
      readonly status: 'unsat';
      /** These cannot hold together, under `assumptions`. */
      readonly core: readonly Excerpt[];
      /** Whether without any one of the core the rest can hold. */
      readonly minimal: boolean;
      /** Without these, all the others can hold. Empty if time ran out, or the assumptions contradict each other. */
      readonly repair: readonly Excerpt[];
      /** If adding up shows that there is no model. */
      readonly shortage?: ShortageJson;
      /** The assumptions that take part in the clash. */
      readonly assumptions?: Readonly<Record<string, Value>>;
      /** Whether without any one of `assumptions` the problem has a model. If false, time ran out. */
      readonly minimalAssumptions?: boolean;
    })
  | (AnomaliesJson & {
      readonly status: 'sat';
      readonly forced: Readonly<Record<string, Value>>;
      /** What is left to each number and choice that is not forced. */
      readonly domains?: Readonly<Record<string, ValuesLeft>>;
      /** All of these can be removed together. */
      readonly redundant: readonly Excerpt[];
      /** If false, time ran out, and there may be more of each. */
      readonly complete: boolean;
    })
  | { readonly status: 'unknown'; readonly reason: Reason };

/** A choice has its `values`, and a number its `ranges`, each with both ends. */
export interface ValuesLeft {
  readonly values?: readonly string[];
  readonly ranges?: readonly (readonly [from: number, to: number])[];
  /** If false, no model has another value, but some of these may be in no model either. */
  readonly exact: boolean;
}

/** The forced Booleans, and the numbers and choices that have one value left, in the order of the variables. */
function forcedSettings({ variables }: Problem, { forced, domains = [] }: Survey): [string, UserValue][] {
  const settled = new Map(
    domains.flatMap(({ first, values }) => (values.size === 1 ? [[first, firstOf(values)]] : [])),
  );
  const truths = new Map(forced?.literals.map((literal) => [Math.abs(literal), literal > 0]));
  const among =
    domains.length > 0 ? [...truths.keys(), ...settled.keys()].sort((a, b) => a - b) : truths.keys();
  return userVariablesAmong(variables, among).flatMap((variable): [string, UserValue][] => {
    const value = (variable.coding ? settled : truths).get(variable.first);
    return value === undefined ? [] : [[userLabelOf(variables, variable), value]];
  });
}

/** `plan in {pro, team}`, with a remark if that is not exact. */
export function domainLeftText(variables: Variables, left: DomainLeft): string {
  return `${userLabelOf(variables, left)} in ${domainText(left.values)}${left.isExact ? '' : ', perhaps with gaps'}`;
}

function domainsJson({ variables }: Problem, domains: readonly DomainLeft[]): Record<string, ValuesLeft> {
  const open = domains.filter(({ values }) => values.size > 1);
  return Object.fromEntries(
    open.map(({ values, isExact: exact, ...variable }) => [
      userLabelOf(variables, variable),
      isSymbolic(values) ? { values: values.symbols, exact } : { ranges: values.intervals, exact },
    ]),
  );
}

export function explanationOf(problem: Problem, known: Knowledge): Explanation<UserValue> {
  const { status, core, repair = [], clash, forced, domains, anomalies, redundant } = known;
  if (!status) return { status: 'unknown', reason: known.reason ?? 'timeout' };
  if (status === 'sat') {
    return {
      status,
      forced: Object.fromEntries(forcedSettings(problem, known)),
      ...(domains && { domains: domainsJson(problem, domains) }),
      ...anomaliesJson(problem, anomalies),
      redundant: (redundant?.constraints ?? []).map((constraint) =>
        excerptOfPart(problem, constraintSpan(problem, constraint)),
      ),
      complete:
        forced?.complete === true &&
        redundant?.complete === true &&
        (!problem.featureTree || anomalies?.complete === true),
    };
  }
  return {
    status,
    core: excerptsOf(problem, core?.parts),
    minimal: core?.minimal === true,
    repair: excerptsOf(problem, repair),
    ...argued(problem, core?.argument),
    ...shortageJson(problem, core?.shortage),
    ...(clash &&
      clash.assumptions.length > 0 && {
        assumptions: Object.fromEntries(settingsOfLiterals(problem, clash.assumptions)),
        minimalAssumptions: clash.minimal,
      }),
  };
}
