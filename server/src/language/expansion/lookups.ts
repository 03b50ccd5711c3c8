/** `queen[r]`, `price[x]` and `M[i, j]`: a family, a list or a map at indices, which may be terms. */
import { isSymbolic, valueAt } from '../../cnf/domain.js';
import { productOfSizes } from '../../cnf/families.js';
import { Op } from '../../formula/formula.js';
import { spelled } from '../../formula/spelling.js';
import { limits } from '../../text/limits.js';
import { listed, plural } from '../../text/wording.js';
import { quotedText, StatementError } from '../meaning/errors.js';
import { hasRole, Role } from '../meaning/symbols.js';
import { sourceText, type Located, type NodeOf } from '../syntax/nodes.js';
import { addVariable, compileOffset, offsetByParts } from './compile-variables.js';
import type { Compiled, Compiler } from './compiler.js';
import { aligned, isQuantity, notWhole, withPlaces } from './decimals.js';
import { asFormula } from './operands.js';
import type { NodeOrTruth } from './target.js';
import {
  formulaAsValue,
  isOperand,
  listNode,
  operation,
  rangeOf,
  variableTerm,
  type Operand,
} from './terms.js';
import {
  areOfOneSort,
  Decimal,
  FamilyValue,
  indicesOf,
  isFormulaTerm,
  isKnown,
  isTuple,
  shortest,
  sortName,
  Table,
  Term,
  ValueSet,
  valueText,
  type DeclaredFamily,
  type Value,
} from './values.js';
import { tooMany } from './work.js';

export function compileIndexed(compiler: Compiler, element: NodeOf<'Indexed'>): Compiled<Value> {
  const family = familyNamedIn(compiler, element);
  if (family) {
    const offsetOf = compileOffset(compiler, family, element);
    return (frame) => {
      const found = offsetOf(frame);
      return typeof found === 'number'
        ? variableTerm(compiler.target, family, found, element)
        : lookUp(compiler, new FamilyValue(family), found, element);
    };
  }
  const container = compiler.value(element.name);
  const indices = element.items.map((item) => compiler.value(item));
  return (frame) =>
    lookUp(
      compiler,
      container(frame),
      indices.map((index) => index(frame)),
      element,
    );
}

/** The same, where a formula belongs. */
export function compileIndexedFormula(compiler: Compiler, element: NodeOf<'Indexed'>): Compiled<NodeOrTruth> {
  const family = familyNamedIn(compiler, element);
  if (!family) {
    const entry = compileIndexed(compiler, element);
    return (frame) => asFormula(compiler, entry(frame), element);
  }
  const offsetOf = compileOffset(compiler, family, element);
  return (frame) => {
    const found = offsetOf(frame);
    if (typeof found === 'number') return addVariable(compiler, ~(family.base + found), element);
    return asFormula(compiler, lookUp(compiler, new FamilyValue(family), found, element), element);
  };
}

function familyNamedIn(compiler: Compiler, { first }: NodeOf<'Indexed'>): DeclaredFamily | undefined {
  const { symbols } = compiler.program;
  const symbol = symbols.ofToken[first];
  return hasRole(symbols, symbol, Role.Family) ? compiler.family(symbol) : undefined;
}

function lookUp(
  compiler: Compiler,
  container: Value,
  indices: readonly Value[],
  element: NodeOf<'Indexed'>,
): Value {
  const { target, program } = compiler;
  if (indices.every(isKnown)) return entryAt(compiler, container, indices, element);
  const parts = indices.flatMap(indicesOf);
  const places = [...parts.keys()].filter((at) => !isKnown(parts[at]));
  const terms = places.map((at) => parts[at]);
  if (terms.some((term) => term instanceof Decimal))
    throw notWhole(element, `An index of ${quotedText(program, element)} is a decimal`);
  if (!terms.every((term): term is Term => term instanceof Term && isOperand(term))) {
    const fact = `An index of ${quotedText(program, element)} is ${sortName(terms.find((term) => !isOperand(term)) ?? 0)}`;
    throw new StatementError('wrong-sort', element, fact, 'An index is a number or a symbol.');
  }

  const keys = terms.map(rangeOf);
  const entries: Value[] = [];
  const count = productOfSizes(keys);
  for (let offset = 0; offset < count; offset++) {
    if (offset === limits.lookupEntries)
      throw tooMany(element, limits.lookupEntries, 'entries to choose from');
    const known = [...parts];
    for (let axis = keys.length - 1, rest = offset; axis >= 0; rest = Math.floor(rest / keys[axis--].size))
      known[places[axis]] = valueAt(keys[axis], rest % keys[axis].size);
    compiler.work.addBindings(1, element);
    try {
      entries.push(entryAt(compiler, container, known, element));
    } catch (error) {
      if (!(error instanceof StatementError) || error.code !== 'index-out-of-range') throw error;
      const remedy = keys.some(isSymbolic) ? 'add what is missing' : "bound the index with 'min' and 'max'";
      const cause = terms.map((term, axis) => `'${term.text()}' can be ${valueText(known[places[axis]])}`);
      const advice = `${error.advice} Only domains count here, not constraints: narrow the domain, or ${remedy}.`;
      throw new StatementError(error.code, element, `${listed(cause)}, and ${error.message}`, advice);
    }
  }

  const texts = parts.map((part) => (isKnown(part) ? valueText(part) : undefined));
  const family =
    container instanceof FamilyValue ? { name: spelled(container.family.name), indices: texts } : undefined;
  if (entries.every((entry) => typeof entry === 'boolean' || isFormulaTerm(entry))) {
    const detail = target.tables.lookups.push({ keys, family }) - 1;
    return formulaAsValue(
      target,
      listNode(target, Op.Select, [...terms, ...entries], element, detail),
      element,
    );
  }
  if (entries.every(isQuantity)) {
    const { units, places: decimals } = aligned(target, entries, element);
    return withPlaces(
      operation(target, Op.Lookup, [...terms, ...units], element, { keys, family }),
      decimals,
    );
  }
  const odd = entries.find(
    (entry) => !(isOperand(entry) || isQuantity(entry)) || !areOfOneSort(entry, entries[0]),
  );
  if (odd === undefined)
    return operation(target, Op.Lookup, [...terms, ...(entries as Operand[])], element, { keys, family });
  const fact = `${quotedText(program, element)} can be ${valueText(odd, 4)}, which is ${sortName(odd)}`;
  const advice =
    'With a variable in an index, the entries must all be numbers, all symbols or all true or false.';
  throw new StatementError('wrong-sort', element, fact, advice).blaming(
    ...[odd, entries[0]].map((entry) => valueText(entry)),
  );
}

/** Each list takes one index, and a map as many as its keys have parts. */
function entryAt(
  compiler: Compiler,
  container: Value,
  indices: readonly Value[],
  element: NodeOf<'Indexed'>,
): Value {
  const name = sourceText(compiler.program, element.name);
  const written = (count: number): string =>
    count === 0
      ? name
      : `${name}[${indices
          .slice(0, count)
          .map((index) => valueText(index, 4))
          .join(', ')}]`;
  let entry = container;
  for (let taken = 0; taken < indices.length;) {
    if (entry instanceof FamilyValue) {
      const offset = offsetByParts(entry.family, indices.slice(taken).flatMap(indicesOf), element);
      return variableTerm(compiler.target, entry.family, offset, element);
    }
    if (!(entry instanceof Table)) {
      const fact = `${written(taken)} is ${sortName(entry)}, and has no indices`;
      const advice = "A family, a list such as '[3, 4]' and a map such as '{tent: 1900}' have them.";
      throw new StatementError('wrong-sort', element, fact, advice);
    }
    const [sample] = entry.keys.samples as (Value | undefined)[];
    const shapedLike = (shape: Value): Value =>
      isTuple(shape) ? shape.map(shapedLike) : (indices.at(taken++) ?? NaN);
    const key = sample === undefined || isTuple(indices[taken]) ? indices[taken++] : shapedLike(sample);
    compiler.work.goThrough(key);
    const position = taken > indices.length ? -1 : entry.keys.positionOf(key);
    if (position < 0 && entry.isList && shortest(key) instanceof Decimal)
      throw notWhole(element, `${written(taken)} does not exist`);
    if (position < 0) throw missingEntry(entry, written(taken), element).blaming(valueText(key));
    entry = entry.items[position];
  }
  return entry;
}

function missingEntry({ isList, isData, keys }: Table, name: string, place: Located): StatementError {
  const advice = isList
    ? `The list has ${plural(keys.size, 'item')}, and the first is at 1.`
    : `The keys are ${valueText(keys)}.${isData && typeof keys.samples[0] === 'string' ? " They are symbols, which 'text(…)' makes of a number." : ''}`;
  return new StatementError('index-out-of-range', place, `${name} does not exist`, advice);
}

/** What a family, a list or a set stands for among the items of `sum`, `min`, `max` or `alldifferent`. */
export function spread(
  compiler: Compiler,
  value: Value,
  place: Located,
  take: (element: Value) => void,
): void {
  if (value instanceof FamilyValue) {
    const { family } = value;
    for (let offset = 0; offset < family.size; offset++)
      take(variableTerm(compiler.target, family, offset, place));
  } else if (value instanceof ValueSet) {
    compiler.work.addBindings(value.size, place);
    for (const element of value) {
      compiler.work.budget.tick();
      take(element);
    }
  } else if (!(value instanceof Table)) take(value);
  else if (value.isList) {
    compiler.work.addBindings(value.items.length, place);
    for (const item of value.items) spread(compiler, item, place, take);
  } else {
    const name = sourceText(compiler.program, place);
    const advice = `For its values write '${name}[k] for k in ${name}', and for its keys 'k for k in ${name}'.`;
    throw new StatementError('wrong-sort', place, `${quotedText(compiler.program, place)} is a map`, advice);
  }
}
