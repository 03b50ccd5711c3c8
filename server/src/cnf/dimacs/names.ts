/** Which comments of the form `c NUMBER TEXT` are names, and how to write a name so that it is read back. */
import { lastAtMost } from '../../text/int-list.js';
import { normalised } from '../../text/normal-form.js';
import { clauseAt } from '../clauses.js';
import type { ClauseFile } from './file.js';

export interface Label {
  readonly number: number;
  readonly text: string;
  readonly offset: number;
}

export type Contents = Pick<ClauseFile, 'header' | 'clauses' | 'clauseSpans' | 'variableCount'>;

/** A longer comment is no name. */
export const LONGEST_NAME = 10_000;

const COUNTED_THINGS =
  /^((unit|binary|ternary)\s+)?(clauses?|variables?|vars|literals?|terms|solutions?|models|queens|pigeons|holes|colou?rs|nodes|edges|vertices)\b/i;
const ONLY_NUMBERS = /^[-+\d\s]+$/;
const SENTENCE = /^[^"\s]+(\s+\S+){4}/;
const LOWER_CASE_WORDS = /^\p{Ll}+\s+\S/u;
const CONNECTIVE =
  /implies|and|x?or|nor|iff?|only|then|not|requires|excludes|needs|forces|v|[=<>&|^∧∨→⇒↔⇔]+|<?-+>/;
/** `implies 2`, or `or not 3`: with the number before it, a formula over numbers. */
const REST_OF_FORMULA = new RegExp(
  `^(${CONNECTIVE.source})(\\s+[-(!~¬]*(${CONNECTIVE.source}|\\d+)[),.]*){1,40}(?<=\\d[).]*)$`,
  'i',
);
const REST_OF_SENTENCE = new RegExp(
  `^((${CONNECTIVE.source}|is|are|has|must|may|should|can(not|'t)?|does|always|never|means)\\s|(holds|fails)$)`,
  'i',
);

export interface Choice {
  readonly names: ReadonlyMap<number, string>;
  /** The labels that are names. Of several for one variable, the last counts. */
  readonly taken: readonly Label[];
  /** Those that are passed over because their variable has a name already. */
  readonly headings: readonly Label[];
  /** Those that are passed over because of their words. */
  readonly prose: readonly Label[];
}

/** Picks the names among the labels. `equiv` and `--assume` go by them, so prose must not pass for one. */
export function chooseNames(labels: readonly Label[], file: Contents): Choice {
  const { header, clauseSpans } = file;
  const isAboveClauses = ({ offset }: Label): boolean => offset < clauseSpans.starts[0];
  // After this offset, a comment such as `c 1 init` is a section heading if variable 1 already has a name.
  const firstHeading = header?.start ?? labels.findLast(isAboveClauses)?.offset ?? 0;
  const named = new Set<number>();
  const headings: Label[] = [];
  const candidates = labels.filter((label) => {
    const { number, text, offset } = label;
    if (number < 1 || number > file.variableCount || ONLY_NUMBERS.test(text)) return false;
    const isHeading = offset >= firstHeading && named.has(number) && !text.startsWith('"');
    if (isHeading) headings.push(label);
    if (isHeading || describesClause(label, file)) return false;
    if (!isSuspicious(text) || !isAboveClauses(label)) named.add(number);
    return true;
  });
  const unsuspicious = new Set(
    candidates.filter(({ text }) => !isSuspicious(text)).map(({ number }) => number),
  );
  const isTable = unsuspicious.size > 1;
  const names = new Map<number, string>();
  const taken: Label[] = [];
  const prose: Label[] = [];
  for (const label of candidates) {
    const { number, text } = label;
    const isProse = isSuspicious(text)
      ? !isTable || unsuspicious.has(number) || (COUNTED_THINGS.test(text) && /\s/.test(text))
      : !isTable && (SENTENCE.test(text) || (number > 1 && LOWER_CASE_WORDS.test(text)));
    if (!isProse) names.set(number, nameInComment(text));
    (isProse ? prose : taken).push(label);
  }
  return { names: keptApart(names, file.variableCount), taken, headings, prose };
}

/** The names to show, if `c varname` comments or a list add any to those that are keys. */
export function chooseDisplayNames(
  labels: readonly Label[],
  names: ReadonlyMap<number, string>,
  variableCount: number,
): Map<number, string> | undefined {
  const added = labels.map(({ number, text }) => [number, nameInComment(text)] as const);
  return added.length > 0 ? keptApart(new Map([...added, ...names]), variableCount) : undefined;
}

/** Whether nobody would mean this as a name. */
export function isPlainlyProse(text: string): boolean {
  return ONLY_NUMBERS.test(text) || isSuspicious(text) || REST_OF_SENTENCE.test(text);
}

export function isSentence(text: string): boolean {
  return SENTENCE.test(text);
}

/** One word, a word with indices such as `queen(1, 2)`, or text in quotes. */
export function isTerm(text: string): boolean {
  return /^("[^]+"|\S+|[^\s([]+[([][^()[\]]*[)\]])$/.test(text);
}

export function isAmongClauses({ offset }: Label, { clauseSpans: { starts, ends } }: Contents): boolean {
  return offset > starts[0] && offset < ends[ends.length - 1];
}

function isSuspicious(text: string): boolean {
  return COUNTED_THINGS.test(text) || REST_OF_FORMULA.test(text);
}

/** Whether a label among the clauses speaks of the clause before or after it. */
function describesClause({ number, text, offset }: Label, file: Contents): boolean {
  const { header, clauses, clauseSpans } = file;
  if (offset < (header?.start ?? clauseSpans.starts[0]) || text.startsWith('"')) return false;
  if (REST_OF_SENTENCE.test(text) || REST_OF_FORMULA.test(text)) return true;
  const before = lastAtMost(clauseSpans.starts, offset);
  const others = Array.from(text.matchAll(/(?<=\s-?)\d+\b/g), Number).filter((other) => other !== number);
  return (
    others.length > 0 &&
    [before, before + 1].some((clause) => {
      if (clause < 0 || clause >= clauseSpans.starts.length) return false;
      const variables = clauseAt(clauses, clause).map(Math.abs);
      return /^\p{Ll}/u.test(text) && [number, ...others].every((variable) => variables.includes(variable));
    })
  );
}

export function nameInComment(text: string): string {
  const name = /^"(?:[^"\\]|\\.)+"$/s.test(text) ? text.slice(1, -1).replace(/\\(.)/gs, '$1') : text;
  return normalised(name);
}

/** The text for a `c NUMBER TEXT` line that is read back as this name. */
export function nameAsComment(given: string): string {
  // DIMACS has no way to write a line break.
  const name = given.replaceAll('\n', '␊').replaceAll('\r', '␍');
  const isMistakable =
    /^[\s\u200b\p{Cc}"=]|[\s\u200b\p{Cc}]$/u.test(name) ||
    isSuspicious(name) ||
    ONLY_NUMBERS.test(name) ||
    SENTENCE.test(name);
  return isMistakable ? inQuotes(name) : name;
}

export function inQuotes(name: string): string {
  return `"${name.replace(/["\\]/g, '\\$&')}"`;
}

/**
 * Makes names unique. A name that several variables share gets the variable's number: `x (7)`. An unnamed variable is
 * renamed in the same way if its number is another variable's name.
 */
function keptApart(names: Map<number, string>, variableCount: number): Map<number, string> {
  for (const name of [...names.values()]) {
    if (/^[1-9]\d*$/.test(name) && Number(name) <= variableCount && !names.has(Number(name)))
      names.set(Number(name), `${name} (${name})`);
  }
  const uses = new Map<string, number>();
  for (const name of names.values()) uses.set(name, (uses.get(name) ?? 0) + 1);
  for (const [number, name] of names) {
    if (uses.get(name) === 1) continue;
    let apart = name;
    while (uses.has(apart)) apart += ` (${number})`;
    uses.set(apart, 1);
    names.set(number, apart);
  }
  return names;
}
