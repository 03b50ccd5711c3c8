/** `p in Away`, where `Away` has `bernt` and `p` is only ever `bernd`. The test is sound, and never matches. */
import { spelled } from '../../formula/spelling.js';
import { finding, replace, type Finding } from '../../text/diagnostic.js';
import { quotedText } from '../meaning/errors.js';
import { globalNamed, occurrencesOf } from '../meaning/symbols.js';
import { mayBeTypoOf } from '../meaning/typos.js';
import type { Program } from '../program.js';
import { isOutside, type Located } from '../syntax/nodes.js';
import { tokenSpan } from '../syntax/tokens.js';
import { isTuple, NumberRange, NumberSet, type Value, type ValueSet } from './values.js';

/** More symbols than this were not typed by hand, and comparing all pairs would be slow. */
const MOST_SYMBOLS = 1000;
const MOST_SETS = 100;
const LARGEST_SET = 100_000;

/** What one `in` or `not in` was asked, over all its bindings. */
export class MembershipTest {
  private readonly asked = new Set<string>();
  private readonly sets = new Set<ValueSet>();

  constructor(private readonly place: Located) {}

  note(value: Value, set: ValueSet): void {
    if (typeof value === 'number' || set instanceof NumberRange || set instanceof NumberSet) return;
    addSymbols(this.asked, value);
    if (this.sets.size < MOST_SETS && set.size <= LARGEST_SET) this.sets.add(set);
  }

  /** Reports each symbol on one side of the test that the other side has only in a slightly different spelling. */
  typos(program: Program): Finding[] {
    const { asked } = this;
    const listed = new Set<string>();
    if (asked.size > 0) for (const set of this.sets) for (const element of set) addSymbols(listed, element);
    if (Math.max(asked.size, listed.size) > MOST_SYMBOLS) return [];
    // The side with fewer symbols is taken to refer to the other, so look for the typo there.
    const [picked, all] = asked.size < listed.size ? [asked, listed] : [listed, asked];
    const unpicked = [...all].filter((name) => !picked.has(name));
    return [...picked].flatMap((name) => {
      const meant = all.has(name) ? undefined : unpicked.find((other) => mayBeTypoOf(name, other));
      const symbol = meant === undefined ? undefined : globalNamed(program.symbols, name);
      if (meant === undefined || symbol === undefined) return [];
      const spans = occurrencesOf(program.symbols, symbol).map((token) => tokenSpan(program.tokens, token));
      const fixes = [
        { title: `Change to '${meant}'`, edits: spans.map((span) => replace(span, spelled(meant))) },
      ];
      const message = `${quotedText(program, this.place)} never matches '${name}'. Did you mean '${meant}'?`;
      const place = spans.find(({ start }) => isOutside(program, start)) ?? spans[0];
      return finding('possible-typo', place, message, { fixes, severity: 'information' });
    });
  }
}

function addSymbols(symbols: Set<string>, value: Value): void {
  if (isTuple(value)) for (const part of value) addSymbols(symbols, part);
  else if (typeof value === 'string' && symbols.size <= MOST_SYMBOLS) symbols.add(value);
}
