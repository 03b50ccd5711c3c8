/** A core by the sections of its file, and the sections that clash as wholes. */
import { headingText, sectionAt } from '../../cnf/dimacs/sections.js';
import { constraintSpan, type Problem, sectionsOf } from '../../formula/problem.js';
import type { ClashOfSections, ClauseGroup } from '../../questions/sections.js';
import { placeOf } from '../../text/places.js';
import type { Span } from '../../text/source.js';
import { grouped, plural } from '../../text/wording.js';
import { assumptionsJson } from '../models/columns.js';
import { excerptLine, excerptsOf } from './citing.js';

const NO_HEADING = '(before the first heading)';

export function titleOf({ source }: Problem, { heading, first, end }: ClauseGroup): string {
  return heading ? headingText(source, { heading, first, end }) : NO_HEADING;
}

/** `3 of 45 clauses`. */
export function shareOfGroup(count: number, { first, end }: ClauseGroup): string {
  return `${grouped(count)} of ${plural(end - first, 'clause')}`;
}

/** Ascending clauses, by the group that each is in. A file without sections has none. */
export function bySection(problem: Problem, clauses: readonly number[]): Map<ClauseGroup, number[]> {
  const sections = sectionsOf(problem);
  const groups = new Map<ClauseGroup, number[]>();
  if (sections.length === 0) return groups;
  const lead = { first: 0, end: sections[0].first };
  for (const clause of clauses) {
    const group = sectionAt(sections, problem.clauseSpans?.starts[clause] ?? 0) ?? lead;
    if (!groups.get(group)?.push(clause)) groups.set(group, [clause]);
  }
  return groups;
}

/** A line for each part, under the headings of their sections if there are any. */
export function partLines(problem: Problem, parts: readonly number[]): string[] {
  return underHeadings(problem, parts, (some) => excerptsOf(problem, some).map(excerptLine));
}

/** A section that gets no lines gets no heading. */
export function underHeadings(
  problem: Problem,
  parts: readonly number[],
  linesOf: (parts: readonly number[]) => string[],
): string[] {
  const groups = bySection(problem, parts);
  if (groups.size === 0) return linesOf(parts);
  return [...groups].flatMap(([group, own]) => {
    const lines = linesOf(own).map((line) => `  ${line}`);
    return lines.length > 0
      ? [`${titleOf(problem, group)}: ${shareOfGroup(own.length, group)}`, ...lines]
      : [];
  });
}

/** The JSON of `explain --by section`. */
export interface SectionClash {
  readonly status: 'unsat';
  /** The headings of the sections that cannot hold together, under `assumptions`. */
  readonly sections: readonly string[];
  /** The line of each, since two can have the same heading. */
  readonly lines: readonly number[];
  /** Whether without any one of them the rest can hold. If false, time ran out. */
  readonly minimal: boolean;
  /** The assumptions that take part in the clash. */
  readonly assumptions?: Readonly<Record<string, boolean>>;
}

/** Its heading, or else its first clause. */
export function spanOfGroup(problem: Problem, { heading, first }: ClauseGroup): Span {
  return heading ?? constraintSpan(problem, first);
}

export function sectionClashOf(problem: Problem, { groups, minimal, clash }: ClashOfSections): SectionClash {
  return {
    status: 'unsat',
    sections: groups.map((group) => titleOf(problem, group)),
    lines: groups.map((group) => placeOf(problem.source, spanOfGroup(problem, group).start).line),
    minimal,
    // A file with sections has only Booleans.
    ...(assumptionsJson({ problem, assumptions: clash.assumptions }) as Pick<SectionClash, 'assumptions'>),
  };
}

export function sectionsHeading({ groups, minimal }: ClashOfSections): string {
  if (!minimal && groups.length > 1)
    return `Time ran out. The clash is somewhere among these ${grouped(groups.length)} sections`;
  return groups.length === 1 ? 'This section cannot hold' : 'These sections cannot hold together';
}
