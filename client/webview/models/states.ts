/** The five states of a variable, and the filters that go by them. */
import type { Pin, States } from '../../../server/src/protocol.js';

export const states = ['pinned on', 'pinned off', 'follows on', 'follows off', 'open'] as const;
export type State = (typeof states)[number];

export function isPinned(state: State): boolean {
  return state === 'pinned on' || state === 'pinned off';
}

export function follows(state: State): boolean {
  return state === 'follows on' || state === 'follows off';
}

export function valueIn(state: State): boolean | undefined {
  return state === 'open' ? undefined : state === 'pinned on' || state === 'follows on';
}

/** `values` are those of `States`. */
export function statesOf(names: readonly string[], pins: readonly Pin[], values: string): State[] {
  const pinned = new Map(pins);
  return names.map((name, column) => {
    const pin = pinned.get(name);
    if (pin !== undefined) return pin ? 'pinned on' : 'pinned off';
    return values[column] === '1' ? 'follows on' : values[column] === '0' ? 'follows off' : 'open';
  });
}

/** By column. */
export interface Standings {
  readonly now: readonly State[];
  /** Before the last change of the pins, once that is known. */
  readonly before?: readonly State[];
  /** Without any pins, once that is known. */
  readonly unpinned?: States;
}

export interface Filter {
  readonly label: string;
  readonly passes: (standings: Standings, column: number) => boolean;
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

export function countPassing(standings: Standings, { passes }: Filter): number {
  return standings.now.reduce((count, _, column) => count + Number(passes(standings, column)), 0);
}

/** Only none is 0%, and only all is 100%. */
export function shareText(share: number): string {
  if (share > 0 && share < 0.01) return '<1%';
  return share > 0.99 && share < 1 ? '>99%' : `${Math.round(100 * share)}%`;
}
