/** The comments that mean something: names of variables, a projection, weights. */
import { finding, type Findings } from '../../text/diagnostic.js';
import { limits } from '../../text/limits.js';
import { isBlank, isDigit, textOf, type Source, type Span } from '../../text/source.js';
import { grouped } from '../../text/wording.js';
import { spanAt, type Spans } from './file.js';
import { isCommentStart } from './lines.js';

export interface Annotations {
  /** Each comment of the form `c NUMBER TEXT`. Not all of them are names. */
  readonly labels: readonly (readonly [number: number, text: string])[];
  readonly projection?: readonly number[];
  readonly weights?: Span;
}

const LONGEST_NAME = 10_000;
/** A `Map` cannot hold more than 2^24 entries. Further variables go by their numbers. */
const MOST_NAMES = 4_000_000;
const LONGEST_PROJECTION_LINE = 100_000_000;

export function readAnnotations(source: Source, comments: Spans, findings: Findings): Annotations {
  const { units } = source;
  const labels: [number, string][] = [];
  let projection: Set<number> | undefined;
  let weights: Span | undefined;
  for (let i = 0; i < comments.starts.length; i++) {
    const { start, end } = spanAt(comments, i);
    if (!isCommentStart(units[start])) continue;
    let first = start + 1;
    while (first < end && isBlank(units[first])) first++;
    if (first === end) continue;

    if (isDigit(units[first])) {
      if (first === start + 1 || end - first > LONGEST_NAME || labels.length === MOST_NAMES) continue;
      const match = /^(\d+)\$?\s+(?:=\s+)?(\S.*)/.exec(trimmedText(source, first, end));
      if (match) labels.push([Number(match[1]), match[2]]);
    } else if (
      'ipwIPW'.includes(String.fromCharCode(units[first])) &&
      end - first < LONGEST_PROJECTION_LINE
    ) {
      const text = trimmedText(source, first, end);
      if (WEIGHT.test(text)) weights ??= { start, end };
      const shown = projectedOn(text, { start, end }, findings);
      if (!shown) continue;
      projection ??= new Set();
      for (const number of shown) projection.add(number);
    }
  }
  return { labels, projection: projection && [...projection].sort((a, b) => a - b), weights };
}

function trimmedText(source: Source, start: number, end: number): string {
  while (end > start && isBlank(source.units[end - 1])) end--;
  return textOf(source, start, end);
}

const WEIGHT = /^(p\s+weight|w|weights)\s+[-+−–]?[\d.]+\s+[-+−–\d.]/i;
const PROJECTION = /^(?:ind|p\s+show)([\s:=][-+−–\d\s:=,;.]*)(?:\sc\b.*)?$/i;

/** The variables of a projection line. One that is written wrongly gets a warning, since it changes the count. */
function projectedOn(text: string, comment: Span, findings: Findings): number[] | undefined {
  const list = PROJECTION.exec(text)?.[1].trim();
  if (!list || !/\d/.test(list)) return undefined;
  if (/[^+\d\s]|\+(?!\d)|\d\+/.test(list)) {
    const message =
      "This projection is ignored. Write its variables as positive numbers between blanks, as in 'c ind 1 2 0'.";
    findings.add(finding('ignored-text', comment, message));
    return undefined;
  }
  const numbers = list.split(/\s+/).map(Number);
  if (numbers.every((number) => number <= limits.variableNumber))
    return numbers.filter((number) => number > 0);
  const message = `A variable here is above ${grouped(limits.variableNumber)}, the limit for a variable number.`;
  findings.add(finding('limit-exceeded', comment, message));
  return undefined;
}

const COUNTED_THINGS =
  /^((unit|binary|ternary)\s+)?(clauses?|variables?|vars|literals?|terms|solutions?|models|queens|pigeons|holes|colou?rs|nodes|edges|vertices)\b/i;
const ONLY_NUMBERS = /^[-+\d\s]+$/;
const SENTENCE = /^[^"\s]+(\s+\S+){4}/;
const LOWER_CASE_WORDS = /^\p{Ll}+\s+\S/u;

/** Picks the names among the labels. They are a guess, which is safe because no answer depends on them. */
export function chooseNames(labels: Annotations['labels'], variableCount: number): Map<number, string> {
  const candidates = labels.filter(
    ([number, text]) => number >= 1 && number <= variableCount && !ONLY_NUMBERS.test(text),
  );
  const unsuspicious = new Set(
    candidates.filter(([, text]) => !COUNTED_THINGS.test(text)).map(([number]) => number),
  );
  const isTable = unsuspicious.size > 1;
  const names = new Map<number, string>();
  for (const [number, text] of candidates) {
    const isProse = COUNTED_THINGS.test(text)
      ? !isTable || unsuspicious.has(number) || /\s/.test(text)
      : !isTable && (SENTENCE.test(text) || (number > 1 && LOWER_CASE_WORDS.test(text)));
    if (!isProse) names.set(number, unquoted(text).normalize('NFC'));
  }
  return keptApart(names);
}

function unquoted(text: string): string {
  return /^"(?:[^"\\]|\\.)+"$/.test(text) ? text.slice(1, -1).replace(/\\(.)/g, '$1') : text;
}

/** The text for a `c NUMBER TEXT` line that is read back as this name. */
export function nameAsComment(name: string): string {
  const isMistakable =
    /^[\s"=]|\s$/.test(name) || [COUNTED_THINGS, ONLY_NUMBERS, SENTENCE].some((form) => form.test(name));
  return isMistakable ? `"${name.replace(/["\\]/g, '\\$&')}"` : name;
}

/** A name that is shared, or that is another variable's number, gets its own number: `x (7)`. */
function keptApart(names: Map<number, string>): Map<number, string> {
  const uses = new Map<string, number>();
  for (const name of names.values()) uses.set(name, (uses.get(name) ?? 0) + 1);
  for (const [number, name] of names) {
    if (uses.get(name) === 1 && !/^\d+$/.test(name)) continue;
    let apart = name;
    while (uses.has(apart)) apart += ` (${number})`;
    uses.set(apart, 1);
    names.set(number, apart);
  }
  return names;
}
