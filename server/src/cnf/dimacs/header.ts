import { finding, insert, replace, type Finding, type Fix } from '../../text/diagnostic.js';
import { lastAtMost } from '../../text/int-list.js';
import { limits } from '../../text/limits.js';
import { placeOf } from '../../text/places.js';
import { lineBreakOf, startOfLine, type Source, type Span } from '../../text/source.js';
import { grouped, plural } from '../../text/wording.js';
import { clauseCount } from '../clauses.js';
import { clauseNoun, headerText, spanAt, type ClauseFile, type Header } from './file.js';
import { wordOfClause } from './layout.js';
import { lineHead } from './lines.js';

const PLAIN_HEADER =
  "A header is 'p cnf', the number of variables and the number of clauses, as in 'p cnf 3 2'.";

/** Reads a line that starts with `p`. */
export function readHeader(source: Source, line: Span): Header | Finding {
  const head = lineHead(source, line);
  const match = /^p\s+([pw]?cnf|dnf)\s+\+?(\d+)\s+\+?(\d+)(\s+\+?\d+)?(?=\s+c|[\s\p{Cc}]*$)/iu.exec(head);
  const kind = match?.[1].toLowerCase() as Header['kind'];
  if (!match || (kind === 'dnf' && match[4])) {
    const message = /^p\s+w/i.test(head)
      ? "A header is 'p wcnf', the numbers of variables and clauses, and the weight of hard clauses, as in 'p wcnf 3 2 100'."
      : PLAIN_HEADER;
    return finding('invalid-header', line, message);
  }
  const span = { start: line.start, end: line.start + match[0].length };
  const variables = Number(match[2]);
  if (variables > limits.variableNumber) {
    const message = `The header declares more than ${grouped(limits.variableNumber)} variables, which is the limit.`;
    return finding('limit-exceeded', span, message);
  }
  const third = match[4] && (kind === 'wcnf' ? { top: BigInt(match[4]) } : { projected: Number(match[4]) });
  return { ...span, kind, variables, clauses: Number(match[3]), ...third };
}

/**
 * Checks a header's third number. Without a projection, it is probably WCNF's TOP, and the weights would be misread as
 * literals.
 */
export function checkProjectedCount(
  header: Header | undefined,
  projection?: readonly number[],
): Finding | undefined {
  if (header?.projected === undefined || header.projected === projection?.length) return undefined;
  if (!projection) {
    const advice =
      "A third number counts the variables of a projection, and this file has none. For weighted clauses, write 'p wcnf'.";
    return finding('invalid-header', header, `${PLAIN_HEADER} ${advice}`);
  }
  const correct = headerText({ ...header, projected: projection.length });
  const message = `The header declares ${plural(header.projected, 'projected variable')}, but the file lists ${grouped(projection.length)}. Those that are listed are used.`;
  const fix: Fix = { title: `Change the header to '${correct}'`, edits: [replace(header, correct)] };
  return finding('header-mismatch', header, message, { fixes: [fix] });
}

type Contents = Pick<
  ClauseFile,
  | 'format'
  | 'header'
  | 'variableCount'
  | 'clauses'
  | 'clauseSpans'
  | 'skipped'
  | 'clauseWeights'
  | 'isUnweighted'
>;

/** Compares a header, or the lack of one, with what the file holds. */
export function checkHeader(source: Source, file: Contents): Finding[] {
  const { format, header, variableCount } = file;
  const count = clauseCount(file.clauses);
  const kind = header?.kind ?? (format === 'dnf' ? 'dnf' : 'cnf');
  const correct = headerText({ ...header, kind, variables: variableCount, clauses: count });
  if (!header) {
    if (format === 'wcnf') return [];
    const span = count > 0 ? spanAt(file.clauseSpans, 0) : { start: 0, end: 0 };
    const fix: Fix = {
      title: `Add '${correct}'`,
      edits: [insert(startOfLine(source, span.start), correct + lineBreakOf(source))],
    };
    const message = `The file has no header. It is read as '${correct}'.`;
    return [finding('missing-header', span, message, { fixes: [fix] })];
  }
  const hasMoreVariables = variableCount !== header.variables;
  const beyond = hasMoreVariables ? firstLiteralAbove(source, file, header.variables) : undefined;
  const declared = plural(header.variables, 'variable');
  const differences = [
    hasMoreVariables && `declares ${declared}, but ${excessOf(source, beyond, variableCount)}`,
    count !== header.clauses &&
      `declares ${plural(header.clauses, clauseNoun(format))}, but the file has ${grouped(count)}`,
  ].filter(Boolean);
  if (differences.length === 0) return [];
  const message = `The header ${differences.join(', and it ')}. The file is read as '${correct}'.`;
  const fix: Fix = { title: `Change the header to '${correct}'`, edits: [replace(header, correct)] };
  const mismatch = finding('header-mismatch', header, message, { fixes: [fix] });
  if (!beyond) return [mismatch];
  // It has no fix, since a larger header would only hide a mistyped literal.
  const advice = `Variable ${beyond.variable} is beyond the header's ${declared}. Correct this literal, or the header.`;
  return [mismatch, finding('beyond-header', beyond, advice)];
}

/** Closes the clause that stops at `end`, and makes the header declare this many clauses. */
export function addZeroAndRecount(end: number, header: Header, clauses: number): Fix {
  const mended = headerText({ ...header, clauses });
  return {
    title: `Add the '0', and change the header to '${mended}'`,
    edits: [replace(header, mended), insert(end, ' 0')],
  };
}

interface WrittenVariable extends Span {
  readonly variable: number;
}

/** There is none if only a projection has such a variable. */
function firstLiteralAbove(source: Source, file: Contents, highest: number): WrittenVariable | undefined {
  const { literals, offsets } = file.clauses;
  const index = literals.findIndex((literal) => Math.abs(literal) > highest);
  if (index < 0) return undefined;
  const clause = lastAtMost(offsets, index);
  const word = index - offsets[clause] + (file.clauseWeights && !file.isUnweighted ? 1 : 0);
  const span = wordOfClause(source, file.skipped, file.clauseSpans.starts[clause], word);
  return { ...span, variable: Math.abs(literals[index]) };
}

function excessOf(source: Source, first: WrittenVariable | undefined, highest: number): string {
  if (!first) return `the projection has variable ${highest}`;
  const use = `line ${placeOf(source, first.start).line} has variable ${first.variable}`;
  return first.variable === highest ? use : `${use} (the highest is ${highest})`;
}
