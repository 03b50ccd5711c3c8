/** Lists of literals as formulas. */
import { clauseCount, type Clauses } from '../cnf/clauses.js';
import type { Spans } from '../cnf/dimacs/file.js';
import { FormulaBuilder } from './formula-builder.js';
import { Op, type Formula } from './formula.js';
import type { Logic } from './problem.js';

/** Joins the literals of one list with AND or OR. All its nodes get the span of the list. */
function addList(
  builder: FormulaBuilder,
  op: Op,
  { literals, offsets }: Clauses,
  index: number,
  spans?: Spans,
): number {
  const start = spans ? spans.starts[index] : 0;
  const end = spans ? spans.ends[index] : 0;
  let joined = -1;
  for (let i = offsets[index]; i < offsets[index + 1]; i++) {
    let operand = builder.add(Op.Variable, Math.abs(literals[i]), 0, start, end);
    if (literals[i] < 0) operand = builder.add(Op.Not, operand, 0, start, end);
    joined = joined < 0 ? operand : builder.add(op, joined, operand, start, end);
  }
  return joined < 0 ? builder.add(Op.Constant, Number(op === Op.And), 0, start, end) : joined;
}

/** One constraint: the disjunction of the terms. */
export function formulaOfTerms(terms: Clauses, spans: Spans): Formula {
  const builder = new FormulaBuilder(3 * terms.literals.length);
  let whole = -1;
  for (let index = 0; index < clauseCount(terms); index++) {
    const term = addList(builder, Op.And, terms, index, spans);
    whole = whole < 0 ? term : builder.add(Op.Or, whole, term, spans.starts[0], spans.ends[index]);
  }
  builder.addConstraint(whole < 0 ? builder.add(Op.Constant, 0, 0, 0, 0) : whole);
  return builder.build();
}

/** One constraint for each clause. */
export function formulaOfClauses(clauses: Clauses, spans?: Spans): Formula {
  return formulaOfLists(Op.Or, clauses, spans);
}

/** A root for each list, which joins its literals with AND or OR. */
export function formulaOfLists(op: Op, clauses: Clauses, spans?: Spans): Formula {
  const builder = new FormulaBuilder(3 * clauses.literals.length);
  for (let index = 0; index < clauseCount(clauses); index++) {
    builder.addConstraint(addList(builder, op, clauses, index, spans));
  }
  return builder.build();
}

export function formulaOf(logic: Logic, clauseSpans?: Spans): Formula {
  return logic.kind === 'formula' ? logic.formula : formulaOfClauses(logic.clauses, clauseSpans);
}
