/** Formulas about terms: comparisons, `in`, `alldifferent` and `circuit`. */
import {
  hasValue,
  isSubset,
  isSymbolic,
  ofValues,
  positionIn,
  valuesOf,
  type Domain,
  type Scalar,
} from '../../cnf/domain.js';
import { Op, type ComparisonOp } from '../../formula/formula.js';
import { spelled } from '../../formula/spelling.js';
import { comparisons } from '../../formula/terms/arithmetic.js';
import { domainText } from '../../formula/terms/domain-text.js';
import { finding } from '../../text/diagnostic.js';
import { limits } from '../../text/limits.js';
import { typoBetween } from '../../text/spelling-distance.js';
import { quotedText, rewriting, StatementError } from '../meaning/errors.js';
import { namesSymbol } from '../meaning/symbols.js';
import { spanOf, withoutParentheses, type Expression, type Located, type NodeOf } from '../syntax/nodes.js';
import { Token } from '../syntax/tokens.js';
import type { Compiled, Compiler } from './compiler.js';
import { comparable, comparedPlaces } from './decimals.js';
import { spread } from './lookups.js';
import { compileItems } from './loops.js';
import { FAILS, HOLDS, outcomeOf, type NodeOrTruth, type Target } from './target.js';
import { isOperand, isSameOrder, listNode, operation, rangeOf, variableTerm, type Operand } from './terms.js';
import {
  areEqual,
  areOfOneSort,
  Decimal,
  domainOfSet,
  FamilyValue,
  isKnown,
  isTuple,
  keyOf,
  sortName,
  Term,
  valueText,
  type Value,
  type ValueSet,
} from './values.js';
import { tooMany } from './work.js';

export const comparisonOps: Partial<Record<Token, ComparisonOp>> = {
  [Token.Assign]: Op.Equal,
  [Token.Equal]: Op.Equal,
  [Token.Unequal]: Op.Unequal,
  [Token.Less]: Op.Less,
  [Token.LessOrEqual]: Op.LessOrEqual,
  [Token.Greater]: Op.Greater,
  [Token.GreaterOrEqual]: Op.GreaterOrEqual,
};

type Comparison = NodeOf<'Comparison'>;

/** Nothing unless both are numbers, symbols or terms. */
export function comparisonNode(
  target: Target,
  op: ComparisonOp,
  values: readonly Value[],
  place: Located,
): number | undefined {
  const sides = comparable(target, values, place);
  return sides.every(isOperand)
    ? target.builder.withPlaces(listNode(target, op, sides, place), comparedPlaces(values))
    : undefined;
}

/** `=` between two of one sort, of which at least one depends on variables. Tuples are compared part by part. */
export function termsEqual(compiler: Compiler, a: Value, b: Value, place: Located): NodeOrTruth {
  const { target } = compiler;
  if (isKnown(a) && isKnown(b)) return outcomeOf(areEqual(a, b));
  const node = comparisonNode(target, Op.Equal, [a, b], place);
  if (node !== undefined) return node;
  if (isTuple(a) && isTuple(b))
    return a.reduce<NodeOrTruth>(
      (before, part, i) => target.binary(Op.And, before, termsEqual(compiler, part, b[i], place), place),
      HOLDS,
    );
  const advice = "Compare element by element, as in 'forall i in N: x[i] = y[i]'.";
  throw new StatementError(
    'wrong-sort',
    place,
    `This compares ${sortName(a)} that depends on variables`,
    advice,
  );
}

/** Warns of symbols that are written beside a term which never has them. One that is bound may be meant to differ. */
export function warnIfNeverEqual(compiler: Compiler, term: Value, written: Expression): void {
  const { program } = compiler;
  const { symbols } = program;
  if (!(term instanceof Term) || !term.range || !isSymbolic(term.range)) return;
  const { range } = term;
  const inner = withoutParentheses(written);
  for (const item of inner.$type === 'SetLiteral' || inner.$type === 'ListLiteral' ? inner.items : [inner]) {
    const symbol = symbols.ofToken[item.first];
    const name = symbols.names[symbol];
    if (item.$type !== 'NameUse' || !namesSymbol(program, item.first) || hasValue(range, name)) continue;
    const meant = range.symbols.find(
      (other) => other.toLowerCase() === name.toLowerCase() || typoBetween(name, other),
    );
    const advice = meant === undefined ? `It is in ${domainText(range)}.` : `Did you mean '${meant}'?`;
    const fixes =
      meant === undefined ? [] : [rewriting(program, item, spelled(meant), `Change to '${meant}'`)];
    const message = `'${term.text()}' is never equal to ${spelled(name)}. ${advice}`;
    compiler.warn(finding('never-equal', spanOf(program, item), message, { fixes }));
  }
}

/** A term without an order of its own, such as a map's entry, takes that of the other if its symbols are in it. */
function commonOrder(a: Term, b: Term): Domain | undefined {
  if (a.order && b.order) return isSameOrder(a.order, b.order) ? a.order : undefined;
  const order = a.order ?? b.order;
  return order && [a, b].every((term) => isSubset(rangeOf(term), order)) ? order : undefined;
}

/** Symbols are in the order of their variable's domain. */
export function symbolsInOrder(
  compiler: Compiler,
  op: ComparisonOp,
  a: Operand,
  b: Operand,
  place: Comparison,
): number {
  const { target } = compiler;
  const [term, other] = a instanceof Term ? [a, b] : [b as Term, a];
  const order = other instanceof Term ? commonOrder(term, other) : term.order;
  if (!order) {
    const advice =
      "Symbols have the order of one domain. Compare their places in a list: 'position(L, x) < position(L, y)'.";
    throw new StatementError('wrong-sort', place, 'These symbols have no order in common', advice);
  }
  const rankOf = (symbol: Scalar): number => positionIn(order, symbol) + 1;
  if (other instanceof Term) {
    const ranks = [term, other].map((each) => {
      const keys = rangeOf(each);
      return operation(target, Op.Lookup, [each, ...valuesOf(keys).map(rankOf)], place, { keys: [keys] });
    });
    return listNode(target, op, ranks, place);
  }
  if (!hasValue(order, other)) {
    const fact = `${valueText(other)} has no place in the order of '${term.text()}'`;
    throw new StatementError('invalid-value', place, fact, `That is ${domainText(order)}.`);
  }
  const passes = (symbol: string): boolean =>
    term === a
      ? comparisons[op](rankOf(symbol), rankOf(other))
      : comparisons[op](rankOf(other), rankOf(symbol));
  return membership(target, term, ofValues(order.symbols.filter(passes)), place);
}

function membership(target: Target, term: Term, set: Domain, place: Located): number {
  return listNode(target, Op.Member, [term], place, target.tables.sets.push(set) - 1);
}

/** `x in S`, or `(x, y) in Allowed`. */
export function termInSet(compiler: Compiler, value: Value, set: ValueSet, place: Comparison): NodeOrTruth {
  const { target } = compiler;
  const domain = domainOfSet(set);
  if (value instanceof Term && isOperand(value) && domain) return membership(target, value, domain, place);
  let result = set.size === 0 ? target.constant(false, place) : FAILS;
  compiler.work.addBindings(set.size, place);
  for (const element of set)
    if (areOfOneSort(value, element))
      result = target.binary(Op.Or, result, termsEqual(compiler, value, element, place), place);
  return result;
}

export function compileAllDifferent(compiler: Compiler, call: NodeOf<'FunctionCall'>): Compiled<NodeOrTruth> {
  const items = compileItems(compiler, call.items, (item) => {
    const compiled = compiler.value(item);
    return (frame) => ({ item, value: compiled(frame) });
  });
  return (frame) => {
    const all: (Operand | Decimal)[] = [];
    items(frame, ({ item, value }) =>
      spread(compiler, value, item, (each) => {
        if (
          !(isOperand(each) || each instanceof Decimal) ||
          (all.length > 0 && !areOfOneSort(each, all[0]))
        ) {
          const fact = `'alldifferent' is given ${valueText(each, 4)}, which is ${sortName(each)}`;
          throw new StatementError('wrong-sort', item, fact, 'Its items are all numbers, or all symbols.');
        }
        if (all.push(each) > limits.listItems) throw tooMany(call, limits.listItems, 'items of one list');
      }),
    );
    if (all.every(isKnown)) return outcomeOf(new Set(all.map(keyOf)).size === all.length);
    return listNode(
      compiler.target,
      Op.AllDifferent,
      comparable(compiler.target, all, call) as Operand[],
      call,
    );
  };
}

export function compileCircuit(compiler: Compiler, call: NodeOf<'FunctionCall'>): Compiled<NodeOrTruth> {
  const [item] = call.items;
  const compiled = compiler.value(item);
  return (frame) => {
    const { target } = compiler;
    const value = compiled(frame);
    const family = value instanceof FamilyValue ? value.family : undefined;
    const places = family?.sets.length === 1 ? domainOfSet(family.sets[0]) : undefined;
    if (
      !family?.domain ||
      !places ||
      places.size !== family.domain.size ||
      !isSubset(places, family.domain)
    ) {
      const fact = `${quotedText(compiler.program, item)} is no family whose domain is its index set`;
      throw new StatementError('wrong-sort', item, fact, "Declare it as in 'var next[Places] in Places'.");
    }
    if (places.size > limits.circuitPlaces) throw tooMany(call, limits.circuitPlaces, 'places in a circuit');
    const next = valuesOf(places).map((place) =>
      variableTerm(target, family, family.sets[0].positionOf(place), item),
    );
    const lookup = { keys: [places], family: { name: spelled(family.name), indices: [] } };
    return listNode(target, Op.Circuit, next, call, target.tables.lookups.push(lookup) - 1);
  };
}
