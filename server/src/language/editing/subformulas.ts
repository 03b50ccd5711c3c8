/** Which selections are a formula by themselves. */
import type { FormulaFile } from '../formula-file.js';
import { pathTo, withoutParentheses, type Located, type Node, type Statement } from '../syntax/nodes.js';
import { Token } from '../syntax/tokens.js';

/** A node, or some operands of a chain that stand side by side. */
export interface SelectedNode extends Located {
  readonly statement: Statement;
  /** The node itself, or the chain. */
  readonly node: Node;
}

/** These are formulas wherever they stand. */
const formulaTypes: readonly Node['$type'][] = ['Connective', 'Negation', 'Quantifier', 'Counting'];

/** The compound formula that has exactly these tokens, if there is one. */
export function compoundAt(file: FormulaFile, { first, last }: Located): SelectedNode | undefined {
  const path = pathTo(file, { first, last });
  const statement = path[0] as Statement | undefined;
  if (!statement || file.isFaulty[statement.index] || first === last) return undefined;
  const node = path[path.length - 1];
  // Only a literal can stand in a clause, and braces elsewhere may be a set.
  if (path.some(({ $type }) => $type === 'Clause' || $type === 'ClauseSet')) return undefined;
  const inner = node.$type === 'Group' ? withoutParentheses(node) : node;
  const isFormula = file.isFlat[statement.index] ? path.length > 1 : formulaTypes.includes(inner.$type);
  const isWhole = node.first === first && node.last === last;
  return isFormula && (isWhole || isRunOf(node, { first, last }))
    ? { statement, node, first, last }
    : undefined;
}

/** `b and c` is no node of `a and b and c`. But every chain is associative, except that of `->`, which groups to the right. */
function isRunOf(chain: Node, { first, last }: Located): boolean {
  if (chain.$type !== 'Connective' && chain.$type !== 'Comparison') return false;
  const { operands, operators } = chain;
  const endsRun =
    operators[0] === Token.Implies ? chain.last === last : operands.some((operand) => operand.last === last);
  return endsRun && operands.some((operand) => operand.first === first);
}
