/** Text to tokens. It never fails: what is not part of the language becomes a `Stray` token, for foreign-notation/. */
import { PLAIN_NAME } from '../../formula/spelling.js';
import { IntList } from '../../text/int-list.js';
import { isBlank, isDigit, isLineBreak } from '../../text/source.js';
import { SUBSCRIPT } from '../../text/subscripts.js';
import { findDrawnTurnstiles } from './drawn-turnstiles.js';
import { recognizeFormulaBrackets } from './formula-brackets.js';
import { ownWordsIn, recognizeKeywords } from './keywords.js';
import {
  countingWords,
  isOperandEnd,
  latexSpellings,
  modellingWords,
  spellings,
  Token,
  yieldingWords,
  type Tokens,
} from './tokens.js';

type Spelling = readonly [text: string, kind: Token];

/**
 * Foreign operators. Each is scanned as one token, so that the error is about the whole operator and not its first
 * sign.
 */
const straySymbols = [
  '===',
  '!==',
  '<-->',
  '<==>',
  '-->',
  '==>',
  '->>',
  '–>',
  '−>',
  '—>',
  '<--',
  '<==',
  '<-',
  '=<',
  '<>',
  '/=',
];

/** For each first character, the spellings that start with it, longest first. */
function byFirstUnit(all: readonly Spelling[]): (readonly Spelling[] | undefined)[] {
  const table: Spelling[][] = [];
  for (const spelling of all.toSorted(([a], [b]) => b.length - a.length)) {
    (table[spelling[0].charCodeAt(0)] ??= []).push(spelling);
  }
  return table;
}

const allSpellings = spellings.flatMap(([kind, ...texts]) => texts.map((text): Spelling => [text, kind]));
const words = byFirstUnit(allSpellings.filter(([text]) => /^[a-z]/.test(text)));
const contextualWords = byFirstUnit([...modellingWords]);
const laterWords = byFirstUnit([...yieldingWords]);
const symbols = byFirstUnit([
  ...allSpellings.filter(([text]) => !/^[a-z]/.test(text)),
  ...straySymbols.map((text): Spelling => [text, Token.Stray]),
]);

const latexCommands = new Map(
  latexSpellings.flatMap(([kind, ...names]) => names.map((name) => [`\\${name}`, kind])),
);

const LATEX_COMMAND = /\\([a-zA-Z]+|[,;:! ()[\]{}])/y;
const NAME = new RegExp(PLAIN_NAME.source, 'uy');
const SUBSCRIPT_HERE = new RegExp(SUBSCRIPT.source, 'uy');
const NUMBER_OR_WORSE = /\d(?:[\p{L}\p{M}\p{Nd}_]|\.(?!\.))*/uy;
const WRITTEN_INDICES = /[ \t]*\[\s*-?\d+(?:\s*,\s*-?\d+){0,99}\s*\]/y;
const OTHER_QUOTES = /[“”„«][^“”„"»\n\r]*[“”"»]|[‘'`][\p{L}_][^‘’'`\n\r]*[’'`]/uy;
const REST_OF_LINE = /[^\n\r]*/y;
const SPACE = ' '.charCodeAt(0);
const QUOTE = '"'.charCodeAt(0);
const HASH = '#'.charCodeAt(0);
const PERCENT = '%'.charCodeAt(0);
const STAR = '*'.charCodeAt(0);
const DOT = '.'.charCodeAt(0);
const SLASH = '/'.charCodeAt(0);
const BACKSLASH = '\\'.charCodeAt(0);
const BRACKET = '['.charCodeAt(0);
const BRACE = '{'.charCodeAt(0);
const LOWER_CASE_BIT = 32;

/** What the scanner cannot tell from one text. */
export interface ScanContext {
  /** Those of another file, whose definitions this one sees. */
  readonly ownWords?: ReadonlySet<string>;
  /** Whether the name at an offset is a list, a map or a family of numbers. Its indices are then tokens of their own. */
  readonly isIndexed?: (offset: number) => boolean;
  /** Whether the `[` at an offset opens no list, although the tokens around it would allow one. */
  readonly isNoList?: (offset: number) => boolean;
}

export function scan(text: string, context: ScanContext = {}): Tokens {
  const plain = new Scanner(text, context).run();
  const turnstiles = findDrawnTurnstiles(plain);
  const tokens = turnstiles.size > 0 ? new Scanner(text, context, turnstiles).run() : plain;
  recognizeFormulaBrackets(tokens, context.isNoList);
  return tokens;
}

class Scanner {
  private readonly kinds: IntList;
  private readonly starts: IntList;
  private readonly ends: IntList;
  private readonly startsLine: IntList;
  private readonly commentStarts = new IntList();
  private readonly commentEnds = new IntList();
  private readonly possibleKeywords = new Map<number, Token>();
  private position = 0;
  private isOnNewLine = true;

  constructor(
    private readonly text: string,
    private readonly context: ScanContext,
    /** The offsets at which `|-` is one token. */
    private readonly turnstiles?: ReadonlySet<number>,
  ) {
    const capacity = text.length >> 1;
    this.kinds = new IntList(capacity);
    this.starts = new IntList(capacity);
    this.ends = new IntList(capacity);
    this.startsLine = new IntList(capacity);
  }

  run(): Tokens {
    const { text } = this;
    while (this.position < text.length) {
      const unit = text.charCodeAt(this.position);
      if (unit === SPACE) this.position++;
      else if (isAsciiLetter(unit)) this.word();
      else if (isLineBreak(unit) || isBlank(unit)) {
        this.isOnNewLine ||= isLineBreak(unit);
        this.position++;
      } else if (!this.symbol(unit) && !this.comment(unit)) this.other(unit);
    }
    const comments = { starts: this.commentStarts.view(), ends: this.commentEnds.view() };
    const { kinds, starts, ends, startsLine } = this;
    const tokens = {
      text,
      kinds: kinds.view(),
      starts: starts.view(),
      ends: ends.view(),
      startsLine: startsLine.view(),
      comments,
    };
    const own = [...(this.context.ownWords ?? []), ...ownWordsIn(tokens)];
    const whole = own.length > 0 ? { ...tokens, ownWords: new Set(own) } : tokens;
    if (this.possibleKeywords.size > 0) recognizeKeywords(whole, this.possibleKeywords);
    return whole;
  }

  private add(kind: Token, end: number): void {
    this.kinds.push(kind);
    this.starts.push(this.position);
    this.ends.push(end);
    this.startsLine.push(Number(this.isOnNewLine));
    this.isOnNewLine = false;
    this.position = end;
  }

  /** Where a pattern's match at the position ends, or 0. */
  private endOf(pattern: RegExp): number {
    pattern.lastIndex = this.position;
    return pattern.test(this.text) ? pattern.lastIndex : 0;
  }

  /** With its subscript, or 0. */
  private endOfName(): number {
    const end = (SUBSCRIPT_HERE.lastIndex = this.endOf(NAME));
    return end > 0 && SUBSCRIPT_HERE.test(this.text) ? SUBSCRIPT_HERE.lastIndex : end;
  }

  private word(): void {
    const { text, position } = this;
    let end = position;
    let unit = 0;
    while (end < text.length && (isAsciiLetter((unit = text.charCodeAt(end))) || isDigit(unit))) end++;
    if (unit === DOT || unit === BRACE || unit >= 128) end = this.endOfName();
    const initial = text.charCodeAt(position) | LOWER_CASE_BIT;
    const word = this.kindOfWord(words[initial], end);
    if (word !== undefined) return this.add(word, end);
    const keyword = this.kindOfWord(contextualWords[initial], end);
    const later = keyword === undefined ? this.kindOfWord(laterWords[initial], end) : undefined;
    // In `else [1, 2]` the brackets are a list, but `sum [1]` has always been a name.
    const startsBranch = (later === Token.Then || later === Token.Else) && this.followsOperand();
    this.name(end, keyword ?? later, keyword === undefined && !startsBranch);
  }

  private followsOperand(): boolean {
    const { kinds } = this;
    const previous = this.possibleKeywords.get(kinds.length - 1);
    return !this.isOnNewLine && isOperandEnd(kinds.last) && previous === undefined;
  }

  private kindOfWord(candidates: readonly Spelling[] | undefined, end: number): Token | undefined {
    if (!candidates) return undefined;
    for (const [spelling, kind] of candidates) if (this.spells(spelling, this.position, end)) return kind;
    return undefined;
  }

  private name(end: number, keyword?: Token, mayHaveBlank = true): void {
    const { text } = this;
    const next = text.charCodeAt(end);
    // In `i in [1, 2]` the brackets are meant as a set.
    if (next === BRACKET || (next === SPACE && mayHaveBlank && text.charCodeAt(end + 1) === BRACKET)) {
      WRITTEN_INDICES.lastIndex = end;
      if (WRITTEN_INDICES.test(text) && !this.context.isIndexed?.(this.position))
        return this.add(Token.Element, WRITTEN_INDICES.lastIndex);
    }
    if (keyword !== undefined) this.possibleKeywords.set(this.kinds.length, keyword);
    this.add(Token.Name, end);
  }

  private spells(lowerCaseWord: string, start: number, end: number): boolean {
    if (end - start !== lowerCaseWord.length) return false;
    for (let i = start; i < end; i++) {
      if ((this.text.charCodeAt(i) | LOWER_CASE_BIT) !== lowerCaseWord.charCodeAt(i - start)) return false;
    }
    return true;
  }

  /**
   * Whether the text continues with this spelling, whose first character is known to match. It is faster than
   * `startsWith`.
   */
  private goesOnAs(spelling: string): boolean {
    for (let i = 1; i < spelling.length; i++)
      if (this.text.charCodeAt(this.position + i) !== spelling.charCodeAt(i)) return false;
    return true;
  }

  private symbol(unit: number): boolean {
    for (const [spelling, kind] of symbols[unit] ?? []) {
      if (!this.goesOnAs(spelling)) continue;
      // `i<-1` is a comparison.
      if (kind === Token.Stray && spelling === '<-' && isDigit(this.text.charCodeAt(this.position + 2)))
        continue;
      if (kind === Token.Open) this.recognizeCountingWord();
      if (this.turnstiles?.has(this.position)) this.add(Token.Turnstile, this.position + '|-'.length);
      else this.add(kind, this.position + spelling.length);
      return true;
    }
    return false;
  }

  private recognizeCountingWord(): void {
    const { kinds, starts, ends } = this;
    const previous: Token = kinds.last;
    if (this.isOnNewLine || previous !== Token.Name) return;
    for (const [word, kind] of countingWords) {
      if (this.spells(word, starts.last, ends.last)) kinds.items[kinds.length - 1] = kind;
    }
  }

  private comment(unit: number): boolean {
    const { text, position } = this;
    const next = text.charCodeAt(position + 1);
    let end: number;
    if (unit === HASH || unit === PERCENT || (unit === SLASH && next === SLASH))
      end = this.endOf(REST_OF_LINE);
    else if (unit === SLASH && next === STAR) {
      const close = text.indexOf('*/', position + 2);
      if (close < 0) {
        this.add(Token.Stray, text.length);
        return true;
      }
      end = close + 2;
      this.isOnNewLine ||= /[\n\r]/.test(text.slice(position, end));
    } else return false;
    this.commentStarts.push(position);
    this.commentEnds.push((this.position = end));
    return true;
  }

  private other(unit: number): void {
    const { text, position } = this;
    if (unit === QUOTE) return this.quotedName();
    const commandEnd = unit === BACKSLASH && this.endOf(LATEX_COMMAND);
    if (commandEnd)
      return this.add(latexCommands.get(text.slice(position, commandEnd)) ?? Token.Stray, commandEnd);
    if (isDigit(unit)) {
      const end = this.endOf(NUMBER_OR_WORSE);
      const digits = text.slice(position, end);
      return this.add(
        /^[01]$/.test(digits) ? Token.Bit : /^\d+(\.\d+)?$/.test(digits) ? Token.Number : Token.Stray,
        end,
      );
    }
    const nameEnd = this.endOfName();
    if (nameEnd) return this.name(nameEnd);
    // Directly after an operand, as in `a'b'`, an apostrophe is a negation and opens no quote.
    const mayOpenQuote =
      this.kinds.length === 0 || this.ends.last < position || !/[\p{L}\d_)']/u.test(text[position - 1]);
    const characterEnd = position + ((text.codePointAt(position) ?? 0) > 0xffff ? 2 : 1);
    this.add(Token.Stray, (mayOpenQuote && this.endOf(OTHER_QUOTES)) || characterEnd);
  }

  private quotedName(): void {
    const { text } = this;
    let isSound = true;
    let end = this.position + 1;
    for (; end < text.length && !isLineBreak(text.charCodeAt(end)); end++) {
      const unit = text.charCodeAt(end);
      if (unit === QUOTE)
        return this.add(isSound && end > this.position + 1 ? Token.QuotedName : Token.Stray, end + 1);
      if (unit !== BACKSLASH) continue;
      const escaped = text.charCodeAt(end + 1);
      if (escaped === QUOTE || escaped === BACKSLASH) end++;
      else if (!/^u\{[ad]\}$/.test(text.slice(end + 1, end + 5))) isSound = false;
    }
    this.add(Token.Stray, end);
  }
}

/** An underscore counts as a letter. */
function isAsciiLetter(unit: number): boolean {
  const lower = unit | LOWER_CASE_BIT;
  return (lower >= 97 && lower <= 122) || unit === 95;
}
