/** The formats in which solvers answer. */
import type { Scalar } from '../../cnf/domain.js';
import { costOf, ranksOf } from '../../formula/objectives.js';
import { isWrittenInNames } from '../../formula/problem.js';
import { scalarText } from '../../formula/terms/domain-text.js';
import type { SearchState } from '../../questions/search.js';
import { LINE_FEED, SPACE } from '../../text/source.js';
import { printable } from '../../text/wording.js';
import { statusWords } from '../verdicts.js';
import type { Columns } from './columns.js';
import type { Maker } from './model-format.js';
import { listingNote, answerNotes, verdictLines, isListing } from './notes.js';

const LITERALS_PER_LINE = 10;

function signed(columns: Columns, column: number, value: Scalar): number {
  return value ? columns.number(column) : -columns.number(column);
}

function* nameComments({ problem, status }: SearchState, columns: Columns): Generator<string> {
  if (!isWrittenInNames(problem) || status !== 'sat') return;
  for (let column = 0; column < columns.count; column++)
    yield `c ${columns.number(column)} ${printable(columns.label(column))}\n`;
}

function closingComments(search: SearchState): string {
  return (isListing(search) ? [listingNote(search)] : answerNotes(search))
    .map((note) => `c ${note}\n`)
    .join('');
}

export const competition: Maker = (_, columns) => ({
  *begin(search) {
    yield* nameComments(search, columns);
    for (const line of search.score ? verdictLines(search) : []) yield `c ${line}\n`;
    yield `s ${statusWords[search.status].toUpperCase()}\n`;
  },
  cell(out, column, value) {
    const isLast = column === columns.count - 1;
    if (column % LITERALS_PER_LINE === 0) out.text('v ');
    out.integer(
      signed(columns, column, value),
      !isLast && (column + 1) % LITERALS_PER_LINE === 0 ? LINE_FEED : SPACE,
    );
    if (isLast) out.text('0\n');
  },
  emptyRow: 'v 0\n',
  end: closingComments,
});

/** The format of the MaxSAT Evaluation. */
export const maxsat: Maker = ({ objectives }, columns) => {
  const ranks = objectives ? ranksOf(objectives) : [];
  return {
    improved: ({ values }) => `o ${costOf(ranks, values)}\n`,
    *begin(search) {
      yield* nameComments(search, columns);
      // Without soft clauses every model costs nothing, and a reader of this format expects its cost.
      if (search.status === 'sat' && !search.problem.objectives) yield 'o 0\n';
      yield `s ${search.score?.isOptimal ? 'OPTIMUM FOUND' : statusWords[search.status].toUpperCase()}\n`;
    },
    cell: (out, column, value) =>
      out.text(`${column === 0 ? 'v ' : ''}${value}${column === columns.count - 1 ? '\n' : ''}`),
    emptyRow: 'v\n',
    end: closingComments,
  };
};

export const yesno: Maker = (_, columns) => ({
  begin: ({ status }) => [{ sat: 'YES\n', unsat: 'NO\n', unknown: 'UNKNOWN\n' }[status]],
  cell: (out, column, value) =>
    out.text(
      `${printable(columns.label(column))}=${columns.domains?.[column] ? printable(scalarText(value)) : value ? 'TRUE' : 'FALSE'}${column === columns.count - 1 ? '\n' : ', '}`,
    ),
  emptyRow: '\n',
  end: () => '',
});

export const literals: Maker = (_, columns) => ({
  begin: ({ status }) => (status === 'unsat' ? ['0\n'] : []),
  cell: (out, column, value) =>
    out.integer(signed(columns, column, value), column === columns.count - 1 ? LINE_FEED : SPACE),
  emptyRow: '\n',
  end: () => '',
});
