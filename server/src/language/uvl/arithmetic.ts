/** The numbers of a comparison: attributes, aggregates, and arithmetic on them. */
import { added, constantLinear } from '../../formula/terms/linear.js';
import { lineText, placeOf } from '../../text/places.js';
import { excerptOf, type Span } from '../../text/source.js';
import { listed } from '../../text/wording.js';
import type { UvlFormula, UvlOperand } from '../generated/ast.js';
import { decimalOf } from './attributes.js';
import type { Feature } from './features.js';
import { fractionOf, negated, type Fraction, type Fractions } from './fractions.js';
import { unsupported } from './levels.js';
import { likelyMeant, nameOf } from './names.js';
import type { References } from './references.js';
import type { Scope } from './scope.js';
import { spanOfAll, spanOfAst } from './spans.js';
import { UvlError } from './uvl-error.js';

/** Some operands of a formula, with the operators between them. */
export interface Chain {
  readonly operands: readonly UvlOperand[];
  readonly operators: readonly string[];
}

/** The pieces between the operators that are wanted, and those operators. */
export function split(
  { operands, operators }: Chain,
  isWanted: (sign: string) => boolean,
): [Chain[], string[]] {
  const cuts = operators.flatMap((sign, at) => (isWanted(sign) ? at : []));
  const pieces = [...cuts, operators.length].map((end, i) => {
    const start = i === 0 ? 0 : cuts[i - 1] + 1;
    return { operands: operands.slice(start, end + 1), operators: operators.slice(start, end) };
  });
  return [pieces, cuts.map((at) => operators[at])];
}

const ONE = fractionOf(constantLinear(1));
const TOO_MANY_DIGITS = 'has too many digits to calculate with exactly. Round it to 15 digits.';

/** It may recurse, since layout.ts limits the depth of parentheses. It throws a `UvlError` at a mistake. */
export class Arithmetic {
  constructor(
    private readonly fractions: Fractions,
    private readonly references: References,
    private readonly scope: Scope,
    /** The `!` before it belongs to the whole comparison. */
    private readonly first: UvlOperand,
  ) {}

  numberOf(chain: Chain): Fraction {
    if (chain.operators.some((sign) => !'+-*/'.includes(sign)))
      throw this.notANumber(spanOfAll(chain.operands));
    const [terms, signs] = split(chain, (sign) => sign === '+' || sign === '-');
    return this.fractions.total(
      terms.map((term, i) => (signs[i - 1] === '-' ? negated(this.productOf(term)) : this.productOf(term))),
    );
  }

  private productOf({ operands, operators }: Chain): Fraction {
    return operands
      .map((operand) => this.signed(operand))
      .reduce((a, b, i) => this.fractions[operators[i - 1] === '*' ? 'product' : 'quotient'](a, b));
  }

  private signed(operand: UvlOperand): Fraction {
    if (operand.negations.length > 0 && operand !== this.first) throw this.notANumber(spanOfAst(operand));
    const value = this.unsigned(operand);
    return operand.signs.length % 2 === 1 ? negated(value) : value;
  }

  private unsigned(operand: UvlOperand): Fraction {
    const { name = '', inner, literal } = operand;
    if (inner) return this.numberOf(inner);
    if (operand.arguments.length > 0) return this.call(operand);
    const span = spanOfAst(operand, literal === undefined ? 'name' : 'literal');
    if (literal?.startsWith("'")) throw UvlError.of(unsupported('string', literal, span));
    if (literal !== undefined) {
      const value = decimalOf(literal);
      if (!value) throw new UvlError('invalid-value', span, `This number ${TOO_MANY_DIGITS}`);
      return fractionOf(constantLinear(value.units), value.places);
    }
    const reference = this.references.resolve(name, span, this.scope);
    if (!reference) return ONE;
    const { variable, attribute } = reference;
    const { attributes, name: feature } = this.feature(variable);
    if (attribute === undefined) {
      const [example = 'price'] = [...attributes].flatMap(([key, { numeral }]) => (numeral ? key : []));
      const message = `'${feature}' is a feature, but a number belongs here. Name an attribute, as in '${name}.${example}'. Between features, write '<=>'.`;
      throw new UvlError('wrong-sort', span, message);
    }
    if (attributes.has(attribute)) return this.valueOf(variable, attribute, span);
    if (this.references.features.files.isMended(this.feature(variable).declaration)) return ONE;
    throw noAttribute(`'${feature}' has no`, attribute, [...attributes.keys()], span);
  }

  private call(operand: UvlOperand): Fraction {
    const { name = '', arguments: given } = operand;
    const span = { ...spanOfAst(operand), start: spanOfAst(operand, 'name').start };
    if (name === 'len') throw UvlError.of(unsupported('length', name, span));
    if (name === 'sum' || name === 'avg') return this.aggregate(name, given, span);
    if (given.length > 1) throw new UvlError('wrong-arguments', span, `'${name}' takes one number.`);
    const value = this.numberOf(given[0]);
    return name === 'floor' ? this.fractions.floor(value) : negated(this.fractions.floor(negated(value)));
  }

  private aggregate(name: 'sum' | 'avg', given: readonly UvlFormula[], span: Span): Fraction {
    const { scope, references, fractions } = this;
    const words = given.flatMap(wordOf);
    const misuse = (): UvlError =>
      new UvlError(
        'wrong-arguments',
        span,
        `Write '${name}(price)' for an attribute of all features, or '${name}(Camera, price)' for one feature and those below it.`,
      );
    if (words.length < given.length || words.length > 2) throw misuse();
    const attribute = nameOf(words[words.length - 1]);
    let { root: first, last } = scope;
    if (words.length === 2) {
      if (references.features.variableOf.has(scope.prefix + attribute) && !this.isAttribute(attribute))
        throw misuse();
      const root = references.resolve(words[0], spanOfAst(given[0]), scope);
      if (!root) return ONE;
      if (root.attribute !== undefined) throw misuse();
      first = root.variable;
      last = this.feature(first).last;
    }
    references.features.beforeSumOver(last + 1 - first, span);
    const within = references.features.list.slice(first - 1, last);
    const owners = within.flatMap(({ attributes }, i) => (attributes.has(attribute) ? first + i : []));
    if (!this.isAttribute(attribute) && !references.features.files.mayHaveLost(attribute)) {
      const known = new Set(within.flatMap(({ attributes }) => [...attributes.keys()]));
      throw noAttribute('No feature has the', attribute, [...known], spanOfAst(given[given.length - 1]));
    }
    const total = fractions.total(owners.map((owner) => this.valueOf(owner, attribute, span)));
    if (name === 'sum') return total;
    const count = added(owners.map((owner) => ({ constant: 0n, factors: new Map([[owner, 1n]]) })));
    return fractions.quotient(total, fractionOf(count));
  }

  private isAttribute(name: string): boolean {
    return this.references.features.list.some(({ attributes }) => attributes.has(name));
  }

  /** Its value if the feature is on, and else 0. */
  private valueOf(variable: number, name: string, use: Span): Fraction {
    const feature = this.feature(variable);
    const { numeral, isRepeated, span = use } = feature.attributes.get(name) ?? {};
    const value = numeral === undefined || isRepeated ? undefined : decimalOf(numeral);
    if (value) {
      const factors = new Map(value.units === 0n ? [] : [[variable, value.units]]);
      return fractionOf({ constant: 0n, factors }, value.places);
    }
    const place = lineText(placeOf(this.references.features.files.source, span.start));
    const fault = isRepeated
      ? 'is given twice. Keep one.'
      : numeral === undefined
        ? 'is not a number. Only numbers can be used in a constraint.'
        : TOO_MANY_DIGITS;
    const code = numeral === undefined ? 'wrong-sort' : 'invalid-value';
    throw new UvlError(code, use, `The attribute '${name}' of '${feature.name}', on ${place}, ${fault}`);
  }

  private feature(variable: number): Feature {
    return this.references.features.list[variable - 1];
  }

  private notANumber(span: Span): UvlError {
    const text = excerptOf(this.references.features.files.source, span);
    return new UvlError('wrong-sort', span, `'${text}' is true or false, but a number belongs here.`);
  }
}

function wordOf({ operands: [first, ...others] }: UvlFormula): string[] {
  const isBare = others.length + first.negations.length + first.signs.length + first.arguments.length === 0;
  return isBare && first.name !== undefined ? [first.name] : [];
}

function noAttribute(subject: string, name: string, known: readonly string[], span: Span): UvlError {
  const meant = likelyMeant(name, known);
  const others = known.length > 0 ? `There is ${listed(known)}.` : `Give it one, as in '{${name} 40}'.`;
  return new UvlError(
    'unknown-name',
    span,
    `${subject} attribute '${name}'. ${meant ? `Did you mean '${meant}'?` : others}`,
  );
}
