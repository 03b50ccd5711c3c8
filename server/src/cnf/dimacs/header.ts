import { finding, insert, replace, type Finding, type Fix } from '../../text/diagnostic.js';
import { limits } from '../../text/limits.js';
import { startOfLine, type Source, type Span } from '../../text/source.js';
import { grouped, plural } from '../../text/wording.js';
import { clauseNoun, headerText, type ClauseFormat, type Header } from './file.js';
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

interface Contents {
  readonly format: ClauseFormat;
  readonly variables: number;
  readonly clauses: number;
  readonly firstClause?: Span;
}

/** Compares a header, or the lack of one, with what the file holds. */
export function checkHeader(
  source: Source,
  header: Header | undefined,
  actual: Contents,
): Finding | undefined {
  const kind = header?.kind ?? (actual.format === 'dnf' ? 'dnf' : 'cnf');
  const correct = headerText({ ...header, kind, variables: actual.variables, clauses: actual.clauses });
  if (!header) {
    if (actual.format === 'wcnf') return undefined;
    const span = actual.firstClause ?? { start: 0, end: 0 };
    const fix: Fix = {
      title: `Add '${correct}'`,
      edits: [insert(startOfLine(source, span.start), `${correct}\n`)],
    };
    return finding('missing-header', span, `The file has no header. It is read as '${correct}'.`, {
      fixes: [fix],
    });
  }
  const noun = clauseNoun(actual.format);
  const differences = [
    actual.variables !== header.variables &&
      `declares ${plural(header.variables, 'variable')}, but variable ${actual.variables} is used`,
    actual.clauses !== header.clauses &&
      `declares ${plural(header.clauses, noun)}, but the file has ${grouped(actual.clauses)}`,
  ].filter(Boolean);
  if (differences.length === 0) return undefined;
  const message = `The header ${differences.join(', and it ')}. The file is read as '${correct}'.`;
  const fix: Fix = { title: `Change the header to '${correct}'`, edits: [replace(header, correct)] };
  return finding('header-mismatch', header, message, { fixes: [fix] });
}
