/** A problem as a diagram of gates, with inputs on the left. One that is too large shows its top levels. */
import { clauseAt, clauseHolds, holds, type Clauses, type Model } from '../../cnf/clauses.js';
import { labelOf } from '../../cnf/variables.js';
import { buildCircuit, firstGateOf, outputOf, withHelpers, type Circuit } from '../../formula/circuit.js';
import { evaluate } from '../../formula/evaluate.js';
import {
  isBinary,
  isCounting,
  isRelation,
  isTerm,
  Op,
  operandsOf,
  opOf,
  spanOfNode,
  underNegations,
  withLeaves,
  type Formula,
} from '../../formula/formula.js';
import { Gate, isConstant, TRUE } from '../../formula/gates.js';
import {
  constraintCount,
  constraintNoun,
  constraintSpan,
  hasTerms,
  type Problem,
} from '../../formula/problem.js';
import type { Speller } from '../../formula/spelling.js';
import { formulaPieces, plainVocabulary } from '../../formula/writing.js';
import { joinChunks } from '../../text/byte-writer.js';
import { lastAtMost } from '../../text/int-list.js';
import { lineText } from '../../text/places.js';
import { shortened } from '../../text/source.js';
import { grouped, plural } from '../../text/wording.js';
import { nodeLabel } from '../problems/tree.js';
import { rangeOf } from '../reasons/quotes.js';
import type { Box, Diagram } from './diagram.js';

const MOST_BOXES = 160;
const MOST_CONSTRAINTS = 30;
const MOST_OPERANDS = 12;

/** A box, and how to make those below it. `key` is the same for what is drawn once however often it is used. */
interface Part {
  readonly box: Box;
  readonly key?: number;
  readonly operandCount: number;
  readonly operand: (index: number) => Part;
}

function leaf(box: Box): Part {
  return { box, operandCount: 0, operand: () => leaf(box) };
}

export function circuitDiagram(problem: Problem, model?: Model): Diagram {
  const { logic } = problem;
  const partOf =
    logic.kind === 'clauses'
      ? clauseParts(problem, logic.clauses, model)
      : formulaParts(problem, logic.formula, model);
  const count = constraintCount(logic);
  const parts: Part[] = [];
  for (let constraint = 0; constraint < Math.min(count, MOST_CONSTRAINTS); constraint++) {
    const part = partOf(constraint);
    const range = rangeOf(problem.source, constraintSpan(problem, constraint));
    const caption = [part.box.caption, lineText({ file: range.file?.name, line: range.start.line + 1 })]
      .filter(Boolean)
      .join(' · ');
    parts.push({ ...part, box: { ...part.box, caption, range, isStressed: true } });
  }

  const links: [number, number][] = [];
  const drawn = new Map(
    parts.flatMap(({ key }, index) => (key === undefined ? [] : [[key, index] as const])),
  );
  let isCut = false;
  // Breadth first: `parts` grows as it is walked.
  for (const [index, { operandCount, operand }] of parts.entries()) {
    const shown = parts.length < MOST_BOXES ? Math.min(operandCount, MOST_OPERANDS) : 0;
    for (let i = 0; i < shown; i++) {
      const part = operand(i);
      const target = drawn.get(part.key ?? -1) ?? parts.push(part) - 1;
      if (part.key !== undefined) drawn.set(part.key, target);
      links.push([index, target]);
    }
    if (shown === operandCount) continue;
    isCut = true;
    links.push([
      index,
      parts.push(leaf({ kind: 'more', title: shown > 0 ? `${grouped(operandCount - shown)} more` : '…' })) -
        1,
    ]);
  }
  const notes = [
    count > MOST_CONSTRAINTS &&
      `The first ${MOST_CONSTRAINTS} of ${plural(count, constraintNoun(problem))} are drawn.`,
    isCut && 'Dotted boxes stand for what is left out.',
  ];
  return {
    direction: 'RL',
    boxes: parts.map(({ box }) => box),
    links,
    note: notes.filter(Boolean).join(' ') || undefined,
  };
}

/** With a model the value is in the text too, so that the picture does not rely on colour. */
function withValue(text: string, value: boolean | undefined): string {
  return value === undefined ? text : `${text} = ${Number(value)}`;
}

function clauseParts(problem: Problem, clauses: Clauses, model?: Model): (clause: number) => Part {
  return (clause) => {
    const literals = clauseAt(clauses, clause);
    const range = rangeOf(problem.source, constraintSpan(problem, clause));
    const value = model && clauseHolds(clauses, clause, model);
    const operand = (index: number): Part => {
      const literal = literals[index];
      const isTrue = model && holds(literal, model);
      return leaf({
        kind: 'leaf',
        title: withValue((literal < 0 ? '¬' : '') + labelOf(problem.variables, Math.abs(literal)), isTrue),
        value: isTrue,
        range,
      });
    };
    return {
      box: { kind: 'gate', title: withValue('OR', value), value },
      operandCount: literals.length,
      operand,
    };
  };
}

/** The formula with an input for each formula about terms, which is not drawn as gates. */
function skeletonOf(
  problem: Problem,
  whole: Formula,
  model?: Model,
): { formula: Formula; inputs: number[]; model?: Model } {
  const { variableCount } = problem.logic;
  const inputs = whole.terms ? [...whole.ops.keys()].filter((node) => isRelation(opOf(whole, node))) : [];
  if (inputs.length === 0) return { formula: whole, inputs, model };
  const withInputs = withLeaves(whole, Op.Variable, (node) =>
    isRelation(opOf(whole, node)) ? variableCount + 1 + lastAtMost(inputs, node) : undefined,
  );
  const formula = withLeaves(withInputs, Op.Constant, (node) => (isTerm(opOf(whole, node)) ? 0 : undefined));
  const truths = model && evaluate(whole, model);
  const given = model?.subarray(0, variableCount + 1) ?? [];
  return {
    formula,
    inputs,
    model: truths && Uint8Array.from([...given, ...inputs.map((node) => truths[node])]),
  };
}

const LONGEST_INPUT = 40;

function formulaParts(problem: Problem, whole: Formula, given?: Model): (constraint: number) => Part {
  const { formula, inputs, model } = skeletonOf(problem, whole, given);
  const circuit: Circuit = buildCircuit(formula, problem.logic.variableCount + inputs.length);
  const values = model && withHelpers(circuit, model);
  const vocabulary = plainVocabulary(problem.variables);
  // With terms the clauses have other helpers, so these have no names.
  const spell: Speller = (wire) =>
    hasTerms(problem.logic) && !isConstant(wire) ? 'out' : vocabulary.spell(wire);
  const labelOfLeaf = (node: number): string =>
    isRelation(opOf(whole, node))
      ? shortened(joinChunks(formulaPieces(whole, node, vocabulary), LONGEST_INPUT + 1), LONGEST_INPUT)
      : nodeLabel(problem, formula, node);
  const valueOf = (wire: number): boolean | undefined =>
    values && (isConstant(wire) ? wire === TRUE : values[wire] === 1);

  const partOf = (top: number): Part => {
    let { node, isNegated } = underNegations(formula, top);
    // A definition is drawn as its formula, which is made once and shared.
    while (opOf(formula, node) === Op.Use && !isNegated)
      ({ node, isNegated } = underNegations(formula, formula.left[node]));
    const op = opOf(formula, node);
    const wire = circuit.wires[node];
    const rangeAt = (at: number): Box['range'] => rangeOf(problem.source, spanOfNode(formula, at));
    const gatePart = (
      title: string,
      output: number,
      at: number,
      operandCount: number,
      operand: Part['operand'],
    ): Part => {
      const value = valueOf(output);
      const box: Box = {
        kind: 'gate',
        title,
        caption: withValue(spell(output), value),
        value,
        range: rangeAt(at),
      };
      return { box, key: isCounting(op) ? -2 - node : output, operandCount, operand };
    };
    const leafPart = (title: string, of: number): Part =>
      leaf({
        kind: 'leaf',
        title: isConstant(of) ? title : withValue(title, valueOf(of)),
        value: valueOf(of),
        range: rangeAt(node),
      });
    const operands = operandsOf(formula, node);
    const operand = (index: number): Part => partOf(operands[index]);

    if (isCounting(op))
      return gatePart(
        `${isNegated ? 'NOT ' : ''}${nodeLabel(problem, formula, node).toUpperCase()}`,
        wire,
        top,
        operands.length,
        operand,
      );
    if (isConstant(wire)) return leafPart(spell(wire), wire);
    const gate = firstGateOf(circuit, node);
    const isFused = isBinary(op) && wire === outputOf(circuit, gate);
    const inner = (): Part => {
      if (isBinary(op))
        return gatePart(Gate[circuit.gates[gate]], outputOf(circuit, gate), isFused ? top : node, 2, operand);
      return op === Op.Use ? operand(0) : leafPart(labelOfLeaf(node), formula.left[node]);
    };
    return isNegated && !isFused ? gatePart('NOT', wire, top, 1, inner) : inner();
  };
  return (constraint) => partOf(formula.roots[constraint]);
}
