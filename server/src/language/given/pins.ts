/** Saved pins: a `.bool` file in which each statement is a literal. It is read apart from the problem that it is for. */
import { spelledAnywhere, unquoted } from '../../formula/spelling.js';
import { finding, Findings } from '../../text/diagnostic.js';
import { inputError } from '../../text/errors.js';
import { textOf, type Source, type Span } from '../../text/source.js';
import { STRAIGHT_QUOTES } from '../syntax/foreign-notation/names.js';
import { scan } from '../syntax/scanner.js';
import { splitStatements, type StatementTokens } from '../syntax/statements.js';
import { isName, kindOf, Token, tokenSpan, tokenText, type Tokens } from '../syntax/tokens.js';

export interface WrittenPin extends Span {
  readonly name: string;
  readonly value: boolean;
}

export function pinsText(pins: readonly (readonly [name: string, value: boolean])[]): string {
  const lines = pins.map(([name, value]) => `${value ? '' : 'not '}${spelledAnywhere(name)}\n`);
  return `// Pins, for "Load pins" or for satlens --assume-file\n${lines.join('')}`;
}

/** Each name once. Throws a `SatlensError` if the text has anything but literals, or has one with both signs. */
export function readPins(source: Source): WrittenPin[] {
  const tokens = scan(textOf(source));
  const findings = new Findings();
  const pins = new Map<string, WrittenPin>();
  for (const statement of splitStatements(tokens)) {
    const span = tokenSpan(tokens, statement.first, statement.end - 1);
    const value = kindOf(tokens, statement.first) !== Token.Not;
    const name = nameOf(tokens, { ...statement, first: statement.first + Number(!value) });
    if (name === undefined) findings.add(finding('syntax-error', span, notALiteral(tokens, span)));
    else if (pins.get(name)?.value === !value)
      findings.add(
        finding('invalid-value', span, `'${name}' is pinned both on and off. Remove one of them.`),
      );
    else pins.set(name, { ...span, name, value });
  }
  if (findings.list().length > 0) throw inputError(source, findings.list());
  return [...pins.values()];
}

/** The variable that these tokens name, if that is all that they do. */
function nameOf(tokens: Tokens, { first, end }: StatementTokens): string | undefined {
  if (first === end || !isName(kindOf(tokens, first))) return undefined;
  const texts = Array.from({ length: end - first }, (_, i) => tokenText(tokens, first + i).normalize('NFC'));
  if (kindOf(tokens, first) === Token.QuotedName) texts[0] = unquoted(texts[0]);
  if (kindOf(tokens, first) === Token.Element) texts[0] = texts[0].replace(/\s/g, '');
  return texts.length === 1 || areIndices(tokens, first + 1, end - 1) ? texts.join('') : undefined;
}

const inIndices = new Set([Token.Name, Token.QuotedName, Token.Bit, Token.Number, Token.Minus, Token.Comma]);

/** Whether the tokens are like `[wa, red]`. */
function areIndices(tokens: Tokens, open: number, close: number): boolean {
  return (
    kindOf(tokens, open) === Token.OpenBracket &&
    kindOf(tokens, close) === Token.CloseBracket &&
    tokens.kinds.subarray(open + 1, close).every((kind) => inIndices.has(kind))
  );
}

function notALiteral({ text }: Tokens, { start, end }: Span): string {
  if (/^[^"]*[“”„«‘']\p{L}/u.test(text.slice(start, end))) return STRAIGHT_QUOTES;
  const [, sign, digits] = /^(-|!|not)?\s*([1-9]\d*)$/.exec(text.slice(start, end)) ?? [];
  return digits
    ? `A variable that goes by its number stands in quotes: write '${sign ? 'not ' : ''}"${digits}"'.`
    : "A file of pins has one literal on each line, such as 'a' or 'not a'. Put any other rule in the model.";
}
