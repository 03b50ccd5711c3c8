import { labelOf, userLabelOf } from '../../cnf/variables.js';
import {
  codedVariableAt,
  isCounting,
  isRelation,
  isTerm,
  Op,
  operandsOf,
  opOf,
  spanOfNode,
  tablesOf,
  tallyOf,
  type Formula,
  type Tally,
} from '../../formula/formula.js';
import { formulaOf } from '../../formula/normal-forms.js';
import type { Problem } from '../../formula/problem.js';
import { domainText, scalarText } from '../../formula/terms/domain-text.js';
import { termWords } from '../../formula/terms/term-writing.js';
import { operatorWords } from '../../formula/writing.js';
import { excerptOf } from '../../text/source.js';
import { listed, printable } from '../../text/wording.js';

function tallyText({ bound, weights }: Tally): string {
  return weights ? `${bound}, weighing ${listed(weights, 4)}` : String(bound);
}

/** What a node is called: its operator, its variable, its value, or the definition that it uses. */
export function nodeLabel(
  { source, variables, definitionNames }: Problem,
  formula: Formula,
  node: number,
): string {
  const op = opOf(formula, node);
  if (op === Op.Variable) return labelOf(variables, formula.left[node]);
  if (op === Op.DomainVariable) return userLabelOf(variables, codedVariableAt(formula, node));
  if (op === Op.Scalar) return scalarText(tablesOf(formula).constants[formula.left[node]]);
  if (op === Op.Member) return `in ${domainText(tablesOf(formula).sets[formula.left[node]])}`;
  if (op === Op.Indicator) return '1 if';
  if (isTerm(op) || isRelation(op)) return termWords[op];
  if (op === Op.Constant) return String(formula.left[node] === 1);
  if (op === Op.Use)
    return (
      definitionNames?.get(formula.left[node]) ??
      excerptOf(source, spanOfNode(formula, node)).replace(/^[(\s]+|[)\s]+$/g, '')
    );
  return `${operatorWords[op]}${isCounting(op) ? ` ${tallyText(tallyOf(formula, node))}` : ''}`;
}

/** Deeper levels are numbered, not indented, which keeps the output linear in size. */
const DEEPEST_DRAWN = 40;

/** The parse tree of each constraint, a line for each node. A definition is opened at its first use. */
export function* treeLines(problem: Problem): Generator<string> {
  const formula = formulaOf(problem.logic, problem.clauseSpans);
  const opened = new Set<number>();
  const pending = Array.from(formula.roots, (node) => ({ node, depth: 0, margin: '', branch: '' })).reverse();
  for (let item = pending.pop(); item; item = pending.pop()) {
    const { node, depth, branch } = item;
    const isUse = opOf(formula, node) === Op.Use;
    const isRepeat = isUse && opened.has(formula.left[node]);
    const level = depth > DEEPEST_DRAWN ? `(level ${depth}) ` : '';
    yield `${item.margin}${branch}${level}${printable(nodeLabel(problem, formula, node))}${isRepeat ? ' (as above)' : isUse ? ' :=' : ''}`;
    if (isRepeat) continue;
    if (isUse) opened.add(formula.left[node]);
    const margin =
      item.margin + (depth === 0 || depth >= DEEPEST_DRAWN ? '' : branch === '└─ ' ? '   ' : '│  ');
    const operands = operandsOf(formula, node);
    for (let i = operands.length - 1; i >= 0; i--) {
      pending.push({
        node: operands[i],
        depth: depth + 1,
        margin,
        branch: i === operands.length - 1 ? '└─ ' : '├─ ',
      });
    }
  }
}
