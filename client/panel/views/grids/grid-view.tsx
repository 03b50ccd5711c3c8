/** One grid. It is one stop for the Tab key, and the arrow keys move within it. */
import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Grid } from '../../../../server/src/protocol.js';
import { withPin } from '../../pins.js';
import type { Loaded } from '../../state.js';
import { useController } from '../context.js';
import { cellName, cellOf, hasChoices, hasFields, namesIn, type Cell, type Facts } from './cells.js';
import { Picker } from './picker.js';

/** Up to this many one-letter choices fit into an open cell as pencil marks. */
const MOST_PENCIL_MARKS = 9;

interface Props {
  readonly grid: Grid;
  readonly facts: Facts;
  /** Without it, the grid shows a model that cannot be changed. */
  readonly pinning?: Loaded;
  readonly canCopy?: boolean;
}

export function GridView({ grid, facts, pinning, canCopy }: Props): JSX.Element {
  const { shape, title, rows, columns, choices, note } = grid;
  const controller = useController();
  const frame = useRef<HTMLDivElement>(null);
  const [cursor, setCursor] = useState(0);
  const [isPicking, setPicking] = useState(false);
  const width = columns.length;

  const focus = (cell: number): void =>
    frame.current?.querySelector<HTMLElement>(`[data-cell="${cell}"]`)?.focus();
  const pin = (cell: number, choice: number, value: boolean): void => {
    const names = namesIn(grid, cell);
    if (pinning) controller.setPins(withPin(controller.state.pins, names, [names[choice], value]));
  };
  const unpin = (): void => pinning && controller.unpin(namesIn(grid, cursor));
  const closePicker = (): void => {
    setPicking(false);
    focus(cursor);
  };
  const activate = (cell: number, isShifted: boolean): void => {
    setCursor(cell);
    if (hasFields(grid) && pinning) {
      const texts = { ...pinning.view.texts, variables: cellName(grid, cell) };
      controller.look({ tab: 'explore', prefersList: true, texts });
    } else if (hasChoices(grid)) setPicking(pinning !== undefined);
    else pin(cell, 0, !isShifted && (facts.pinned.get(grid.names[cell]) ?? true));
  };
  /** The focus can be set from outside, as by a screen reader. */
  const follow = (cell: number, element: HTMLElement): void => {
    setCursor(cell);
    // An open picker would move along and take the focus, which only a click asks for.
    if (cell !== cursor && !element.matches(':active')) setPicking(false);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const { key } = event;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const next = cellAfter(key, cursor, width, rows.length);
    if (next !== undefined) {
      setCursor(next);
      focus(next);
    } else if (key === 'Enter' || key === ' ') activate(cursor, event.shiftKey);
    else if (key === 'Delete' || key === 'Backspace') unpin();
    else if (choices.includes(key)) pin(cursor, choices.indexOf(key), true);
    else return;
    event.preventDefault();
  };

  const button = (index: number): JSX.Element => {
    const cell = cellOf(namesIn(grid, index), facts);
    const number = hasFields(grid) ? (facts.numberIn?.(cellName(grid, index)) ?? '') : undefined;
    const description = `${cellName(grid, index)}: ${[number === undefined ? describe(grid, cell, facts) : number || 'open', ...remarksOn(grid, cell)].join(', ')}`;
    const classes = [
      'cell',
      cell.state,
      cell.chosen.length > 0 && 'filled',
      cell.isClashing && 'clashing',
      isPicking && index === cursor && 'picking',
    ];
    return (
      <button
        key={index}
        class={classes.filter(Boolean).join(' ')}
        data-cell={index}
        tabIndex={index === cursor ? 0 : -1}
        title={description}
        aria-label={description}
        onFocus={({ currentTarget }) => follow(index, currentTarget)}
        onClick={({ shiftKey }) => activate(index, shiftKey)}
      >
        {number ?? content(grid, cell, facts)}
        {cell.ruledOut.length > 0 && <s>{cell.ruledOut.map((choice) => choices[choice]).join(' ')}</s>}
        {shape === 'set' && ` ${columns[index]}`}
      </button>
    );
  };

  return (
    <div
      class={`drawn as-${shape}`}
      role="group"
      aria-label={title}
      style={{ '--columns': width, '--rows': rows.length }}
    >
      <h2>
        {title}
        {canCopy && (
          <button
            class="link copy"
            title="Copy this grid, to paste into a spreadsheet"
            aria-label={`Copy the grid ${title}`}
            onClick={() => void controller.transfers.copy({ kind: 'model', format: 'sheet', grid: title })}
          >
            Copy
          </button>
        )}
      </h2>
      <div ref={frame} class="cells" onKeyDown={onKeyDown}>
        {shape === 'set' ? columns.map((_, index) => button(index)) : <Table grid={grid} button={button} />}
      </div>
      {note && <p class="faint">{note}</p>}
      {isPicking && pinning && (
        <Picker
          key={cursor}
          grid={grid}
          cell={cursor}
          facts={facts}
          state={pinning}
          onPin={(choice, value) => pin(cursor, choice, value)}
          onUnpin={unpin}
          onClose={closePicker}
          onLeave={() => setPicking(false)}
        />
      )}
    </div>
  );
}

function Table({ grid, button }: { grid: Grid; button: (cell: number) => JSX.Element }): JSX.Element {
  const { shape, rows, columns } = grid;
  const box = boxSize(grid);
  const edge = (position: number): string | undefined => (position % box === 0 ? 'box-edge' : undefined);
  return (
    <table class={box ? 'boxed' : undefined}>
      {shape !== 'lines' && (
        <tr>
          <th />
          {columns.map((label) => (
            <th key={label} scope="col">
              {label}
            </th>
          ))}
        </tr>
      )}
      {rows.map((label, row) => (
        <tr key={label} class={edge(row)}>
          <th scope="row">{label}</th>
          {columns.map((_, column) => (
            <td key={column} class={edge(column)}>
              {button(row * columns.length + column)}
            </td>
          ))}
        </tr>
      ))}
    </table>
  );
}

/** A table with the sizes of a Sudoku gets the lines of its boxes. Any other has the box size 0. */
function boxSize({ rows, columns, choices }: Grid): number {
  const root = Math.sqrt(choices.length);
  const isCube = rows.length === choices.length && columns.length === choices.length;
  return isCube && root > 1 && Number.isInteger(root) ? root : 0;
}

function cellAfter(key: string, cell: number, width: number, height: number): number | undefined {
  const column = cell % width;
  const targets: Record<string, number | undefined> = {
    ArrowLeft: column > 0 ? cell - 1 : cell,
    ArrowRight: column < width - 1 ? cell + 1 : cell,
    ArrowUp: cell >= width ? cell - width : cell,
    ArrowDown: cell + width < width * height ? cell + width : cell,
    Home: cell - column,
    End: cell - column + width - 1,
  };
  return targets[key];
}

function content(grid: Grid, { state, chosen, possible }: Cell, { isTrue }: Facts): JSX.Element | string {
  const { choices } = grid;
  if (chosen.length > 0 && hasChoices(grid)) return chosen.map((choice) => choices[choice]).join(' ');
  if (chosen.length > 0) return state === 'open' ? '○' : '●';
  if (state !== 'open') return '×';
  if (isTrue || !hasChoices(grid) || possible.length === choices.length) return '';
  if (grid.shape === 'lines' || choices.length <= 3)
    return <small>{possible.map((choice) => `${choices[choice]}?`).join(' ')}</small>;
  if (choices.length > MOST_PENCIL_MARKS || choices.some(({ length }) => length > 1)) return '';
  return (
    <span class="pencil">
      {choices.map((label, choice) => (
        <span key={label}>{possible.includes(choice) && label}</span>
      ))}
    </span>
  );
}

function describe(grid: Grid, { state, chosen, possible }: Cell, { isTrue, isFixed }: Facts): string {
  const labels = (choices: readonly number[]): string =>
    choices.map((choice) => grid.choices[choice]).join(', ');
  const value = hasChoices(grid) ? labels(chosen) || 'none' : String(chosen.length > 0);
  if (state !== 'open') return `${state} ${value}`;
  if (isTrue) return isFixed ? value : `open, ${value} in this model`;
  return hasChoices(grid) ? `open, not ruled out: ${labels(possible)}` : 'open';
}

function remarksOn({ choices }: Grid, { ruledOut, isClashing }: Cell): string[] {
  return [...ruledOut.map((choice) => `${choices[choice]} pinned off`), ...(isClashing ? ['clashing'] : [])];
}
