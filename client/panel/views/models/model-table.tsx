/** A row for each model. Clicking a value pins it, and clicking a row's number chooses it for the circuit. */
import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { domainAt, pinFor, pinsOn, valueText } from '../../domains.js';
import { withPin } from '../../pins.js';
import { FIRST_ROWS } from '../../questions.js';
import { useController } from '../context.js';
import { FilterInput, textOf } from '../parts.js';
import { useWindow } from '../use-window.js';
import { number } from '../words.js';
import { tellingOrder } from './column-order.js';
import type { RowsProps } from './use-rows.js';
/** In pixels. The first two are in models.css too. */
const ROW_HEIGHT = 22;
const NUMBER_WIDTH = 60;
const LETTER = 7.3;
const NARROWEST = 26;
/** With more columns there is a filter. */
const MOST_AT_A_GLANCE = 20;

const moves: Record<string, [rows: number, columns: number] | undefined> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-20, 0],
  PageDown: [20, 0],
};

export function ModelTable({ state, page: { rows }, names, columns: all, reach }: RowsProps): JSX.Element {
  const controller = useController();
  const { frame, size, left, onScroll, rows: windowOf } = useWindow();
  /** Place -1 is the row's number. */
  const [cursor, setCursor] = useState({ row: 0, place: -1 });
  const hasFilter = all.length > MOST_AT_A_GLANCE;
  const text = hasFilter ? textOf(state, 'columns') : '';
  // More rows must not move the columns, so only the first page has a say.
  const order = useMemo(
    () => tellingOrder(rows.slice(0, FIRST_ROWS), all),
    [rows[0], rows[1], state.pins, state.run, all],
  );
  const columns = useMemo(
    () => order.filter((column) => names[column].toLowerCase().includes(text)),
    [order, text],
  );
  const { run } = state;
  const lettersIn = (column: number): number => {
    const { values = [], intervals = [] } = domainAt(run, column) ?? {};
    const extremes =
      intervals.length > 0 ? [intervals[0][0], intervals[intervals.length - 1][1]].map(String) : values;
    return extremes.reduce((most, { length }) => Math.max(most, length), names[column].length);
  };
  const edges = useMemo(() => {
    let edge = NUMBER_WIDTH;
    return [
      edge,
      ...columns.map((column) => (edge += Math.max(NARROWEST, Math.ceil(LETTER * lettersIn(column)) + 12))),
    ];
  }, [columns]);
  const { indices, height, topOf, speed } = windowOf(ROW_HEIGHT, rows.length);
  const first = Math.max(edges.findIndex((edge) => edge > left + NUMBER_WIDTH) - 1, 0);
  const places: number[] = [];
  for (let place = first; place < columns.length && edges[place] < left + size.width; place++)
    places.push(place);

  useEffect(() => reach(indices.at(-1) ?? 0), [indices.at(-1)]);

  const activate = (row: number, place: number): void => {
    setCursor({ row, place });
    const column = columns[place];
    if (place < 0) controller.look({ chosen: row });
    else if (column < run.names.length) {
      const others = pinsOn(run, state.pins, column).map(([name]) => name);
      controller.setPins(withPin(state.pins, others, pinFor(run, column, rows[row][column])));
    }
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    const move = moves[event.key];
    if (!move && event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    const row = Math.max(Math.min(cursor.row + (move?.[0] ?? 0), rows.length - 1), 0);
    const place = Math.min(Math.max(cursor.place + (move?.[1] ?? 0), -1), columns.length - 1);
    if (!move) return activate(row, place);
    setCursor({ row, place });
    const { scrollTop = 0, scrollLeft = 0, clientHeight = 0, clientWidth = 0 } = frame.current ?? {};
    frame.current?.scrollTo({
      top: Math.min(
        Math.max(scrollTop, ((row + 2) * ROW_HEIGHT - clientHeight) / speed),
        (row * ROW_HEIGHT) / speed,
      ),
      left:
        place < 0
          ? 0
          : Math.min(Math.max(scrollLeft, edges[place + 1] - clientWidth), edges[place] - NUMBER_WIDTH),
    });
  };

  const cell = (row: number, place: number, classes: string): JSX.IntrinsicElements['span'] => ({
    id: `cell-${row}-${place}`,
    class: `${classes}${row === cursor.row && place === cursor.place ? ' cursor' : ''}`,
    onClick: () => activate(row, place),
  });
  const placed = (place: number): Record<string, string> => ({
    left: `${edges[place]}px`,
    width: `${edges[place + 1] - edges[place]}px`,
  });

  return (
    <>
      {hasFilter && (
        <div class="toolbar">
          <FilterInput state={state} list="columns" />
        </div>
      )}
      <div
        ref={frame}
        role="grid"
        tabIndex={0}
        aria-label="Models"
        aria-activedescendant={`cell-${cursor.row}-${cursor.place}`}
        onScroll={onScroll}
        onKeyDown={onKeyDown}
      >
        <div style={{ width: `${edges[columns.length]}px`, height: `${ROW_HEIGHT + height}px` }}>
          <div role="row" class="header">
            <span role="columnheader" class="number">
              model
            </span>
            {places.map((place) => (
              <span key={place} role="columnheader" class="bit" style={placed(place)}>
                {names[columns[place]]}
              </span>
            ))}
          </div>
          {indices.map((row) => (
            <div
              key={row}
              role="row"
              aria-selected={row === state.view.chosen}
              style={{ top: `${ROW_HEIGHT + topOf(row)}px` }}
            >
              <span {...cell(row, -1, 'number')} role="rowheader" title="Show this model in the Circuit tab">
                {row === state.view.chosen && '▸'}
                {number(row + 1)}
              </span>
              {places.map((place) => {
                const value = rows[row][columns[place]];
                return (
                  <span
                    key={place}
                    {...cell(row, place, value === '1' && !domainAt(run, columns[place]) ? 'bit one' : 'bit')}
                    role="gridcell"
                    title={`${names[columns[place]]} = ${valueText(run, columns[place], value)}`}
                    style={placed(place)}
                  >
                    {value}
                  </span>
                );
              })}
            </div>
          ))}
        </div>
      </div>
    </>
  );
}
