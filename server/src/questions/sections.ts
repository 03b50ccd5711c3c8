/** Which whole sections of a DIMACS file clash. */
import type { Clash } from '../analysis/reasons/core.js';
import type { Section } from '../cnf/dimacs/sections.js';
import { constraintCount, sectionsOf } from '../formula/problem.js';
import type { Limits } from '../jobs/limits.js';
import { pool } from '../jobs/pool.js';
import { UsageError } from '../text/errors.js';
import { affinityOf, questionOf, type Subject } from './subject.js';

/** The clauses before the first heading are a group too. */
export type ClauseGroup = Omit<Section, 'heading'> & Partial<Section>;

export interface ClashOfSections {
  readonly groups: readonly ClauseGroup[];
  /** Whether without any one of them the rest can hold. If false, time ran out. */
  readonly minimal: boolean;
  readonly clash: Clash;
}

/** Nothing if there is a model. Throws `Interrupted` if that is not decided within the limits. */
export async function clashingSections(
  subject: Subject,
  limits: Limits,
): Promise<ClashOfSections | undefined> {
  const { problem } = subject;
  const sections = sectionsOf(problem);
  if (sections.length === 0)
    throw new UsageError(
      `${problem.source.name} has no sections. In DIMACS, a comment among the clauses starts one, such as 'c every node has a colour'.`,
    );
  const groups: ClauseGroup[] = [{ first: 0, end: sections[0].first }, ...sections];
  const starts = [...groups.map(({ first }) => first), constraintCount(problem.logic)];
  const found = await pool.result(
    'groupCore',
    { ...questionOf(subject), starts },
    limits,
    affinityOf(subject),
  );
  return (
    found && {
      groups: found.core.parts.map((group) => groups[group]),
      minimal: found.core.minimal,
      clash: found.clash,
    }
  );
}
