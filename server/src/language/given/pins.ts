/** Saved pins: a `.bool` file in which each statement is a literal, or a condition on one number or choice. It is read apart from the problem that it is for. */
import { spelledAnywhere } from '../../formula/spelling.js';
import { finding, Findings } from '../../text/diagnostic.js';
import { inputError } from '../../text/errors.js';
import { textOf, type Source, type Span } from '../../text/source.js';
import { unlessOverlong } from '../overlong.js';
import { STRAIGHT_QUOTES } from '../syntax/foreign-notation/names.js';
import { scan } from '../syntax/scanner.js';
import { splitStatements } from '../syntax/statements.js';
import { kindOf, Token, tokenSpan, type Tokens } from '../syntax/tokens.js';
import { conditionIn, variableNameIn, type Condition } from './conditions.js';

export interface WrittenPin extends Span {
  /** For a condition, all of its text. */
  readonly name: string;
  readonly value: boolean;
  readonly condition?: Condition;
}

/** A pin that is a string is a condition, as it is written. */
export function pinsText(pins: readonly (readonly [name: string, value: boolean] | string)[]): string {
  const lines = pins.map(
    (pin) => `${typeof pin === 'string' ? pin : (pin[1] ? '' : 'not ') + spelledAnywhere(pin[0])}\n`,
  );
  return `// Pins, for "Load pins" or for satlens --assume-file\n${lines.join('')}`;
}

/** Each name once. Throws a `SatlensError` if the text has anything but literals, or has one with both signs. */
export function readPins(source: Source): WrittenPin[] {
  const tokens = unlessOverlong(
    () => source,
    () => scan(textOf(source)),
    (found) => {
      throw inputError(source, [found]);
    },
  );
  const findings = new Findings();
  const pins = new Map<string, WrittenPin>();
  for (const statement of splitStatements(tokens)) {
    const span = tokenSpan(tokens, statement.first, statement.end - 1);
    const value = kindOf(tokens, statement.first) !== Token.Not;
    const name = variableNameIn(tokens, statement.first + Number(!value), statement.end);
    const condition = name === undefined && conditionIn(tokens, statement.first, statement.end);
    const text = tokens.text.slice(span.start, span.end);
    if (condition) pins.set(`\n${text}`, { ...span, name: text, value, condition });
    else if (name === undefined) findings.add(finding('syntax-error', span, notALiteral(tokens, span)));
    else if (pins.get(name)?.value === !value)
      findings.add(
        finding('invalid-value', span, `'${name}' is pinned both on and off. Remove one of them.`),
      );
    else pins.set(name, { ...span, name, value });
  }
  if (findings.list().length > 0) throw inputError(source, findings.list());
  return [...pins.values()];
}

function notALiteral({ text }: Tokens, { start, end }: Span): string {
  if (/^[^"]*[“”„«‘']\p{L}/u.test(text.slice(start, end))) return STRAIGHT_QUOTES;
  const [, sign, digits] = /^(-|!|not)?\s*([1-9]\d*)$/.exec(text.slice(start, end)) ?? [];
  return digits
    ? `A variable that goes by its number stands in quotes: write '${sign ? 'not ' : ''}"${digits}"'.`
    : "A file of pins has one literal on each line, such as 'a', 'not a' or 'x >= 3'. Put any other rule in the problem's file.";
}
