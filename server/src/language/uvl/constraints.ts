/** A model's written constraints as nodes of its formula. */
import { Op, type FormulaBuilder } from '../../formula/formula.js';
import { finding, type Finding, type Findings } from '../../text/diagnostic.js';
import type { Span } from '../../text/source.js';
import type { UvlFormula, UvlOperand } from '../generated/ast.js';
import { beyondBoolean } from './levels.js';
import { isPath, likelyMeant, nameOf } from './names.js';
import { spanOfAst } from './spans.js';

/** Loosest first. Each groups to the left. */
const precedence: readonly (readonly [sign: string, op: Op])[] = [
  ['<=>', Op.Iff],
  ['=>', Op.Implies],
  ['|', Op.Or],
  ['&', Op.And],
];

/**
 * It may recurse, since layout.ts limits the depth of parentheses. After an error, the nodes that it adds are
 * placeholders.
 */
export class Constraints {
  constructor(
    private readonly builder: FormulaBuilder,
    private readonly variableOf: ReadonlyMap<string, number>,
    private readonly findings: Findings,
  ) {}

  add(constraint: UvlFormula): void {
    const root = this.compile(constraint);
    const { start, end } = spanOfAst(constraint);
    this.builder.setSpan(root, start, end);
    this.builder.addConstraint(root);
  }

  private compile(formula: UvlFormula): number {
    const unsupported = firstBeyondBoolean(formula);
    if (unsupported) {
      this.findings.add(unsupported);
      return this.builder.add(Op.Constant, 0, 0, unsupported.start, unsupported.end);
    }
    const { operands, operators } = formula;
    let next = 0;
    const chainOf = (level: number): number => {
      if (level === precedence.length) return this.compileOperand(operands[next++]);
      const [sign, op] = precedence[level];
      const first = operands[next];
      let node = chainOf(level + 1);
      while (operators[next - 1] === sign) {
        const right = chainOf(level + 1);
        node = this.builder.add(op, node, right, spanOfAst(first).start, spanOfAst(operands[next - 1]).end);
      }
      return node;
    };
    return chainOf(0);
  }

  private compileOperand(operand: UvlOperand): number {
    const { negations, name = '', inner } = operand;
    const { start, end } = spanOfAst(operand);
    const span = { start: end - name.length, end };
    const positive = inner
      ? this.compile(inner)
      : this.builder.add(Op.Variable, this.resolve(nameOf(name), span), 0, span.start, end);
    return negations.reduce((node) => this.builder.add(Op.Not, node, 0, start, end), positive);
  }

  private resolve(name: string, span: Span): number {
    const variable = this.variableOf.get(name);
    if (variable) return variable;
    this.findings.addLazily('unknown-name', () => {
      const meant = likelyMeant(name, [...this.variableOf.keys()]);
      const advice = meant ? `Did you mean '${meant}'?` : "Declare it in the tree under 'features'.";
      return finding('unknown-name', span, `There is no feature '${name}'. ${advice}`);
    });
    return 1;
  }
}

/**
 * The first construct beyond the Boolean level, not looking into parentheses. An aggregate or a string is reported
 * before the arithmetic around it, since that message is more specific.
 */
function firstBeyondBoolean({ operands, operators }: UvlFormula): Finding | undefined {
  for (const operand of operands) {
    const { name = '', literal, isCall } = operand;
    if (isCall) return beyondBoolean('aggregate', name, spanOfAst(operand));
    if (literal?.startsWith("'")) return beyondBoolean('string', literal, spanOfAst(operand));
  }
  const at = operators.findIndex((operator) => precedence.every(([sign]) => sign !== operator));
  if (at >= 0) {
    const span = { start: spanOfAst(operands[at]).start, end: spanOfAst(operands[at + 1]).end };
    return beyondBoolean('arithmetic', operators[at], span);
  }
  for (const operand of operands) {
    const { name = '', literal } = operand;
    if (literal) return beyondBoolean('arithmetic', literal, spanOfAst(operand));
    if (isPath(name)) return beyondBoolean('path', name, spanOfAst(operand));
  }
  return undefined;
}
