import { numberFinder, variableOf } from '../../cnf/variables.js';
import { withRenumberedVariables } from '../../formula/formula.js';
import type { Problem } from '../../formula/problem.js';
import { UsageError } from '../../text/errors.js';
import { readFormulaFile } from '../formula-file.js';
import type { Additions } from './overrides.js';
import { readProblem } from '../read.js';

/** Adds claims to a problem that has been read. Unless it is a `.bool` file, their names must be those of its variables. */
export function withOutsideClaims(problem: Problem, additions: Additions): Problem {
  if (problem.format === 'bool')
    return readProblem(problem.source, { from: 'bool', overrides: problem.overrides, ...additions });
  const { claims } = readFormulaFile('', additions);
  if (!claims) return problem;
  const find = numberFinder(problem.variables);
  const variables = claims.freeNames.map((name) => {
    const variable = variableOf(problem.variables, find(name, 'name-only') ?? 0);
    if (variable > 0) return variable;
    throw new UsageError(
      problem.featureTree
        ? `The model has no feature named '${name}'. A name with a blank or a sign in it needs double quotes.`
        : `The file has no variable named '${name}'. In DIMACS, a comment such as 'c 1 ${name}' names one.`,
    );
  });
  const formula = withRenumberedVariables(claims.formula, (variable) => variables[variable - 1]);
  return { ...problem, claims: { ...claims, formula, freeNames: [] } };
}
