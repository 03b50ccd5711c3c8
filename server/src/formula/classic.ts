/** The clauses and the DIMACS numbering of a circuit: the `classic` encoding. */
import { ClauseBuilder, type Clauses, type Cnf } from '../cnf/clauses.js';
import { outputOf, type Circuit } from './circuit.js';
import { addGateClauses, FALSE, isConstant, TRUE } from './gates.js';

/** Goes through the gates in order, and after each constraint's gates gives the wire that it asserts. */
function walk(
  circuit: Circuit,
  visitGate: (gate: number) => void,
  visitAssertion: (wire: number) => void,
): void {
  let gate = 0;
  for (const root of circuit.roots) {
    for (const end = circuit.gateEnds[root]; gate < end; gate++) visitGate(gate);
    visitAssertion(circuit.wires[root]);
  }
}

/** The DIMACS number of each wire: the order of first appearance among the gates. */
export function classicNumbers(circuit: Circuit): Int32Array {
  const numbers = new Int32Array(outputOf(circuit, circuit.gates.length));
  let next = 1;
  const number = (wire: number): void => {
    if (!isConstant(wire) && numbers[wire] === 0) numbers[wire] = next++;
  };
  const numberGate = (gate: number): void => {
    number(circuit.firstInputs[gate]);
    number(circuit.secondInputs[gate]);
    number(outputOf(circuit, gate));
  };
  walk(circuit, numberGate, number);
  // No gate reads a declared but unused variable, or the operands of `atleast(0, …)`.
  for (let variable = 1; variable <= circuit.variableCount; variable++) number(variable);
  return numbers;
}

function addGate(out: ClauseBuilder, circuit: Circuit, gate: number): void {
  const { gates, firstInputs, secondInputs } = circuit;
  addGateClauses(out, gates[gate], firstInputs[gate], secondInputs[gate], outputOf(circuit, gate));
}

/** The clauses of one gate, over wires. */
export function clausesOfGate(circuit: Circuit, gate: number): Clauses {
  const out = new ClauseBuilder();
  addGate(out, circuit, gate);
  return out.build();
}

/** All clauses, over wires. */
export function classicCnf(circuit: Circuit): Cnf {
  const { gates, roots } = circuit;
  const out = new ClauseBuilder(4 * gates.length + roots.length, 12 * gates.length + roots.length);
  walk(
    circuit,
    (gate) => addGate(out, circuit, gate),
    (wire) => {
      if (wire !== TRUE) out.add(wire === FALSE ? [] : [wire]);
    },
  );
  return { variableCount: circuit.variableCount + gates.length, clauses: out.build() };
}
