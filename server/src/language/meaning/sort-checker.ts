/**
 * Checks before expansion that each node has the sort that its position needs, which no binding can change. Whether a
 * value is a number, a symbol, a tuple or a set is checked only when it is evaluated.
 */
import { MOST_PLACES, parseDecimal } from '../../text/decimal.js';
import type { Findings } from '../../text/diagnostic.js';
import type { Program } from '../program.js';
import {
  declaredItems,
  functionOf,
  isMap,
  sourceText,
  withoutParentheses,
  type Expression,
  type Located,
  type Node,
  type NodeOf,
  type Statement,
} from '../syntax/nodes.js';
import { kindOf, Token } from '../syntax/tokens.js';
import { checkCall, checkFunctionCall } from './call-errors.js';
import { adviceOnFormulas, chainError } from './comparison-errors.js';
import { Abandoned, quotedText, StatementError } from './errors.js';
import {
  checkPlainDeclaration,
  forBeforeItems,
  mapError,
  missingElse,
  misusesFormula,
  rangeInBraces,
  rangeInBrackets,
  weightError,
} from './item-errors.js';
import {
  boundError,
  connectiveError,
  exact,
  nameIsNoFormula,
  notAFormula,
  notAValue,
} from './sort-errors.js';
import { comparedSort, mayBindTruths, sortOf, weightedItem } from './sorts.js';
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
  const reported = new Set<number>();
  const attempt = ({ id }: Node, check: () => void): void => {
    try {
      check();
    } catch (error) {
      if (!(error instanceof StatementError || error instanceof Abandoned)) throw error;
      // One domain can cover many names.
      if (error instanceof StatementError && !reported.has(error.place.first))
        findings.add(findingOf(program, error));
      if (error instanceof StatementError) reported.add(error.place.first);
      illSorted.add(id);
    }
  };
  for (const statement of statements) {
    switch (statement.$type) {
      case 'Import':
        break;
      case 'Let':
        attempt(statement, () => checker.value(statement.value));
        break;
      case 'Definition':
        attempt(statement, () => checker.either(statement.formula));
        break;
      case 'Constraint':
      case 'Claim':
        attempt(statement, () => checker.formula(statement.formula));
        break;
      case 'Objective':
        attempt(statement, () => checker.summands(statement.items));
        break;
      case 'Declaration':
        for (const { item, domain } of declaredItems(statement))
          attempt(item, () => {
            if (item.$type === 'Indexed') checker.values(item.items);
            else checkPlainDeclaration(program, item);
            if (domain) checker.value(domain);
          });
        break;
      case 'Projection':
        statement.items.forEach((item, index) =>
          attempt(item, () => checker.shown(item, index === statement.items.length - 1)),
        );
    }
  }
  return illSorted;
}

/** For the body of a definition that could be either sort, once it is used as a value. */
export function checkAsValue(program: Program, body: Expression): void {
  if (withoutParentheses(body).$type !== 'Numeral') new SortChecker(program).value(body);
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
      case 'Call':
      case 'FunctionCall':
        if (sortOf(program, expression) === 'value') throw notAFormula(program, expression);
        return this.application(expression);
      case 'Conditional':
      case 'Clause':
      case 'ClauseSet':
      case 'Sequent':
        for (const part of expression.children as Expression[]) this.formula(part);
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
      case 'ListLiteral':
      case 'Entry':
      case 'Comprehension':
      case 'Text':
      case 'Malformed':
        throw notAFormula(program, expression);
    }
  }

  value(expression: Expression): void {
    const { program } = this;
    switch (expression.$type) {
      case 'Text':
        return;
      case 'Numeral':
        return checkNumeral(sourceText(program, expression), expression);
      case 'NameUse':
        if (sortOf(program, expression) === 'formula') throw notAValue(program, expression);
        return isDefinedName(program, expression) ? checkCall(program, expression) : undefined;
      case 'Indexed':
      case 'Call':
      case 'FunctionCall':
        if (sortOf(program, expression) === 'formula') throw notAValue(program, expression);
        return this.application(expression);
      case 'Conditional':
        if (!expression.alternative) throw missingElse(program, expression);
        this.formula(expression.test);
        return this.values([expression.consequent, expression.alternative]);
      case 'Arithmetic':
        // A formula is a number only after a `*`.
        return expression.operands.forEach((operand, i) =>
          i > 0 && kindOf(program.tokens, operand.first - 1) === Token.Times
            ? this.either(operand)
            : this.value(operand),
        );
      case 'Negative':
      case 'Range':
      case 'Union':
        return this.values(expression.children as Expression[]);
      case 'Group':
        return expression.items.length === 1 ? this.values(expression.items) : this.parts(expression.items);
      case 'SetLiteral':
        raise(isMap(expression) ? mapError(program, expression) : rangeInBraces(program, expression));
        return this.items(expression.items, (item) => this.parts([item]));
      case 'ListLiteral':
        raise(rangeInBrackets(program, expression));
        return this.items(expression.items, (item) => this.either(item));
      case 'Entry':
        this.value(expression.key);
        return this.either(expression.value);
      case 'Comprehension':
        throw new StatementError(
          'wrong-sort',
          expression,
          'These are many values, but one belongs here',
          'Put it in braces to make a set, or in square brackets to make a list.',
        );
      case 'Connective':
      case 'Comparison':
      case 'Negation':
      case 'Quantifier':
      case 'Counting':
      case 'Constant':
      case 'Clause':
      case 'ClauseSet':
      case 'Sequent':
      case 'Malformed':
        throw notAValue(program, expression);
    }
  }

  values(expressions: readonly Expression[]): void {
    for (const expression of expressions) this.value(expression);
  }

  /** An item of a `show`. */
  shown(item: Expression, isLast: boolean): void {
    const { program } = this;
    const inner = withoutParentheses(item);
    if (inner.$type === 'Comprehension') {
      if (inner === item && !isLast) throw forBeforeItems(program, inner);
      this.binders(inner.binders);
      return this.shown(inner.item, false);
    }
    if (inner.$type === 'Indexed') return this.element(inner);
    if (inner.$type === 'Call') return this.application(inner);
    if (inner.$type === 'NameUse' && !program.symbols.localAt.has(inner.first))
      return isDefinedName(program, inner) ? checkCall(program, inner) : undefined;
    const fact = `'show' takes variables, families and definitions, and ${quotedText(program, inner)} is none`;
    throw new StatementError(
      'wrong-sort',
      inner,
      fact,
      `Name it, as in 'total := …', and write 'show total'.`,
    );
  }

  element(element: NodeOf<'Indexed'>): void {
    if (!hasRole(this.program.symbols, this.program.symbols.ofToken[element.first], Role.Family))
      throw undeclared(this.program, element);
    this.values(element.items);
  }

  /** The items of `sum` or of an objective. */
  summands(items: readonly Expression[]): void {
    this.items(items, (item) => {
      if (misusesFormula(this.program, item)) raise(weightError(this.program, item));
      this.either(item);
    });
  }

  /** Of a tuple or a set, which can have `true` and `false`. */
  private parts(parts: readonly Expression[]): void {
    this.values(parts.filter(({ $type }) => $type !== 'Constant'));
  }

  private application(expression: NodeOf<'Indexed' | 'Call' | 'FunctionCall'>): void {
    const { program } = this;
    const { items } = expression;
    if (expression.$type === 'Indexed') {
      if (sortOf(program, expression) !== 'either') return this.element(expression);
      return this.values([expression.name, ...items]);
    }
    if (expression.$type === 'Call') {
      checkCall(program, expression);
      return items.forEach((item) => this.either(item));
    }
    checkFunctionCall(program, expression);
    if (functionOf(program, expression) === 'sum') this.summands(items);
    else this.items(items, (item) => this.value(item));
  }

  private weightedItems(items: readonly Expression[]): void {
    this.items(items, (item) => {
      raise(weightError(this.program, item));
      const { factors = [], formula = item } = weightedItem(item) ?? {};
      this.values(factors);
      this.formula(formula);
    });
  }

  /** For a place that takes both sorts, such as an argument. */
  either(expression: Expression): void {
    if (sortOf(this.program, expression) === 'value') this.value(expression);
    else this.formula(expression);
  }

  private nameAsFormula(name: NodeOf<'NameUse'>): void {
    const { program } = this;
    const { symbols } = program;
    const symbol = symbols.ofToken[name.first];
    const local = symbols.localAt.get(name.first);
    if (local && !local.isParameter && !mayBindTruths(program)) throw notAFormula(program, name);
    if (isDefinedName(program, name) && sortOf(program, name) === 'value') throw notAFormula(program, name);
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

function checkNumeral(text: string, place: Located): void {
  if (parseDecimal(text)) return;
  exact(Math.trunc(Number(text)), place);
  const advice = `A number is exact with up to ${MOST_PLACES} places, and 15 digits in all. Round it.`;
  throw new StatementError('invalid-value', place, 'This number has too many decimal places', advice);
}

function isDefinedName({ symbols, tokens }: Program, { first }: NodeOf<'NameUse'>): boolean {
  return hasRole(symbols, symbols.ofToken[first], Role.Definition) && kindOf(tokens, first) === Token.Name;
}

function raise(error: Error | undefined): void {
  if (error) throw error;
}
