/** The variables that two versions are compared on, where that is not all of them. */
import type { Pair } from '../analysis/comparing/pair.js';
import { holding } from '../cnf/variables.js';
import { sharedPlaces, type Matching } from '../formula/matching.js';
import { isWrittenInNames, withVariables, type Problem } from '../formula/problem.js';
import { UsageError } from '../text/errors.js';
import {
  namedVariables,
  NO_NAMES,
  numbersCalled,
  variablesNumbered,
  type Label,
  type Projection,
} from './projection.js';
import { describeVariables } from './subject.js';

export type ComparedOn = Projection | 'shared';

type Versions = Readonly<Record<keyof Pair, Problem>>;

/** Holds the listed variables, and one that is not listed, since that shows that the others are not determined. */
export function holdingListed(problem: Problem, on: ComparedOn | undefined): Problem {
  if (typeof on !== 'object' || !problem.variables.numbers) return problem;
  const listed = on.flatMap((label) => numbersCalled(problem, label));
  const taken = new Set([...listed, ...problem.variables.numbers]);
  let spare = 1;
  while (taken.has(spare)) spare++;
  if (spare <= problem.variables.total) listed.push(spare);
  return withVariables(problem, holding(problem.variables, listed));
}

/** Their places in the matching, ascending. */
export function comparedPlaces(versions: Versions, matching: Matching, on: ComparedOn): number[] {
  const places =
    on === 'shared'
      ? checkedShared(versions, matching)
      : on === 'named'
        ? checkedNamed(versions, matching)
        : on.flatMap((label) => placesCalled(versions, matching, label));
  return [...new Set(places)].sort((a, b) => a - b);
}

function checkedShared({ first, second }: Versions, matching: Matching): number[] {
  const sparse = [first, second].find(({ logic }) => logic.unheldCount);
  if (sparse && !isWrittenInNames(first) && !isWrittenInNames(second))
    throw new UsageError(
      `${sparse.source.name} declares far more variables than it uses. Lower the number in its header, or list the variables to compare on.`,
    );
  const places = sharedPlaces(matching);
  if (places.length > 0) return places;
  const hasVarnames = first.variables.displayNames ?? second.variables.displayNames;
  throw new UsageError(
    `${first.source.name} and ${second.source.name} share no variable. They are matched by name: in DIMACS, a comment such as 'c 1 rain' gives one${hasVarnames ? ", and 'c varname' counts with the option 'varnames'" : ''}.`,
  );
}

function namedPlaces({ first, second }: Versions, { secondVariables }: Matching): number[] {
  return [...namedVariables(first), ...namedVariables(second).map((each) => secondVariables[each])];
}

function checkedNamed({ first, second }: Versions, matching: Matching): number[] {
  const places = namedPlaces({ first, second }, matching);
  if (places.length > 0) return places;
  throw new UsageError(`In ${first.source.name} and ${second.source.name}, ${NO_NAMES}`);
}

function placesCalled({ first, second }: Versions, { secondVariables }: Matching, label: Label): number[] {
  const [mine, own] = [first, second].map((each) => variablesNumbered(each, numbersCalled(each, label)));
  const theirs = own.map((variable) => secondVariables[variable]);
  if (mine.length + theirs.length === 0)
    throw new UsageError(
      `Neither input has a variable '${label[0]}' to compare on. In ${first.source.name}: ${describeVariables(first.variables)}`,
    );
  const isVariable = (problem: Problem): boolean =>
    !problem.variables.families?.some(({ name }) => name === label[0]);
  if (mine.length === 1 && theirs.length === 1 && mine[0] !== theirs[0] && [first, second].every(isVariable))
    throw new UsageError(
      `'${label[0]}' is not the same variable in ${first.source.name} and ${second.source.name}. Give it by its name. A name from 'c varname' needs the option 'varnames'.`,
    );
  return [...mine, ...theirs];
}

/** Whether a file of clauses shares variables with a formula, and has others that are without a name. */
export function hasHelpers({ first, second }: Versions, matching: Matching): boolean {
  if (isWrittenInNames(first) === isWrittenInNames(second)) return false;
  const named = new Set(namedPlaces({ first, second }, matching));
  return named.size < matching.labels.length && sharedPlaces(matching).length > 0;
}
