/**
 * Brings two versions of a problem to the same Boolean variables, so that they can be compared like any others. A
 * number or a choice that both have gets one coding, over the values of both. A version whose own domain has fewer gets
 * a further constraint that says so, at the place of its declaration.
 */
import { variablesOfRuns, widthOf, type Coding } from '../../cnf/coding.js';
import { isSymbolic, leastOf, mostOf, unionOf } from '../../cnf/domain.js';
import { codedName, heldIn, userVariablesAmong, type CodedFamily } from '../../cnf/user-variables.js';
import { numberFinder, type Variables } from '../../cnf/variables.js';
import { UsageError } from '../../text/errors.js';
import { lastAtMost } from '../../text/int-list.js';
import { withConstraints } from '../added-constraints.js';
import { Op, opOf, withRenumberedVariables, type Formula } from '../formula.js';
import { formulaOf } from '../normal-forms.js';
import type { Problem } from '../problem.js';

const MOST_LISTED = 1024;

export function withCommonCodings(first: Problem, second: Problem): [Problem, Problem] {
  checkSorts(first, second);
  checkSorts(second, first);
  const common = new Map<CodedFamily, Coding>();
  for (const mine of first.variables.coded ?? []) {
    const theirs = second.variables.coded?.find(
      ({ name, axes }) => name === mine.name && !axes.length === !mine.axes.length,
    );
    if (!theirs) continue;
    if (isSymbolic(mine.coding.domain) !== isSymbolic(theirs.coding.domain))
      throw clash(mine.name, first, second);
    const domain = unionOf([mine.coding.domain, theirs.coding.domain]);
    const mayList = isSymbolic(domain) || domain.size <= MOST_LISTED;
    const isBinary = [mine, theirs].some(({ coding }) => coding.encoding === 'binary');
    const coding = { domain, encoding: mayList && !isBinary ? mine.coding.encoding : 'binary' } as const;
    if (coding.encoding === 'binary' && !Number.isSafeInteger(mostOf(domain) - leastOf(domain)))
      throw clash(mine.name, first, second);
    common.set(mine, coding).set(theirs, coding);
  }
  return common.size > 0 ? [recoded(first, common), recoded(second, common)] : [first, second];
}

function clash(name: string, first: Problem, second: Problem): UsageError {
  return new UsageError(
    `'${name}' has values of one kind in ${first.source.name}, and of another in ${second.source.name}. Rename it in one of them.`,
  );
}

function checkSorts(owner: Problem, other: Problem): void {
  const find = numberFinder(other.variables);
  for (const family of owner.variables.coded ?? []) {
    const isBoolean =
      family.axes.length > 0
        ? other.variables.families?.some(({ name }) => name === family.name)
        : find(family.name, 'name-only') !== undefined;
    if (isBoolean) throw clash(family.name, owner, other);
  }
}

function recoded(problem: Problem, common: ReadonlyMap<CodedFamily, Coding>): Problem {
  const { variables, logic } = problem;
  const old = variables.coded ?? [];
  let growth = 0;
  const coded = old.map((family) => {
    const coding = common.get(family) ?? family.coding;
    const first = family.first + growth;
    growth += family.count * (widthOf(coding) - widthOf(family.coding));
    return { ...family, first, coding };
  });
  const firsts = old.map(({ first }) => first);
  /** For a Boolean variable, or the first that holds a number. */
  const moved = (variable: number): number => {
    const at = lastAtMost(firsts, variable);
    if (at < 0) return variable;
    const [before, after] = [old[at], coded[at]].map(({ coding }) => widthOf(coding));
    const element = Math.min(Math.floor((variable - old[at].first) / before), old[at].count);
    return coded[at].first + element * after + (variable - old[at].first - element * before);
  };
  const count = variables.count + growth;
  const projection =
    logic.projection && userVariablesAmong(logic, logic.projection).map(({ first }) => moved(first));
  const formula = restricted(withRenumberedVariables(formulaOf(logic), moved), old, coded);
  return {
    ...problem,
    claims: undefined,
    variables: {
      ...variables,
      count,
      total: count,
      coded,
      names: new Map(Array.from(variables.names, ([variable, name]) => [moved(variable), name])),
      families: variables.families?.map((family) => ({ ...family, first: moved(family.first) })),
    },
    logic: {
      kind: 'formula',
      variableCount: count,
      formula,
      coded,
      projection: projection && userVariablesAmong({ coded }, projection).flatMap(heldIn),
    },
  };
}

/** Points each variable's node at its new coding, and adds the constraints of the narrower domains. */
function restricted(formula: Formula, old: readonly CodedFamily[], coded: readonly CodedFamily[]): Formula {
  const { constants = [], sets = [], lookups = [] } = formula.terms ?? {};
  const isNarrower = (at: number): boolean => old[at].coding.domain.size < coded[at].coding.domain.size;
  // Each family has a reading for the formula's own nodes, and then a plain one.
  const readings = coded.flatMap(({ coding }, at) => [
    { coding, within: isNarrower(at) ? old[at].coding.domain : undefined },
    { coding },
  ]);
  const firsts = coded.map(({ first }) => first);
  const right = formula.right.map((each, node) =>
    opOf(formula, node) === Op.DomainVariable ? 2 * lastAtMost(firsts, formula.left[node]) : each,
  );
  const elements = coded.flatMap((family, at) =>
    isNarrower(at) ? Array.from(variablesOfRuns([family]), ({ first }) => ({ first, at })) : [],
  );
  const lists = Int32Array.from([
    ...formula.lists,
    ...elements.flatMap((_, i) => [1, formula.ops.length + 2 * i]),
  ]);
  const terms = { constants, lookups, readings, sets: [...sets, ...old.map(({ coding }) => coding.domain)] };
  return withConstraints(
    { ...formula, right, lists, terms },
    elements.map(({ first, at }, i) => ({
      span: coded[at].span,
      nodes: [
        [Op.DomainVariable, first, 2 * at + 1],
        [Op.Member, sets.length + at, formula.lists.length + 2 * i],
      ],
    })),
  );
}

/** The numbers and choices of a problem, each by itself, where each of its variables `v` becomes `numberOf(v)`. */
export function movedFamilies(variables: Variables, numberOf: (variable: number) => number): CodedFamily[] {
  return (variables.coded ?? []).flatMap((family) =>
    Array.from(variablesOfRuns([family]), ({ first }) => ({
      ...family,
      name: codedName(family, first),
      first: numberOf(first),
      axes: [],
      count: 1,
    })),
  );
}
