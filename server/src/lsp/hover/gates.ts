/**
 * A subformula in the `classic` encoding of its file. On the last `||` of `(a || b) && c || !(d && e)`:
 *
 *     phi3 = phi1 OR phi2
 *     (phi1 or phi2 or !phi3)    5 8 -9 0
 *     (!phi1 or phi3)            -5 9 0
 *     (!phi2 or phi3)            -8 9 0
 */
import { clauseAt, clauseCount, renumbered } from '../../cnf/clauses.js';
import { buildCircuit, type Circuit, firstGateOf, outputOf } from '../../formula/circuit.js';
import { classicNumbers, clausesOfGate } from '../../formula/classic.js';
import {
  countedOperands,
  isBinary,
  isCounting,
  Op,
  opOf,
  tallyOf,
  underNegations,
} from '../../formula/formula.js';
import { Gate, isConstant } from '../../formula/gates.js';
import { withNegationsAbove } from '../../formula/helper-origins.js';
import { clauseText, spellerFor } from '../../formula/spelling.js';
import type { FormulaFile } from '../../language/formula-file.js';
import { onceEach } from '../../text/once-each.js';
import { grouped, plural } from '../../text/wording.js';
import type { Snapshot } from '../documents/snapshot.js';
import { aligned, code, codeBlock, type Markup, prose, strong } from './markup.js';
import type { Note } from './note.js';
import { truthTable } from './truth-table.js';

interface Classic {
  readonly circuit: Circuit;
  readonly numbers: Int32Array;
}

export function classicOf(snapshot: Snapshot, { formula, variables }: FormulaFile): Classic {
  return snapshot.cached(classicOf, () => {
    const circuit = buildCircuit(formula, variables.count);
    return { circuit, numbers: classicNumbers(circuit) };
  });
}

const MOST_GATES = 500_000;

/** A flat file's circuit is about as large as its text, but a short model's can be of any size. */
export const isQuickToEncode = onceEach(({ formula, isFlat, variables }: FormulaFile): boolean => {
  if (formula.terms ?? variables.coded) return false;
  if (!isFlat.includes(0)) return true;
  let gates = formula.ops.length + variables.count;
  for (let node = 0; node < formula.ops.length && gates <= MOST_GATES; node++) {
    const length = isCounting(opOf(formula, node)) ? countedOperands(formula, node).length : 0;
    gates += 2 * length * Math.min(Math.abs(formula.left[node]) + 1, length);
  }
  return gates <= MOST_GATES;
});

export function gateParagraphs(snapshot: Snapshot, file: FormulaFile, hovered: number): Note['paragraphs'] {
  const { formula } = file;
  const classic = classicOf(snapshot, file);
  const { circuit } = classic;
  const spell = spellerFor(file.variables);
  const { node } = underNegations(formula, hovered);
  const op = opOf(formula, node);
  const isNegated = (withNegationsAbove(formula, node) - node) % 2 === 1;
  const [firstGate, lastGate] = [firstGateOf(circuit, node), circuit.gateEnds[node] - 1];
  // The clauses come first, so that they need no scrolling.
  const describe = (gate: number, isOfNegation: boolean, remark?: string | false): Note['paragraphs'] => {
    const [equation, ...clauses] = clauseParagraphs(file, classic, gate);
    return [
      equation,
      ...clauses,
      remark,
      truthTable(file, node, isOfNegation, spell(outputOf(circuit, gate))),
    ];
  };

  const isFused = isNegated && isBinary(op) && op !== Op.Implies;
  if (isFused) return describe(firstGate, true, 'The negation and the operator under it make one gate.');
  if (hovered !== node && !isNegated) return ['Double negations are dropped, so this makes no gate.'];
  if (isConstant(circuit.wires[node]) && !(isCounting(op) && hovered === node)) {
    return [
      prose`The constant ${strong(spell(circuit.wires[node]))}, once its negations are applied. It takes no number.`,
    ];
  }
  if (hovered !== node) return describe(lastGate, true);
  if (isBinary(op)) return describe(firstGate, false);
  if (!isCounting(op)) return ['A name alone makes no gate.'];

  const tally = tallyOf(formula, node);
  const bound = grouped(tally.bound);
  const quantity = op === Op.AtMost ? 'at most' : op === Op.AtLeast ? 'at least' : 'exactly';
  const gates = lastGate - firstGate + 1 - Number(isNegated && !isConstant(circuit.wires[node]));
  const [first, last] = [firstGate, firstGate + gates - 1].map((gate) => spell(outputOf(circuit, gate)));
  return [
    tally.weights
      ? `True if the weights of its true formulas add up to ${quantity} ${bound}.`
      : `True if ${quantity} ${bound} of its ${plural(countedOperands(formula, node).length, 'formula')} ${bound === '1' ? 'is' : 'are'} true.`,
    gates === 0
      ? 'It needs no gate.'
      : prose`In the classic encoding it becomes a counter of ${plural(gates, 'gate')}, ${code(first)} to ${code(last)}.`,
    truthTable(file, node, false, 'value'),
  ];
}

function clauseParagraphs({ variables }: FormulaFile, { circuit, numbers }: Classic, gate: number): Markup[] {
  const spell = spellerFor(variables);
  const kind: Gate = circuit.gates[gate];
  const [a, b, out] = [circuit.firstInputs[gate], circuit.secondInputs[gate], outputOf(circuit, gate)].map(
    spell,
  );
  const clauses = clausesOfGate(circuit, gate);
  const numbered = renumbered(clauses, numbers);
  const rows = Array.from({ length: clauseCount(clauses) }, (_, i) => [
    clauseText(clauseAt(clauses, i), spell),
    [...clauseAt(numbered, i), 0].join(' '),
  ]);
  return [
    codeBlock([kind === Gate.NOT ? `${out} = NOT ${a}` : `${out} = ${a} ${Gate[kind]} ${b}`]),
    'Tseitin clauses of the classic encoding, readable and in DIMACS:',
    codeBlock(aligned(rows, '    ')),
  ];
}
