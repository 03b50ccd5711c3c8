/** An answer to an exercise. It comes from a stranger, so it is read by itself, without any other file. */
import { clauseCount } from '../../cnf/clauses.js';
import { holding, labelOf } from '../../cnf/variables.js';
import { isWrittenInNames, withDisplayNames, withVariables, type Problem } from '../../formula/problem.js';
import type { Budget } from '../../solvers/budget.js';
import { finding } from '../../text/diagnostic.js';
import { fileError, inputError } from '../../text/errors.js';
import type { Source, Span } from '../../text/source.js';
import type { FormulaFile } from '../formula-file.js';
import { namesVariable } from '../meaning/sorts.js';
import { hasRole, isVariable, Role } from '../meaning/symbols.js';
import { isClauseFile, problemOf, readInput } from '../read.js';
import { nodesOfType, spanOf, type Expression } from '../syntax/nodes.js';
import { pathsIn } from '../syntax/paths.js';
import { tokenSpan } from '../syntax/tokens.js';

export interface Answer {
  readonly problem: Problem;
  /** The first part that only stands for a formula, as a definition, a quantifier or a count does. */
  readonly shorthand?: Span;
  /** Whether its numbers were taken for the key's variables, in their order. */
  readonly isNumbered: boolean;
}

/** Read as a problem, a blank sheet would be `true`. */
const BLANK = 'It has no formula.';

/** Throws a `SatlensError` if it is no formula over true and false. */
export function readAnswer(source: Source, key: Problem, budget: Budget): Answer {
  const file = readInput(source, {
    budget: () => budget,
    beforeWork: () => budget.check(),
    allowsHelpers: true,
  });
  const refuse = (message: string): Error => fileError(source.name, 'unsupported-format', message);
  if (file.format === 'uvl' || file.format === 'wcnf')
    throw refuse(`An answer is a formula or DIMACS, and this is ${file.format.toUpperCase()}.`);
  if (file.format === 'bool') refusePaths(source, file);
  const problem = withDisplayNames(problemOf(source, file));
  if (problem.variables.coded)
    throw refuse('It has numbers or choices, and the key has only true and false.');
  if (file.format !== 'bool') {
    if (isClauseFile(file) && !file.header && clauseCount(file.clauses) === 0) throw refuse(BLANK);
    const isNumbered = problem.variables.names.size === 0 && isWrittenInNames(key);
    return { problem: isNumbered ? withNamesOf(key, problem) : problem, isNumbered };
  }
  const constraints = nodesOfType(file, 'Constraint');
  if (constraints.length === 0) throw refuse(`${BLANK} A definition or a claim alone says nothing.`);
  const shorthand = firstShorthand(
    file,
    constraints.map(({ formula }) => formula),
  );
  return { problem, shorthand: shorthand && spanOf(file, shorthand), isNumbered: false };
}

function refusePaths(source: Source, { tokens }: FormulaFile): void {
  const path = pathsIn(tokens).at(0);
  if (!path) return;
  const message = 'An answer cannot import or read another file. It has to hold the whole formula.';
  throw inputError(source, [finding('outside-root', tokenSpan(tokens, path.token), message)]);
}

/** The key's variables are numbered in the order in which it first has them. */
function withNamesOf({ variables: own }: Problem, problem: Problem): Problem {
  const count = Math.min(own.count, problem.variables.total);
  const names = new Map(Array.from({ length: count }, (_, i) => [i + 1, labelOf(own, i + 1)]));
  return withVariables(problem, { ...holding(problem.variables, [...names.keys()]), names });
}

const PLAIN: readonly Expression['$type'][] = [
  'Connective',
  'Negation',
  'Group',
  'Clause',
  'ClauseSet',
  'Constant',
  'Numeral',
];

/** The formula graph cannot tell, since expansion leaves no trace of these. */
function firstShorthand(file: FormulaFile, formulas: readonly Expression[]): Expression | undefined {
  const pending = formulas.toReversed();
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (PLAIN.includes(node.$type))
      for (const child of node.children.toReversed()) pending.push(child as Expression);
    else if (!isOneVariable(file, node)) return node;
  }
  return undefined;
}

function isOneVariable(file: FormulaFile, node: Expression): boolean {
  const { symbols } = file;
  const symbol = symbols.ofToken[node.first];
  if (node.$type === 'NameUse') return isVariable(symbols, symbol) && symbols.definitions[symbol] < 0;
  return (
    node.$type === 'Indexed' &&
    hasRole(symbols, symbol, Role.Family) &&
    !node.items.some((index) => namesVariable(file, index))
  );
}
