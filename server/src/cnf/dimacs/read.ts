import { Findings, isError } from '../../text/diagnostic.js';
import type { Source } from '../../text/source.js';
import { clauseCount } from '../clauses.js';
import { findClauseEnds, runsOf } from './clause-ends.js';
import { readAnnotations } from './comments.js';
import { type ClauseFile, type ClauseFormat } from './file.js';
import { checkHeader, checkProjectedCount } from './header.js';
import { readNames } from './read-names.js';
import { Scan } from './scan.js';
import { readRows } from './three-sat.js';
import { findZeroAsLiteral } from './variable-zero.js';
import { splitWeights } from './weights.js';

/** What is known of a file's format beforehand. `guess` gives way to what the content says. */
export type Expectation = { readonly format: ClauseFormat } | { readonly guess: 'dimacs' | 'dnf' | 'wcnf' };

/** Reads DIMACS CNF, WCNF, DNF or 3SAT text. It never throws: faults are among the findings. */
export function readClauseFile(source: Source, expectation: Expectation): ClauseFile {
  let findings = new Findings();
  let scan = new Scan(source, findings);
  const format = 'format' in expectation ? expectation.format : formatOf(scan, expectation.guess);
  const isUnweighted = format === 'wcnf' && scan.header?.kind === 'cnf' && !scan.hasWeights;
  // Scan again, because the first sign of WCNF may come after lines whose weights were read as literals.
  if (format === 'wcnf' && !isUnweighted) scan = new Scan(source, (findings = new Findings()), true);
  const skipped = { starts: scan.skippedStarts.view(), ends: scan.skippedEnds.view() };
  const landmarks = {
    bodyStart: scan.header?.start ?? -1,
    clauses: { start: scan.starts.view().at(0) ?? 0, end: scan.ends.view().at(-1) ?? 0 },
  };
  const annotations = readAnnotations(source, skipped, landmarks, findings);
  const { projection, weights, countFactor, keptComments } = annotations;

  const { header, ...located } =
    format === '3sat'
      ? readRows(scan, findings)
      : {
          header: scan.header,
          ...(scan.isDamaged ? runsOf(scan) : findClauseEnds(source, scan, format, findings)),
        };
  const weighted =
    format === 'wcnf' && !isUnweighted
      ? splitWeights(source, located, header, scan.isDamaged ? new Findings() : findings)
      : undefined;
  const { clauses, clauseSpans } = weighted ?? located;
  const highest = format === '3sat' ? 0 : (weighted?.highest ?? scan.highestVariable);
  const variableCount = Math.max(header?.variables ?? 0, highest, projection?.at(-1) ?? 0);

  const clauseWeights = isUnweighted
    ? new BigInt64Array(clauseCount(clauses)).fill(1n)
    : weighted?.clauseWeights;
  const contents = {
    format,
    header,
    clauses,
    clauseSpans,
    clauseWeights,
    isUnweighted,
    skipped,
    variableCount,
  };

  const miscount = checkProjectedCount(header, projection);
  if (miscount) findings.add(miscount);
  if (format !== '3sat' && !findings.list().some(isError))
    for (const found of checkHeader(source, contents)) findings.add(found);
  // In WCNF a `0` can be a weight, and `empty-soft-clause` says the same.
  const mayHaveZero = format !== '3sat' && !weighted && !scan.isDamaged;
  const zero = mayHaveZero && findZeroAsLiteral(source, contents);
  if (zero) findings.add(zero);
  const names = readNames(source, annotations, contents, findings);
  return { ...contents, ...names, projection, weights, countFactor, keptComments, findings: findings.list() };
}

function formatOf(scan: Scan, guess: 'dimacs' | 'dnf' | 'wcnf'): ClauseFormat {
  if (scan.header) return scan.header.kind === 'dnf' ? 'dnf' : 'dimacs';
  if (scan.hasWeights || guess === 'wcnf') return 'wcnf';
  const [first, second] = scan.literals.items;
  const startsWithCounts = scan.offsets.length > 1 && scan.offsets.items[1] === 2 && first > 0 && second > 0;
  const hasNoZero = scan.unterminated.length === scan.starts.length;
  return guess !== 'dnf' && startsWithCounts && hasNoZero ? '3sat' : guess;
}
