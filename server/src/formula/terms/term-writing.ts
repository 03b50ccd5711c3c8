/** Terms, and formulas about them, as text in the `.bool` language. */
import { ofValues, valuesOf, type Domain } from '../../cnf/domain.js';
import {
  countedOperands,
  isTerm,
  Op,
  operandsOf,
  opOf,
  tablesOf,
  type Formula,
  type RelationOp,
  type TermOp,
} from '../formula.js';
import { spelled, type Speller } from '../spelling.js';
import { domainText, scalarText } from './domain-text.js';

/** Text, or a node that is to be written in its place. */
type Piece = string | number;

export const termWords = {
  [Op.Equal]: '=',
  [Op.Unequal]: '!=',
  [Op.Less]: '<',
  [Op.LessOrEqual]: '<=',
  [Op.Greater]: '>',
  [Op.GreaterOrEqual]: '>=',
  [Op.Member]: 'in',
  [Op.AllDifferent]: 'alldifferent',
  [Op.Circuit]: 'circuit',
  [Op.Select]: 'lookup',
  [Op.Indicator]: 'sum',
  [Op.Add]: '+',
  [Op.Negate]: '-',
  [Op.Multiply]: '*',
  [Op.Divide]: 'div',
  [Op.Modulo]: 'mod',
  [Op.Abs]: 'abs',
  [Op.Min]: 'min',
  [Op.Max]: 'max',
  [Op.If]: 'if',
  [Op.Lookup]: 'lookup',
} satisfies Partial<Record<Op, string>>;

/** How tightly a term holds together. */
enum Binding {
  Sum,
  Product,
  Operand,
}

export interface TermVocabulary {
  readonly spell: Speller;
  /** The name of a number or a choice, by the first variable that holds it. */
  readonly spellCoded?: Speller;
  /** The name of a term that has a definition of its own. */
  readonly nameOf: (node: number) => string | undefined;
  /** How a symbol is written, if not as it is spelled. */
  readonly spellSymbol?: (symbol: string) => string;
  /** The same for an index as a name has it. */
  readonly spellIndex?: (index: string) => string;
  /** The name of a table that a `let` holds. Without one, a lookup is written with `if`. */
  readonly tableOf?: (node: number) => string | undefined;
}

/** A sum of more items than this is written with `sum`. */
const LONGEST_CHAIN = 8;

export function termPieces(formula: Formula, node: number, vocabulary: TermVocabulary): Piece[] {
  const { constants, sets, lookups } = tablesOf(formula);
  const { spellSymbol = spelled } = vocabulary;
  const op = opOf(formula, node) as TermOp | RelationOp;
  const operands = Array.from(operandsOf(formula, node));
  const [first, second, third] = operands;
  const operand = (each: number, least = Binding.Sum): Piece[] => {
    const name = isTerm(opOf(formula, each)) ? vocabulary.nameOf(each) : undefined;
    return name ? [name] : bindingOf(formula, each) < least ? ['(', each, ')'] : [each];
  };
  const canBeBare = (each: number): boolean =>
    opOf(formula, each) === Op.Indicator && !isQuotedName(formula, operandsOf(formula, each)[0], vocabulary);
  const itemOf = (each: number): Piece[] => operand(canBeBare(each) ? operandsOf(formula, each)[0] : each);
  const call = (word: string, items: Piece[][]): Piece[] => [`${word}(`, ...joined(items, ', '), ')'];

  switch (op) {
    case Op.Scalar:
      return [scalarText(constants[formula.left[node]], spellSymbol)];
    case Op.DomainVariable:
      return [(vocabulary.spellCoded ?? vocabulary.spell)(formula.left[node])];
    case Op.Member:
      return [...operand(first), ` in ${domainText(sets[formula.left[node]], Infinity, spellSymbol)}`];
    case Op.Indicator:
      return canBeBare(node) ? call('sum', [[first]]) : ['(if ', first, ' then 1 else 0)'];
    case Op.AllDifferent:
    case Op.Abs:
    case Op.Min:
    case Op.Max:
      return call(
        termWords[op],
        operands.map((each) => operand(each)),
      );
    case Op.Circuit:
      return call('circuit', [[lookups[formula.left[node]].family?.name ?? '']]);
    case Op.Negate:
      return ['-', ...operand(first, Binding.Operand)];
    case Op.Add:
      if (isWrittenAsCall(formula, node)) return call('sum', operands.map(itemOf));
      return operands.flatMap((each, i) => {
        if (i === 0) return operand(each);
        const isSubtracted = opOf(formula, each) === Op.Negate && !vocabulary.nameOf(each);
        if (isSubtracted) return [' - ', ...operand(operandsOf(formula, each)[0], Binding.Product)];
        const value = opOf(formula, each) === Op.Scalar ? Number(constants[formula.left[each]]) : 0;
        return value < 0 ? [` - ${-value}`] : [' + ', ...operand(each, Binding.Product)];
      });
    case Op.Multiply:
    case Op.Divide:
    case Op.Modulo: {
      const isWeighted = op === Op.Multiply && canBeBare(second);
      const weighed = isWeighted ? operandsOf(formula, second)[0] : second;
      const right =
        isWeighted && opOf(formula, weighed) !== Op.Variable
          ? ['(', weighed, ')']
          : operand(weighed, Binding.Operand);
      return [...operand(first, Binding.Product), ` ${termWords[op]} `, ...right];
    }
    case Op.If:
      return ['(if ', first, ' then ', ...operand(second), ' else ', ...operand(third), ')'];
    case Op.Lookup:
    case Op.Select: {
      const { keys, family } = lookups[formula.left[node]];
      const indices = operands.slice(0, keys.length).map((each) => operand(each));
      const name = family?.name ?? vocabulary.tableOf?.(node);
      if (name === undefined) {
        const entries = operands.slice(keys.length).map((each) => operand(each));
        return decisionTree(keys, indices, entries, spellSymbol);
      }
      const all = family?.indices.map((text) =>
        text === undefined ? (indices.shift() ?? []) : [vocabulary.spellIndex?.(text) ?? text],
      );
      return [`${name}[`, ...joined(all ?? indices, ', '), ']'];
    }
    default:
      return [...operand(first), ` ${termWords[op]} `, ...operand(second)];
  }
}

/** Where a number belongs, such a name would be a symbol. */
function isQuotedName(formula: Formula, node: number, { spell, nameOf }: TermVocabulary): boolean {
  for (; opOf(formula, node) === Op.Use; node = formula.left[node]) {
    const name = nameOf(formula.left[node]);
    if (name !== undefined) return name.startsWith('"');
  }
  return opOf(formula, node) === Op.Variable && spell(formula.left[node]).startsWith('"');
}

function joined(items: readonly Piece[][], separator: string): Piece[] {
  return items.flatMap((item, i) => (i === 0 ? item : [separator, ...item]));
}

function isWrittenAsCall(formula: Formula, sum: number): boolean {
  const operands = countedOperands(formula, sum);
  return operands.length > LONGEST_CHAIN || operands.some((each) => opOf(formula, each) === Op.Indicator);
}

function bindingOf(formula: Formula, node: number): Binding {
  const op = opOf(formula, node);
  if (op === Op.Add) return isWrittenAsCall(formula, node) ? Binding.Operand : Binding.Sum;
  // A sign after a sign could be read as another token.
  const isNegative = op === Op.Scalar && Number(tablesOf(formula).constants[formula.left[node]]) < 0;
  const isProduct = op === Op.Multiply || op === Op.Divide || op === Op.Modulo;
  return isProduct || isNegative || op === Op.Negate ? Binding.Product : Binding.Operand;
}

/** Halves the keys again and again, so that the `if`s nest only a few deep. */
function decisionTree(
  keys: readonly Domain[],
  indices: readonly Piece[][],
  entries: readonly Piece[][],
  spellSymbol: (symbol: string) => string,
): Piece[] {
  const axis = keys.findIndex(({ size }) => size > 1);
  if (axis < 0) return ['(', ...entries[0], ')'];
  const values = valuesOf(keys[axis]);
  const middle = values.length >> 1;
  const [low, high] = [values.slice(0, middle), values.slice(middle)].map(ofValues);
  const cut = (entries.length / values.length) * middle;
  return [
    '(if ',
    ...indices[axis],
    ` in ${domainText(low, Infinity, spellSymbol)} then `,
    ...decisionTree(keys.with(axis, low), indices, entries.slice(0, cut), spellSymbol),
    ' else ',
    ...decisionTree(keys.with(axis, high), indices, entries.slice(cut), spellSymbol),
    ')',
  ];
}
