/** `Anna Berg` in one file, and `anna berg` or `Ana Berg` in another. Nothing fails: the two just never match. */
import { areTwoDays, spellingKeys } from '../../data/spellings.js';
import { spelled } from '../../formula/spelling.js';
import type { Budget } from '../../solvers/budget.js';
import { finding, type FilePlace, type Finding } from '../../text/diagnostic.js';
import { onceEach } from '../../text/once-each.js';
import { placeOf, placeText } from '../../text/places.js';
import { factsAt, fileAt } from '../../text/source-map.js';
import { sourceFromText, type Span } from '../../text/source.js';
import { EMPTY, namesSymbol } from '../meaning/symbols.js';
import { mayBeTypoOf, variantsOf } from '../meaning/typos.js';
import type { Program } from '../program.js';
import { spanOf, statementAround } from '../syntax/nodes.js';
import { tokenSpan } from '../syntax/tokens.js';
import { placeOfCell } from './cells.js';
import type { ReadColumn, ReadTable } from './compiler.js';

/** Among more symbols than this, two that are a letter apart are no surprise. */
const MOST_WITH_TYPOS = 20_000;
const MOST_FINDINGS = 20;

/** The symbols of a column or a text, each with the row or the token where it is first. */
class Symbols {
  readonly firsts = new Map<string, number>();
  hasRepeats = false;
  readonly byKey = once(() => this.indexedBy(spellingKeys));
  readonly byVariant = once(() => this.indexedBy(this.firsts.size > MOST_WITH_TYPOS ? () => [] : variantsOf));

  add(symbol: string, at: number): void {
    if (this.firsts.has(symbol)) this.hasRepeats = true;
    else if (symbol !== EMPTY) this.firsts.set(symbol, at);
  }

  private indexedBy(keysOf: (symbol: string) => string[]): Map<string, string[]> {
    const index = new Map<string, string[]>();
    for (const symbol of this.firsts.keys())
      for (const key of keysOf(symbol)) if (!index.get(key)?.push(symbol)) index.set(key, [symbol]);
    return index;
  }
}

function once<T>(compute: () => T): () => T {
  let result: T | undefined;
  return () => (result ??= compute());
}

interface Occurrence {
  readonly span: Span;
  readonly elsewhere?: FilePlace;
}

interface Vocabulary {
  readonly symbols: Symbols;
  /** The same for all of one file. */
  readonly file: string;
  readonly isRead: boolean;
  occurrenceOf(at: number): Occurrence;
}

const symbolsOfColumn = onceEach(({ values }: ReadColumn): Symbols => {
  const symbols = new Symbols();
  values.forEach((value, row) => typeof value === 'string' && symbols.add(value, row));
  return symbols;
});

function vocabulariesOf(program: Program, tables: readonly ReadTable[]): Vocabulary[] {
  const { tokens, symbols, files, isFlat } = program;
  const written = files.files.map(() => new Symbols());
  symbols.ofToken.forEach((symbol, token) => {
    if (symbol >= 0 && namesSymbol(program, token) && !isFlat[statementAround(program, token)?.index ?? 0])
      written[fileAt(files, tokens.starts[token])].add(symbols.names[symbol], token);
  });
  const all: Vocabulary[] = [
    ...tables.flatMap((table) =>
      table.columns.map((column) => ({
        symbols: symbolsOfColumn(column),
        file: table.file.identity ?? table.file.location,
        isRead: true,
        occurrenceOf: (row: number) => ({
          span: spanOf(program, table.call),
          elsewhere: placeOfCell({ table, column, row }),
        }),
      })),
    ),
    ...written.map((own, file) => ({
      symbols: own,
      file: `\n${file}`,
      isRead: false,
      occurrenceOf: (token: number) => ({ span: tokenSpan(tokens, token) }),
    })),
  ];
  return all.filter((each) => each.symbols.firsts.size > 0);
}

export function checkSpellings(program: Program, tables: readonly ReadTable[], budget: Budget): Finding[] {
  if (tables.length === 0 && !program.linked?.imports.length) return [];
  const vocabularies = vocabulariesOf(program, tables);
  const findings = new Map<string, Finding>();
  vocabularies.forEach((a, i) => {
    for (const b of vocabularies.slice(i)) {
      if (a.file === b.file && !a.isRead) continue;

      const [referring, trusted] = inOrderOfTrust(a, b);
      for (const [written, meant] of pairsBetween(referring, trusted, budget)) {
        const [odd, usual] = [
          { symbol: written, of: referring },
          { symbol: meant, of: trusted },
        ];
        const key = [odd.symbol, usual.symbol].sort().join('\n');
        if (findings.size < MOST_FINDINGS && !findings.has(key))
          findings.set(key, findingOn(program, odd, usual));
      }
    }
  });
  return [...findings.values()];
}

interface Spelling {
  readonly symbol: string;
  readonly of: Vocabulary;
}

/** First the one that refers to the other: a column of absences repeats the names that the staff has once each. */
function inOrderOfTrust(a: Vocabulary, b: Vocabulary): [referring: Vocabulary, trusted: Vocabulary] {
  if (a.isRead && b.isRead && a.symbols.hasRepeats !== b.symbols.hasRepeats)
    return a.symbols.hasRepeats ? [a, b] : [b, a];
  return a.symbols.firsts.size < b.symbols.firsts.size ? [a, b] : [b, a];
}

type Pair = readonly [odd: string, usual: string];

const knownPairs = onceEach<Symbols, WeakMap<Symbols, Pair[]>>(() => new WeakMap());

/** Two columns are compared once, however often the text around them is edited. */
function pairsBetween(referring: Vocabulary, trusted: Vocabulary, budget: Budget): Pair[] {
  const known = knownPairs(referring.symbols);
  const pairs = known.get(trusted.symbols) ?? twoSpellings(referring, trusted, budget);
  known.set(trusted.symbols, pairs);
  return pairs;
}

function twoSpellings(referring: Vocabulary, trusted: Vocabulary, budget: Budget): Pair[] {
  const pairs: Pair[] = [];
  const [own, others] = [referring.symbols, trusted.symbols];
  const isOneColumn = own === others;

  for (const symbol of own.firsts.keys()) {
    budget.tick(symbol.length);
    const isShared = others.firsts.has(symbol);
    if (isShared && !isOneColumn) continue;
    const isEarlier = (other: string): boolean =>
      !isOneColumn || Number(own.firsts.get(other)) < Number(own.firsts.get(symbol));
    const usual =
      spellingKeys(symbol)
        .flatMap((key) => others.byKey().get(key) ?? [])
        .find((other) => isEarlier(other) && !areTwoDays(symbol, other)) ??
      (referring.file === trusted.file || own.firsts.size > MOST_WITH_TYPOS
        ? undefined
        : variantsOf(symbol)
            .flatMap((variant) => others.byVariant().get(variant) ?? [])
            .find((other) => mayBeTypoOf(symbol, other)));
    if (usual !== undefined && pairs.push([symbol, usual]) === MOST_FINDINGS) break;
  }
  return pairs;
}

function findingOn(program: Program, odd: Spelling, usual: Spelling): Finding {
  const { files, tokens } = program;
  const [here, there] = [odd, usual].map(({ symbol, of }) =>
    of.occurrenceOf(of.symbols.firsts.get(symbol) ?? 0),
  );
  const isOption = ({ span, elsewhere }: Occurrence): boolean =>
    !elsewhere && factsAt(files, span.start).role === 'option';
  // What an option says has no place, so the finding goes to it, and names the other place.
  if (isOption(there) && !isOption(here)) return findingOn(program, usual, odd);
  const source = { ...sourceFromText(tokens.text, files.files[0].name), map: files };
  const place = placeText(there.elsewhere ?? placeOf(source, there.span.start));
  const message = `${spelled(odd.symbol)} is not the same as ${spelled(usual.symbol)}, at ${place}. If they mean one thing, spell them alike.`;
  const related = [
    { ...there.span, elsewhere: there.elsewhere, message: `The other spelling, ${spelled(usual.symbol)}.` },
  ];
  return finding('two-spellings', here.span, message, { related, elsewhere: here.elsewhere });
}
