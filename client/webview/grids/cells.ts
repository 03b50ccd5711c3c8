/** What a grid's cell shows under the pins, and what a click on it does to them. */
import type { Grid, Pin } from '../../../server/src/protocol.js';

export interface Facts {
  readonly pinned: ReadonlyMap<string, boolean>;
  readonly forced: ReadonlyMap<string, boolean>;
  /** `forced` and `trues` may be from before the last change of the pins. */
  readonly isStale: boolean;
  /** The pins that no model has together. */
  readonly clashing: ReadonlySet<string>;
  /** What is true in the model that fills the open cells, if one does. */
  readonly trues?: ReadonlySet<string>;
  /** Only that model is shown, so nothing is said of what is forced. */
  readonly isFixed?: boolean;
}

export interface Cell {
  readonly state: 'pinned' | 'forced' | 'open';
  /** The choices that it shows as true. */
  readonly chosen: readonly number[];
  /** The choices that are not known to be false. */
  readonly possible: readonly number[];
  readonly isClashing: boolean;
}

/** Cells are counted row by row. */
export function namesIn({ names, choices }: Grid, cell: number): readonly string[] {
  return names.slice(cell * choices.length, (cell + 1) * choices.length);
}

export function hasChoices({ shape }: Grid): boolean {
  return shape === 'table' || shape === 'lines';
}

/** `cell[3,4]`, for the cell whose choices are `cell[3,4,1]` and so on. */
export function cellName(grid: Grid, cell: number): string {
  if (!hasChoices(grid)) return grid.names[cell];
  const { title, rows, columns } = grid;
  const indices = [rows[Math.floor(cell / columns.length)], columns[cell % columns.length]];
  return `${title}[${indices.filter(Boolean).join()}]`;
}

export function cellOf(names: readonly string[], { pinned, forced, isStale, clashing, trues }: Facts): Cell {
  const hasPinnedChoice = names.some((name) => pinned.get(name));
  // Else the choice before would stand beside a new one until the answer comes.
  const known = names.map(
    (name) => pinned.get(name) ?? (hasPinnedChoice && isStale ? false : forced.get(name)),
  );
  const possible = [...names.keys()].filter((choice) => known[choice] !== false);
  const certain = possible.filter((choice) => known[choice]);
  const isPinned = hasPinnedChoice || names.every((name) => pinned.has(name));
  return {
    state: isPinned ? 'pinned' : certain.length === possible.length ? 'forced' : 'open',
    chosen: possible.filter((choice) => known[choice] ?? trues?.has(names[choice])),
    possible,
    isClashing: names.some((name) => clashing.has(name)),
  };
}

export function withoutPinsOn(pins: readonly Pin[], names: readonly string[]): Pin[] {
  return pins.filter(([name]) => !names.includes(name));
}

/** Pins one of a cell's variables, in place of the choice before. Pinning it as it is pinned lets it go. */
export function withPin(pins: readonly Pin[], names: readonly string[], [name, value]: Pin): Pin[] {
  if (pins.some((pin) => pin[0] === name && pin[1] === value)) return withoutPinsOn(pins, [name]);
  const kept = pins.filter(([other, held]) => other !== name && !(value && held && names.includes(other)));
  return [...kept, [name, value]];
}
