/** The steps of a textbook algorithm in words. */
import type { Literal } from '../../cnf/clauses.js';
import { helperOrigins } from '../../formula/helper-origins.js';
import type { Problem } from '../../formula/problem.js';
import { clauseText, spellerFor, type Speller } from '../../formula/spelling.js';
import type { Answer } from '../../solvers/solver.js';
import { needsHelpers } from '../../solvers/textbook/algorithm.js';
import { DagKind, dagKindOf, parentCounts, type Dag } from '../../solvers/textbook/dag.js';
import type { Clause, Rule, Step } from '../../solvers/textbook/steps.js';
import { plural, printable } from '../../text/wording.js';
import { settingsText } from '../models/settings.js';
import { legendLines, legendOf } from '../problems/helper-legend.js';
import { treeLines } from '../problems/tree.js';
import { explainReason } from '../verdicts.js';

const MOST_LITERALS = 20;
const LONGEST_TRANSLATION = 4000;

export function shortClauseText(clause: Clause, spell: Speller, operator = 'or'): string {
  const text = clauseText(clause.slice(0, MOST_LITERALS), spell, operator);
  return clause.length > MOST_LITERALS ? `${text.slice(0, -1)} ${operator} …)` : text;
}

function dagNodeName(node: number): string {
  return `n${node}`;
}

const rules: Record<Rule, (other: string) => string> = {
  root: () => 'it is the root, and the formula is to hold',
  constant: () => 'it is the constant true',
  'negation-down': (other) => `its parent ${other} is a ¬ and has the opposite mark`,
  'negation-up': (other) => `it is a ¬ and its child ${other} has the opposite mark`,
  'true-and': (other) => `its parent ${other} is a true ∧`,
  'both-children-true': () => 'it is an ∧ of two true children',
  'false-child': (other) => `it is an ∧ and its child ${other} is false`,
  'false-and-true-child': (other) => `its parent ${other} is a false ∧ whose other child is true`,
};

function ending(answer: Answer): string {
  if (answer.status === 'sat') return 'Satisfiable: the assignment makes everything true.';
  if (answer.status === 'unsat') return 'Unsatisfiable: the conflict cannot be avoided.';
  return `Unknown. ${explainReason(answer.reason)}`;
}

/** One sentence, or two short ones. Without `nameNode`, the nodes of a DAG go by their numbers. */
export function sentenceOf(step: Step, spell: Speller, nameNode?: (node: number) => string): string {
  const setting = (literal: Literal): string => `${spell(Math.abs(literal))} = ${literal > 0}`;
  const settings = (literals: Clause): string =>
    settingsText(
      literals.map((literal) => [spell(Math.abs(literal)), literal > 0]),
      MOST_LITERALS,
    );
  const clause = (literals: Clause): string => shortClauseText(literals, spell);
  switch (step.kind) {
    case 'start':
      return `Start with ${plural(step.clauses, 'clause')}.`;
    case 'unit':
      return `Unit clause: ${clause(step.clause)} has one literal left, so ${setting(step.literal)}.`;
    case 'pure':
      return `Pure literal: ${spell(Math.abs(step.literal))} occurs only ${step.literal > 0 ? 'without negation' : 'negated'}, so ${setting(step.literal)}.`;
    case 'conflict':
      return step.clause.length === 0
        ? 'Conflict: there is an empty clause.'
        : `Conflict: every literal of ${clause(step.clause)} is false.`;
    case 'decide':
      return `Decide: no rule applies, so try ${setting(step.literal)}.`;
    case 'backtrack':
      return `Backtrack: ${setting(-step.literal)} failed, so try ${setting(step.literal)}.`;
    case 'branch':
      return `Branch on the smallest clause ${clause(step.clause)}: try ${settings(step.literals)}.`;
    case 'tautology':
      return `Delete the tautology ${clause(step.clause)}.`;
    case 'eliminate': {
      const shown =
        step.resolvents.map(clause).join(', ') + (step.added > step.resolvents.length ? ', …' : '');
      const result = step.added === 0 ? 'no new clause' : `${plural(step.added, 'new clause')}: ${shown}`;
      return `Eliminate ${spell(step.variable)}: resolving ${plural(step.positive, 'clause')} with it against ${step.negative} with its negation gives ${result}.`;
    }
    case 'subsume': {
      const shown = step.examples.map((each) => `${clause(each.clause)} follows from ${clause(each.by)}`);
      return `Drop ${plural(step.dropped, 'subsumed clause')}: ${shown.join(', ')}${step.dropped > shown.length ? ', …' : '.'}`;
    }
    case 'reorder':
      return `Eliminating ${spell(step.variable)} would resolve ${plural(step.pairs, 'pair')} of clauses. From here on, take the variable that shares clauses with the fewest others.`;
    case 'rebuild':
      return `Undo an elimination: ${setting(step.literal)}, since ${step.literal > 0 ? 'a' : 'no'} deleted clause needs it to be true.`;
    case 'translate': {
      const shared = parentCounts(step.dag).filter((count) => count > 1).length;
      return `Translate to ¬ and ∧, and share equal subformulas: ${plural(step.dag.kinds.length - 1, 'node')}, ${shared} shared.`;
    }
    case 'mark':
    case 'clash': {
      const node =
        nameNode?.(step.node) ?? dagNodeName(step.node) + (step.variable ? ` (${spell(step.variable)})` : '');
      const why = rules[step.rule]((nameNode ?? dagNodeName)(step.because));
      return step.kind === 'mark'
        ? `Mark ${node} ${step.value}: ${why}.`
        : `Conflict: ${node} is marked ${!step.value}, but must be ${step.value}: ${why}.`;
    }
    case 'guess': {
      const result = `the formula is ${step.satisfies}`;
      if (step.literals.length === 0) return `Every variable is marked, and ${result}.`;
      return `${step.attempt === 0 ? 'No rule applies. Try the unmarked variables false' : `Guess ${step.attempt}`}: with ${settings(step.literals)}, ${result}.`;
    }
    case 'end':
      return ending(step.answer);
  }
}

export function dagNodeLabel(dag: Dag, node: number, spell: Speller): string {
  const kind = dagKindOf(dag, node);
  return kind === DagKind.Variable
    ? spell(dag.left[node])
    : kind === DagKind.True
      ? '⊤'
      : kind === DagKind.Not
        ? '¬'
        : '∧';
}

/** Written out, a DAG can be exponentially long, so it is cut off. */
export function dagText(dag: Dag, top: number, spell: Speller, longest: number): string {
  let text = '';
  const pending: (number | string)[] = [top];
  for (let item = pending.pop(); item !== undefined; item = pending.pop()) {
    if (text.length > longest) return `${text}…`;
    if (typeof item === 'string') text += item;
    else if (dagKindOf(dag, item) === DagKind.And) {
      const [open, close] = item === top ? ['', ''] : ['(', ')'];
      pending.push(close, dag.right[item], ' ∧ ', dag.left[item], open);
    } else {
      text += dagNodeLabel(dag, item, spell);
      if (dagKindOf(dag, item) === DagKind.Not) pending.push(dag.left[item]);
    }
  }
  return text;
}

function* translationLines(problem: Problem, dag: Dag, spell: Speller): Generator<string> {
  yield 'Parse tree:';
  for (const line of treeLines(problem)) yield `  ${line}`;
  yield 'Translated formula:';
  yield `  ${dagText(dag, dag.root, spell, LONGEST_TRANSLATION)}`;
  yield 'DAG:';
  const parents = parentCounts(dag);
  for (let node = 1; node < parents.length; node++) {
    const kind = dagKindOf(dag, node);
    const left = dagNodeName(dag.left[node]);
    const right = dagNodeName(dag.right[node]);
    const value =
      kind === DagKind.And
        ? `${left} ∧ ${right}`
        : kind === DagKind.Not
          ? `¬${left}`
          : dagNodeLabel(dag, node, spell);
    yield `  ${dagNodeName(node)} = ${value}${parents[node] > 1 ? '  (shared)' : node === dag.root ? '  (root)' : ''}`;
  }
}

function helperLines(problem: Problem): string[] {
  if (!needsHelpers(problem.logic)) return [];
  const lines = legendLines(legendOf(problem, helperOrigins(problem.logic, 'classic')));
  return lines.length > 0 ? ['The helpers stand for:', ...lines.map((line) => `  ${line}`)] : [];
}

const DEEPEST_INDENT = 30;

/** Returns a function that turns each next step into lines, indented by the depth of the search. */
export function traceWriter(problem: Problem): (step: Step) => Generator<string> {
  const spell = spellerFor(problem.variables);
  let depth = 0;
  return function* (step) {
    if (step.kind === 'translate')
      for (const line of translationLines(problem, step.dag, spell)) yield printable(line);
    if ('depth' in step) depth = step.depth;
    const indent = step.kind === 'end' ? 0 : 'depth' in step ? depth - 1 : depth;
    yield '  '.repeat(Math.min(indent, DEEPEST_INDENT)) + printable(sentenceOf(step, spell));
    if (step.kind === 'start') yield* helperLines(problem);
  };
}
