/** The steps of a textbook algorithm in words. */
import type { Literal } from '../../cnf/clauses.js';
import type { Speller } from '../../formula/spelling.js';
import type { Answer } from '../../solvers/solver.js';
import { DagKind, dagKindOf, parentCounts, type Dag } from '../../solvers/textbook/dag.js';
import type { Clause, Rule, Step, TableauPiece } from '../../solvers/textbook/steps.js';
import { plural, grouped, listed } from '../../text/wording.js';
import { explainReason } from '../verdicts.js';
import { Voice } from './voice.js';

const LONGEST_TRANSLATION = 4000;
const RESOLVENTS_IN_SENTENCE = 8;
const MOST_ROOTS = 1000;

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

function ending(answer: Answer, before?: Step): string {
  if (answer.status === 'unsat' && before?.kind === 'close') return 'Unsatisfiable: every branch is closed.';
  if (answer.status === 'unsat' && (before?.kind === 'resolvent' || before?.kind === 'premise'))
    return 'Unsatisfiable: the empty clause follows.';
  if (answer.status === 'sat') return 'Satisfiable: the assignment makes everything true.';
  if (answer.status === 'unsat') return 'Unsatisfiable: the conflict cannot be avoided.';
  return `Unknown. ${explainReason(answer.reason)}`;
}

function linesOfPiece({ lines }: TableauPiece, voice: Voice): string {
  return listed(
    lines.map((line) => `[${line.number}] ${voice.signed(line)}`),
    Infinity,
  );
}

/** One sentence, or two short ones. */
export function sentenceOf(step: Step, voice: Voice, before?: Step): string {
  const { nameNode } = voice;
  const spell = (variable: number): string => voice.name(variable);
  const setting = (literal: Literal): string => voice.setting(literal);
  const settings = (literals: Clause): string => voice.settings(literals);
  const clause = (literals: Clause): string => voice.clause(literals);
  switch (step.kind) {
    case 'start':
      return `Start with ${plural(step.clauses, 'clause')}.`;
    case 'unit':
      return `Unit clause: ${clause(step.clause)} has one literal left, so ${setting(step.literal)}.`;
    case 'pure':
      return `Pure literal: ${spell(Math.abs(step.literal))} occurs only ${step.literal > 0 ? 'without negation' : 'negated'}, so ${setting(step.literal)}.`;
    case 'conflict':
      if (step.clause.length === 0) return 'Conflict: there is an empty clause.';
      return step.level === undefined
        ? `Conflict: every literal of ${clause(step.clause)} is false.`
        : `Conflict at level ${step.level}: every literal of clause ${step.number} ${clause(step.clause)} is false.`;
    case 'decide':
      if (step.level !== undefined)
        return `Decide ${setting(step.literal)} at level ${step.level}${step.isChosen ? ', as you chose' : ''}.`;
      return `Decide: ${step.isChosen ? 'as you chose,' : 'no rule applies, so'} try ${setting(step.literal)}.`;
    case 'propagate':
      return `Propagate ${setting(step.literal)} at level ${step.level}, by clause ${step.number} ${clause(step.clause)}.`;
    case 'resolve':
      return `Resolve ${clause(step.before)} with clause ${step.reason.number} ${clause(step.reason.clause)} on ${spell(step.pivot)}, which gives ${clause(step.clause)}.`;
    case 'learn':
      return `Learn clause ${step.number} ${clause(step.clause)}. It has one literal of level ${step.level} left, so ${voice.literal(step.uip)} is the first UIP.`;
    case 'backjump':
      return `Backjump to level ${step.level}, ${step.isToSecondHighest ? 'the second highest in the learned clause' : 'since the learned clause is a unit'}.`;
    case 'premise':
      return `[${step.number}] ${voice.result(step.clause)}, given.`;
    case 'resolvent':
      return `[${step.number}] ${voice.result(step.clause)}, from ${step.parents?.join(' and ')} on ${spell(step.pivot ?? 0)}.`;
    case 'saturated':
      return `No resolvent is new, and the empty clause is not among them. Without those that are subsumed, ${step.count === 1 ? '1 clause is' : `${plural(step.count, 'clause')} are`} left.`;
    case 'root':
      return `Start with ${plural(step.lines.length, 'formula')}.`;
    case 'extend':
      return `Rule ${step.rule} on ${step.from} adds ${linesOfPiece(step, voice)}.`;
    case 'split':
      return `Rule ${step.rule} on ${step.from}, ${step.side} branch: ${linesOfPiece(step, voice)}.`;
    case 'close':
      return `The branch closes, ${step.pair.length > 1 ? `by ${step.pair.join(' and ')}` : `since ${step.pair[0]} is false`}.`;
    case 'open':
      return `The branch is open: each formula on it is taken apart, or true by its literals.${step.literals.length > 0 ? ` They are ${settings(step.literals)}.` : ''}`;
    case 'limit':
      return `The trace stops here, at its limit of ${grouped(step.steps)} steps. The rest of the run is not shown.`;
    case 'backtrack':
      return `Backtrack: ${setting(-step.literal)} failed, so try ${setting(step.literal)}.`;
    case 'branch':
      return `Branch on the smallest clause ${clause(step.clause)}: try ${settings(step.literals)}.`;
    case 'tautology':
      return `Delete the tautology ${clause(step.clause)}.`;
    case 'eliminate': {
      const first = step.derived.slice(0, RESOLVENTS_IN_SENTENCE).map((each) => clause(each.clause));
      const shown = first.join(', ') + (step.added > first.length ? ', …' : '');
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
      return ending(step.answer, before);
  }
}

/** What belongs under a step's sentence, one item a line. */
export function detailsOf(step: Step, voice: Voice): string[] {
  const ofFirst = (lines: readonly string[], total: number): string[] =>
    total > lines.length ? [...lines, `…and ${grouped(total - lines.length)} more`] : [...lines];
  if (step.kind === 'start' && step.numbered)
    return ofFirst(
      step.numbered.map((clause, i) => `[${i + 1}] ${voice.clause(clause)}`),
      step.clauses,
    );
  if (step.kind === 'root')
    return ofFirst(
      step.lines.slice(0, MOST_ROOTS).map((line) => `[${line.number}] ${voice.signed(line)}`),
      step.lines.length,
    );
  if (step.kind === 'saturated')
    return ofFirst(
      step.clauses.map((clause) => voice.clause(clause)),
      step.count,
    );
  if (step.kind !== 'unit' && step.kind !== 'eliminate') return [];
  const lines = (step.derived ?? []).map(
    ({ clause, parents }) =>
      `${voice.result(clause)} comes from ${parents.map((parent) => voice.clause(parent)).join(' and ')}`,
  );
  return ofFirst(lines, step.kind === 'unit' ? (step.derivedCount ?? 0) : step.added);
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

export function translationText(dag: Dag, spell: Speller): string {
  return dagText(dag, dag.root, spell, LONGEST_TRANSLATION);
}

/** `n3 = ¬n1`, for each node. */
export function dagLines(dag: Dag, voice: Voice): string[] {
  const parents = parentCounts(dag);
  return Array.from({ length: parents.length - 1 }, (_, i) => {
    const node = i + 1;
    const kind = dagKindOf(dag, node);
    const left = dagNodeName(dag.left[node]);
    const right = dagNodeName(dag.right[node]);
    const value =
      kind === DagKind.And
        ? `${left} ∧ ${right}`
        : kind === DagKind.Not
          ? `¬${left}`
          : voice.math(dagNodeLabel(dag, node, voice.spell));
    return `${dagNodeName(node)} = ${value}${parents[node] > 1 ? '  (shared)' : node === dag.root ? '  (root)' : ''}`;
  });
}
