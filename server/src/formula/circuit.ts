/**
 * The gates of the textbook Tseitin transformation. Its rules are in docs/reference/encodings.md, and its output is fixed
 * to the byte.
 */
import type { Model } from '../cnf/clauses.js';
import { IntList } from '../text/int-list.js';
import { countingCircuit } from './counters.js';
import { countedOperands, isBinary, isCounting, Op, opOf, tallyOf, type Formula } from './formula.js';
import type { GateMaker } from './gate-maker.js';
import { FALSE, Gate, gateValue, isConstant, TRUE } from './gates.js';

/**
 * A wire is a variable, a constant, or the output of a gate: gate `g` drives the helper `phi<g>`, which is wire
 * `variableCount + 1 + g`.
 */
export interface Circuit {
  readonly variableCount: number;
  readonly gates: Int32Array;
  /** The input wires of each gate. A NOT gate has `FALSE` as its second. */
  readonly firstInputs: Int32Array;
  readonly secondInputs: Int32Array;
  /** The wire of each node of the formula, after the negations directly above it. */
  readonly wires: Int32Array;
  /** The number of gates once each node is done: node `n` made those from `gateEnds[n - 1]` on. */
  readonly gateEnds: Int32Array;
  /** The top node of each constraint. */
  readonly roots: Int32Array;
}

/** Each binary operator's gate, and the gate that it turns into under a negation. */
const gatesOf: Partial<Record<Op, { plain: Gate; negated?: Gate }>> = {
  [Op.And]: { plain: Gate.AND, negated: Gate.NAND },
  [Op.Or]: { plain: Gate.OR, negated: Gate.NOR },
  [Op.Xor]: { plain: Gate.XOR, negated: Gate.XNOR },
  [Op.Iff]: { plain: Gate.XNOR, negated: Gate.XOR },
  [Op.Implies]: { plain: Gate.IMPLIES },
};

export function buildCircuit(formula: Formula, variableCount: number): Circuit {
  const { left, right, roots } = formula;
  const size = formula.ops.length;
  const gates = new IntList(size);
  const firstInputs = new IntList(size);
  const secondInputs = new IntList(size);
  const add = (gate: Gate, a: number, b: number): number => {
    firstInputs.push(a);
    secondInputs.push(b);
    return variableCount + 1 + gates.push(gate);
  };
  const maker: GateMaker = {
    and: (a, b) => add(Gate.AND, a, b),
    or: (a, b) => add(Gate.OR, a, b),
    xor: (a, b) => add(Gate.XOR, a, b),
    not: (a) => add(Gate.NOT, a, FALSE),
  };

  const negated = findNegated(formula);
  const wires = new Int32Array(size);
  const gateEnds = new Int32Array(size);
  for (let node = 0; node < size; node++) {
    const op = opOf(formula, node);
    const binary = isBinary(op) && gatesOf[op];
    let needsNot = negated[node] === 1 && op !== Op.Not;
    let wire: number;
    if (binary) {
      const fused = needsNot ? binary.negated : undefined;
      if (fused !== undefined) needsNot = false;
      wire = add(fused ?? binary.plain, wires[left[node]], wires[right[node]]);
    } else if (op === Op.Variable) wire = left[node];
    else if (op === Op.Constant) wire = left[node] ? TRUE : FALSE;
    else if (isCounting(op))
      wire = countingCircuit(
        maker,
        op,
        tallyOf(formula, node),
        wiresOf(countedOperands(formula, node), wires),
      );
    else wire = wires[left[node]];
    wires[node] = !needsNot ? wire : isConstant(wire) ? -wire : maker.not(wire);
    gateEnds[node] = gates.length;
  }
  const inputs = { firstInputs: firstInputs.view(), secondInputs: secondInputs.view() };
  return { variableCount, gates: gates.view(), ...inputs, wires, gateEnds, roots };
}

function wiresOf(nodes: Int32Array, wires: Int32Array): Int32Array {
  return nodes.map((node) => wires[node]);
}

/** Marks the nodes that have an odd number of negations directly above them. */
function findNegated(formula: Formula): Uint8Array {
  const negated = new Uint8Array(formula.ops.length);
  for (let node = negated.length - 1; node >= 0; node--) {
    if (opOf(formula, node) === Op.Not) negated[formula.left[node]] = 1 - negated[node];
  }
  return negated;
}

export function outputOf(circuit: Circuit, gate: number): number {
  return circuit.variableCount + 1 + gate;
}

/** The gates that a node made run from this one up to its entry in `gateEnds`. */
export function firstGateOf(circuit: Circuit, node: number): number {
  return node === 0 ? 0 : circuit.gateEnds[node - 1];
}

export const HELPER_STEM = 'phi';

export function helperName(index: number): string {
  return HELPER_STEM + String(index);
}

/** Extends a model of the variables to all wires. */
export function withHelpers(circuit: Circuit, model: Model): Model {
  const { gates, firstInputs, secondInputs } = circuit;
  const values = new Uint8Array(outputOf(circuit, gates.length));
  values.set(model);
  const valueOf = (wire: number): number => (isConstant(wire) ? Number(wire === TRUE) : values[wire]);
  for (let gate = 0; gate < gates.length; gate++) {
    values[outputOf(circuit, gate)] = gateValue(
      gates[gate],
      valueOf(firstInputs[gate]),
      valueOf(secondInputs[gate]),
    );
  }
  return values;
}
