/** The one typo that turns a word into another, and where in the longer word it is. */
export interface Typo {
  readonly kind: 'replaced' | 'swapped' | 'added';
  readonly at: number;
}

export function typoBetween(first: string, second: string): Typo | undefined {
  const [shorter, longer] = first.length < second.length ? [first, second] : [second, first];
  let at = 0;
  while (at < shorter.length && shorter[at] === longer[at]) at++;
  if (at === longer.length) return undefined;
  if (shorter.slice(at) === longer.slice(at + 1)) return { kind: 'added', at };
  if (shorter.length !== longer.length) return undefined;
  if (shorter.slice(at + 1) === longer.slice(at + 1)) return { kind: 'replaced', at };
  return shorter.slice(at) === longer[at + 1] + longer[at] + longer.slice(at + 2)
    ? { kind: 'swapped', at }
    : undefined;
}
