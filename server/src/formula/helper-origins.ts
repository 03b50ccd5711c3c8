/** Which piece of a formula each helper of an encoding stands for. */
import { buildCircuit } from './circuit.js';
import { defineCoded, encodeWithGates, gatesForWhole } from './compact.js';
import type { Encoding } from './encodings.js';
import { isCounting, Op, opOf, type Formula } from './formula.js';
import { hasTerms, type Logic } from './problem.js';

export interface Origin {
  readonly node: number;
  /**
   * Whether the helper equals the node or its negation, is a step on the way to a counting node or a term, or keeps a
   * coded variable to its domain. The last has no node.
   */
  readonly role: 'equal' | 'negated' | 'inner' | 'coding';
}

export interface HelperOrigins {
  /** Of the first helpers, from `phi0` on. */
  readonly origins: readonly Origin[];
  readonly total: number;
}

const MOST_HELPERS = 2000;

export function helperOrigins(logic: Logic, encoding: Encoding): HelperOrigins {
  if (logic.kind === 'clauses' || encoding === 'direct') return { origins: [], total: 0 };
  const { formula, variableCount } = logic;
  const origins: Origin[] = [];
  const note = (made: number, originOf: (helper: number) => Origin): void => {
    while (origins.length < Math.min(made, MOST_HELPERS))
      origins.push(originOf(variableCount + 1 + origins.length));
  };
  if (encoding === 'compact' || hasTerms(logic)) {
    const gates = gatesForWhole(logic);
    defineCoded(logic, gates);
    note(gates.variableCount - variableCount, () => ({ node: 0, role: 'coding' }));
    encodeWithGates(formula, gates, (node, literal) =>
      note(gates.variableCount - variableCount, (helper) => ({
        node,
        role: helper === literal ? 'equal' : helper === -literal ? 'negated' : 'inner',
      })),
    );
    return { origins, total: gates.variableCount - variableCount };
  }
  const circuit = buildCircuit(formula, variableCount);
  for (let node = 0; node < formula.ops.length && origins.length < MOST_HELPERS; node++) {
    note(circuit.gateEnds[node], (helper) =>
      helper === circuit.wires[node]
        ? { node: withNegationsAbove(formula, node), role: 'equal' }
        : { node, role: isCounting(opOf(formula, node)) ? 'inner' : 'equal' },
    );
  }
  return { origins, total: circuit.gates.length };
}

/** A node's wire has its value after the negations directly above it, which follow it in post-order. */
export function withNegationsAbove(formula: Formula, node: number): number {
  while (opOf(formula, node + 1) === Op.Not) node++;
  return node;
}
