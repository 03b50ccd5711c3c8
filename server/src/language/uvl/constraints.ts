/** A model's written constraints as nodes of its formula. */
import { Op, type FormulaBuilder } from '../../formula/formula.js';
import { finding, type Findings } from '../../text/diagnostic.js';
import type { Span } from '../../text/source.js';
import { slipBetween } from '../../text/spelling-distance.js';
import type { UvlArithmetic, UvlCall, UvlFormula, UvlLiteral, UvlReference } from '../generated/ast.js';
import { beyondBoolean, type Construct } from './levels.js';
import { isPath, nameOf, spanOf } from './syntax-tree.js';

const operators = { '&': Op.And, '|': Op.Or, '=>': Op.Implies, '<=>': Op.Iff };

/** The layout has bounded the depth of the parentheses. After an error the nodes mean nothing. */
export class Constraints {
  constructor(
    private readonly builder: FormulaBuilder,
    private readonly variableOf: ReadonlyMap<string, number>,
    private readonly findings: Findings,
  ) {}

  add(constraint: UvlFormula): void {
    const root = this.compile(constraint);
    const { start, end } = spanOf(constraint);
    this.builder.setSpan(root, start, end);
    this.builder.addConstraint(root);
  }

  private compile(formula: UvlFormula): number {
    const { builder } = this;
    const { start, end } = spanOf(formula);
    switch (formula.$type) {
      case 'UvlReference':
        return builder.add(Op.Variable, this.resolve(formula), 0, start, end);
      case 'UvlParentheses':
        return this.compile(formula.inner);
      case 'UvlNegation':
        return formula.signs.reduce(
          (operand) => builder.add(Op.Not, operand, 0, start, end),
          this.compile(formula.operand),
        );
      case 'UvlChain': {
        const [first, ...others] = formula.operands;
        const op = operators[formula.operator];
        return others.reduce(
          (left, operand) => builder.add(op, left, this.compile(operand), start, spanOf(operand).end),
          this.compile(first),
        );
      }
      default:
        this.findings.add(beyondBoolean(...constructOf(formula), { start, end }));
        return builder.add(Op.Constant, 0, 0, start, end);
    }
  }

  private resolve(reference: UvlReference): number {
    const [name, span] = [nameOf(reference.name), spanOf(reference)];
    const variable = this.variableOf.get(name);
    if (isPath(reference.name)) this.findings.add(beyondBoolean('path', reference.name, span));
    else if (!variable) this.reportUnknown(name, span);
    return variable ?? 1;
  }

  private reportUnknown(name: string, span: Span): void {
    this.findings.addLazily('unknown-name', () => {
      const names = [...this.variableOf.keys()];
      const loosely = (text: string): string => text.toLowerCase().replace(/[\s_-]/g, '');
      const meant =
        names.find((other) => loosely(other) === loosely(name)) ??
        names.find((other) => other.length > 2 && slipBetween(loosely(other), loosely(name)));
      const advice =
        meant === undefined ? "Declare it in the tree under 'features'." : `Did you mean '${meant}'?`;
      return finding('unknown-name', span, `There is no feature '${name}'. ${advice}`);
    });
  }
}

/** An aggregate is the more telling name for the arithmetic around it. */
function constructOf(formula: UvlArithmetic | UvlCall | UvlLiteral): [Construct, string] {
  if (formula.$type === 'UvlCall') return ['aggregate', formula.name];
  if (formula.$type === 'UvlLiteral')
    return [formula.text.startsWith("'") ? 'string' : 'arithmetic', formula.text];
  const named = formula.operands.find(
    (operand): operand is UvlCall | UvlLiteral =>
      operand.$type === 'UvlCall' || (operand.$type === 'UvlLiteral' && operand.text.startsWith("'")),
  );
  return named ? constructOf(named) : ['arithmetic', formula.operators[0]];
}
