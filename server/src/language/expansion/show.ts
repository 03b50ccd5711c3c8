/** `show`: the variables that lists and counts look at, and the definitions that are printed with a model. */
import { widthOf } from '../../cnf/coding.js';
import { sizeOfFamily } from '../../cnf/families.js';
import type { Formula } from '../../formula/formula.js';
import type { Shown } from '../../formula/shown.js';
import { quotedText, StatementError } from '../meaning/errors.js';
import { unknownName } from '../meaning/sort-errors.js';
import { hasRole, Role } from '../meaning/symbols.js';
import { withoutParentheses, type Expression, type NodeOf } from '../syntax/nodes.js';
import { textOfArgument } from './calls.js';
import { compileOffset } from './compile-variables.js';
import type { Compiled } from './compiler.js';
import { isQuantity, placesOf, unitsOf } from './decimals.js';
import type { Expander } from './expander.js';
import { compileItems } from './loops.js';
import type { Numbering } from './numbering.js';
import { compileItemValue, factAbout } from './operands.js';
import { isOperand, nodeOfOperand } from './terms.js';
import { isFormulaTerm } from './values.js';

export function expandShown(
  expander: Expander,
  numbering: Numbering,
  items: readonly Expression[],
): { projection?: number[]; shown?: Shown } {
  const { symbols } = expander.program;
  const isShown = new Uint8Array(numbering.variables.count + 1);
  const definitions = new Map<string, Shown['list'][number]>();
  let hasVariables = false;
  const compileItem = (item: Expression): Compiled<unknown> => {
    const inner = withoutParentheses(item) as NodeOf<'NameUse' | 'Indexed' | 'Call'>;
    if (hasRole(symbols, symbols.ofToken[inner.first], Role.Definition)) {
      const compiled = compileDefinition(expander, inner);
      return (frame) => {
        const shown = compiled(frame);
        definitions.set(shown.name, shown);
      };
    }
    hasVariables = true;
    return inner.$type === 'Indexed'
      ? compileElement(expander, numbering, inner, isShown)
      : () => markName(expander, numbering, inner, isShown);
  };
  expander.startFormula();
  for (const item of items) expander.attempt(() => compileItems(expander, [item], compileItem)([], () => {}));

  const projection: number[] = [];
  for (let variable = 1; variable < isShown.length; variable++)
    if (isShown[variable]) projection.push(variable);
  const list = [...definitions.values()];
  return {
    projection: hasVariables ? projection : undefined,
    shown: list.length > 0 ? { list, formula: formulaOf(expander, numbering, list, items[0]) } : undefined,
  };
}

function formulaOf(
  expander: Expander,
  numbering: Numbering,
  list: Shown['list'],
  place: Expression,
): Formula {
  const { target, program } = expander;
  for (const node of [...new Set(list.map((each) => each.node))].sort((a, b) => a - b))
    target.builder.addConstraint(node);
  const formula = target.build();
  numbering.apply(formula, (symbol, error) => {
    const fact = `'${program.symbols.names[symbol]}' is shown through a definition, and is no variable of this file`;
    expander.report(
      error ??
        new StatementError('unknown-name', place, fact, "Use it in a constraint, or declare it with 'var'."),
    );
    return 0;
  });
  return formula;
}

function compileDefinition(expander: Expander, use: Expression): Compiled<Shown['list'][number]> {
  const { symbols } = expander.program;
  const own = symbols.names[symbols.ofToken[use.first]];
  const args = use.$type === 'Call' ? use.items.map((item) => expander.either(item)) : [];
  const compiled = compileItemValue(expander, use);
  return (frame) => {
    const name =
      args.length > 0 ? `${own}(${args.map((arg) => textOfArgument(arg(frame))).join(', ')})` : own;
    const value = compiled(frame);
    const operand = isQuantity(value) ? unitsOf(value) : value;
    if (typeof operand !== 'boolean' && !isOperand(operand) && !isFormulaTerm(operand))
      throw new StatementError(
        'wrong-sort',
        use,
        factAbout(expander, use, value, 'a number, a symbol or a formula'),
        "Show its items with 'for'.",
      );
    return {
      name,
      node: nodeOfOperand(expander.target, operand, use),
      places: isQuantity(value) ? placesOf(value) : 0,
    };
  };
}

function compileElement(
  expander: Expander,
  numbering: Numbering,
  element: NodeOf<'Indexed'>,
  isShown: Uint8Array,
): Compiled<void> {
  const family = expander.family(expander.program.symbols.ofToken[element.first]);
  const offsetOf = compileOffset(expander, family, element);
  const width = family.domain ? widthOf(expander.tables.readings[family.reading].coding) : 1;
  return (frame) => {
    const first = numbering.ofElement(
      family.base + (expander.target.asCondition(offsetOf, frame, 'var') as number),
    );
    isShown.fill(1, first, first + width);
  };
}

function markName({ program }: Expander, numbering: Numbering, name: Expression, isShown: Uint8Array): void {
  const { symbols } = program;
  const symbol = symbols.ofToken[name.first];
  const { coded = [], families = [] } = numbering.variables;
  const isNamed = (family: { name: string }): boolean => family.name === symbols.names[symbol];
  for (const { first, count, coding } of coded.filter(isNamed))
    isShown.fill(1, first, first + count * widthOf(coding));
  for (const family of families.filter(isNamed))
    isShown.fill(1, family.first, family.first + sizeOfFamily(family));
  const variable = numbering.ofSymbol(symbol, name.first);
  if (typeof variable !== 'number') throw variable;
  isShown[variable] = 1;
  if (variable > 0 || hasRole(symbols, symbol, Role.Family, Role.Coded)) return;
  const advice =
    "'show' takes variables, families and definitions. Use it in a constraint, or declare it with 'var'.";
  throw unknownName(
    program,
    name,
    `${quotedText(program, name)} is no variable of this file`,
    advice,
    Role.Family,
    Role.Declared,
  );
}
