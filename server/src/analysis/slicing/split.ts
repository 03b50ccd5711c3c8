/** A constraint that mentions only kept variables holds in the slice as it is, so only the others need any work. */
import { FormulaBuilder } from '../../formula/formula-builder.js';
import {
  isCounting,
  isTerm,
  Op,
  operandsOf,
  opOf,
  partsOfConstraint,
  constraintCountOf,
  rootsOfConstraint,
  withRenumberedVariables,
  type Formula,
} from '../../formula/formula.js';
import type { Logic } from '../../formula/problem.js';
import { subformula } from '../../formula/subformula.js';

/** Some of the input's constraints, over the input's variables. */
export interface Excerpted {
  readonly formula: Formula;
  /** For each node, the node of the input that it is a copy of. */
  readonly nodes: Int32Array;
}

/** What the analysis has to know of the text. */
export interface Writing {
  /** How many of the first constraints are what a feature tree says. */
  readonly treeFactCount: number;
  /** The variables whose names need quotes. Within a term, such a name would be read as a symbol. */
  readonly quoted: ReadonlySet<number>;
}

export interface Split {
  readonly retained: Excerpted;
  readonly rest: Logic;
}

/** These need a declaration that the slice does not have. */
const DECLARED_OPS: ReadonlySet<Op> = new Set([Op.DomainVariable, Op.Lookup, Op.Select, Op.Circuit]);

export function excerpted(whole: Formula, roots: readonly number[]): Excerpted {
  const { formula, nodes, variables } = subformula(whole, roots);
  return { formula: withRenumberedVariables(formula, (variable) => variables[variable - 1]), nodes };
}

/** 1 for each node that passes the test, or has such a node below it. */
function containing(formula: Formula, test: (op: Op, node: number) => boolean): Uint8Array {
  const found = new Uint8Array(formula.ops.length);
  for (let node = 0; node < found.length; node++) {
    found[node] = Number(test(opOf(formula, node), node));
    for (const operand of operandsOf(formula, node)) found[node] |= found[operand];
  }
  return found;
}

/**
 * The clauses of a file and the facts of a feature tree are not retained, since they read better once they are joined
 * into rules. A fact that counts is, since it would come to many clauses.
 */
export function split(logic: Logic, kept: ReadonlySet<number>, { treeFactCount, quoted }: Writing): Split {
  if (logic.kind === 'clauses') return { retained: excerpted(new FormulaBuilder().build(), []), rest: logic };
  const { formula } = logic;
  const hasQuotes = containing(formula, (op, node) => op === Op.Variable && quoted.has(formula.left[node]));
  const isForeign = containing(formula, (op, node) =>
    op === Op.Variable
      ? !kept.has(formula.left[node])
      : DECLARED_OPS.has(op) || (isTerm(op) && hasQuotes[node] === 1),
  );
  const counts = containing(formula, isCounting);
  const retained: number[] = [];
  const rest: number[] = [];
  for (let constraint = 0; constraint < constraintCountOf(formula); constraint++) {
    const roots = rootsOfConstraint(formula, constraint);
    const nodes = roots.some((root) => isForeign[root]) ? partsOfConstraint(formula, constraint) : roots;
    const isTreeFact = constraint < treeFactCount;
    for (const node of nodes) (isForeign[node] || (isTreeFact && !counts[node]) ? rest : retained).push(node);
  }
  return {
    retained: excerpted(formula, retained),
    rest: { ...logic, formula: excerpted(formula, rest).formula },
  };
}
