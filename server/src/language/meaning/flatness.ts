/**
 * Which statements are flat: made of variables, connectives, counts and clauses alone. Such a statement is one constraint
 * whatever its form, and has no limit on its size or depth.
 */
import { limits } from '../../text/limits.js';
import {
  nodesOfType,
  withoutParentheses,
  type Expression,
  type Located,
  type Syntax,
} from '../syntax/nodes.js';
import { isCountingWord, isEquality, isWholeNumber, kindOf, Token } from '../syntax/tokens.js';
import { Kind, kindOfNode, NONE } from '../syntax/tree.js';
import { definitionOf, hasRole, isVariable, Role, type Names, type Symbols } from './symbols.js';

/** 1 for each constraint and definition that is flat if its names turn out to be variables. */
export function flatForms(syntax: Syntax): Uint8Array {
  const { roots } = syntax.tree;
  const isFlat = new Uint8Array(roots.length);
  for (let index = 0, node = 0; index < roots.length; node = roots[index++] + 1) {
    while (node <= roots[index] && hasFlatForm(syntax, node)) node++;
    isFlat[index] = Number(node > roots[index]);
  }
  return isFlat;
}

function hasFlatForm({ tokens, tree }: Syntax, node: number): boolean {
  const { firstChildren, nextSiblings, firstTokens, lastTokens } = tree;
  switch (kindOfNode(tree, node)) {
    case Kind.NameUse:
    case Kind.Connective:
    case Kind.Clause:
    case Kind.ClauseSet:
    case Kind.Negation:
    case Kind.Constant:
    case Kind.Constraint:
    case Kind.Definition:
      return true;
    case Kind.Group:
      return nextSiblings[firstChildren[node]] === NONE;
    case Kind.Counting:
      return kindOfNode(tree, firstChildren[node]) === Kind.Numeral;
    case Kind.Numeral:
      return (
        kindOf(tokens, firstTokens[node]) === Token.Bit ||
        (isCountingWord(kindOf(tokens, firstTokens[node] - 2)) && isWholeNumber(tokens, firstTokens[node]))
      );
    case Kind.Comparison: {
      let operand = firstChildren[node];
      while (nextSiblings[operand] !== NONE && isEquality(kindOf(tokens, lastTokens[operand] + 1)))
        operand = nextSiblings[operand];
      return nextSiblings[operand] === NONE;
    }
    default:
      return false;
  }
}

/** Tells whether some tokens name a value, a symbol, a family, or a definition that has parameters or may be a condition. */
export type ValueTest = (place: Located) => boolean;

const TERM_FORMS = [
  'Arithmetic',
  'Negative',
  'FunctionCall',
  'Conditional',
  'ListLiteral',
  'SetLiteral',
  'Group',
];

/** Judged by the form of the body that a chain of calls ends in. */
function mayBeTerm(names: Names, formula: Expression): boolean {
  const { symbols } = names;
  let body = withoutParentheses(formula);
  for (let steps = 0; steps < limits.definitionNesting; steps++) {
    const symbol = symbols.ofToken[body.first];
    if (!['Call', 'NameUse', 'Indexed'].includes(body.$type)) return TERM_FORMS.includes(body.$type);
    const definition = definitionOf(names, symbol);
    if (definition?.$type !== 'Definition' || body.$type === 'Indexed')
      return definition !== undefined || hasRole(symbols, symbol, Role.Coded, Role.CodedFamily);
    body = withoutParentheses(definition.formula);
  }
  return false;
}

/** Returns nothing if no name in the file could pass the test. */
export function valueTest(syntax: Syntax, symbols: Symbols, isFlatInForm: Uint8Array): ValueTest | undefined {
  const { ofToken } = symbols;
  const namesIn = ({ first, last }: Located): Int32Array =>
    ofToken.subarray(first, last + 1).filter((symbol) => symbol >= 0);
  const found = new Set<number>();
  for (const symbol of symbols.origins.keys())
    if (!isVariable(symbols, symbol) && !hasRole(symbols, symbol, Role.Definition)) found.add(symbol);
  if (found.size === 0 && !isFlatInForm.includes(0)) return undefined;

  /** For each name, the definitions without a variable that use it. */
  const users = new Map<number, number[]>();
  for (const { name, parameters, formula, index } of nodesOfType(syntax, 'Definition')) {
    const symbol = ofToken[name.first];
    const used = namesIn(formula);
    const hasVariable =
      used.some((each) => isVariable(symbols, each) || hasRole(symbols, each, Role.Family)) &&
      (isFlatInForm[index] === 1 || !mayBeTerm({ ...syntax, symbols }, formula));
    if (
      symbols.definitions[symbol] === index &&
      !isFlatInForm[index] &&
      (parameters.length > 0 || !hasVariable)
    )
      found.add(symbol);
    for (const each of hasVariable ? [] : used) {
      if (!users.has(each)) users.set(each, []);
      users.get(each)?.push(symbol);
    }
  }
  for (const symbol of found) for (const user of users.get(symbol) ?? []) found.add(user);
  const isFound = new Uint8Array(symbols.names.length);
  for (const symbol of found) isFound[symbol] = 1;
  return ({ first, last }) => {
    for (let token = first; token <= last; token++)
      if (ofToken[token] >= 0 && isFound[ofToken[token]]) return true;
    return false;
  };
}
