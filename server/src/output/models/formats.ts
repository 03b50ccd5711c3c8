/** The output formats of `solve`. Each is written as the models arrive, so that none is ever held whole. */
import type { Score } from '../../analysis/optimising/optimise.js';
import type { Scalar } from '../../cnf/domain.js';
import type { UserValue } from '../../cnf/user-variables.js';
import { userTotalOf } from '../../cnf/variables.js';
import { costOf, ranksOf } from '../../formula/objectives.js';
import { isWrittenInNames } from '../../formula/problem.js';
import { scalarText, widestIn } from '../../formula/terms/domain-text.js';
import type { SearchState } from '../../questions/search.js';
import type { ByteWriter } from '../../text/byte-writer.js';
import { LINE_FEED } from '../../text/source.js';
import { plural, printable } from '../../text/wording.js';
import { csvLine, csvValue } from '../csv.js';
import { shortageJson, shortageSentences, type ShortageJson } from '../reasons/shortage.js';
import { projectionNote, statusWords } from '../verdicts.js';
import { assumptionsJson, userValueText, valueOfColumn, type Columns, type Row } from './columns.js';
import { coverageNotes } from './coverage.js';
import { scoreJson, type ScoreJson, scoreLines, scoreWord } from './scores.js';

export interface ModelFormat {
  /** The text to write as soon as a better model is found. */
  improved?(score: Score): string;
  /** The text to write once the verdict is known, before the models. */
  begin(state: SearchState): Iterable<string>;
  /** Writes one column of a model, with whatever comes before the first and after the last. */
  cell(out: ByteWriter, column: number, value: Scalar): void;
  /** A model that has no columns. */
  readonly emptyRow?: string;
  /** Between two models. */
  readonly separator?: string;
  /** `more` has further fields, for a format with fields. */
  end(state: SearchState, more?: object): string;
}

/** A format that needs to see all of a model before it writes any of it. */
export interface WholeModelFormat extends Pick<ModelFormat, 'improved' | 'begin' | 'end'> {
  /** `number` counts the models from 1. */
  model(values: Row, number: number): Iterable<string>;
}

type Maker = (start: SearchState, columns: Columns) => ModelFormat;

const SPACE = 32;
const COMMA = 44;
const LITERALS_PER_LINE = 10;
const LABELS_PER_CHUNK = 1000;

/** How many models were listed, and whether that is all. */
export function listingNote(search: SearchState): string {
  if (search.score?.isOptimal === false) return 'only the best model so far';
  const projection = search.isProjected ? projectionNote(search.problem) : '';
  if (search.coverage) {
    const [covered, ...others] = coverageNotes(search.found, search.coverage);
    return [covered, projection, ...others].filter(Boolean).join('; ');
  }
  const notes =
    search.goal === 'samples'
      ? [`${plural(search.found, 'sample')}, drawn uniformly with replacement`]
      : [
          plural(search.found, search.score ? 'best model' : 'model'),
          search.isComplete ? '' : 'there may be more',
        ];
  return [...notes, projection].filter(Boolean).join('; ');
}

/** What a textbook solver counted, such as `calls: 3`, or that the proof passed its check. */
export function answerNotes({ counters, isVerified }: SearchState): string[] {
  return isVerified ? ['verified'] : Object.entries(counters).map(([name, count]) => `${name}: ${count}`);
}

/** The verdict, and the values of the objectives if the search had any. */
export function verdictLines({ problem, status, score }: SearchState): string[] {
  return score ? [scoreWord(score), ...scoreLines(problem, score)] : [statusWords[status]];
}

function* labelChunks(columns: Columns): Generator<string[]> {
  for (let first = 0; first < columns.count; first += LABELS_PER_CHUNK) {
    yield Array.from({ length: Math.min(LABELS_PER_CHUNK, columns.count - first) }, (_, i) =>
      columns.label(first + i),
    );
  }
}

function* headerLine(
  columns: Columns,
  separator: string,
  join: (labels: string[], first: number) => string,
): Generator<string> {
  let first = 0;
  for (const labels of labelChunks(columns)) {
    yield (first > 0 ? separator : '') + join(labels, first);
    first += labels.length;
  }
  yield '\n';
}

function isListing(search: SearchState): boolean {
  return search.goal !== 'one' && search.found > 0;
}

/** Returns a function that gives the line `name = true` for one of `count` variables, lined up with the others. */
export function settingLines(
  count: number,
  label: (place: number) => string,
): (place: number, value: UserValue) => string {
  let widest = 0;
  for (let place = 0; place < Math.min(count, LABELS_PER_CHUNK); place++)
    widest = Math.max(widest, label(place).length);
  return (place, value) =>
    `${printable(label(place)).padEnd(Math.min(widest, 40))} = ${printable(userValueText(value))}\n`;
}

/** Why there is no model, if adding up has shown that. */
export function shortageLines({ problem, status, shortage }: SearchState): string[] {
  return shortage && status === 'unsat' ? shortageSentences(problem, shortage).map(printable) : [];
}

export function textEnding(search: SearchState): string {
  if (isListing(search)) return `${listingNote(search)}\n`;
  const notes = answerNotes(search).map((note) => `(${note})`);
  return [...notes, ...shortageLines(search)].map((line) => `${line}\n`).join('');
}

const text: Maker = ({ goal }, columns) => {
  const isTable = goal !== 'one';
  const lineOf = settingLines(columns.count, (column) => columns.label(column));
  const paddings: string[] = [];
  const { domains } = columns;
  const widths = domains?.map((domain, column) =>
    Math.max(columns.label(column).length, domain ? widestIn(domain) : 0),
  );
  return {
    *begin(search) {
      for (const line of verdictLines(search)) yield `${line}\n`;
      if (isListing(search) && columns.count > 0)
        yield* headerLine(columns, '  ', (labels, first) =>
          printable(
            labels
              .map((label, i) => label.padEnd(first + i + 1 < columns.count ? (widths?.[first + i] ?? 0) : 0))
              .join('  '),
          ),
        );
    },
    cell(out, column, value) {
      if (!isTable) return out.text(lineOf(column, valueOfColumn(columns, column, value)));
      if (widths) {
        const written = printable(scalarText(value));
        return out.text(
          column === columns.count - 1 ? `${written}\n` : `${written.padEnd(widths[column])}  `,
        );
      }
      if (column === columns.count - 1) return out.integer(Number(value), LINE_FEED);
      out.integer(Number(value), SPACE);
      out.text(
        column < LABELS_PER_CHUNK
          ? (paddings[column] ??= ' '.repeat(columns.label(column).length))
          : ' '.repeat(columns.label(column).length),
      );
    },
    end: textEnding,
  };
};

/** The JSON of `satlens solve`. */
export interface SolveJson extends Partial<ScoreJson> {
  readonly status: 'sat' | 'unsat' | 'unknown';
  readonly reason?: string;
  readonly solver: string;
  /** The values that were taken as given, if any were. */
  readonly assumptions?: Readonly<Record<string, UserValue>>;
  readonly models: readonly Record<string, UserValue>[];
  readonly complete: boolean;
  readonly projected?: boolean;
  /** The status is `unsat`, by a proof that passed the check. */
  readonly verified?: boolean;
  readonly shortage?: ShortageJson;
  readonly stats: {
    readonly variables: number;
    readonly helpers: number;
    readonly clauses: number;
    readonly seconds: number;
    /** What a textbook solver counts, such as `calls`. */
    readonly [counter: string]: number;
  };
}

/** The JSON of `solve` without its models. */
export function solveSummary(search: SearchState): Omit<SolveJson, 'models'> {
  const { status, reason, helpers, clauses, counters } = search;
  const stats = {
    variables: userTotalOf(search.problem.variables),
    helpers,
    clauses,
    seconds: Number(search.seconds.toFixed(4)),
    ...counters,
  };
  return {
    status,
    solver: search.solverName,
    ...assumptionsJson(search),
    complete: search.isComplete,
    ...(search.score && scoreJson(search.problem, search.score)),
    ...(reason && { reason }),
    ...(search.isVerified && { verified: true }),
    ...(status === 'unsat' && shortageJson(search.problem, search.shortage)),
    ...(search.isProjected && { projected: true }),
    stats,
  };
}

const json: Maker = (_, columns) => {
  const keys: string[] = [];
  const key = (column: number): string =>
    `${column === 0 ? '\n  {' : ', '}${JSON.stringify(columns.label(column))}: `;
  return {
    begin: (search) => [
      `{"status": "${search.status}", "solver": ${JSON.stringify(search.solverName)}, "models": [`,
    ],
    cell(out, column, value) {
      out.text(column < LABELS_PER_CHUNK ? (keys[column] ??= key(column)) : key(column));
      out.text(columns.domains?.[column] ? JSON.stringify(value) : value ? 'true' : 'false');
      if (column === columns.count - 1) out.text('}');
    },
    emptyRow: '{}',
    separator: ',',
    end(search, more) {
      const { assumptions, ...summary } = solveSummary(search);
      const rest = JSON.stringify({ ...summary, status: undefined, solver: undefined });
      // A name can have commas and colons in it.
      const given = Object.entries(assumptions ?? {}).map(
        ([name, value]) => `${JSON.stringify(name)}: ${JSON.stringify(value)}`,
      );
      const assumed = assumptions ? `"assumptions": {${given.join(', ')}}, ` : '';
      const fields = JSON.stringify(more ?? {}).slice(1, -1);
      const further = fields && `${fields}, `;
      return `${search.found > 0 ? '\n' : ''}], ${assumed}${further}${rest.slice(1).replace(/[:,]/g, '$& ')}\n`;
    },
  };
};

const csv: Maker = (_, columns) => ({
  begin: () => headerLine(columns, ',', (labels) => csvLine(labels)),
  cell(out, column, value) {
    const isLast = column === columns.count - 1;
    if (columns.domains?.[column]) out.text(csvValue(value) + (isLast ? '\n' : ','));
    else out.integer(Number(value), isLast ? LINE_FEED : COMMA);
  },
  emptyRow: '\n',
  end: () => '',
});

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

const competition: Maker = (_, columns) => ({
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
const maxsat: Maker = ({ objectives }, columns) => {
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

const yesno: Maker = (_, columns) => ({
  begin: ({ status }) => [{ sat: 'YES\n', unsat: 'NO\n', unknown: 'UNKNOWN\n' }[status]],
  cell: (out, column, value) =>
    out.text(
      `${printable(columns.label(column))}=${columns.domains?.[column] ? printable(scalarText(value)) : value ? 'TRUE' : 'FALSE'}${column === columns.count - 1 ? '\n' : ', '}`,
    ),
  emptyRow: '\n',
  end: () => '',
});

const literals: Maker = (_, columns) => ({
  begin: ({ status }) => (status === 'unsat' ? ['0\n'] : []),
  cell: (out, column, value) =>
    out.integer(signed(columns, column, value), column === columns.count - 1 ? LINE_FEED : SPACE),
  emptyRow: '\n',
  end: () => '',
});

interface FormatEntry {
  /** For a format with `grids`, `make` is used only if there is no grid to draw. */
  readonly make: Maker;
  /** A format for people draws the declared families, or groups of flat names too. */
  readonly grids?: 'declared' | 'all';
  /** What a line of a trace starts with, if the format has room for one. */
  readonly tracePrefix?: string;
  /** Whether the format has no room for objective values or notes. */
  readonly isBare?: boolean;
  /** Whether it has only literals, so that a number is shown as the Boolean variables that hold it. */
  readonly isClausal?: boolean;
  /** The exit statuses, if the format's users expect their own. */
  readonly exits?: Readonly<Record<SearchState['status'], number> & { optimum?: number }>;
}

const competitionExits = { sat: 10, unsat: 20, unknown: 0 };

const entries = {
  text: { make: text, grids: 'declared', tracePrefix: '' },
  grid: { make: text, grids: 'all', tracePrefix: '' },
  json: { make: json },
  csv: { make: csv, isBare: true },
  sheet: { make: csv, grids: 'declared', isBare: true },
  competition: { make: competition, isClausal: true, tracePrefix: 'c ', exits: competitionExits },
  maxsat: { make: maxsat, isClausal: true, tracePrefix: 'c ', exits: { ...competitionExits, optimum: 30 } },
  yesno: { make: yesno, tracePrefix: '', isBare: true },
  literals: { make: literals, isClausal: true, isBare: true },
} satisfies Record<string, FormatEntry>;

export type ModelFormatName = keyof typeof entries;
export const modelFormats: Record<ModelFormatName, FormatEntry> = entries;
