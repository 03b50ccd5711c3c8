/** What a comparison says in words, the same on the command line and in the editor. */
import type { Literal } from '../../cnf/clauses.js';
import { ownerOf } from '../../cnf/coding.js';
import { userCountOf, userVariablesAmong } from '../../cnf/user-variables.js';
import { userLabelOf } from '../../cnf/variables.js';
import { hasUnshared, matchVariables, sharedPlaces } from '../../formula/matching.js';
import { isWrittenInNames, withDisplayNames, type Problem } from '../../formula/problem.js';
import type { Comparison } from '../../questions/compare.js';
import { onceEach } from '../../text/once-each.js';
import { listed, plural } from '../../text/wording.js';

/** Variables that have something in common. `mark` is what a diff would put before them. */
export interface NameList {
  readonly mark: '-' | '+' | '!';
  readonly title: string;
  readonly names: readonly string[];
}

/** The labels with the names of `c varname` comments, unless those would match the variables in another way. */
const displayLabelsOf = onceEach(({ first, second, matching }: Comparison): readonly string[] | null => {
  if (!first.variables.displayNames && !second.variables.displayNames) return matching.labels;
  const { labels, secondVariables } = matchVariables(withDisplayNames(first), withDisplayNames(second));
  return secondVariables.every((place, variable) => place === matching.secondVariables[variable])
    ? labels
    : null;
});

export function nameIn(comparison: Comparison, literal: number): string {
  return (displayLabelsOf(comparison) ?? comparison.matching.labels)[Math.abs(literal) - 1];
}

/** The names of the user's variables at these places, each once. */
export function namesIn(comparison: Comparison, places: readonly number[]): string[] {
  const { variables } = comparison.matching;
  return variables
    ? userVariablesAmong(variables, places).map((variable) => userLabelOf(variables, variable))
    : places.map((place) => nameIn(comparison, place));
}

/** A variable that is gone is not also called dead. A value of a choice can be either, but a bound or a bit cannot. */
export function deadAndCore({
  newlyForced: all = [],
  matching,
}: Comparison): Record<'dead' | 'core', number[]> {
  const encodingOf = (literal: Literal): string =>
    ownerOf(matching.variables ?? {}, Math.abs(literal))?.coding.encoding ?? 'direct';
  const newlyForced = all.filter((literal) => encodingOf(literal) === 'direct');
  const gone = new Set(matching.onlyFirst);
  return {
    dead: newlyForced.filter((literal) => literal < 0 && !gone.has(-literal)),
    core: newlyForced.filter((literal) => literal > 0),
  };
}

function nameLists(
  comparison: Comparison,
  lists: [NameList['mark'], string, readonly number[]][],
  namesOf = (literals: readonly number[]): string[] => literals.map((each) => nameIn(comparison, each)),
): NameList[] {
  return lists
    .filter(([, , literals]) => literals.length > 0)
    .map(([mark, title, literals]) => ({ mark, title, names: namesOf(literals) }));
}

export function unsharedLists(comparison: Comparison, firstName: string, secondName: string): NameList[] {
  const { matching, renames } = comparison;
  const lists = nameLists(
    comparison,
    [
      ['-', `Only in ${firstName}`, matching.onlyFirst],
      ['+', `Only in ${secondName}`, matching.onlySecond],
    ],
    (places) => namesIn(comparison, places),
  );
  const names = renames.map((rename) => rename.map((variable) => nameIn(comparison, variable)).join(' to '));
  return names.length > 0 ? [...lists, { mark: '!', title: 'Likely renamed', names }] : lists;
}

export function forcedLists(comparison: Comparison): NameList[] {
  const { dead, core } = deadAndCore(comparison);
  return nameLists(comparison, [
    ['!', 'Became dead (false in every model)', dead],
    ['!', 'Became core (true in every model)', core],
  ]);
}

/** How a variable that only one version has was read, if there is one. */
export function absenceSentences({ matching, absent }: Comparison): string[] {
  return hasUnshared(matching) ? [`A variable that a version lacks is ${absent} in it.`] : [];
}

/** Why the counts may not be those of `satlens count`. */
export function scopeSentences({ matching, absent, counts, on }: Comparison): string[] {
  if (!counts || on || absent === 'off' || !hasUnshared(matching)) return [];
  return [
    `The counts are over the ${plural(userCountOf(matching.variables ?? {}, matching.labels.length) + matching.unheldCount, 'variable')} of both.`,
  ];
}

/** Which variables are compared, if not all. */
export function projectionSentences(comparison: Comparison): string[] {
  const names = comparison.on && namesIn(comparison, comparison.on);
  return names ? [`Compared on ${plural(names.length, 'variable')}: ${listed(names)}.`] : [];
}

/** The flag that leaves out what seem to be the helpers of an encoding. */
export function helperAdvice(comparison: Comparison): string[] {
  const { first, second, matching, relation, on } = comparison;
  if (on || relation === 'equivalent' || !displayLabelsOf(comparison)) return [];
  const isUnnamed = (place: number): boolean => /^\d+$/.test(nameIn(comparison, place));
  const shared = sharedPlaces(matching);
  const named = shared.filter((place) => !isUnnamed(place));
  // Two files of clauses share their helpers by number, though those may stand for different things.
  if (
    !isWrittenInNames(first) &&
    !isWrittenInNames(second) &&
    named.length > 0 &&
    named.length < shared.length
  )
    return [
      "Variables without a name are matched by number. If they are helpers, add '--on named' to leave them out.",
    ];
  const hasUnnamed = (problem: Problem, unshared: readonly number[]): boolean =>
    !isWrittenInNames(problem) && unshared.some(isUnnamed);
  return shared.length > 0 &&
    (hasUnnamed(first, matching.onlyFirst) || hasUnnamed(second, matching.onlySecond))
    ? ["To compare only the variables that both inputs have, add '--on shared'."]
    : [];
}

/** What was looked for and not found, if anything. */
export function omissionSentence({ relation, reason, newlyForced }: Comparison): string | undefined {
  if (!reason) return undefined;
  if (!relation) return 'Whether it gains any is not known.';
  return `The counts are left out.${newlyForced ? '' : ' So are the dead and core variables.'}`;
}

/** What the user may not expect of a comparison of these two. */
export function caveatsOf(comparison: Comparison): string[] {
  const { first, second, matching } = comparison;
  const caveats: string[] = [];
  if (!comparison.on && (first.logic.projection ?? second.logic.projection))
    caveats.push('All variables are compared: a projection applies only to counting and listing.');
  if (first.logic.countFactor ?? second.logic.countFactor)
    caveats.push("A comparison does not multiply its counts, whatever a file's comments ask.");
  if (first.objectives ?? second.objectives)
    caveats.push('Only the constraints are compared, not the objectives or soft clauses.');
  if (!displayLabelsOf(comparison))
    return [...caveats, "The names in 'c varname' comments were not matched. To match them, add --varnames."];
  if (comparison.on) return caveats;

  const noteUnnamed = (owner: Problem, unshared: readonly number[], other: Problem): void => {
    if (isWrittenInNames(owner) || !isWrittenInNames(other)) return;
    const unnamed = unshared.filter((variable) => /^\d+$/.test(nameIn(comparison, variable))).length;
    if (unnamed > 0)
      caveats.push(
        `${owner.source.name} has ${plural(unnamed, 'variable')} without a name. A comment such as 'c 1 rain' gives one. Helpers of an encoding are compared like any other variable.`,
      );
  };
  noteUnnamed(first, matching.onlyFirst, second);
  noteUnnamed(second, matching.onlySecond, first);
  return caveats;
}
