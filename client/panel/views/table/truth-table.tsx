import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Heading, TablePage } from '../../../../server/src/protocol.js';
import { Button } from '../parts.js';
import { useSize } from '../use-size.js';
import { number } from '../words.js';

interface Props {
  readonly page: TablePage;
  /** The signs for false and true. */
  readonly words: string;
  readonly isStale: boolean;
  /** Asks for the page that has this row. */
  readonly onRow: (row: number) => void;
}

/** In pixels. A cell's padding is in table.css too. */
const LETTER = 7.3;
const PADDING = 12;
const UPRIGHT_WIDTH = 22;
/** The share of the width that the variables may take, if they are to stay in view. */
const MOST_FOR_VARIABLES = 0.55;

/** Where each variable's column stays while the steps scroll. Names that take too much room are turned on end. */
function variableColumns(
  headings: readonly Heading[],
  room: number,
): { isUpright: boolean; lefts?: number[]; widths: number[] } {
  const flat = headings
    .filter(({ kind }) => kind === 'variable')
    .map(({ text }) => Math.ceil(LETTER * text.length) + PADDING);
  const sum = (widths: readonly number[]): number => widths.reduce((a, b) => a + b, 0);
  const isUpright = sum(flat) > MOST_FOR_VARIABLES * room && flat.some((width) => width > 2 * UPRIGHT_WIDTH);
  const widths = isUpright ? flat.map(() => UPRIGHT_WIDTH) : flat;
  const fits = sum(widths) <= MOST_FOR_VARIABLES * room;
  return {
    isUpright,
    widths,
    lefts: fits ? widths.map((_, column) => sum(widths.slice(0, column))) : undefined,
  };
}

export function TruthTable({ page, words, isStale, onRow }: Props): JSX.Element {
  const { headings, rows, rowCount, skip } = page;
  const frame = useRef<HTMLDivElement>(null);
  const { isUpright, lefts, widths } = variableColumns(headings, useSize(frame).width);
  const place = (column: number): Record<string, string> | undefined =>
    column < widths.length
      ? { minWidth: `${widths[column]}px`, ...(lefts && { position: 'sticky', left: `${lefts[column]}px` }) }
      : undefined;
  const classOf = (column: number): string =>
    `of-${headings[column].kind}${column === headings.length - 1 ? ' outcome' : ''}`;
  const hasClaims = headings.some(({ kind }) => kind === 'prove' || kind === 'possible');
  const marksOf = (columns: readonly number[]): string[] => [
    ...new Set(columns.map((column) => (headings[column].kind === 'prove' ? 'counterexample' : 'witness'))),
  ];
  return (
    <>
      {rows.length < rowCount && <Pager page={page} onRow={onRow} />}
      <div
        ref={frame}
        class={isUpright ? 'truth upright' : 'truth'}
        role="region"
        aria-label="Truth table"
        aria-busy={isStale}
        tabIndex={0}
      >
        <table>
          <thead>
            <tr>
              {headings.map(({ text }, column) => (
                <th key={column} scope="col" class={classOf(column)} style={place(column)} title={text}>
                  <span>{text}</span>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ values, marked }, index) => (
              <tr key={skip + index} class={marksOf(marked).join(' ')}>
                {headings.map((_, column) => (
                  <td
                    style={place(column)}
                    title={marked.includes(column) ? marksOf([column])[0] : undefined}
                    key={column}
                    class={`${classOf(column)} ${headings[column].values ? '' : `is-${values[column]}`} ${marked.includes(column) ? 'marked' : ''}`}
                  >
                    {headings[column].values ? values[column] : words[Number(values[column])]}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {hasClaims && (
        <p class="faint">
          A framed {words[0]} is a counterexample to its claim, and a framed {words[1]} a witness.
        </p>
      )}
    </>
  );
}

function Pager({ page: { rows, rowCount, skip }, onRow }: Pick<Props, 'page' | 'onRow'>): JSX.Element {
  const end = skip + rows.length;
  const button = (label: string, row: number, isOff: boolean): JSX.Element => (
    <Button onClick={!isOff && (() => onRow(row))}>{label}</Button>
  );
  return (
    <div class="toolbar">
      {button('First', 0, skip === 0)}
      {button('Previous', skip - 1, skip === 0)}
      {button('Next', end, end === rowCount)}
      {button('Last', rowCount - 1, end === rowCount)}
      <input
        class="row-number"
        type="number"
        min={1}
        max={rowCount}
        placeholder="Go to row"
        aria-label="Go to row"
        onChange={({ currentTarget }) => onRow(Number(currentTarget.value) - 1)}
      />
      <span role="status">
        Rows {number(skip + 1)} to {number(end)} of {number(rowCount)}
      </span>
    </div>
  );
}
