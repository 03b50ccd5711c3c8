import { finding, type Findings } from '../../text/diagnostic.js';
import { grouped, plural } from '../../text/wording.js';
import { clauseAt, clauseCount } from '../clauses.js';
import { runsOf } from './clause-ends.js';
import { spanAt, type Header, type LocatedClauses } from './file.js';
import type { Scan } from './scan.js';

const IF_DIMACS = "If this is DIMACS, add a header 'p cnf VARIABLES CLAUSES'.";

/** Reads scanned lines as 3SAT text: `k m`, then `m` rows of up to three literals over `k` variables. */
export function readRows(scan: Scan, findings: Findings): LocatedClauses & { header?: Header } {
  const runs = runsOf(scan);
  const first = clauseCount(runs.clauses) > 0 ? clauseAt(runs.clauses, 0) : new Int32Array();
  const isOpen = new Uint8Array(clauseCount(runs.clauses));
  for (const run of scan.unterminated.view()) isOpen[run] = 1;
  // `k 0` declares no rows, and its `0` was scanned as the end of a run.
  const [variables, declared] = isOpen[0] ? first : [...first, 0];
  if (scan.header || first.length !== (isOpen[0] ? 2 : 1) || variables < 0 || declared < 0) {
    const span = scan.header ?? (isOpen.length > 0 ? spanAt(runs.clauseSpans, 0) : { start: 0, end: 0 });
    const message = "3SAT text starts with the number of variables and the number of rows, as in '3 2'.";
    findings.add(finding('invalid-header', span, message));
    return runs;
  }
  const header: Header = { ...spanAt(runs.clauseSpans, 0), kind: '3sat', variables, clauses: declared };
  const rows = clauseCount(runs.clauses) - 1;
  for (let run = 1; run <= rows; run++) {
    const fault = isOpen[run]
      ? rowFault(clauseAt(runs.clauses, run), variables)
      : "A row of 3SAT text has no '0'.";
    if (fault) findings.add(finding('invalid-row', spanAt(runs.clauseSpans, run), `${fault} ${IF_DIMACS}`));
  }
  if (rows !== declared && !scan.isDamaged) {
    const message = `The first line declares ${plural(declared, 'row')} of 3SAT text, but ${grouped(rows)} follow.`;
    findings.add(finding('invalid-header', header, `${message} ${IF_DIMACS}`));
  }
  return {
    header,
    clauses: {
      literals: runs.clauses.literals.subarray(first.length),
      offsets: runs.clauses.offsets.subarray(1).map((offset) => offset - first.length),
    },
    clauseSpans: { starts: runs.clauseSpans.starts.subarray(1), ends: runs.clauseSpans.ends.subarray(1) },
  };
}

function rowFault(row: Int32Array, variables: number): string | undefined {
  if (row.length > 3) return `A row of 3SAT text has at most three literals, and this one has ${row.length}.`;
  const above = row.find((literal) => Math.abs(literal) > variables);
  if (above === undefined) return undefined;
  return `Variable ${Math.abs(above)} is above the ${plural(variables, 'variable')} that the first line of this 3SAT text declares.`;
}
