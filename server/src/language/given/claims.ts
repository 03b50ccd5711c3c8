import { holding, numberFinder, variableOf } from '../../cnf/variables.js';
import type { Claims } from '../../formula/claims.js';
import { Op, opOf, withRenumberedVariables } from '../../formula/formula.js';
import { isWrittenInNames, withVariables, type Problem } from '../../formula/problem.js';
import { spelled } from '../../formula/spelling.js';
import { UsageError } from '../../text/errors.js';
import { ownSource } from '../../text/places.js';
import { plural } from '../../text/wording.js';
import { readFormulaFile, type FormulaFile } from '../formula-file.js';
import { readProblem } from '../read.js';
import { tokenText } from '../syntax/tokens.js';
import type { Additions } from './overrides.js';

/** Adds claims to a problem that has been read. Unless it is a `.bool` file, their names must be those of its variables. */
export function withOutsideClaims(given: Problem, additions: Additions): Problem {
  if (given.format === 'bool')
    return readProblem(ownSource(given.source), {
      from: 'bool',
      overrides: given.overrides,
      linked: given.linked,
      ...additions,
    });
  const file = readAdditions(given, additions);
  const { claims } = file;
  if (!claims) return given;
  const numbers = claims.freeNames.map((name) => numberCalled(given, name));
  const problem = withVariables(given, holding(given.variables, numbers));
  const variables = numbers.map((number) => variableOf(problem.variables, number));
  const formula = withRenumberedVariables(claims.formula, (variable) => variables[variable - 1]);
  const hasBareOne = !isWrittenInNames(given) && hasConstantOne(file, claims);
  return { ...problem, claims: { ...claims, formula, freeNames: [], hasBareOne } };
}

/** In a file of clauses, a number that the formula cannot take is likely meant as a variable. */
function readAdditions(problem: Problem, additions: Additions): FormulaFile {
  try {
    return readFormulaFile('', additions);
  } catch (error) {
    if (!(error instanceof UsageError) || isWrittenInNames(problem)) throw error;
    const [, number] = /: '-?([1-9]\d*)' is /.exec(error.message) ?? [];
    if (!number) throw error;
    const name = spelled(problem.variables.names.get(Number(number)) ?? number);
    throw new UsageError(`${error.message} For variable ${number}, write ${name}.`);
  }
}

/** A variable without a name goes by its number in quotes, as `expand` writes it. */
function numberCalled(problem: Problem, name: string): number {
  const { names, total } = problem.variables;
  const named = numberFinder(problem.variables)(name, 'name-only');
  if (named !== undefined) return named;
  if (isWrittenInNames(problem))
    throw new UsageError(
      `There is no feature named '${name}'. A name with a blank or a sign in it needs double quotes.`,
    );
  if (/^-[1-9]\d*$/.test(name))
    throw new UsageError(`There is no variable "${name}". For a negation, write not "${name.slice(1)}".`);
  if (!/^\d+$/.test(name))
    throw new UsageError(
      `The file has no variable named '${name}'. In DIMACS, a comment such as 'c 1 ${name}' names one.`,
    );
  const number = Number(name);
  if (name.startsWith('0') || number > total)
    throw new UsageError(
      `There is no variable ${name}. The file has ${plural(total, 'variable')}, numbered from 1.`,
    );
  const own = names.get(number);
  if (own === undefined) return number;
  throw new UsageError(`Variable ${name} has a name. Write ${spelled(own)} in place of "${name}".`);
}

function hasConstantOne({ tokens }: FormulaFile, { formula }: Claims): boolean {
  return formula.starts.some((start, node) => {
    if (opOf(formula, node) !== Op.Constant) return false;
    // The span of a whole claim takes in its parentheses.
    let token = tokens.starts.indexOf(start);
    while (token >= 0 && tokenText(tokens, token) === '(') token++;
    return token >= 0 && tokenText(tokens, token) === '1';
  });
}
