/**
 * The linear structure of a problem, beside its clauses. Every model is a solution of the rows. The reverse need not
 * hold, so whoever finds a solution tests it against the input.
 */
import type { Literal } from '../../cnf/clauses.js';
import { hasValue, valuesOf, type Scalar } from '../../cnf/domain.js';
import { splitConjunction, splitDisjunction, unsigned, type Signed } from '../../formula/compact.js';
import {
  type Formula,
  isComparison,
  isCounting,
  Op,
  operandsOf,
  opOf,
  tablesOf,
} from '../../formula/formula.js';
import { partNodes, type Logic } from '../../formula/problem.js';
import type { Budget } from '../../solvers/budget.js';
import { HelperColumns } from './helper-columns.js';
import { NodeForms, type Columns } from './node-forms.js';
import { ProgramBuilder, ProgramTooLarge, type Form, type Task } from './program.js';
import { UserColumns } from './user-columns.js';

/** One of these nodes must be true. */
interface Clause {
  readonly part: number;
  readonly leaves: readonly Signed[];
}

/** Runs `use` on the relaxation of a formula. Gives nothing for clauses, and if the relaxation is too large. */
export function withRelaxation<T>(
  logic: Logic,
  assumptions: readonly Literal[],
  budget: Budget,
  use: (columns: Columns, formula: Formula) => T,
): T | undefined {
  if (logic.kind !== 'formula') return undefined;
  try {
    const program = new ProgramBuilder(budget);
    const columns = { program, users: new UserColumns(program, logic), helpers: new HelperColumns(program) };
    columns.users.assume(logic.given ?? [], true);
    columns.users.assume(assumptions, false);
    addConstraints(columns, logic.formula);
    return use(columns, logic.formula);
  } catch (error) {
    if (error instanceof ProgramTooLarge) return undefined;
    throw error;
  }
}

function clausesOf(formula: Formula): Clause[] {
  const clauses: Clause[] = [];
  const opened = new Set<Signed>();
  partNodes(formula).forEach((top, part) => {
    for (const pending = [top]; pending.length > 0;)
      for (const conjunct of splitConjunction(formula, pending.pop() as Signed)) {
        const node = unsigned(conjunct);
        const inner = conjunct < 0 ? ~formula.left[node] : formula.left[node];
        if (opOf(formula, node) !== Op.Use)
          clauses.push({ part, leaves: splitDisjunction(formula, conjunct) });
        else if (!opened.has(inner)) {
          opened.add(inner);
          pending.push(inner);
        }
      }
  });
  return clauses;
}

/** The node of a clause that is better said by rows of its own than through a column for its truth. */
function relationIn(formula: Formula, { leaves }: Clause): number | undefined {
  const op = leaves.length === 1 && leaves[0] >= 0 ? opOf(formula, leaves[0]) : undefined;
  if (op === undefined || op === Op.Unequal) return undefined;
  return isCounting(op) || isComparison(op) || op === Op.AllDifferent || op === Op.Circuit || op === Op.Iff
    ? leaves[0]
    : undefined;
}

function addConstraints(columns: Columns, formula: Formula): void {
  const clauses = clausesOf(formula);
  const wanted = clauses.flatMap((clause) => {
    const relation = relationIn(formula, clause);
    return relation === undefined ? clause.leaves : Array.from(operandsOf(formula, relation));
  });
  const forms = new NodeForms(columns, formula, wanted);
  for (const clause of clauses) {
    const relation = relationIn(formula, clause);
    if (relation === undefined) addClause(columns, forms, clause);
    else addRelation(columns, forms, relation, clause.part);
  }
}

function addClause({ program, helpers }: Columns, forms: NodeForms, { part, leaves }: Clause): void {
  const truths = leaves.map((leaf) => forms.formAt(leaf));
  const total = program.sum(truths);
  const [first, second] = truths.length === 2 ? truths.map((truth) => precedenceIn(helpers, truth)) : [];
  if (first && second && first.task.start === second.later && second.task.start === first.later) {
    program.disjunctions.push({ isInOrder: truths[0].columns[0], tasks: [first.task, second.task] });
    program.require(total, 1, 1, { part });
  } else if (leaves.length > 1 && leaves.every((leaf) => leaf >= 0))
    program.require(total, 1, Infinity, { part, offset: total.constant, isClause: true });
  else program.require(total, 1, Infinity, { part });
}

/** If a truth says that a task ends before the value of the column `later`. */
function precedenceIn(helpers: HelperColumns, truth: Form): { task: Task; later: number } | undefined {
  const form =
    truth.columns.length === 1 &&
    truth.weights[0] === 1 &&
    truth.constant === 0 &&
    helpers.comparisons.get(truth.columns[0]);
  if (!form || form.columns.length !== 2 || form.constant >= 0) return undefined;
  const [start, later] = [-1, 1].map(
    (weight) => form.columns[form.weights.indexOf(weight)] as number | undefined,
  );
  return start === undefined || later === undefined
    ? undefined
    : { task: { start, length: -form.constant }, later };
}

function addRelation({ program, users }: Columns, forms: NodeForms, node: number, part: number): void {
  const { formula } = forms;
  const op = opOf(formula, node);
  const operands = Array.from(operandsOf(formula, node));
  if (op === Op.Iff)
    return program.require(program.difference(forms.formAt(operands[0]), forms.formAt(operands[1])), 0, 0, {
      part,
    });
  if (op === Op.AllDifferent || op === Op.Circuit) {
    const takers = forms.takersOf(operands);
    if (!takers) return;
    const places = op === Op.Circuit ? tablesOf(formula).lookups[formula.left[node]].keys[0] : undefined;
    for (const [value, truths] of takers) {
      const sum = program.sum(truths);
      program.require(sum, places && hasValue(places, value) ? 1 : -Infinity, 1, {
        part,
        offset: sum.constant,
      });
    }
    if (places) addCircuit(program, forms, operands, valuesOf(places), part);
    return;
  }
  const table = forms.tableAt(node);
  const bounded = !table && forms.boundedAt(node);
  if (table) program.require(users.formOfTable(table), 1, Infinity, { part });
  else if (bounded)
    program.require(bounded.sum, bounded.least, bounded.most, {
      part,
      offset: bounded.isAsWritten ? bounded.sum.constant : undefined,
      places: formula.places?.get(node),
    });
}

/** That there is only one round is too many rows, so the search adds those that it needs. */
function addCircuit(
  program: ProgramBuilder,
  forms: NodeForms,
  successors: readonly number[],
  places: readonly Scalar[],
  part: number,
): void {
  const arcs = successors.map((next) => places.map((place) => forms.hasValue(next, place)));
  if (places.length === 1) return;
  arcs.forEach((row, place) => program.require(row[place], 0, 0, { part }));
  if (arcs.flat().every(({ columns }) => columns.length <= 1))
    program.circuits.push(arcs.map((row) => row.map(({ columns }) => columns[0] ?? -1)));
}
