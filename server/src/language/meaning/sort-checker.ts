/**
 * Checks before expansion that each node has the sort that its position needs, which no binding can change. Whether a
 * value is a number, a symbol, a tuple or a set is checked only when it is evaluated.
 */
import type { Findings } from '../../text/diagnostic.js';
import type { Program } from '../program.js';
import {
  sourceText,
  withoutParentheses,
  type Expression,
  type Node,
  type NodeOf,
  type Statement,
} from '../syntax/nodes.js';
import { checkCall, checkFunctionCall } from './call-errors.js';
import { adviceOnFormulas, chainError } from './comparison-errors.js';
import { Abandoned, StatementError } from './errors.js';
import { checkPlainDeclaration, forBeforeItems, rangeInBraces, weightError } from './item-errors.js';
import {
  boundError,
  connectiveError,
  exact,
  nameIsNoFormula,
  notAFormula,
  notAValue,
} from './sort-errors.js';
import { comparedSort, sortOf, weightedItem } from './sorts.js';
import { hasRole, isVariable, Role } from './symbols.js';
import { findingOf } from './syntax-errors.js';
import { undeclared } from './undeclared.js';

/** Returns the nodes that must not be expanded: statements, or single items of a `var` or a `show`. */
export function checkSorts(
  program: Program,
  statements: readonly Statement[],
  findings: Findings,
): Set<number> {
  const checker = new SortChecker(program);
  const illSorted = new Set<number>();
  const attempt = ({ id }: Node, check: () => void): void => {
    try {
      check();
    } catch (error) {
      if (error instanceof StatementError) findings.add(findingOf(program, error));
      else if (!(error instanceof Abandoned)) throw error;
      illSorted.add(id);
    }
  };
  for (const statement of statements) {
    switch (statement.$type) {
      case 'Let':
        attempt(statement, () => checker.value(statement.value));
        break;
      case 'Constraint':
      case 'Definition':
      case 'Claim':
        attempt(statement, () => checker.formula(statement.formula));
        break;
      case 'Objective':
        attempt(statement, () => checker.weightedItems(statement.items));
        break;
      case 'Declaration':
        for (const item of statement.items)
          attempt(item, () =>
            item.$type === 'Indexed' ? checker.values(item.items) : checkPlainDeclaration(program, item),
          );
        break;
      case 'Projection':
        for (const item of statement.items)
          if (item.$type === 'Indexed') attempt(item, () => checker.formula(item));
    }
  }
  return illSorted;
}

/** Each method throws the first mistake that it finds. */
class SortChecker {
  constructor(private readonly program: Program) {}

  formula(expression: Expression): void {
    const { program } = this;
    switch (expression.$type) {
      case 'Constant':
        return;
      case 'NameUse':
        return this.nameAsFormula(expression);
      case 'Indexed':
        if (!hasRole(program.symbols, program.symbols.ofToken[expression.first], Role.Family))
          throw undeclared(program, expression);
        return this.values(expression.items);
      case 'Call':
        checkCall(program, expression);
        for (const item of expression.items) this.either(item);
        return;
      case 'Negation':
        return this.formula(expression.operand);
      case 'Connective':
        raise(connectiveError(program, expression));
        for (const operand of expression.operands) this.formula(operand);
        return;
      case 'Comparison':
        return this.comparison(expression);
      case 'Quantifier':
        this.binders(expression.binders);
        return this.formula(expression.body);
      case 'Counting':
        raise(boundError(program, expression));
        this.value(expression.bound);
        return this.weightedItems(expression.items);
      case 'Group':
        if (expression.items.length > 1) throw notAFormula(program, expression);
        return this.formula(expression.items[0]);
      case 'Numeral':
        if (sortOf(program, expression) === 'value') throw notAFormula(program, expression);
        return;
      case 'Arithmetic':
      case 'Negative':
      case 'Range':
      case 'Union':
      case 'SetLiteral':
      case 'FunctionCall':
      case 'Comprehension':
      case 'Malformed':
        throw notAFormula(program, expression);
    }
  }

  value(expression: Expression): void {
    const { program } = this;
    switch (expression.$type) {
      case 'Numeral':
        return void exact(Number(sourceText(program, expression)), expression);
      case 'NameUse':
        if (sortOf(program, expression) === 'formula') throw notAValue(program, expression);
        return;
      case 'Negative':
      case 'Arithmetic':
      case 'Range':
      case 'Union':
      case 'Group':
        return this.values(expression.children as Expression[]);
      case 'SetLiteral':
        raise(rangeInBraces(program, expression));
        return this.items(expression.items, (item) => this.value(item));
      case 'FunctionCall':
        checkFunctionCall(program, expression);
        return this.items(expression.items, (item) => this.value(item));
      case 'Comprehension':
        throw new StatementError(
          'wrong-sort',
          expression,
          'This is a list, but one value belongs here',
          'Put it in braces to make it a set.',
        );
      case 'Connective':
      case 'Comparison':
      case 'Negation':
      case 'Quantifier':
      case 'Counting':
      case 'Call':
      case 'Constant':
      case 'Indexed':
      case 'Malformed':
        throw notAValue(program, expression);
    }
  }

  values(expressions: readonly Expression[]): void {
    for (const expression of expressions) this.value(expression);
  }

  weightedItems(items: readonly Expression[]): void {
    this.items(items, (item) => {
      raise(weightError(this.program, item));
      const { factors = [], formula = item } = weightedItem(item) ?? {};
      this.values(factors);
      this.formula(formula);
    });
  }

  /** An argument, which its definition may use as a value or as a formula. */
  private either(argument: Expression): void {
    if (sortOf(this.program, argument) === 'value') this.value(argument);
    else this.formula(argument);
  }

  private nameAsFormula(name: NodeOf<'NameUse'>): void {
    const { program } = this;
    const { symbols } = program;
    const symbol = symbols.ofToken[name.first];
    const local = symbols.localAt.get(name.first);
    if (local && !local.isParameter) throw notAFormula(program, name);
    if (symbols.definitions[symbol] >= 0) checkCall(program, name);
    else if (!local && !isVariable(symbols, symbol)) throw nameIsNoFormula(program, name);
  }

  private comparison(comparison: NodeOf<'Comparison'>): void {
    const { program } = this;
    const { operands } = comparison;
    raise(adviceOnFormulas(program, comparison));
    const sort = comparedSort(program, comparison);
    if (sort === 'value' && operands.length > 2) throw chainError(program, comparison);
    if (sort !== 'value') for (const operand of operands) this.formula(operand);
    if (sort !== 'formula') this.values(operands);
  }

  private binders({ binders, condition }: NodeOf<'Binders'>): void {
    for (const { set } of binders) this.value(set);
    if (condition) this.formula(condition);
  }

  /** A list whose items may be `ITEM for BINDERS`. */
  private items(items: readonly Expression[], check: (item: Expression) => void): void {
    items.forEach((item, index) => {
      const inner = withoutParentheses(item);
      if (inner.$type !== 'Comprehension') return check(item);
      if (inner === item && index < items.length - 1) throw forBeforeItems(this.program, inner);
      this.binders(inner.binders);
      this.items([inner.item], check);
    });
  }
}

function raise(error: Error | undefined): void {
  if (error) throw error;
}
