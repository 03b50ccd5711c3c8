/**
 * The encoding for solving. Equal subformulas are shared, AND and OR take any number of operands, a negation is
 * a sign, constants are folded, and what is already a clause is written as it stands.
 */
import {
  ClauseBuilder,
  clauseCount,
  concatClauses,
  type Clauses,
  type Cnf,
  type Literal,
} from '../cnf/clauses.js';
import { IntList } from '../text/int-list.js';
import {
  constraintCountOf,
  countedOperands,
  isRelation,
  Op,
  operandsOf,
  opOf,
  partsOfConstraint,
  tallyOf,
  type Formula,
} from './formula.js';
import { FALSE, TRUE } from './gates.js';
import type { Logic } from './problem.js';
import { SharedGates } from './shared-gates.js';
import { codedVariablesIn } from './terms/coded-variables.js';
import type { Clause, EncodedRelation } from './terms/relation.js';
import { TermEncoder } from './terms/term-encoder.js';

/** Clauses that remember where they came from, so that an analysis can leave parts of the problem out. */
export interface Compact {
  /** The user's variables keep their numbers, and the helpers follow. */
  readonly variableCount: number;
  /** These define the helpers, and say which patterns of a coded variable are values. They rule out no model. */
  readonly definitions: Clauses;
  /** These say that the constraints hold. */
  readonly assertions: Clauses;
  /** Part `p` has the assertions from `partStarts[p]` up to `partStarts[p + 1]`. */
  readonly partStarts: Int32Array;
  /** Constraint `c` has the parts from `constraintStarts[c]` up to `constraintStarts[c + 1]`. */
  readonly constraintStarts: Int32Array;
}

export function encodeCompact(logic: Logic, gates = new SharedGates(logic.variableCount)): Compact {
  if (logic.kind === 'formula') {
    defineCoded(logic, gates);
    return encodeWithGates(logic.formula, gates);
  }
  const starts = new Int32Array(clauseCount(logic.clauses) + 1).map((_, i) => i);
  const definitions = new ClauseBuilder().build();
  const { variableCount, clauses: assertions } = logic;
  return { variableCount, definitions, assertions, partStarts: starts, constraintStarts: starts };
}

/** Adds the definitions of a problem's numbers and choices, and what is given about them. */
export function defineCoded(logic: Logic, gates: SharedGates): void {
  if (logic.coded) codedVariablesIn(gates).defineAll(logic);
  for (const literal of logic.given ?? []) gates.define([literal]);
}

/**
 * Encodes a problem, and then whatever `more` makes with the same gates, so that what the two have in common is
 * recognised without any search.
 */
export function encodeCompactAnd<T>(logic: Logic, more: (gates: SharedGates) => T): [Compact, T] {
  const gates = new SharedGates(logic.variableCount);
  const compact = encodeCompact(logic, gates);
  const result = more(gates);
  return [{ ...compact, variableCount: gates.variableCount, definitions: gates.definitions.build() }, result];
}

export function wholeCnf({ variableCount, definitions, assertions }: Compact): Cnf {
  return { variableCount, clauses: concatClauses(definitions, assertions) };
}

/** No part can be left out of these clauses, so a sum may rely on the at-most-one constraints among them. */
export function compactCnf(logic: Logic): Cnf {
  const { variableCount } = logic;
  if (logic.kind === 'clauses') return { variableCount, clauses: logic.clauses };
  return wholeCnf(encodeCompact(logic, gatesForWhole(logic)));
}

/** Gates that know the groups which the problem asserts with `atmost(1, …)` or `exactly(1, …)`. */
export function gatesForWhole(logic: Logic): SharedGates {
  const gates = new SharedGates(logic.variableCount);
  if (logic.kind === 'clauses' || !logic.formula.terms) return gates;
  const { formula } = logic;
  for (const node of Array.from(formula.roots).flatMap((root) => splitConjunction(formula, root))) {
    const op = node < 0 ? undefined : opOf(formula, node);
    if (op !== Op.AtMost && op !== Op.Exactly) continue;
    const { bound, weights } = tallyOf(formula, node);
    const operands = countedOperands(formula, node);
    const variables = Array.from(operands, (operand) => formula.left[operand]);
    const arePlain = operands.every((operand) => opOf(formula, operand) === Op.Variable);
    if (bound === 1 && !weights && arePlain && new Set(variables).size === variables.length)
      codedVariablesIn(gates).sums.addGroup(variables, op === Op.Exactly);
  }
  return gates;
}

/** A node with a sign: the node itself, or `~node` for its negation. */
export type Signed = number;

export function unsigned(node: Signed): number {
  return node < 0 ? ~node : node;
}

/** Splits a signed node into those that must all be true for it to be true, through any negations. */
export function splitConjunction(formula: Formula, top: Signed): Signed[] {
  const { left, right } = formula;
  const leaves: Signed[] = [];
  const pending = [top];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const isNegated = next < 0;
    const node = isNegated ? ~next : next;
    const op = opOf(formula, node);
    if (op === Op.Not) pending.push(isNegated ? left[node] : ~left[node]);
    else if (op === Op.And && !isNegated) pending.push(right[node], left[node]);
    else if (op === Op.Or && isNegated) pending.push(~right[node], ~left[node]);
    else if (op === Op.Implies && isNegated) pending.push(~right[node], left[node]);
    else leaves.push(next);
  }
  return leaves;
}

/** The signed nodes of which one must be true for this one to be true. */
export function splitDisjunction(formula: Formula, top: Signed): Signed[] {
  return splitConjunction(formula, ~top).map((leaf) => ~leaf);
}

/** Is told each node's literal, once its gates are made. */
type NodeWatcher = (node: number, literal: Literal) => void;

export function encodeWithGates(formula: Formula, gates: SharedGates, watch?: NodeWatcher): Compact {
  // First the assertions, as clauses of signed nodes. Only the nodes in them, and below them, need a literal.
  const shapes = new ClauseBuilder();
  const shapeStarts = new IntList();
  const constraintStarts = new IntList();
  for (let constraint = 0; constraint < constraintCountOf(formula); constraint++) {
    constraintStarts.push(shapeStarts.length);
    for (const part of partsOfConstraint(formula, constraint)) {
      shapeStarts.push(shapes.count);
      for (const clause of splitConjunction(formula, part)) {
        for (const leaf of splitConjunction(formula, ~clause)) shapes.push(~leaf);
        shapes.endClause();
      }
    }
  }
  constraintStarts.push(shapeStarts.push(shapes.count));

  const { literals: nodes, offsets } = shapes.build();
  /** A relation that is asserted by itself is written as its own clauses, and needs no literal. */
  const relationIn = (shape: number): Signed | undefined => {
    const only = nodes[offsets[shape]];
    const isAlone = formula.terms && offsets[shape + 1] === offsets[shape] + 1;
    return isAlone && isRelation(opOf(formula, unsigned(only))) ? only : undefined;
  };
  const asserted = new Map<number, readonly Clause[]>();
  const truths = new Map<number, boolean>();
  for (let shape = 0; formula.terms && shape < shapes.count; shape++) {
    const relation = relationIn(shape);
    if (relation !== undefined) truths.set(unsigned(relation), relation >= 0);
  }
  const { literalOf } = encodeReached(formula, nodes, gates, watch, (node, relation) => {
    const truth = truths.get(node);
    if (truth === undefined) return relation.literal;
    asserted.set(node, relation.clauses(truth));
    return TRUE;
  });
  const assertions = new ClauseBuilder(shapes.count, nodes.length);
  const partStarts = new IntList(shapeStarts.length);
  partStarts.push(0);
  for (let part = 0; part < shapeStarts.length - 1; part++) {
    for (let shape = shapeStarts.items[part]; shape < shapeStarts.items[part + 1]; shape++) {
      const relation = relationIn(shape);
      if (relation !== undefined) {
        for (const clause of asserted.get(unsigned(relation)) ?? []) assertions.add(clause);
        continue;
      }
      const clause: Literal[] = [];
      for (let i = offsets[shape]; i < offsets[shape + 1]; i++) clause.push(literalOf(nodes[i]));
      if (!clause.includes(TRUE)) assertions.add(clause.filter((literal) => literal !== FALSE));
    }
    partStarts.push(assertions.count);
  }
  return {
    variableCount: gates.variableCount,
    definitions: gates.definitions.build(),
    assertions: assertions.build(),
    partStarts: partStarts.view(),
    constraintStarts: constraintStarts.view(),
  };
}

/** Makes the gates for the wanted nodes, and returns the literal of any of them. */
export function encodeNodes(
  formula: Formula,
  wanted: Int32Array,
  gates: SharedGates,
): (node: Signed) => Literal {
  return encodeReached(formula, wanted, gates).literalOf;
}

/** 1 for the wanted nodes and what they need. A chain of `and` or of `or` needs only its leaves. */
export function reachedNodes(formula: Formula, wanted: Int32Array): Uint8Array {
  const isWanted = new Uint8Array(formula.ops.length);
  const want = (node: Signed): void => void (isWanted[unsigned(node)] = 1);
  wanted.forEach(want);
  for (let node = isWanted.length - 1; node >= 0; node--) {
    if (!isWanted[node]) continue;
    const op = opOf(formula, node);
    if (op === Op.And) splitConjunction(formula, node).forEach(want);
    else if (op === Op.Or || op === Op.Implies) splitConjunction(formula, ~node).forEach(want);
    else if (op !== Op.Variable) for (const operand of operandsOf(formula, node)) want(operand);
  }
  return isWanted;
}

/** As `encodeNodes`, for wanted nodes that may be terms. `use` gives a relation's node its literal. */
export function encodeReached(
  formula: Formula,
  wanted: Int32Array,
  gates: SharedGates,
  watch?: NodeWatcher,
  use = (_: number, relation: EncodedRelation): Literal => relation.literal,
): { literalOf: (node: Signed) => Literal; terms: () => TermEncoder } {
  const { left, right } = formula;
  const isWanted = reachedNodes(formula, wanted);

  const literals = new Int32Array(isWanted.length);
  const literalOf = (node: Signed): Literal => (node < 0 ? -literals[~node] : literals[node]);
  let encoder: TermEncoder | undefined;
  const terms = (): TermEncoder => (encoder ??= new TermEncoder(formula, gates, literalOf));
  const encode = (node: number): Literal => {
    const op = opOf(formula, node);
    switch (op) {
      case Op.Variable:
        return left[node];
      case Op.Constant:
        return left[node] ? TRUE : FALSE;
      case Op.Not:
        return -literals[left[node]];
      case Op.Use:
        return literals[left[node]];
      case Op.And:
        return gates.all(splitConjunction(formula, node).map(literalOf));
      case Op.Or:
      case Op.Implies:
        return -gates.all(splitConjunction(formula, ~node).map(literalOf));
      case Op.Xor:
        return gates.xor(literals[left[node]], literals[right[node]]);
      case Op.Iff:
        return -gates.xor(literals[left[node]], literals[right[node]]);
      case Op.AtMost:
      case Op.AtLeast:
      case Op.Exactly:
        return gates.counted(op, tallyOf(formula, node), countedOperands(formula, node).map(literalOf));
      default:
        if (isRelation(op)) return use(node, terms().relationAt(node));
        terms().addTerm(node);
        return TRUE;
    }
  };
  for (let node = 0; node < isWanted.length; node++) {
    if (!isWanted[node]) continue;
    literals[node] = encode(node);
    watch?.(node, literals[node]);
  }
  return { literalOf, terms };
}
