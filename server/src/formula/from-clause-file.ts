import { ClauseBuilder, clauseAt } from '../cnf/clauses.js';
import { HARD, type ClauseFile, type LocatedClauses } from '../cnf/dimacs/file.js';
import { holdUsedVariables } from '../cnf/variables.js';
import type { Source } from '../text/source.js';
import { Op } from './formula.js';
import { formulaOfLists, formulaOfTerms } from './normal-forms.js';
import type { Objectives } from './objectives.js';
import type { Problem } from './problem.js';

/** The problem of a DIMACS, WCNF, DNF or 3SAT file that has no errors. */
export function problemFromClauseFile(source: Source, file: ClauseFile): Problem {
  const {
    format,
    names,
    displayNames,
    areNamesListed,
    weights,
    keptComments,
    findings,
    clauseSpans,
    variableCount: total,
  } = file;
  const kept = [...(displayNames ?? names).keys(), ...(file.projection ?? [])];
  const { clauses, count, numbers, literalOf } = holdUsedVariables(file.clauses, total, kept);
  const prefix = format === 'dnf' ? 'userdef' : '';
  const variables = { count, total, numbers, names, displayNames, areNamesListed, prefix };
  const layout = { skipped: file.skipped, header: file.header };
  const common = { source, format, variables, weights, keptComments, findings, layout };
  const scope = {
    variableCount: count,
    unheldCount: total - count,
    projection: file.projection?.map(literalOf),
    countFactor: file.countFactor,
  };
  if (file.clauseWeights) {
    const { hard, objectives } = splitByWeight({ clauses, clauseSpans }, file.clauseWeights);
    return {
      ...common,
      logic: { ...scope, kind: 'clauses', clauses: hard.clauses },
      clauseSpans: hard.clauseSpans,
      objectives,
    };
  }
  return format === 'dnf'
    ? { ...common, logic: { ...scope, kind: 'formula', formula: formulaOfTerms(clauses, clauseSpans) } }
    : { ...common, logic: { ...scope, kind: 'clauses', clauses }, clauseSpans };
}

/** The hard clauses are the constraints, and the cost is the weight of the soft ones that are false. */
function splitByWeight(
  all: LocatedClauses,
  weights: BigInt64Array,
): { hard: LocatedClauses; objectives: Objectives } {
  const chosen = (isHard: boolean, sign: number): LocatedClauses => {
    const isChosen = (_: unknown, clause: number): boolean => (weights[clause] === HARD) === isHard;
    const builder = new ClauseBuilder();
    for (let clause = 0; clause < weights.length; clause++)
      if (isChosen(0, clause)) builder.add(clauseAt(all.clauses, clause).map((literal) => sign * literal));
    return {
      clauses: builder.build(),
      clauseSpans: {
        starts: all.clauseSpans.starts.filter(isChosen),
        ends: all.clauseSpans.ends.filter(isChosen),
      },
    };
  };
  const broken = chosen(false, -1);
  const formula = formulaOfLists(Op.And, broken.clauses, broken.clauseSpans);
  const list = [{ isMaximized: false, first: 0, end: formula.roots.length }];
  return {
    hard: chosen(true, 1),
    objectives: { list, formula, weights: weights.filter((weight) => weight !== HARD) },
  };
}
