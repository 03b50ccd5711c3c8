/** Models for people: one as a line for each variable, and several as a table. */
import type { UserValue } from '../../cnf/user-variables.js';
import { scalarText, widestIn } from '../../formula/terms/domain-text.js';
import type { SearchState } from '../../questions/search.js';
import { LINE_FEED, SPACE } from '../../text/source.js';
import { printable } from '../../text/wording.js';
import { userValueText, valueOfColumn } from './columns.js';
import { type Maker, LABELS_PER_CHUNK, headerLine } from './model-format.js';
import { listingNote, answerNotes, verdictLines, isListing, shortageLines } from './notes.js';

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

export function textEnding(search: SearchState): string {
  if (isListing(search)) return `${listingNote(search)}\n`;
  const notes = answerNotes(search).map((note) => `(${note})`);
  return [...notes, ...shortageLines(search)].map((line) => `${line}\n`).join('');
}

export const text: Maker = ({ goal }, columns) => {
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
