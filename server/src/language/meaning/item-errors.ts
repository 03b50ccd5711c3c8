/** What can be wrong with an item of a list, apart from its own sort. */
import { splitElementName } from '../../cnf/families.js';
import { insert } from '../../text/diagnostic.js';
import type { Program } from '../program.js';
import {
  atToken,
  isImported,
  sourceText,
  withoutParentheses,
  type Expression,
  type NodeOf,
} from '../syntax/nodes.js';
import { kindOf, Token, tokenText } from '../syntax/tokens.js';
import { quotedText, rewriting, StatementError } from './errors.js';
import { sortOf, weightedItem } from './sorts.js';
import { familyOfSymbol } from './symbols.js';

/** An item that is not `number * formula`, though it has arithmetic at its top. */
export function weightError(program: Program, item: Expression): StatementError | undefined {
  const inner = withoutParentheses(item);
  const leading =
    inner.$type === 'Connective' &&
    inner.operands[0].$type === 'Arithmetic' &&
    weightedItem(inner.operands[0]);
  if (leading) {
    const formula = { first: leading.formula.first, last: inner.last };
    const fix = rewriting(
      program,
      formula,
      `(${sourceText(program, formula)})`,
      'Put the formula in parentheses',
    );
    return new StatementError(
      'wrong-sort',
      inner,
      "'*' binds tightly, so the weight is on one operand alone",
      'Put the whole formula in parentheses.',
      [fix],
    );
  }
  if (inner.$type !== 'Arithmetic') return undefined;
  const weighted = weightedItem(inner);
  if (!weighted) return sumError(program, inner);
  const { factors, formula } = weighted;
  if (
    factors.length > 1 ||
    sortOf(program, factors[0]) !== 'formula' ||
    sortOf(program, formula) === 'formula'
  )
    return undefined;
  const turned = `${sourceText(program, formula)} * ${sourceText(program, factors[0])}`;
  return new StatementError('wrong-sort', inner, 'The weight comes first', `Write '${turned}'.`, [
    rewriting(program, inner, turned),
  ]);
}

/** Whether an item of a sum has a formula where only a number can stand, as in `a + b` and `3 * a or b`. */
export function misusesFormula(program: Program, item: Expression): boolean {
  const inner = withoutParentheses(item);
  if (inner.$type !== 'Arithmetic') return inner.$type === 'Connective';
  return inner.operands.some(
    (operand, i) =>
      sortOf(program, operand) === 'formula' &&
      (i === 0 || kindOf(program.tokens, operand.first - 1) !== Token.Times),
  );
}

export function missingElse(program: Program, conditional: NodeOf<'Conditional'>): StatementError {
  const fix = { title: "Add 'else 0'", edits: [insert(program.tokens.ends[conditional.last], ' else 0')] };
  const advice = "Only an 'if' between formulas can do without it.";
  return new StatementError(
    'syntax-error',
    conditional,
    "This 'if' gives a value, so it needs an 'else'",
    advice,
    [fix],
  );
}

export function mapError(program: Program, map: NodeOf<'SetLiteral'>): StatementError | undefined {
  const entries = map.items.map((item) => (item.$type === 'Comprehension' ? item.item : item));
  const stray = entries.find(({ $type }) => $type !== 'Entry');
  if (stray) {
    const fact = `${quotedText(program, stray)} has no value, though the other items of this map have`;
    return new StatementError('syntax-error', stray, fact, "Write each as 'key: value'.");
  }
  const [{ key, value }] = entries as NodeOf<'Entry'>[];
  const { ofToken } = program.symbols;
  const isSetBuilder =
    map.items.length === 1 &&
    map.items[0] === entries[0] &&
    ofToken[key.first] === ofToken[value.first] &&
    kindOf(program.tokens, value.first + 1) === Token.In;
  if (!isSetBuilder) return undefined;
  const advice = "A set is built as '{i for i in N where …}'.";
  return new StatementError(
    'syntax-error',
    atToken(key.last + 1),
    "In braces, ':' gives a key its value",
    advice,
  );
}

export function rangeInBrackets(program: Program, list: NodeOf<'ListLiteral'>): StatementError | undefined {
  if (list.items.length !== 1 || list.items[0].$type !== 'Range') return undefined;
  const range = sourceText(program, list.items[0]);
  const advice = `For the numbers write '${range}' without brackets. To keep it as one item, put it in parentheses.`;
  return new StatementError('wrong-sort', list, 'This is a list whose only item is a set', advice, [
    rewriting(program, list, range),
  ]);
}

function sumError(program: Program, sum: NodeOf<'Arithmetic'>): StatementError {
  const isItem = (term: Expression): boolean =>
    sortOf(program, term) === 'formula' || (term.$type === 'Arithmetic' && weightedItem(term) !== undefined);
  if (!sum.operands.every(isItem) || sum.operators.some((operator) => operator !== Token.Plus))
    return new StatementError(
      'wrong-sort',
      sum,
      "An item is a formula, or 'number * formula'",
      "Put a weight that has '+' or '-' in parentheses: '(w + 1) * a'.",
    );
  const listed = sum.operands.map((term) => sourceText(program, term)).join(', ');
  return new StatementError(
    'wrong-spelling',
    sum,
    'The items of a list are added up already',
    "Separate them with commas, not '+'.",
    [rewriting(program, sum, listed, "Replace '+' with ','")],
  );
}

export function forBeforeItems(program: Program, item: NodeOf<'Comprehension'>): StatementError {
  const fix = rewriting(program, item, `(${sourceText(program, item)})`, 'Put it in parentheses');
  return new StatementError(
    'syntax-error',
    item,
    "A 'for' takes the rest of its list",
    'To end it sooner, put it in parentheses.',
    [fix],
  );
}

export function rangeInBraces(program: Program, set: NodeOf<'SetLiteral'>): StatementError | undefined {
  const range = set.items.find(({ $type }) => $type === 'Range');
  if (!range) return undefined;
  const parts = set.items.map((item) =>
    item.$type === 'Range' ? sourceText(program, item) : `{${sourceText(program, item)}}`,
  );
  const advice = `${quotedText(program, range)} is a set already, so write it without braces. To keep it as one element, put it in parentheses.`;
  return new StatementError('wrong-sort', set, 'This is a set that has a set as an element', advice, [
    rewriting(program, set, parts.join(' union ')),
  ]);
}

/** `var x[3]` has a number where a set belongs, and an element of a family is declared already. */
export function checkPlainDeclaration(program: Program, name: NodeOf<'NameUse'>): void {
  const { tokens, symbols } = program;
  const symbol = symbols.ofToken[name.first];
  const element = kindOf(tokens, name.first) === Token.Element && splitElementName(symbols.names[symbol]);
  if (element) {
    const meant = `${element.name}[${element.indices.map((index) => `1..${index}`).join(', ')}]`;
    const advice = `Write '${meant}'. To declare the one variable ${tokenText(tokens, name.first)}, put it in double quotes.`;
    throw new StatementError(
      'wrong-sort',
      name,
      'Each index of a declaration is a set, not a number',
      advice,
      [rewriting(program, name, meant)],
    );
  }
  // A family takes in the variables of an imported file that are named like its elements.
  if (familyOfSymbol(symbols, symbol) !== undefined && !isImported(program, tokens.starts[name.first]))
    throw new StatementError(
      'duplicate-definition',
      name,
      `${quotedText(program, name)} belongs to a declared family`,
      'Remove it here.',
    );
}
