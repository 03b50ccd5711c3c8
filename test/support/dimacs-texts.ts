/** Random DIMACS, DNF, WCNF and 3SAT files, in every layout that docs/reference/formats.md allows. */
import fc from 'fast-check';

const oneOf = (...texts) => fc.constantFrom(...texts);
const joined = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part))).map(concat);
const several = (part, maxLength = 3) => fc.array(part, { maxLength }).map(concat);
const perhaps = (part) => fc.oneof(fc.constant(''), part);
const concat = (texts) => texts.join('');

const blank = oneOf(' ', ' ', ' ', '  ', '\t', '\u00a0', '\u2028');
/** The scanner takes these for blanks between numbers, but not in or above a header, so damaged files have none. */
const rareBlank = oneOf(' \u200b ', ' \x1a ');
const lineBreak = joined(perhaps(blank), oneOf('\n', '\n', '\r\n', '\r', '\n\n'), perhaps(blank));
const VARIABLES = 12;
const variable = fc.integer({ min: 1, max: VARIABLES });
const literal = joined(oneOf('', '', '-', '-', '+', '−', '–', '0', '-0'), variable);
const zero = oneOf('0', '0', '0', '0', '00', '-0', '+0');
const weight = oneOf('1', '7', '+3', '0', '100', 'h', 'H', '4000000000', '9223372036854775807');

const prose = oneOf('', ' a note', ' 7', ' 7up', ' ind of a note', ' p cnf 1 1', ' é\u0085 1 0', ' % 0');
const name = joined(
  oneOf(' ', ' ', '\t', ' varname ', ' VARNAME  '),
  variable,
  oneOf(' ', ' ', '$ ', ' = ', '\t'),
  oneOf('rain', 'wet road', '"a b"', 'c 1 x', '=', '0', 'größe'),
);
const projection = joined(
  oneOf(' ind', ' IND', ' p show'),
  joined(' ', variable),
  several(joined(' ', variable)),
  oneOf(' 0', ' 0', '', ' 0 c 3 why'),
);
const comment = joined(oneOf('c', 'c', 'C'), fc.oneof(prose, name, projection));
/** A `c` with no blank after it starts a comment only where a clause could start. */
const looseComment = fc.oneof(comment, oneOf('comment', 'cnf 1 0', 'c1 x', 'cind 2 0'));
const commentLines = several(joined(looseComment, lineBreak), 2);
const endOfLine = joined(perhaps(joined(blank, comment)), lineBreak, commentLines);

const title = joined(oneOf('uf20-01', '3 pigeons', '# by hand', '% made up', 'vp 1 0'), lineBreak);
const trailer = joined(lineBreak, oneOf('%', '%\n0\n', '% 0\n1 2 0', '% the end\n0\nc bye\n', '%\nx y'));

/** The last clause may lack its `0`, and in plain CNF a clause may be empty. */
function anyClauses(isWeighted) {
  const gap = fc.oneof({ weight: 5, arbitrary: blank }, endOfLine, rareBlank);
  const start = isWeighted ? joined(weight, ' ', literal, gap) : fc.constant('');
  const afterZero = fc.oneof(
    blank,
    endOfLine,
    joined(comment, lineBreak),
    joined(lineBreak, 'vp 2 0', lineBreak),
  );
  const closed = joined(start, several(joined(literal, gap)), zero, afterZero);
  const open = joined(start, literal, perhaps(endOfLine));
  return fc
    .tuple(fc.array(closed, { maxLength: 5 }), fc.array(open, { maxLength: 1 }))
    .map((parts) => parts.flat());
}

function anyHeader(kinds, clauses, third) {
  const counts = [blank, oneOf('', '+'), `${VARIABLES}`, blank, `${clauses}`];
  const line = joined(oneOf('p', 'P'), ' ', oneOf(...kinds), ...counts, third);
  // A third number in plain CNF is an error without a projection.
  const shown = (text) => (/^p p?cnf\D+\d+\D+\d+ 1/i.test(text) ? 'c ind 1 0\n' : '');
  return fc
    .tuple(
      fc.oneof({ weight: 3, arbitrary: fc.constant('') }, several(title)),
      line,
      endOfLine,
      oneOf(0, 0, 0, 1),
    )
    .map(([titles, text, end, repeats]) => titles + text + end + `${text}\n`.repeat(repeats) + shown(text));
}

function anyFileOf(format, kinds, third) {
  return anyClauses(format === 'wcnf').chain((clauses) => {
    // Where a clause spans lines, only a header tells that no `0` is missing.
    const header = anyHeader(kinds, clauses.length, third);
    const isOneLineEach = clauses.every((clause) => !/[\r\n]/.test(clause.trimEnd()));
    const top = isOneLineEach ? perhaps(header) : header;
    return fc.record({
      format: fc.constant(format),
      text: joined(commentLines, top, concat(clauses), perhaps(trailer)),
    });
  });
}

const row = joined(literal, several(joined(blank, literal), 2), endOfLine);
const anyThreeSatFile = fc.array(row, { minLength: 1, maxLength: 5 }).chain((rows) =>
  fc.record({
    format: fc.constant('3sat'),
    text: joined(commentLines, `${VARIABLES} ${rows.length}`, endOfLine, concat(rows), perhaps(trailer)),
  }),
);

export const anyClauseFile = fc.oneof(
  anyFileOf('dimacs', ['cnf', 'CNF', 'pcnf'], oneOf('', '', ' 1')),
  anyFileOf('dnf', ['dnf', 'Dnf'], ''),
  anyFileOf('wcnf', ['wcnf', 'WCNF'], oneOf('', ' 100')),
  anyThreeSatFile,
);

const typo = fc.oneof(
  oneOf('', ' ', '\n', 'x', 'c', '-', '+', '.', ',', '0', '$', '=', '%', 'h', 'p'),
  oneOf(' x3 ', ' 1.5 ', ' c2 ', ' h ', ' -1 ', ' 4 5 ', '\np cnf 3\n', '\np cnf 3 2\n', '\n% note\n'),
);

/** A file with a typo, which takes the place of up to three characters. It may do no harm. */
export const anyDamagedFile = fc
  .tuple(anyClauseFile, fc.noBias(fc.nat()), fc.nat(3), typo)
  .map(([{ format, text }, place, length, typed]) => {
    const at = place % (text.length + 1);
    const damaged = `${text.slice(0, at)}${typed}${text.slice(at + length)}\n`;
    return { format, text: damaged.replaceAll('\u200b', '').replaceAll('\x1a', '') };
  });
