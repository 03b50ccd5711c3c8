import { finding, Findings, type Finding } from '../../text/diagnostic.js';
import { placeOf } from '../../text/places.js';
import type { Source } from '../../text/source.js';
import { clauseCount } from '../clauses.js';
import { ListMap, LiteralSet } from '../literal-sets.js';
import { clauseNoun, HARD, spanAt, type ClauseFile } from './file.js';

/** Points out clauses that are valid but probably not meant: repeats and tautologies. */
export function findClauseHints(
  source: Source,
  { format, clauses, clauseSpans, clauseWeights }: ClauseFile,
): Finding[] {
  const { literals, offsets } = clauses;
  const noun = clauseNoun(format);
  const findings = new Findings();
  const set = new LiteralSet();
  const firstWith = new ListMap(clauseCount(clauses));
  const hint = (code: Finding['code'], clause: number, message: () => string): void =>
    findings.addLazily(code, () => finding(code, spanAt(clauseSpans, clause), message()));

  for (let clause = 0; clause < clauseCount(clauses); clause++) {
    set.length = 0;
    for (let i = offsets[clause]; i < offsets[clause + 1]; i++) set.push(literals[i]);
    set.normalize();
    // The weights of soft clauses add up, so a repeated soft clause is not redundant.
    const first = clauseWeights && clauseWeights[clause] !== HARD ? clause : firstWith.getOrSet(set, clause);
    // In DNF such a term is always false, which the analysis of constants reports.
    if (set.clash && format !== 'dnf') {
      hint(
        'tautological-clause',
        clause,
        () => `This clause is always true: it has both ${set.clash} and -${set.clash}.`,
      );
    } else if (first !== clause) {
      hint(
        'repeated-clause',
        clause,
        () => `This ${noun} repeats the one on line ${placeOf(source, clauseSpans.starts[first]).line}.`,
      );
    } else if (set.hadRepeat) {
      hint('repeated-literal', clause, () => `This ${noun} has a literal twice. Once is enough.`);
    }
  }
  return findings.list();
}
