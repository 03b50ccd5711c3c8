/** What an assumption or a pin says of a number or a choice: `plan = pro`, `seats >= 10` or `day not in {sat, sun}`. */
import {
  difference,
  firstOf,
  intersection,
  isSymbolic,
  ofValues,
  positionIn,
  range,
  unionOf,
  type Domain,
  type Scalar,
} from '../../cnf/domain.js';
import { Op } from '../../formula/formula.js';
import { unquoted } from '../../formula/spelling.js';
import { comparisons } from '../../formula/terms/arithmetic.js';
import { sourceFromText } from '../../text/source.js';
import { comparisonOps } from '../expansion/relations.js';
import { unlessOverlong } from '../overlong.js';
import { scan } from '../syntax/scanner.js';
import { isComparisonOperator, isName, kindOf, plainNameAt, Token, type Tokens } from '../syntax/tokens.js';

export interface Condition {
  /** As a label has it: without quotes, and without blanks in its indices. */
  readonly name: string;
  readonly operator: Token;
  /** One value, or the set after `in`. */
  readonly values: Domain;
}

export function readCondition(text: string): Condition | undefined {
  const tokens = unlessOverlong<Tokens | undefined>(
    () => sourceFromText(text, ''),
    () => scan(text),
    () => undefined,
  );
  return tokens && conditionIn(tokens, 0, tokens.kinds.length);
}

export function conditionIn(tokens: Tokens, first: number, end: number): Condition | undefined {
  let sign = first;
  while (sign < end && !isComparisonOperator(kindOf(tokens, sign))) sign++;
  const name = sign < end ? variableNameIn(tokens, first, sign) : undefined;
  const operator = kindOf(tokens, sign);
  const reader = new ValueReader(
    tokens,
    sign + (operator === Token.NotIn && kindOf(tokens, sign + 1) === Token.In ? 2 : 1),
  );
  const values = operator === Token.In || operator === Token.NotIn ? reader.set() : reader.single();
  return name !== undefined && values && reader.token === end ? { name, operator, values } : undefined;
}

/** The values of a domain that meet it. Symbols are in the domain's order. */
export function valuesMeeting({ operator, values }: Condition, domain: Domain): Domain {
  const op = comparisonOps[operator];
  if (op === Op.Equal || operator === Token.In) return intersection(domain, values);
  if (op === Op.Unequal || op === undefined) return difference(domain, values);
  const value = firstOf(values);
  if (typeof value === 'string')
    return ofValues(domain.symbols.filter((_, at) => comparisons[op](at, positionIn(domain, value))));
  const parts = [range(-Infinity, value - 1), values, range(value + 1, Infinity)];
  return intersection(domain, unionOf(parts.filter((_, side) => comparisons[op](side, 1))));
}

class ValueReader {
  constructor(
    private readonly tokens: Tokens,
    public token: number,
  ) {}

  single(): Domain | undefined {
    const value = this.scalar();
    return value === undefined ? undefined : ofValues([value]);
  }

  set(): Domain | undefined {
    const parts: (Domain | undefined)[] = [];
    do {
      if (this.skip(Token.OpenBrace)) {
        do parts.push(this.single());
        while (this.skip(Token.Comma));
        if (!this.skip(Token.CloseBrace)) return undefined;
      } else {
        const [from, to] = [this.scalar(), this.skip(Token.Dots) && this.scalar()];
        parts.push(typeof from === 'number' && typeof to === 'number' ? range(from, to) : undefined);
      }
    } while (this.skip(Token.Union));
    const [first] = parts;
    const areAlike = (part?: Domain): part is Domain =>
      part !== undefined && isSymbolic(part) === isSymbolic(first ?? part);
    return parts.every(areAlike) ? unionOf(parts) : undefined;
  }

  private scalar(): Scalar | undefined {
    const { tokens } = this;
    const sign = this.skip(Token.Minus) ? -1 : 1;
    const kind = kindOf(tokens, this.token);
    const text = plainNameAt(tokens, this.token++);
    if (kind === Token.Bit || kind === Token.Number)
      return Number.isSafeInteger(Number(text)) ? sign * Number(text) + 0 : undefined;
    if (sign < 0) return undefined;
    return kind === Token.QuotedName ? unquoted(text) : kind === Token.Name ? text : undefined;
  }

  private skip(kind: Token): boolean {
    return kindOf(this.tokens, this.token) === kind && ++this.token > 0;
  }
}

/** The variable that the tokens from `first` up to `end` name, if that is all that they do. */
export function variableNameIn(tokens: Tokens, first: number, end: number): string | undefined {
  if (first === end || !isName(kindOf(tokens, first))) return undefined;
  const texts = Array.from({ length: end - first }, (_, i) => plainNameAt(tokens, first + i));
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
