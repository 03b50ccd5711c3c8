/**
 * A lower bound on a statement's work, from the sizes of its sets. A statement that is sure to exceed a limit is
 * refused before it is expanded.
 */
import { limits } from '../../text/limits.js';
import { StatementError } from '../meaning/errors.js';
import { isClosed } from '../meaning/sorts.js';
import { hasRole, isVariable, Role } from '../meaning/symbols.js';
import {
  namesOneValue,
  withoutParentheses,
  type Expression,
  type Node,
  type NodeOf,
} from '../syntax/nodes.js';
import type { Compiler } from './compiler.js';
import { sequenceOf } from './operands.js';
import { tooMany } from './work.js';

interface Cost {
  readonly tries: number;
  readonly nodes: number;
}

const NOTHING: Cost = { tries: 0, nodes: 0 };

export function refuseIfTooLarge(compiler: Compiler, node: Node): void {
  compiler.work.expect(leastCost(compiler, node), node);
}

/** Only what is sure to be expanded counts: nothing behind a `where`, or to the right of a possible condition. */
function leastCost(compiler: Compiler, node: Node): Cost {
  const { symbols } = compiler.program;
  switch (node.$type) {
    case 'Indexed':
      return { tries: 0, nodes: Number(hasRole(symbols, symbols.ofToken[node.first], Role.Family)) };
    case 'NameUse':
      return { tries: 0, nodes: Number(isVariable(symbols, symbols.ofToken[node.first])) };
    case 'Call':
    case 'Conditional':
      return NOTHING;
    case 'Quantifier':
    case 'Comprehension': {
      const { tries, instances } = leastBindings(compiler, node.binders);
      const each =
        instances > 0 ? leastCost(compiler, node.$type === 'Quantifier' ? node.body : node.item) : NOTHING;
      return { tries: tries + instances * each.tries, nodes: instances * each.nodes };
    }
    default: {
      let tries = 0;
      let nodes = 0;
      for (const child of node.children) {
        const cost = leastCost(compiler, child);
        // An operator makes a node wherever its operands have one.
        const isJoined = node.$type === 'Negation' || (node.$type === 'Connective' && nodes > 0);
        tries += cost.tries;
        nodes += cost.nodes + Number(isJoined && cost.nodes > 0);
        if (['Connective', 'Clause', 'ClauseSet', 'Sequent'].includes(node.$type) && nodes === 0) break;
        if (
          node.$type === 'SetLiteral' &&
          child.$type === 'Comprehension' &&
          repeatsNothing(compiler, child.item, child.binders)
        ) {
          if (leastBindings(compiler, child.binders).instances > limits.setElements)
            throw tooMany(node, limits.setElements, 'elements of a set');
        }
      }
      return { tries, nodes };
    }
  }
}

function leastBindings(
  compiler: Compiler,
  { binders, condition }: NodeOf<'Binders'>,
): { tries: number; instances: number } {
  let tries = 0;
  let instances = 1;
  for (const binder of binders) {
    const size = instances > 0 ? leastSize(compiler, binder) : 0;
    for (let i = 0; i < binder.patterns.length; i++) tries += instances *= size;
  }
  return { tries, instances: condition ? 0 : instances };
}

function leastSize(compiler: Compiler, binder: NodeOf<'Binder'>): number {
  const { set } = binder;
  if (namesOneValue(compiler.program, binder)) return 1;
  const hasElement =
    set.$type === 'SetLiteral' &&
    set.items.some((item) => withoutParentheses(item).$type !== 'Comprehension');
  try {
    if (!isClosed(compiler.program, set)) return Number(hasElement);
    return compiler.target.asCondition(sequenceOf(compiler, binder), []).size;
  } catch (error) {
    // Ignore the error here. The expansion will report it, with its bindings.
    if (error instanceof StatementError && error.code !== 'limit-exceeded') return 0;
    throw error;
  }
}

/** Whether an item is a tuple of all the names that are bound, so that each binding gives a new element. */
function repeatsNothing(
  { program: { symbols } }: Compiler,
  item: Expression,
  { binders }: NodeOf<'Binders'>,
): boolean {
  const inner = withoutParentheses(item);
  const parts = (inner.$type === 'Group' ? inner.items : [inner]).filter(({ $type }) => $type === 'NameUse');
  const named = parts.map(({ first }) => symbols.ofToken[first]);
  return binders.every(({ patterns }) =>
    patterns.every(({ $type, first }) => $type === 'Identifier' && named.includes(symbols.ofToken[first])),
  );
}
