/** How the pins change. */
import type { ClashView, Completion, Pin, Run } from '../../server/src/protocol.js';
import { pinFor } from './domains.js';
import type { Loaded, State } from './state.js';

const MOST_STEPS = 1000;

export function withoutPinsOn(pins: readonly Pin[], names: readonly string[]): Pin[] {
  const dropped = new Set(names);
  return pins.filter(([name]) => !dropped.has(name));
}

/** Pins one of a cell's variables, in place of the choice before. Pinning it as it is pinned lets it go. */
export function withPin(pins: readonly Pin[], names: readonly string[], [name, value]: Pin): Pin[] {
  if (pins.some((pin) => pin[0] === name && pin[1] === value)) return withoutPinsOn(pins, [name]);
  const kept = pins.filter(([other, held]) => other !== name && !(value && held && names.includes(other)));
  return [...kept, [name, value]];
}

/** What goes so that the newest pin of a clash can stay. One that clashes all by itself has to go itself. */
export function pinsToDrop({ pins }: ClashView): string[] {
  return (pins.length > 1 ? pins.slice(0, -1) : pins).map(([name]) => name);
}

/** Drops all that was said of the pins before. */
function under(state: State, pins: readonly Pin[], past: State['past'], future: State['future']): State {
  return {
    ...state,
    pins,
    past: past.slice(-MOST_STEPS),
    future,
    isAsked: false,
    incomplete: undefined,
    completing: undefined,
    notice: state.notice?.since === undefined ? undefined : state.notice,
    view: { ...state.view, chosen: undefined, why: undefined },
  };
}

/** One step to undo, however many pins it changes. */
export function repinned(state: State, pins: readonly Pin[]): State {
  const old = state.pins;
  const isSame =
    pins.length === old.length && pins.every(([name, value], i) => name === old[i][0] && value === old[i][1]);
  return isSame ? state : under(state, pins, [...state.past, old], []);
}

export function undone(state: State): State {
  const { past, pins, future } = state;
  return past.length > 0 ? under(state, past[past.length - 1], past.slice(0, -1), [pins, ...future]) : state;
}

export function redone(state: State): State {
  const { past, pins, future } = state;
  return future.length > 0 ? under(state, future[0], [...past, pins], future.slice(1)) : state;
}

/** Each name that is pinned now, or could be by undo or redo. */
export function pinnedNames({ pins, dormant, past, future }: State): string[] {
  return [...new Set([pins, dormant, ...past, ...future].flatMap((step) => step.map(([name]) => name)))];
}

/** The pins for another text. They stay the same list if it has all their variables. */
export function pinsFor(state: State, { missing }: Run): Pick<State, 'pins' | 'dormant' | 'past' | 'future'> {
  const { pins, dormant, past, future } = state;
  if (missing.length === 0 && dormant.length === 0) return { pins, dormant, past, future };
  const all = [...pins, ...dormant];
  const gone = new Set(missing);
  return {
    pins: withoutPinsOn(all, missing),
    dormant: all.filter(([name]) => gone.has(name)),
    past: past.map((step) => withoutPinsOn(step, missing)),
    future: future.map((step) => withoutPinsOn(step, missing)),
  };
}

/** Pins what was open as the model has it. */
export function completed(state: Loaded, { model, note }: Completion): State {
  const { incomplete, run } = state;
  if (!incomplete) return state;
  const added = incomplete.open.map((column) => pinFor(run, column, model[column]));
  return {
    ...repinned(state, [...incomplete.pins, ...added]),
    incomplete,
    completing: undefined,
    notice: { text: note },
  };
}
