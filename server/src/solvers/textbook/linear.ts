/**
 * Huth and Ryan's linear solver, and then guessing. If the formula is true, the forcing rules say what else must
 * be true or false, and each node is marked at most once. A node that needs both marks refutes the formula. Marks
 * that leave variables open prove nothing, so the method can fail to decide.
 */
import { clausesFrom, literalIn, type Model } from '../../cnf/clauses.js';
import { Random } from '../../cnf/random.js';
import { compactCnf } from '../../formula/compact.js';
import { formulaOf, formulaOfClauses } from '../../formula/normal-forms.js';
import { hasTerms } from '../../formula/problem.js';
import { TextbookSolver, type AlgorithmRun, type RunOptions, type Steps } from './algorithm.js';
import { childrenOfNode, DagKind, dagKindOf, parentCounts, translate, type Dag } from './dag.js';
import type { Rule, Step } from './steps.js';

const TRUE = 1;
const UNMARKED = 0;
const FALSE = -1;

interface Demand {
  readonly node: number;
  readonly mark: number;
  readonly rule: Rule;
  readonly because: number;
}

/** The forcing rules at one ¬ or ∧ node. Returns the first mark that they ask for and that is not there yet. */
function demandAt(dag: Dag, marks: Int8Array, node: number): Demand | undefined {
  const a = dag.left[node];
  const b = dag.right[node];
  const demand = (target: number, mark: number, rule: Rule, because: number): Demand | undefined =>
    mark === UNMARKED || marks[target] === mark ? undefined : { node: target, mark, rule, because };

  if (dagKindOf(dag, node) === DagKind.Not) {
    return demand(a, -marks[node], 'negation-down', node) ?? demand(node, -marks[a], 'negation-up', a);
  }
  if (dagKindOf(dag, node) !== DagKind.And) return undefined;
  if (marks[node] === TRUE) return demand(a, TRUE, 'true-and', node) ?? demand(b, TRUE, 'true-and', node);
  if (marks[a] === FALSE || marks[b] === FALSE)
    return demand(node, FALSE, 'false-child', marks[a] === FALSE ? a : b);
  if (marks[a] === TRUE && marks[b] === TRUE) return demand(node, TRUE, 'both-children-true', a);
  if (marks[node] === FALSE && marks[a] === TRUE) return demand(b, FALSE, 'false-and-true-child', node);
  if (marks[node] === FALSE && marks[b] === TRUE) return demand(a, FALSE, 'false-and-true-child', node);
  return undefined;
}

/** Returns the parents of any node. */
function parentFinder(dag: Dag): (node: number) => Int32Array {
  const starts = new Int32Array(dag.kinds.length + 1);
  parentCounts(dag).forEach((count, node) => (starts[node + 1] = starts[node] + count));
  const parents = new Int32Array(starts[dag.kinds.length]);
  const next = starts.slice();
  for (let node = 1; node < dag.kinds.length; node++) {
    for (const child of childrenOfNode(dag, node)) parents[next[child]++] = node;
  }
  return (node) => parents.subarray(starts[node], starts[node + 1]);
}

function isTrueUnder(dag: Dag, model: Model): boolean {
  const { left, right } = dag;
  const values = new Uint8Array(left.length);
  for (let node = 1; node < values.length; node++) {
    const kind = dagKindOf(dag, node);
    if (kind === DagKind.And) values[node] = values[left[node]] & values[right[node]];
    else if (kind === DagKind.Not) values[node] = 1 - values[left[node]];
    else values[node] = kind === DagKind.True ? 1 : model[left[node]];
  }
  return values[dag.root] === 1;
}

function start({ task, budget, isTracing }: RunOptions): AlgorithmRun {
  const { variableCount } = task.cnf;
  const formula = hasTerms(task.logic) ? formulaOfClauses(task.cnf.clauses) : formulaOf(task.logic);
  const dag = translate([formula, formulaOfClauses(task.extra)]);
  const marks = new Int8Array(dag.kinds.length);
  const variableAt = (node: number): number =>
    dagKindOf(dag, node) === DagKind.Variable ? dag.left[node] : 0;

  /** Yields the forced marks in order. The caller must set each before it asks for the next. */
  function* demands(): Generator<Demand> {
    const marked = [dag.root];
    yield { node: dag.root, mark: TRUE, rule: 'root', because: dag.root };
    const constant = dag.kinds.indexOf(DagKind.True);
    if (constant > 0 && constant !== dag.root) {
      marked.push(constant);
      yield { node: constant, mark: TRUE, rule: 'constant', because: constant };
    }
    const parentsOf = parentFinder(dag);
    for (const node of marked) {
      for (const site of [node, ...parentsOf(node)]) {
        for (let demand = demandAt(dag, marks, site); demand; demand = demandAt(dag, marks, site)) {
          marked.push(demand.node);
          yield demand;
        }
      }
    }
  }

  function* guess(): Steps {
    const model = new Uint8Array(variableCount + 1);
    const open: number[] = [];
    for (let node = 1; node < marks.length; node++) {
      if (variableAt(node) === 0) continue;
      if (marks[node] === UNMARKED) open.push(variableAt(node));
      else model[variableAt(node)] = Number(marks[node] === TRUE);
    }
    const random = new Random(task.seed);
    const guesses = open.length === 0 ? 0 : Math.floor(Math.log2(variableCount)) + 5;
    for (let attempt = 0; attempt <= guesses; attempt++) {
      budget.check();
      if (attempt > 0) for (const variable of open) model[variable] = Number(random.coin());
      const satisfies = isTrueUnder(dag, model);
      if (isTracing)
        yield {
          kind: 'guess',
          attempt,
          literals: open.map((variable) => literalIn(model, variable)),
          satisfies,
        };
      if (satisfies) return { status: 'sat', model, counters: { nodes: marks.length - 1, guesses: attempt } };
    }
    return { status: 'unknown', reason: 'incomplete', counters: { nodes: marks.length - 1, guesses } };
  }

  function* steps(): Steps {
    if (isTracing) yield { kind: 'translate', dag };
    for (const { node, mark, rule, because } of demands()) {
      budget.tick();
      const step = (kind: 'mark' | 'clash'): Step => ({
        kind,
        node,
        variable: variableAt(node),
        value: mark === TRUE,
        rule,
        because,
      });
      if (marks[node] !== UNMARKED) {
        if (isTracing) yield step('clash');
        return { status: 'unsat', counters: { nodes: marks.length - 1 } };
      }
      marks[node] = mark;
      if (isTracing) yield step('mark');
    }
    return yield* guess();
  }

  return { steps, standing: () => ({ kind: 'dag', dag, marks: marks.slice() }) };
}

/** It works on the formula itself, so it has no helpers, and clauses only if the input is clauses or has terms. */
export const linear = new TextbookSolver('linear', start, {}, (logic) =>
  logic.kind === 'clauses' || hasTerms(logic)
    ? compactCnf(logic)
    : { variableCount: logic.variableCount, clauses: clausesFrom([]) },
);
