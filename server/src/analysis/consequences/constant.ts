/**
 * The largest subformulas that are always true or always false by themselves. A few assignments show most
 * nodes to have both values, so the solver is asked about very few.
 */
import type { Model } from '../../cnf/clauses.js';
import { setValues } from '../../cnf/coding.js';
import { valueAt } from '../../cnf/domain.js';
import { Random } from '../../cnf/random.js';
import { compactCnf } from '../../formula/compact.js';
import { evaluate } from '../../formula/evaluate.js';
import {
  constraintCountOf,
  hasList,
  isRelation,
  negated,
  Op,
  operandsOf,
  opOf,
  rootsOfConstraint,
  type Formula,
} from '../../formula/formula.js';
import { subformula } from '../../formula/subformula.js';
import { reasonIfInterrupted } from '../../solvers/budget.js';
import type { Session } from '../session.js';

export interface Constants {
  readonly nodes: readonly { readonly node: number; readonly value: boolean }[];
  /**
   * Expanded constraints in which every instance has this value. They are reported whole, since instances share their
   * text.
   */
  readonly lines: readonly { readonly constraint: number; readonly value: boolean }[];
  readonly complete: boolean;
}

/** The chances of a variable being true in each trial. Lopsided ones settle wide ANDs and ORs. */
const TRIAL_BIASES = [0, 1, 0.5, 0.5, 0.5, 0.5, 0.1, 0.9, 0.3, 0.7];
/** Bit `v` of a node's entry in `seen` says that it can have the value `v`. */
const ONLY_FALSE = 0b01;
const ONLY_TRUE = 0b10;
const BOTH = 0b11;

export function findConstants(session: Session): Constants {
  const { logic, budget } = session;
  // A clause is constant only if it is empty or a tautology, and reading finds both.
  if (logic.kind === 'clauses') return { nodes: [], lines: [], complete: true };
  const { formula } = logic;
  const nodes: { node: number; value: boolean }[] = [];
  const lines: { constraint: number; value: boolean }[] = [];
  const interruption = reasonIfInterrupted(() => {
    const seen = tryAssignments(session, formula);
    const isVisited = new Uint8Array(seen.length);
    const isAlways = (node: number, only: number): boolean => {
      if (seen[node] === only) seekOtherValue(session, formula, node, seen);
      return seen[node] === only;
    };
    const pending: number[] = [];
    for (let constraint = constraintCountOf(formula) - 1; constraint >= 0; constraint--) {
      const roots = rootsOfConstraint(formula, constraint);
      if (!formula.grouping?.isExpanded[constraint]) pending.push(roots[0]);
      else if (!roots.every((root) => isPlainConstant(formula, root))) {
        const only = [ONLY_FALSE, ONLY_TRUE].find(
          (each) => roots.every((root) => seen[root] === each) && roots.every((root) => isAlways(root, each)),
        );
        if (only !== undefined) lines.unshift({ constraint, value: only === ONLY_TRUE });
      }
    }
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      budget.tick();
      if (isVisited[node] || isPlainConstant(formula, node)) continue;
      isVisited[node] = 1;
      if (seen[node] !== BOTH) seekOtherValue(session, formula, node, seen);
      if (seen[node] !== BOTH) nodes.push({ node, value: seen[node] === ONLY_TRUE });
      // In a file with expansion, don't descend into definitions: one piece of their text may stand for many instances.
      else if (opOf(formula, node) !== Op.Use || !formula.grouping) pushOperands(formula, node, pending);
    }
  });
  return { nodes, lines, complete: !interruption };
}

/** `true`, `not true`, or a name that is defined as one: these are meant to be constant. */
function isPlainConstant(formula: Formula, node: number): boolean {
  if (opOf(formula, node) === Op.Not) node = formula.left[node];
  if (opOf(formula, node) === Op.Use) node = formula.left[node];
  return opOf(formula, node) === Op.Constant;
}

/** Pushes a node's operands. A chain of ANDs or ORs is flattened, since the user did not write its inner nodes. */
function pushOperands(formula: Formula, node: number, pending: number[]): void {
  const op = opOf(formula, node);
  if (isRelation(op)) return;
  for (
    ;
    (op === Op.And || op === Op.Or) && opOf(formula, formula.left[node]) === op;
    node = formula.left[node]
  ) {
    pending.push(formula.right[node]);
  }
  const operands = operandsOf(formula, node);
  for (let i = operands.length - 1; i >= 0; i--) pending.push(operands[i]);
}

function tryAssignments({ logic, budget }: Session, formula: Formula): Uint8Array {
  const random = new Random();
  const seen = new Uint8Array(formula.ops.length);
  const values = new Uint8Array(seen.length);
  const model = new Uint8Array(logic.variableCount + 1);
  for (const bias of TRIAL_BIASES) {
    budget.check();
    for (let variable = 1; variable < model.length; variable++)
      model[variable] = Number(random.below(1000) < 1000 * bias);
    setValues(logic, model, ({ coding: { domain } }) =>
      valueAt(domain, Math.floor(random.fraction() * domain.size)),
    );
    evaluate(formula, model, values);
    for (let node = 0; node < seen.length; node++) seen[node] |= 1 << values[node];
  }
  return seen;
}

function seekOtherValue(session: Session, whole: Formula, node: number, seen: Uint8Array): void {
  const { formula, nodes, variables } = subformula(whole, [node]);
  session.budget.tick(nodes.length);
  if (readsEachVariableOnce(formula, variables.length)) {
    for (const each of nodes) seen[each] = BOTH;
    return;
  }
  const model = findModel(session, seen[node] === ONLY_TRUE ? negated(formula) : formula, variables.length);
  if (model) evaluate(formula, model).forEach((value, copy) => (seen[nodes[copy]] |= 1 << value));
}

/** Whether the formula is read-once. If so, the operands of every operator are independent, and no node is constant. */
function readsEachVariableOnce({ ops }: Formula, variableCount: number): boolean {
  let reads = 0;
  for (const op of ops as Iterable<Op>) {
    if (op === Op.Constant || op === Op.Use || hasList(op)) return false;
    if (op === Op.Variable) reads++;
  }
  return reads === variableCount;
}

function findModel({ engine, budget }: Session, formula: Formula, variableCount: number): Model | undefined {
  const cnf = compactCnf({ kind: 'formula', formula, variableCount });
  using oracle = engine.oracle(cnf.variableCount, budget);
  oracle.addAll(cnf.clauses);
  return oracle.solve() ? oracle.model(variableCount) : undefined;
}
