/** The ways in which a sound text is damaged. */
import type { Random } from '../../server/src/cnf/random.js';

/** Long enough for quadratic work to miss the deadline, and short enough for the grammar's parser to meet it. */
const LONGEST_TEXT = 60_000;

const NUMBERS = [
  ...['0', '-0', '-1', '007', '1.5', '0.0000000001', '1e9', '1e999', '1,200', '0x10', '9'.repeat(400)],
  ...[2 ** 16, 2 ** 31 - 1, 2 ** 31, 2 ** 32, 5e7, 2 ** 53 - 1, 1 - 2 ** 53, 2 ** 53, 2 ** 64].map(String),
  ...['2..1', '1..1000000000', '-9007199254740991..9007199254740991'],
];
const CHARACTERS = [
  ...'\0\x1a\x1b\x7f\x80\xff\r\n\t\v \u00a0\u0301\u200b\u2028\u202e\ufeffİßﬁ٣²₁−“’😀\ud800',
  ...'()[]{},;:.=<>+-*/\\|&!"\'#%_$',
];
const OBJECT_KEYS = ['__proto__', 'constructor', 'toString', 'length', '$&'];
/** A blank stands for what is put inside. */
const BRACKETS = ['( )', '[ ]', '{ }', '" "', '( ,1)', '{"a": }', 'x[ ]', '- ', '! '];
const CALLS = ['abs( )', 'sum( )', 'max(1, )', '(0.5* )', '(1- )', '( *65536)', 'size({ })'];

/** A part of a text, the others that could have been damaged instead, and the dice. */
interface Site {
  readonly part: string;
  readonly seeds: readonly string[];
  readonly random: Random;
}

const WORD = /[\p{L}_][\p{L}\d_]*/gu;
const NUMBER = /\d+/g;
const OPERATOR = /[-+*<>=!|&.]+|\s(?:div|mod|in|and|or)\s/g;
const LINE = /.*\n?/g;
const PIECE = /[\p{L}\d_]+|\S/gu;
const PHRASE = /(?:[\p{L}\d_]+\s*|\S\s*){1,3}/gu;
const BRACKETED = /\([^()]*\)|\[[^[\]]*\]|\{[^{}]*\}/g;
const ANY = /[^]/g;

/** What each one looks for, and what it puts in the place of one match. */
const damages: readonly (readonly [RegExp, (site: Site) => string])[] = [
  [ANY, () => ''],
  [PHRASE, () => ''],
  [LINE, () => ''],
  [ANY, ({ part, random }) => pick(CHARACTERS, random) + part],
  [ANY, ({ random }) => String.fromCharCode(random.below(256))],
  [NUMBER, ({ random }) => pick(NUMBERS, random)],
  [NUMBER, ({ random }) => String(random.below(12))],
  [WORD, ({ random }) => pick(random.coin() ? OBJECT_KEYS : NUMBERS, random)],
  ...[WORD, NUMBER, OPERATOR, OPERATOR, PIECE, PHRASE, BRACKETED, LINE].map(
    (pattern) => [pattern, (site: Site) => borrowed(pattern, site)] as const,
  ),
  [LINE, (site) => site.part + borrowed(LINE, site)],
  ...[ANY, PHRASE, LINE].map((pattern) => [pattern, repeated] as const),
  ...[PIECE, BRACKETED].map((pattern) => [pattern, nestedIn(BRACKETS)] as const),
  ...[WORD, NUMBER].map((pattern) => [pattern, nestedIn(CALLS)] as const),
];

function pick<Item>(items: readonly Item[], random: Random): Item {
  return items[random.below(items.length)];
}

/** Mostly a few, since a long text takes the time of hundreds. */
function timesFor(length: number, random: Random): number {
  const most = pick([...Array<number>(12).fill(3), 120, 120, 120, LONGEST_TEXT], random);
  return 1 + random.below(Math.min(most, LONGEST_TEXT / length));
}

function borrowed(pattern: RegExp, { seeds, random }: Site): string {
  return pick(pick(seeds, random).match(pattern) ?? [''], random);
}

/** In half the cases each copy has names and numbers of its own. */
function repeated({ part, random }: Site): string {
  const areAlike = random.coin();
  return Array.from({ length: 1 + timesFor(part.length + 1, random) }, (_, i) =>
    areAlike ? part : part.replace(/\b\w+/, `$&${i}`),
  ).join('');
}

function nestedIn(pairs: readonly string[]): (site: Site) => string {
  return ({ part, random }) => {
    const [open, close] = pick(pairs, random).split(' ');
    const depth = timesFor(open.length + close.length, random);
    return open.repeat(depth) + part + close.repeat(depth);
  };
}

/** One of the seeds with up to four kinds of damage, and now and then cut off. */
export function damaged(seeds: readonly string[], random: Random): string {
  let text = pick(seeds, random);
  for (let left = pick([1, 1, 1, 2, 2, 3, 4], random); left > 0; left--) {
    const [pattern, replace] = pick(damages, random);
    const matches = [...text.matchAll(pattern)];
    if (matches.length === 0) continue;
    const { 0: part, index } = pick(matches, random);
    // Half of what is borrowed is from the same text, whose names have a meaning here.
    const site = { part, seeds: random.coin() ? [text] : seeds, random };
    text = text.slice(0, index) + replace(site) + text.slice(index + part.length);
  }
  return text.slice(0, random.below(16) === 0 ? random.below(text.length) : 2 * LONGEST_TEXT);
}
