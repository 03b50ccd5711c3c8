import type { Pin } from '../../../server/src/protocol.js';

export function number(value: number): string {
  return value.toLocaleString('en-US');
}

export function plural(count: number, noun: string): string {
  return `${number(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** ` under 2 pins`, or nothing. */
export function underPins(pins: readonly Pin[]): string {
  return pins.length > 0 ? ` under ${plural(pins.length, 'pin')}` : '';
}

const MOST_NAMED = 12;

/** For a sentence about pins, all of which can be seen in their own list. */
export function namesText(names: readonly string[], separator = ', '): string {
  const rest = names.length > MOST_NAMED ? [`${number(names.length - MOST_NAMED)} more`] : [];
  return [...names.slice(0, MOST_NAMED), ...rest].join(separator);
}
