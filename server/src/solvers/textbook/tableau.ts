/**
 * Semantic tableaux. Write the formulas one below the other, and take them apart by the rules: all that is on a branch
 * is to be true together. A branch closes when it has a formula and its negation. If every branch closes, there is no
 * model. A branch that stays open, with nothing left to take apart, has a model in its literals.
 */
import { clausesFrom, type Cnf, clauseAt, clauseCount, type Clauses } from '../../cnf/clauses.js';
import { concatFormulas } from '../../formula/added-constraints.js';
import { FormulaBuilder } from '../../formula/formula-builder.js';
import { type Formula, Op } from '../../formula/formula.js';
import { formulaOfClauses } from '../../formula/normal-forms.js';
import { hasSums, hasTerms, type Logic } from '../../formula/problem.js';
import { Interrupted } from '../budget.js';
import type { Task } from '../solver.js';
import { TextbookSolver, type AlgorithmRun, type RunOptions, type Steps } from './algorithm.js';
import type { SignedNode, TableauBranch, TableauLine, TableauPiece } from './steps.js';
import { Branch } from './tableau-branch.js';
import { expansionOf, signed, type Expansion } from './tableau-rules.js';

/** Only a trace keeps the branches that are closed. */
const MOST_KEPT = 2_000_000;

/** There is no rule for a count or a number, so a formula that has one is taken as its clauses. */
function hasRules(logic: Logic): logic is Extract<Logic, { kind: 'formula' }> {
  return logic.kind === 'formula' && !hasSums(logic) && !hasTerms(logic);
}

/**
 * Pins, and the clauses that rule out the models found so far. `a or b` is written as `a or (not a and b)`, since
 * branches that overlap would go through the same assignments in every order.
 */
function formulaOfExclusions(clauses: Clauses): Formula {
  const builder = new FormulaBuilder();
  const add = (op: Op, left: number, right = 0): number => builder.add(op, left, right, 0, 0);
  const nodeOf = (literal: number): number =>
    literal > 0 ? add(Op.Variable, literal) : add(Op.Not, add(Op.Variable, -literal));
  for (let index = 0; index < clauseCount(clauses); index++) {
    const literals = [...clauseAt(clauses, index)];
    const last = literals.pop();
    const sides = literals.map((literal) => [nodeOf(literal), nodeOf(-literal)]);
    builder.addConstraint(
      sides.reduceRight(
        (rest, [own, opposite]) => add(Op.Or, own, add(Op.And, opposite, rest)),
        last === undefined ? add(Op.Constant, 0) : nodeOf(last),
      ),
    );
  }
  return builder.build();
}

function formulaOfTask({ logic, cnf, extra }: Task): Formula {
  const own = hasRules(logic) ? { ...logic.formula, grouping: undefined } : formulaOfClauses(cnf.clauses);
  return concatFormulas(own, formulaOfExclusions(extra));
}

/** A right side that waits for its turn. */
interface Fork {
  readonly side: readonly SignedNode[];
  readonly origin: Omit<TableauPiece, 'lines'>;
  /** The lines above the fork, and the forks, itself included. */
  readonly length: number;
  readonly depth: number;
  readonly drawn: number;
}

function start({ task, budget, isTracing }: RunOptions): AlgorithmRun {
  const formula = formulaOfTask(task);
  const branch = new Branch(formula);
  const drawing: TableauBranch[] = [{ pieces: [] }];
  let drawn = 0;
  let count = 0;
  /** How many lines there were before the last split. */
  let lastSplit = Infinity;

  function write(formulas: readonly SignedNode[], origin?: Fork['origin']): TableauPiece {
    const piece = { ...origin, lines: formulas.map((each) => ({ ...each, number: ++count })) };
    for (const line of piece.lines) branch.add(line);
    if (isTracing && count > MOST_KEPT) throw new Interrupted('memory');
    if (isTracing) drawing[drawn].pieces.push(piece);
    return piece;
  }

  /**
   * A rule that does not split comes first. Of the others, a formula that is false already comes first, then what the
   * last split left to do, and then one with a side that is false. One that is true already would only add branches.
   */
  function nextRule(): { line: TableauLine; expansion: Expansion } | undefined {
    budget.tick((branch.lines.length + formula.ops.length) >> 4);
    const open = branch.lines.flatMap((line) => {
      const expansion = branch.needsRule(line) && expansionOf(formula, line);
      return expansion ? { line, expansion } : [];
    });
    const straight = open.find(({ expansion }) => expansion.sides.length === 1);
    if (straight) return straight;
    const valueOf = branch.judge();
    const needed = open.filter(({ line }) => valueOf(line) < 1);
    return (
      needed.findLast(({ line }) => valueOf(line) < 0) ??
      needed.find(({ line }) => line.number > lastSplit) ??
      needed.find(({ expansion }) => expansion.sides.flat().some((each) => valueOf(each) < 0)) ??
      needed.at(0)
    );
  }

  function* steps(): Steps {
    const forks: Fork[] = [];
    const counters = { lines: 0, branches: 1 };
    let depth = 0;
    let piece = write(Array.from(formula.roots, (root) => signed(formula, root, false)));
    if (isTracing) yield { kind: 'root', formula, ...piece };
    for (;;) {
      budget.tick();
      counters.lines = count;
      const pair = piece.lines.map((line) => branch.clashOf(line)).find(Boolean);
      if (pair) {
        drawing[drawn].closedBy = pair;
        if (isTracing) yield { kind: 'close', pair };
        const fork = forks.pop();
        if (!fork) return { status: 'unsat', counters };
        branch.cutTo(fork.length);
        ({ depth, drawn } = fork);
        drawing[drawn].waiting = undefined;
        lastSplit = count;
        piece = write(fork.side, fork.origin);
        if (isTracing) yield { kind: 'split', side: 'right', depth, ...piece };
        continue;
      }

      const next = nextRule();
      if (!next) {
        const { literals } = branch;
        drawing[drawn].isOpen = true;
        if (isTracing) yield { kind: 'open', literals };
        const model = new Uint8Array(task.cnf.variableCount + 1).fill(1, 1);
        for (const literal of literals) model[Math.abs(literal)] = Number(literal > 0);
        return { status: 'sat', model, counters };
      }

      const [left, right] = next.expansion.sides;
      const origin = { rule: next.expansion.rule, from: next.line.number };
      branch.use(next.line);
      if (right) {
        counters.branches++;
        lastSplit = count;
        if (isTracing)
          drawn =
            drawing.push({ parent: drawn, pieces: [] }, { parent: drawn, pieces: [], waiting: right }) - 2;
        forks.push({
          side: right,
          origin,
          length: branch.lines.length,
          depth: ++depth,
          drawn: isTracing ? drawn + 1 : 0,
        });
      }
      piece = write(left, origin);
      if (isTracing)
        yield right ? { kind: 'split', side: 'left', depth, ...piece } : { kind: 'extend', ...piece };
    }
  }

  return {
    steps,
    standing: () => ({
      kind: 'tableau',
      formula,
      branches: lastOf(drawing, drawn),
      isWhole: drawing.length <= MOST_DRAWN,
    }),
  };
}

const MOST_DRAWN = 63;

/** All of a small tableau, and of a large one the branch that is being worked on, with the sides next to its end. */
function lastOf(branches: readonly TableauBranch[], current: number): TableauBranch[] {
  if (branches.length <= MOST_DRAWN) return structuredClone([...branches]);
  const kept: number[] = [];
  let at = current;
  // The two sides of a fork are neighbours in the list, and the left one has the odd place.
  for (; at > 0 && kept.length < MOST_DRAWN / 3; at = branches[at].parent ?? 0)
    kept.unshift(...(at % 2 === 1 ? [at, at + 1] : [at - 1, at]));
  kept.unshift(at);
  return kept.map((index, i) => ({
    ...structuredClone(branches[index]),
    parent: i === 0 ? undefined : kept.indexOf(branches[index].parent ?? 0),
  }));
}

const withoutClauses = (logic: Logic): Cnf | undefined =>
  hasRules(logic) ? { variableCount: logic.variableCount, clauses: clausesFrom([]) } : undefined;

export const tableau = new TextbookSolver('tableau', start, { encoding: 'small' }, withoutClauses);
