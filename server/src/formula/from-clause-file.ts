import type { ClauseFile } from '../cnf/dimacs/file.js';
import { holdUsedVariables } from '../cnf/variables.js';
import type { Source } from '../text/source.js';
import { formulaOfTerms } from './normal-forms.js';
import type { Problem } from './problem.js';

/** The problem of a DIMACS, DNF or 3SAT file that has no errors. */
export function problemFromClauseFile(source: Source, file: ClauseFile): Problem {
  const {
    format,
    names,
    displayNames,
    weights,
    keptComments,
    findings,
    clauseSpans,
    variableCount: total,
  } = file;
  const kept = [...(displayNames ?? names).keys(), ...(file.projection ?? [])];
  const { clauses, count, numbers, literalOf } = holdUsedVariables(file.clauses, total, kept);
  const variables = { count, total, numbers, names, displayNames, prefix: format === 'dnf' ? 'userdef' : '' };
  const common = { source, format, variables, weights, keptComments, findings };
  const scope = {
    variableCount: count,
    unheldCount: total - count,
    projection: file.projection?.map(literalOf),
    countFactor: file.countFactor,
  };
  return format === 'dnf'
    ? { ...common, logic: { ...scope, kind: 'formula', formula: formulaOfTerms(clauses, clauseSpans) } }
    : { ...common, logic: { ...scope, kind: 'clauses', clauses }, clauseSpans };
}
