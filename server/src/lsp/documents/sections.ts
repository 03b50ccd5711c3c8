import type { ClauseFile } from '../../cnf/dimacs/file.js';
import { findSections, type Section } from '../../cnf/dimacs/sections.js';
import type { Span } from '../../text/source.js';
import type { Snapshot } from './snapshot.js';

/** Unlike those of its problem, these have the soft clauses too, and are there while the text has errors. */
export function sectionsIn(snapshot: Snapshot): readonly Section[] {
  const file = snapshot.clauseFile;
  if (!file) return [];
  return snapshot.cached(sectionsIn, () =>
    findSections(snapshot.source, { ...file, names: file.displayNames ?? file.names }),
  );
}

/** From its heading to its last clause. */
export function spanOfSection({ clauseSpans }: ClauseFile, { heading, first, end }: Section): Span {
  return { start: heading.start, end: end > first ? clauseSpans.ends[end - 1] : heading.end };
}
