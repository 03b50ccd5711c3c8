/** What the panel needs to know of a problem before it asks anything. */
import { upTo } from '../../analysis/session.js';
import type { UserVariable } from '../../cnf/user-variables.js';
import { labelOf, userLabelOf, userTotalOf, type Variables } from '../../cnf/variables.js';
import type { FeatureGroup } from '../../formula/feature-tree.js';
import {
  hasTerms,
  isWrittenInNames,
  sectionsOf,
  withDisplayNames,
  constraintCount,
} from '../../formula/problem.js';
import { codedSpellerFor } from '../../formula/spelling.js';
import { excerptText } from '../../output/reasons/citing.js';
import { rangeOf } from '../../output/reasons/quotes.js';
import type { Domains, Run } from '../../protocol/runs.js';
import { assumable } from '../../questions/subject.js';
import { textbookSolverNames, traitsOf } from '../../solvers/catalog.js';
import { shortened } from '../../text/source.js';
import { hasGrids } from './grids.js';
import type { OpenRun } from './runs.js';
import { columnVariables, domainView } from './values.js';

/** Each takes the page some fifty bytes, in several lists. What is copied or saved has all. */
export const MOST_NAMES = 1_000_000;

const MOST_CLAIMS = 100;

export function describeRun({ id, problem }: OpenRun, title: string, pinned: readonly string[] = []): Run {
  const { source, logic, findings, variables } = withDisplayNames(problem);
  const columns = variables.coded && columnVariables(variables).slice(0, MOST_NAMES);
  const isShown = new Set(columns && logic.projection);
  const known = new Set(
    assumable(
      problem,
      pinned.map((name) => [name, true] as const),
    ).map(([name]) => name),
  );
  return {
    id,
    title,
    names:
      columns?.map((variable) => userLabelOf(variables, variable)) ??
      upTo(Math.min(variables.count, MOST_NAMES), 1).map((variable) => labelOf(variables, variable)),
    domains: columns && domainsOf(variables, columns),
    variableCount: userTotalOf(variables),
    projection:
      logic.projection &&
      (columns?.flatMap(({ first }, column) => (isShown.has(first) ? column : [])) ??
        logic.projection.flatMap((variable) => (variable <= MOST_NAMES ? variable - 1 : []))),
    groups: problem.featureTree?.groups.map((group) => ({
      parent: group.parent - 1,
      children: group.children.map((child) => child - 1),
      rule: ruleOf(group),
    })),
    attributes: problem.featureTree?.attributes.map(({ features, ...attribute }) => ({
      ...attribute,
      columns: features.map((feature) => feature - 1),
    })),
    isDimacs: !isWrittenInNames(problem),
    hasSections: sectionsOf(problem).length > 0,
    hasGrids: hasGrids(problem),
    hasHelpers: logic.kind === 'formula' && !logic.projection && !hasTerms(logic),
    hasObjectives: problem.objectives !== undefined,
    hasClaims: problem.claims !== undefined,
    hasConstraints: constraintCount(logic) > 0,
    claimTexts: (hasTerms(logic) ? [] : (problem.claims?.list ?? []))
      .slice(0, MOST_CLAIMS)
      .map((claim) => shortened(excerptText(claim))),
    algorithms: textbookSolverNames.map((name) => ({ name, takes: traitsOf(name).takes ?? [] })),
    warnings: findings
      .filter(({ severity }) => severity === 'warning' || severity === 'information')
      .map((found) => ({ range: rangeOf(source, found), text: found.message })),
    missing: pinned.filter((name) => !known.has(name)),
  };
}

function domainsOf(variables: Variables, columns: readonly UserVariable[]): Domains {
  const codings = (variables.coded ?? []).map(({ coding }) => coding);
  const placeOf = new Map(codings.map((coding, place) => [coding, place]));
  const spell = codedSpellerFor(variables);
  const spellings = columns.flatMap((variable, column) =>
    variable.coding && spell(variable.first) !== userLabelOf(variables, variable)
      ? [[column, spell(variable.first)] as const]
      : [],
  );
  return {
    places: columns.map(({ coding }) => (coding && placeOf.get(coding)) ?? -1),
    list: codings.map(({ domain }) => domainView(domain)),
    spellings: Object.fromEntries(spellings),
  };
}

export function ruleOf({ kind, fewest, most, children }: FeatureGroup): string {
  if (kind === 'mandatory' || kind === 'optional') return kind;
  const [least, greatest] = [fewest, most].map((count) => (count === 1 ? 'one' : count));
  if (fewest === most && kind !== 'or') return `choose exactly ${least}`;
  if (fewest === 0) return most >= children.length ? 'optional' : `choose at most ${greatest}`;
  return most >= children.length ? `choose at least ${least}` : `choose ${fewest} to ${most}`;
}
