/** What a grid's cell shows under the pins, and what a click on it does to them. */
import type { Grid, Run, Values } from '../../../../server/src/protocol.js';
import { conditionIn } from '../../domains.js';

export interface Facts {
  readonly pinned: ReadonlyMap<string, boolean>;
  /** The value that a variable has in every model. */
  readonly forced: (name: string) => boolean | undefined;
  /** `forced` and `isTrue` may be from before the last change of the pins. */
  readonly isBehind: boolean;
  readonly clues: ReadonlySet<string>;
  /** The pins that no model has together, and the values that they clash with. */
  readonly clashing: ReadonlyMap<string, boolean>;
  /** In the model that fills the open cells, if one does. */
  readonly isTrue?: (name: string) => boolean;
  /** The value of a number in that model, or else the one that it has left. */
  readonly numberIn?: (name: string) => string | undefined;
  /** Only that model is shown, so nothing is said of what is forced. */
  readonly isFixed?: boolean;
}

type ModelReader = Required<Pick<Facts, 'isTrue' | 'numberIn'>>;

/** For the names of variables, and for the conditions that a grid of numbers or choices has in their place. */
export function readerOf(
  run: Run,
  model: Values,
  columnOf: (name: string) => number | undefined,
): ModelReader {
  const numberIn = (name: string): string | undefined => model[columnOf(name) ?? -1];
  const isTrue = (name: string): boolean => {
    const condition = conditionIn(run, name);
    return condition ? model[condition.column] === condition.value : numberIn(name) === '1';
  };
  return { isTrue, numberIn };
}

/** One model, such as a counterexample. */
export function factsOfModel(reader: ModelReader): Facts {
  return {
    pinned: new Map(),
    forced: () => undefined,
    isBehind: false,
    clues: new Set(),
    clashing: new Map(),
    ...reader,
    isFixed: true,
  };
}

export interface Cell {
  readonly state: 'pinned' | 'clue' | 'forced' | 'open';
  /** The choices that it shows as true. */
  readonly chosen: readonly number[];
  /** The choices that are not known to be false. */
  readonly possible: readonly number[];
  /** The choices that the user has pinned off. */
  readonly ruledOut: readonly number[];
  readonly isClashing: boolean;
}

/** Cells are counted row by row. */
export function namesIn({ names, choices }: Grid, cell: number): readonly string[] {
  return names.slice(cell * choices.length, (cell + 1) * choices.length);
}

export function hasChoices({ shape }: Grid): boolean {
  return shape === 'table' || shape === 'lines';
}

/** Whether its cells are numbers with too many values to offer. They are pinned in the list. */
export function hasFields({ variables, choices }: Grid): boolean {
  return variables !== undefined && choices[0] === '';
}

/** `cell[3,4]`, for the cell whose choices are `cell[3,4,1]` and so on. */
export function cellName(grid: Grid, cell: number): string {
  if (grid.variables ?? !hasChoices(grid)) return (grid.variables ?? grid.names)[cell];
  const { title, rows, columns } = grid;
  const indices = [rows[Math.floor(cell / columns.length)], columns[cell % columns.length]];
  return `${title}[${indices.filter(Boolean).join()}]`;
}

export function cellOf(
  names: readonly string[],
  { pinned, forced, isBehind, clues, clashing, isTrue }: Facts,
): Cell {
  const hasPinnedChoice = names.some((name) => pinned.get(name));
  // Else the choice before would stand beside a new one until the answer comes.
  const known = names.map((name) => pinned.get(name) ?? (hasPinnedChoice && isBehind ? false : forced(name)));
  const possible = [...names.keys()].filter((choice) => known[choice] !== false);
  const certain = possible.filter((choice) => known[choice]);
  const isPinned = hasPinnedChoice || names.every((name) => pinned.has(name));
  const isSingle = names.length === 1;
  const isClue = names.some((name, choice) => clues.has(name) && (isSingle || known[choice]));
  return {
    state: isPinned ? 'pinned' : certain.length < possible.length ? 'open' : isClue ? 'clue' : 'forced',
    chosen: possible.filter((choice) => known[choice] ?? isTrue?.(names[choice])),
    possible,
    ruledOut: isSingle ? [] : [...names.keys()].filter((choice) => pinned.get(names[choice]) === false),
    // An argument rules out choices in many cells on its way. The clash is with those that have, or must have, a value.
    isClashing: names.some(
      (name, choice) =>
        clashing.has(name) && (clashing.get(name) || known[choice] || pinned.has(name) || clues.has(name)),
    ),
  };
}
