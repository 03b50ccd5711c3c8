/** The output formats of `solve`. Each is written as the models arrive, so that none is ever held whole. */
import type { SearchState } from '../../questions/search.js';
import { COMMA, LINE_FEED } from '../../text/source.js';
import { csvLine, csvValue } from '../csv.js';
import { json } from './json.js';
import { type Maker, headerLine } from './model-format.js';
import { competition, maxsat, yesno, literals } from './solver-formats.js';
import { text } from './text.js';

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
