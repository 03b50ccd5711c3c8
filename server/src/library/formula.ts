/** Formulas that a program puts together. What it puts in is never parsed. */
import { withoutExponent } from '../data/numbers.js';
import { isHelperName, quoted, spelled } from '../formula/spelling.js';
import { declaredItems, nodesOfType, sourceText } from '../language/syntax/nodes.js';
import { parseText } from '../language/syntax/parse.js';
import { scan } from '../language/syntax/scanner.js';
import { parseDecimal } from '../text/decimal.js';
import { UsageError } from '../text/errors.js';
import { onceEach } from '../text/once-each.js';

declare const isFormula: unique symbol;

/** What the tag `formula` gives. `parse` and a session's `add` take it. */
export interface Formula {
  readonly [isFormula]: true;
  /** Its text, with each name in quotes. */
  toString(): string;
}

/** A string is a name, and a list is its items with commas between them. */
export type FormulaPart = string | number | bigint | boolean | Formula | readonly FormulaPart[];

type Piece = string | { readonly name: string };

class Template {
  constructor(readonly pieces: readonly Piece[]) {}

  toString(): string {
    return textWith(this, () => false);
  }
}

/** In quotes that it does not need, the name of a number or a choice would be a symbol. */
function textWith({ pieces }: Template, isCoded: (name: string) => boolean): string {
  return pieces
    .map((piece) =>
      typeof piece === 'string'
        ? piece
        : isCoded(piece.name)
          ? ` ${spelled(piece.name)} `
          : quoted(piece.name),
    )
    .join('');
}

/** The text of a string or a `Formula`. `isCoded` tells the numbers and choices that are declared elsewhere. */
export function textOfFormula(
  given: unknown,
  isCoded: (name: string) => boolean = () => false,
): string | undefined {
  if (!(given instanceof Template)) return typeof given === 'string' ? given : undefined;
  const declared = new Set<string>();
  if (given.pieces.some((piece) => typeof piece === 'string' && /\bvar\b/i.test(piece))) {
    const syntax = parseText(String(given));
    for (const { item, domain } of nodesOfType(syntax, 'Declaration').flatMap(declaredItems))
      if (domain && item.$type === 'NameUse') declared.add(sourceText(syntax, item));
  }
  return textWith(given, (name) => declared.has(name) || declared.has(quoted(name)) || isCoded(name));
}

const MARK = '"\u0001"';

/** For each gap of a template, whether a name there would be a token of its own. */
const openGaps = onceEach((strings: readonly string[]): boolean[] => {
  const { starts, ends } = scan(strings.join(MARK));
  let offset = -MARK.length;
  return strings.map(
    ({ length }) => ends[starts.indexOf((offset += MARK.length + length))] === offset + MARK.length,
  );
});

/** A tag for template strings: formula`${feature} -> ${other}`. */
export function formula(strings: TemplateStringsArray, ...parts: FormulaPart[]): Formula {
  if (!Array.isArray(strings) || strings.some((text) => typeof text !== 'string'))
    throw new TypeError(
      "'formula' is a tag: write formula`${a} -> ${b}`, without parentheses, and double each backslash.",
    );
  const texts: readonly string[] = strings;
  const pieces = parts.flatMap((part, gap) => {
    if (typeof part !== 'number' && !openGaps(strings)[gap])
      throw new UsageError(
        'In a formula, ${…} stands inside quotes or a comment. Leave the quotes out: a string gets its own.',
      );
    return [texts[gap], ...piecesOf(part)];
  });
  return new Template([...pieces, texts[parts.length]]) as unknown as Formula;
}

function piecesOf(part: unknown): readonly Piece[] {
  if (typeof part === 'string') {
    if (part !== '' && !isHelperName(part)) return [{ name: part.normalize('NFC') }];
    throw new UsageError(
      part === ''
        ? 'A name cannot be empty.'
        : `'${part}' is reserved for helper variables. Choose another name.`,
    );
  }
  if (typeof part === 'boolean') return [` ${part} `];
  // The line break ends a comment that it may have.
  if (part instanceof Template)
    return ['(', ...part.pieces, /[#%/]/.test(part.pieces.at(-1) as string) ? '\n)' : ')'];
  if (Array.isArray(part))
    return (part as unknown[]).flatMap((item, i) => [...(i > 0 ? [', '] : []), ...piecesOf(item)]);
  const digits =
    typeof part === 'number' || typeof part === 'bigint' ? withoutExponent(String(part)) : undefined;
  if (digits !== undefined && parseDecimal(digits)) return [digits];
  throw new UsageError(
    digits === undefined
      ? `A formula cannot have ${part === null ? 'null' : typeof part} in it. Give a string, a number, a boolean, a formula or a list.`
      : `${digits} is not exact. A number has at most 9 decimal places and 15 digits: round it.`,
  );
}
