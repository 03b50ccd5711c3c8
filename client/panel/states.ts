/** The five states of a variable, and the filters that go by them. */
import type { Pin, Run, States } from '../../server/src/protocol.js';
import { pinnedValues } from './domains.js';

export const states = ['pinned on', 'pinned off', 'follows on', 'follows off', 'open'] as const;
export type VariableState = (typeof states)[number];

export function isPinned(state: VariableState): boolean {
  return state === 'pinned on' || state === 'pinned off';
}

export function follows(state: VariableState): boolean {
  return state === 'follows on' || state === 'follows off';
}

export function valueIn(state: VariableState): boolean | undefined {
  return state === 'open' ? undefined : state === 'pinned on' || state === 'follows on';
}

/** By name. A number or a choice is on once a pin gives it a value. */
export function pinnedVariables(run: Run, pins: readonly Pin[]): Map<string, boolean> {
  return new Map([
    ...pins,
    ...Array.from(pinnedValues(run, pins).keys(), (column): Pin => [run.names[column], true]),
  ]);
}

/** `values` are those of `States`. */
export function statesOf(run: Run, pins: readonly Pin[], values: string): VariableState[] {
  const pinned = pinnedVariables(run, pins);
  return run.names.map((name, column) => {
    const pin = pinned.get(name);
    if (pin !== undefined) return pin ? 'pinned on' : 'pinned off';
    return values[column] === '1' ? 'follows on' : values[column] === '0' ? 'follows off' : 'open';
  });
}

/** By column. */
export interface Configuration {
  readonly now: readonly VariableState[];
  readonly left?: States['left'];
  /** Before the last change of the pins, once that is known. */
  readonly before?: readonly VariableState[];
  /** Without any pins, once that is known. */
  readonly unpinned?: States;
  /** Only the pins in `now` are current. The rest is from the last pins that had a model. */
  readonly isStale?: boolean;
}

export interface Filter {
  readonly label: string;
  readonly passes: (configuration: Configuration, column: number) => boolean;
}

export const filters = {
  all: { label: 'All', passes: () => true },
  open: { label: 'Open', passes: ({ now }, column) => now[column] === 'open' },
  pinned: { label: 'Pinned', passes: ({ now }, column) => isPinned(now[column]) },
  follows: { label: 'Follows', passes: ({ now }, column) => follows(now[column]) },
  on: { label: 'On', passes: ({ now }, column) => valueIn(now[column]) === true },
  changed: {
    label: 'Changed by the last pin',
    passes: ({ now, before = now }, column) => now[column] !== before[column],
  },
  dead: { label: 'Dead: never on', passes: ({ unpinned }, column) => unpinned?.values[column] === '0' },
  core: { label: 'Core: always on', passes: ({ unpinned }, column) => unpinned?.values[column] === '1' },
} satisfies Record<string, Filter>;

export type FilterName = keyof typeof filters;

export function countPassing(
  configuration: Configuration,
  { passes }: Filter,
  columns: readonly number[],
): number {
  return columns.reduce((count, column) => count + Number(passes(configuration, column)), 0);
}

/** Only none is 0%, and only all is 100%. */
export function shareText(share: number): string {
  if (share > 0 && share < 0.01) return '<1%';
  return share > 0.99 && share < 1 ? '>99%' : `${Math.round(100 * share)}%`;
}
