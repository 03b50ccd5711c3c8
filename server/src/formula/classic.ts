/** The clauses and the DIMACS numbering of a circuit: the `classic` encoding. */
import { ClauseBuilder, type Clauses, type ClauseSink, type Cnf, type Literal } from '../cnf/clauses.js';
import { outputOf, type Circuit } from './circuit.js';
import { addGateClauses, FALSE, isConstant, TRUE } from './gates.js';

const GATES_AT_ONCE = 1024;

/** Some gates in order, from `first` up to `end`, and then the wire that a constraint asserts, or else `TRUE`. */
interface Stretch {
  readonly first: number;
  readonly end: number;
  readonly asserted: number;
}

function* stretchesOf({ roots, gateEnds, wires }: Circuit): Generator<Stretch> {
  let first = 0;
  for (const root of roots) {
    const end = gateEnds[root];
    for (; first + GATES_AT_ONCE < end; first += GATES_AT_ONCE)
      yield { first, end: first + GATES_AT_ONCE, asserted: TRUE };
    yield { first, end, asserted: wires[root] };
    first = end;
  }
}

/** The DIMACS number of each wire: the order of first appearance among the gates. */
export function classicNumbers(circuit: Circuit): Int32Array {
  const numbers = new Int32Array(outputOf(circuit, circuit.gates.length));
  let next = 1;
  const number = (wire: number): void => {
    if (!isConstant(wire) && numbers[wire] === 0) numbers[wire] = next++;
  };
  for (const { first, end, asserted } of stretchesOf(circuit)) {
    for (let gate = first; gate < end; gate++) {
      number(circuit.firstInputs[gate]);
      number(circuit.secondInputs[gate]);
      numbers[outputOf(circuit, gate)] = next++;
    }
    number(asserted);
  }
  // No gate reads a declared but unused variable, or the operands of `atleast(0, …)`.
  for (let variable = 1; variable <= circuit.variableCount; variable++) number(variable);
  return numbers;
}

function addStretch(
  out: ClauseSink,
  circuit: Circuit,
  { first, end, asserted }: Stretch,
  numbers?: Int32Array,
): void {
  const { gates, firstInputs, secondInputs } = circuit;
  for (let gate = first; gate < end; gate++) {
    const a = numbered(firstInputs[gate], numbers);
    const b = numbered(secondInputs[gate], numbers);
    addGateClauses(out, gates[gate], a, b, numbered(outputOf(circuit, gate), numbers));
  }
  if (asserted !== TRUE) out.add(asserted === FALSE ? [] : [numbered(asserted, numbers)]);
}

function numbered(wire: number, numbers?: Int32Array): Literal {
  return numbers && !isConstant(wire) ? numbers[wire] : wire;
}

/** The clauses of one gate, over wires. */
export function clausesOfGate(circuit: Circuit, gate: number): Clauses {
  const out = new ClauseBuilder();
  addStretch(out, circuit, { first: gate, end: gate + 1, asserted: TRUE });
  return out.build();
}

/** Gives all clauses to a sink, over wires or their `numbers`, and pauses now and then. */
export function* feedClassic(out: ClauseSink, circuit: Circuit, numbers?: Int32Array): Generator<void> {
  for (const stretch of stretchesOf(circuit)) yield addStretch(out, circuit, stretch, numbers);
}

/** Gives all clauses to a sink, over wires. */
export function addClassic<Sink extends ClauseSink>(out: Sink, circuit: Circuit): Sink {
  for (const stretch of stretchesOf(circuit)) addStretch(out, circuit, stretch);
  return out;
}

/** All clauses, over wires. */
export function classicCnf(circuit: Circuit): Cnf {
  const { gates, roots } = circuit;
  const out = new ClauseBuilder(4 * gates.length + roots.length, 12 * gates.length + roots.length);
  return { variableCount: circuit.variableCount + gates.length, clauses: addClassic(out, circuit).build() };
}
