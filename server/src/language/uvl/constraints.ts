/** A model's written constraints as nodes of its formula. */
import type { FormulaBuilder } from '../../formula/formula-builder.js';
import { Op, type ComparisonOp } from '../../formula/formula.js';
import { excerptOf, type Span } from '../../text/source.js';
import type { UvlFormula, UvlOperand } from '../generated/ast.js';
import { Arithmetic, split, type Chain } from './arithmetic.js';
import { Fractions } from './fractions.js';
import { unsupported } from './levels.js';
import type { References } from './references.js';
import type { Scope } from './scope.js';
import { spanOfAll, spanOfAst } from './spans.js';
import { Sums } from './sums.js';
import { UvlError } from './uvl-error.js';

/** Loosest first. Each groups to the left. */
const precedence: readonly (readonly [sign: string, op: Op])[] = [
  ['<=>', Op.Iff],
  ['=>', Op.Implies],
  ['|', Op.Or],
  ['&', Op.And],
];
const connectives = new Set(precedence.map(([sign]) => sign));

const comparisonOps = new Map<string, ComparisonOp>([
  ['==', Op.Equal],
  ['!=', Op.Unequal],
  ['<', Op.Less],
  ['<=', Op.LessOrEqual],
  ['>', Op.Greater],
  ['>=', Op.GreaterOrEqual],
]);

/**
 * It may recurse, since layout.ts limits the depth of parentheses. After an error, the nodes that it adds are
 * placeholders.
 */
export class Constraints {
  private readonly constants: number[] = [];

  constructor(
    private readonly builder: FormulaBuilder,
    private readonly references: References,
  ) {}

  /** The constraints of an imported model hold when its root is on. */
  add(constraint: UvlFormula, scope: Scope): void {
    const { builder } = this;
    const { start, end } = spanOfAst(constraint);
    const condition = scope.importer && builder.add(Op.Variable, scope.root, 0, start, end);
    const own = this.compile(constraint, scope);
    builder.setSpan(own, start, end);
    builder.addConstraint(
      condition === undefined ? own : builder.add(Op.Implies, condition, own, start, end),
    );
  }

  private compile(formula: UvlFormula, scope: Scope): number {
    const [atoms, signs] = split(formula, (sign) => connectives.has(sign));
    let next = 0;
    const chainOf = (level: number): number => {
      if (level === precedence.length) return this.compileAtom(atoms[next++], scope);
      const [sign, op] = precedence[level];
      const [first] = atoms[next].operands;
      let node = chainOf(level + 1);
      while (signs[next - 1] === sign) {
        const right = chainOf(level + 1);
        const { end } = spanOfAll(atoms[next - 1].operands);
        node = this.builder.add(op, node, right, spanOfAst(first).start, end);
      }
      return node;
    };
    return chainOf(0);
  }

  /** What stands between connectives. As in UVL's own grammar, a `!` before a comparison negates all of it. */
  private compileAtom(atom: Chain, scope: Scope): number {
    const span = spanOfAll(atom.operands);
    const [first] = atom.operands;
    try {
      const positive =
        atom.operators.length > 0 ? this.compare(atom, span, scope) : this.operand(first, span, scope);
      return first.negations.reduce(
        (node) => this.builder.add(Op.Not, node, 0, span.start, span.end),
        positive,
      );
    } catch (error) {
      if (!(error instanceof UvlError)) throw error;
      this.references.features.report(error.finding);
      return this.builder.add(Op.Constant, 0, 0, span.start, span.end);
    }
  }

  private operand(operand: UvlOperand, whole: Span, scope: Scope): number {
    const { name, inner, signs, literal } = operand;
    if (literal?.startsWith("'")) throw UvlError.of(unsupported('string', literal, whole));
    if (signs.length > 0 || operand.arguments.length > 0) throw this.notAFormula(whole);
    if (inner) return this.compile(inner, scope);
    if (name === undefined) throw this.notAFormula(whole);
    const span = { start: whole.end - name.length, end: whole.end };
    const { variable = 1, attribute } = this.references.resolve(name, span, scope) ?? {};
    if (attribute === undefined) return this.builder.add(Op.Variable, variable, 0, span.start, span.end);
    const { numeral } = this.references.features.list[variable - 1].attributes.get(attribute) ?? {};
    throw numeral ? this.notAFormula(span) : UvlError.of(unsupported('truth', name, span));
  }

  private compare(atom: Chain, span: Span, scope: Scope): number {
    const [sides, signs] = split(atom, (sign) => comparisonOps.has(sign));
    const op = comparisonOps.get(signs[0]);
    if (op === undefined) throw this.notAFormula(span);
    if (signs.length > 1)
      throw new UvlError('syntax-error', span, "Comparisons cannot be chained. Join two of them with '&'.");
    const string = atom.operands.find(({ literal }) => literal?.startsWith("'"));
    if (string) throw UvlError.of(unsupported('string', string.literal ?? '', spanOfAst(string)));
    const fractions = new Fractions(new Sums(this.builder, this.constants, span));
    const arithmetic = new Arithmetic(fractions, this.references, scope, atom.operands[0]);
    const [left, right] = sides.map((side) => arithmetic.numberOf(side));
    return fractions.compare(left, op, right);
  }

  private notAFormula(span: Span): UvlError {
    const text = excerptOf(this.references.features.files.source, span);
    const hint = /\p{L}-\p{L}/u.test(text) ? ' A name with a sign in it needs double quotes.' : '';
    const message = `'${text}' is a number, but something true or false belongs here. Compare it, as in '${text} > 0'.${hint}`;
    return new UvlError('wrong-sort', span, message);
  }
}
