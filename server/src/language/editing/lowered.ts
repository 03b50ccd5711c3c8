/**
 * Maps a piece of a flat statement to its node in the formula. Other statements have a node for each instance, and are
 * not mapped.
 */
import type { FormulaFile } from '../formula-file.js';
import {
  atToken,
  pathTo,
  spanOf,
  withoutParentheses,
  type Expression,
  type Located,
  type Statement,
} from '../syntax/nodes.js';
import { Token } from '../syntax/tokens.js';

export interface LoweredSubformula extends Located {
  /** Absent in a definition that no constraint uses. */
  readonly node?: number;
}

/** The subformula of an operator, a constant or a parenthesis. In a chain, it ends with the operator's operand. */
export function subformulaAt(file: FormulaFile, token: number): LoweredSubformula | undefined {
  const path = pathTo(file, atToken(token));
  const statement = path[0] as Statement | undefined;
  const owner = path[path.length - 1] as Expression;
  if (!statement || !file.isFlat[statement.index] || path.length === 1) return undefined;
  const parent = path[path.length - 2];
  if (parent.$type === 'Counting' && parent.bound.id === owner.id) return undefined;
  if (owner.$type === 'Counting' && token > owner.first + 1 && token < owner.last) return undefined;
  if (owner.$type !== 'Connective' && owner.$type !== 'Comparison')
    return subformulaOf(file, statement, owner);
  const right = owner.operands.findIndex(({ first }) => first > token);
  const groupsToTheRight = owner.operators[0] === Token.Implies;
  const first = groupsToTheRight ? owner.operands[right - 1].first : owner.first;
  const last = groupsToTheRight ? owner.last : owner.operands[right].last;
  return { first, last, node: formulaNodeAt(file, statement, { first, last }) };
}

export function subformulaOf(
  file: FormulaFile,
  statement: Statement,
  expression: Expression,
): LoweredSubformula {
  const { first, last } = expression;
  return { first, last, node: formulaNodeAt(file, statement, withoutParentheses(expression)) };
}

function formulaNodeAt(file: FormulaFile, statement: Statement, place: Located): number | undefined {
  const top = statement.$type === 'Constraint' && withoutParentheses(statement.formula);
  // The span of a whole constraint takes in its parentheses.
  const isTop = top && top.first === place.first && top.last === place.last;
  const { start, end } = spanOf(file, isTop ? statement : place);
  const { starts, ends } = file.formula;
  const node = starts.findIndex((each, at) => each === start && ends[at] === end);
  return node < 0 ? undefined : node;
}
