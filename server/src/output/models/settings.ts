/** An assignment in a sentence. Where it is shortened, it shows what is true and counts what is false. */
import type { UserValue } from '../../cnf/user-variables.js';
import { grouped, listed } from '../../text/wording.js';
import { userValueText } from './columns.js';

export type NamedValue = readonly [name: string, value: UserValue];

/** Up to this many settings are listed in full, whatever their values. */
const MOST_IN_FULL = 12;

/**
 * `a = true and b = false`, or `on[60] = true, and 59 others are false`. It names at most `most` variables. The
 * first `leading` are what the sentence is about, and are named whatever their values, if they are few.
 */
export function settingsText(settings: readonly NamedValue[], most = MOST_IN_FULL, leading = 0): string {
  const written = (some: readonly NamedValue[]): string[] =>
    some.map(([name, value]) => `${name} = ${userValueText(value)}`);
  if (settings.length <= Math.min(most, MOST_IN_FULL)) return listed(written(settings), Infinity);
  const lead = leading <= Math.min(most, MOST_IN_FULL) / 2 ? leading : 0;
  const others = settings.slice(lead);
  const trueOnes = others.filter(([, value]) => value !== false);
  const named = written([...settings.slice(0, lead), ...trueOnes.slice(0, most - lead)]);
  if (named.length === 0) return `all ${grouped(settings.length)} variables are false`;
  const moreTrue = trueOnes.length + lead - named.length;
  const falseCount = others.length - trueOnes.length;
  const counts = [
    ...(moreTrue > 0
      ? [
          `${grouped(moreTrue)} more${trueOnes.every(([, value]) => value === true) ? ` ${moreTrue === 1 ? 'is' : 'are'} true` : ''}`,
        ]
      : []),
    ...(falseCount > 0
      ? [`${grouped(falseCount)} ${falseCount === 1 ? 'other is' : 'others are'} false`]
      : []),
  ];
  if (counts.length === 0) return listed(named, Infinity);
  return [...named, ...counts.with(-1, `and ${counts.at(-1)}`)].join(', ');
}
