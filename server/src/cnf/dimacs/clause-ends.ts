/**
 * Decides where clauses end. Where a line has no `0` there are two readings, which can have different answers:
 * the clause goes on, or the `0` was forgotten. The declared number of clauses chooses; nothing is guessed.
 */
import { finding, insert, replace, type Finding, type Findings, type Fix } from '../../text/diagnostic.js';
import type { Source, Span } from '../../text/source.js';
import { grouped, plural } from '../../text/wording.js';
import { clauseNoun, spanAt, type ClauseFormat, type Header, type LocatedClauses } from './file.js';
import { addZeroAndRecount } from './header.js';
import { reportJoinedLines } from './joined-lines.js';
import type { Scan } from './scan.js';

/** A fix with more edits than this would stall an editor. The formatter adds the zeros too. */
const MOST_EDITS = 100_000;

/** Takes each run of literals (see `Scan`) as a clause of its own. */
export function runsOf(scan: Scan): LocatedClauses {
  return {
    clauses: { literals: scan.literals.view(), offsets: scan.offsets.view() },
    clauseSpans: { starts: scan.starts.view(), ends: scan.ends.view() },
  };
}

export function findClauseEnds(
  source: Source,
  scan: Scan,
  format: ClauseFormat,
  findings: Findings,
): LocatedClauses {
  const { header } = scan;
  const noun = clauseNoun(format);
  const runs = runsOf(scan);
  const runCount = scan.starts.length;
  const declared = header?.clauses;
  const unterminated = scan.unterminated.view();
  const hasOpenEnd = unterminated.at(-1) === runCount - 1;
  const breaks = hasOpenEnd ? unterminated.subarray(0, -1) : unterminated;
  const endsInLoneZero = runCount > 0 && scan.offsets.items[runCount - 1] === scan.literals.length;
  const fits = (count: number): boolean => count === declared || (endsInLoneZero && count - 1 === declared);
  const countByZeros = runCount - breaks.length;

  let result = runs;
  if (breaks.length === 0 || fits(countByZeros)) {
    result = joinRuns(runs, breaks);
    if (header && breaks.length > 0) reportJoinedLines(source, { format, header, runs, breaks }, findings);
    if (hasOpenEnd && header && countByZeros < header.clauses) {
      findings.add(cutOff(header, spanAt(runs.clauseSpans, runCount - 1), countByZeros, noun));
    } else if (hasOpenEnd) {
      reportMissingZeros(runs, unterminated.subarray(-1), `The last ${noun} does not end in '0'.`, findings);
    }
  } else if (fits(runCount) || unterminated.length === runCount) {
    const message = `This line does not end in '0'. It is read as a whole ${noun}.`;
    reportMissingZeros(runs, unterminated, message, findings);
  } else {
    const inHeader =
      declared === undefined ? 'there is no header' : `the header declares ${grouped(declared)}`;
    const message =
      `This line does not end in '0'. If its ${noun} goes on, the file has ${plural(countByZeros, noun)}; ` +
      `if each line ends one, it has ${grouped(runCount)}; and ${inHeader}. ` +
      `Add the missing zeros, or give the right number in the header.`;
    const fixes = addZeros(runs, unterminated);
    findings.add(finding('ambiguous-clauses', spanAt(runs.clauseSpans, breaks[0]), message, { fixes }));
  }

  const isStray = endsInLoneZero && declared !== undefined && result.clauseSpans.starts.length > declared;
  return isStray ? dropStrayZero(result, noun, findings) : result;
}

function cutOff(header: Header, last: Span, count: number, noun: string): Finding {
  const place = `${noun} ${grouped(count)} of ${grouped(header.clauses)}`;
  const message =
    `The file looks cut off: it stops in the middle of ${place}. ` +
    "Get the whole file again or, if it is whole, add the final '0' and correct the header.";
  const whileTyping =
    `The file stops in the middle of ${place}. If you are still typing, end the ${noun} with '0'. ` +
    'Otherwise the file may be cut off.';
  const fixes = [
    { title: "Add the missing '0'", edits: [insert(last.end, ' 0')] },
    addZeroAndRecount(last.end, header, count),
  ];
  return finding('cut-off', last, message, { whileTyping, fixes });
}

/** Joins each of the runs in `breaks` to the run after it. */
function joinRuns(runs: LocatedClauses, breaks: Int32Array): LocatedClauses {
  if (breaks.length === 0) return runs;
  const continues = new Uint8Array(runs.clauses.offsets.length);
  for (const run of breaks) continues[run + 1] = 1;
  return {
    clauses: { ...runs.clauses, offsets: runs.clauses.offsets.filter((_, run) => !continues[run]) },
    clauseSpans: {
      starts: runs.clauseSpans.starts.filter((_, run) => !continues[run]),
      ends: runs.clauseSpans.ends.filter((_, run) => !continues[run + 1]),
    },
  };
}

function addZeros({ clauseSpans }: LocatedClauses, runs: Int32Array): Fix[] {
  if (runs.length > MOST_EDITS) return [];
  const title = runs.length === 1 ? "Add the missing '0'" : `Add all ${grouped(runs.length)} missing zeros`;
  return [{ title, edits: Array.from(runs, (run) => insert(clauseSpans.ends[run], ' 0')) }];
}

function reportMissingZeros(
  all: LocatedClauses,
  runs: Int32Array,
  message: string,
  findings: Findings,
): void {
  const fixes = addZeros(all, runs);
  for (const run of runs) {
    findings.addLazily('missing-zero', () =>
      finding('missing-zero', spanAt(all.clauseSpans, run), message, { fixes }),
    );
  }
}

function dropStrayZero(
  { clauses, clauseSpans }: LocatedClauses,
  noun: string,
  findings: Findings,
): LocatedClauses {
  const zero = spanAt(clauseSpans, clauseSpans.starts.length - 1);
  const message = `This '0' comes after all the declared ${noun}s, and is ignored.`;
  findings.add(
    finding('stray-zero', zero, message, {
      fixes: [{ title: "Remove the '0'", edits: [replace(zero, '')] }],
    }),
  );
  return {
    clauses: { ...clauses, offsets: clauses.offsets.subarray(0, -1) },
    clauseSpans: { starts: clauseSpans.starts.subarray(0, -1), ends: clauseSpans.ends.subarray(0, -1) },
  };
}
