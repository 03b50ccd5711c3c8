/** A row for each model. Clicking a value pins it, and clicking a row's number chooses it for the circuit. */
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { number } from '../parts.js';
import { LongName } from './long-name.js';
import type { Rows } from './use-rows.js';
import { useWindow } from './use-window.js';

const [ROW_HEIGHT, CELL_WIDTH, NUMBER_WIDTH] = [22, 26, 60];
const [CHARACTER_WIDTH, TALLEST_HEADER] = [7, 120];
/** Names up to this length fit across a column. Longer ones are turned upright. */
const LONGEST_FLAT_NAME = 3;
const ROWS_AHEAD = 30;

const moves: Record<string, [rows: number, columns: number] | undefined> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-20, 0],
  PageDown: [20, 0],
};

export interface Column {
  readonly name: string;
  /** Its place in a row. */
  readonly index: number;
  readonly isPinnable: boolean;
}

interface Props {
  readonly columns: readonly Column[];
  readonly rows: Rows;
  readonly chosen?: number;
  readonly onPin: (column: Column, value: boolean) => void;
  readonly onChoose: (row: number) => void;
}

export function ModelTable({ columns, rows: table, chosen, onPin, onChoose }: Props): JSX.Element {
  const { rows, end } = table;
  const { frame, onScroll, visible } = useWindow();
  /** Column -1 is the row's number. */
  const [cursor, setCursor] = useState({ row: 0, column: -1 });
  const longest = columns.reduce((most, { name }) => Math.max(most, name.length), 0);
  const isUpright = longest > LONGEST_FLAT_NAME;
  const headerHeight = isUpright ? Math.min(longest * CHARACTER_WIDTH + 14, TALLEST_HEADER) : ROW_HEIGHT;
  const [shownRows, shownColumns] = [
    visible('y', ROW_HEIGHT, rows.length),
    visible('x', CELL_WIDTH, columns.length),
  ];
  const isNearEnd = (shownRows.at(-1) ?? 0) + ROWS_AHEAD >= rows.length;

  useEffect(() => void (isNearEnd && table.loadMore()), [isNearEnd, rows]);
  useEffect(() => {
    frame.current?.scrollTo({ top: 0 });
    setCursor({ ...cursor, row: 0 });
  }, [table.key]);

  const activate = (row: number, column: number): void => {
    if (row >= rows.length) return;
    setCursor({ row, column });
    if (column < 0) onChoose(row);
    else if (columns[column]?.isPinnable) onPin(columns[column], rows[row][columns[column].index] === '1');
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const move = moves[event.key];
    if (!move && event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    if (!move) return activate(cursor.row, cursor.column);
    const row = Math.max(Math.min(cursor.row + move[0], rows.length - 1), 0);
    const column = Math.min(Math.max(cursor.column + move[1], -1), columns.length - 1);
    setCursor({ row, column });
    if (frame.current) scrollToCell(frame.current, row, column, headerHeight);
  };
  const cell = (row: number, column: number, classes: string): JSX.IntrinsicElements['span'] => ({
    id: `cell-${row}-${column}`,
    class: `${classes}${row === cursor.row && column === cursor.column ? ' cursor' : ''}`,
    onClick: () => activate(row, column),
  });
  const leftOf = (column: number): { left: string } => ({ left: `${NUMBER_WIDTH + column * CELL_WIDTH}px` });

  return (
    <div class="table">
      <div
        ref={frame}
        role="grid"
        tabIndex={0}
        aria-label="Models"
        aria-busy={table.isLoading}
        aria-activedescendant={`cell-${cursor.row}-${cursor.column}`}
        onScroll={onScroll}
        onKeyDown={onKeyDown}
      >
        <div
          style={{
            width: leftOf(columns.length).left,
            height: `${headerHeight + rows.length * ROW_HEIGHT}px`,
          }}
        >
          <div
            role="row"
            class={isUpright ? 'header upright' : 'header'}
            style={{ height: `${headerHeight}px` }}
          >
            <span role="columnheader" class="number">
              model
            </span>
            {shownColumns.map((column) => (
              <span
                key={column}
                role="columnheader"
                class="value"
                title={columns[column].name}
                style={leftOf(column)}
              >
                <LongName name={columns[column].name} />
              </span>
            ))}
          </div>
          {shownRows.map((row) => (
            <div
              key={row}
              role="row"
              aria-selected={row === chosen}
              style={{ top: `${headerHeight + row * ROW_HEIGHT}px` }}
            >
              <span {...cell(row, -1, 'number')} role="rowheader" title="Show this model in the Circuit tab">
                {row === chosen && '▸'}
                {number(row + 1)}
              </span>
              {shownColumns.map((column) => {
                const value = rows[row][columns[column].index];
                return (
                  <span
                    key={column}
                    {...cell(row, column, value === '1' ? 'value one' : 'value')}
                    role="gridcell"
                    title={`${columns[column].name} = ${value === '1'}`}
                    style={leftOf(column)}
                  >
                    {value}
                  </span>
                );
              })}
            </div>
          ))}
        </div>
      </div>
      <p class="faint">
        {table.isLoading
          ? 'Listing…'
          : end === 'all'
            ? `All ${number(rows.length)} shown.`
            : `${number(rows.length)} shown. ${end === 'more' ? 'Scroll for more.' : end.problem}`}
      </p>
    </div>
  );
}

function scrollToCell(frame: HTMLElement, row: number, column: number, headerHeight: number): void {
  const nearest = (current: number, start: number, size: number, room: number): number =>
    Math.min(Math.max(current, start + size - room), start);
  frame.scrollTo({
    top: nearest(frame.scrollTop, row * ROW_HEIGHT, ROW_HEIGHT, frame.clientHeight - headerHeight),
    left: nearest(frame.scrollLeft, column * CELL_WIDTH, CELL_WIDTH, frame.clientWidth - NUMBER_WIDTH),
  });
}
