/** A claim as a question about a model. */
import { FormulaBuilder } from './formula-builder.js';
import {
  countedOperands,
  hasList,
  isBinary,
  Op,
  opOf,
  rootsOfConstraint,
  type Formula,
  withRenumberedVariables,
} from './formula.js';
import { formulaOf } from './normal-forms.js';
import { withFreeNames, type Problem } from './problem.js';
import { subformula } from './subformula.js';

/** Copies all nodes of a formula without terms, and returns by how much they have moved. */
function append(builder: FormulaBuilder, formula: Formula): number {
  const shift = builder.nodeCount;
  for (let node = 0; node < formula.ops.length; node++) {
    const op = opOf(formula, node);
    const left = formula.left[node] + (isBinary(op) || op === Op.Not || op === Op.Use ? shift : 0);
    const right = hasList(op)
      ? builder.addList(countedOperands(formula, node).map((operand) => operand + shift))
      : formula.right[node] + (isBinary(op) ? shift : 0);
    const copy = builder.add(op, left, right, formula.starts[node], formula.ends[node]);
    const tally = formula.weightings?.get(node);
    if (tally) builder.setWeights(copy, tally);
  }
  return shift;
}

/**
 * The constraints with the negation of a `prove`, which holds if they have no model, or with a `possible`, which holds
 * if they have one. Neither may have terms.
 */
export function withClaimToDecide(given: Problem, index: number): Problem {
  const { logic, claims, clauseSpans, variables, source, format, findings } = withFreeNames(given);
  if (!claims) return given;
  const builder = new FormulaBuilder();
  const constraints = formulaOf(logic, clauseSpans);
  append(builder, constraints);
  for (const root of constraints.roots) builder.addConstraint(root);

  const own = subformula(claims.formula, Array.from(rootsOfConstraint(claims.formula, index)));
  const claim = withRenumberedVariables(own.formula, (variable) => own.variables[variable - 1]);
  const shift = append(builder, claim);
  const { start, end } = claims.list[index].span ?? { start: 0, end: 0 };
  const add = (op: Op, left: number, right = 0): number => builder.add(op, left, right, start, end);
  const roots = Array.from(claim.roots, (root) => root + shift);
  const whole = roots.length > 0 ? roots.reduce((all, root) => add(Op.And, all, root)) : add(Op.Constant, 1);
  builder.addConstraint(claims.list[index].kind === 'prove' ? add(Op.Not, whole) : whole);

  return {
    source,
    format,
    findings,
    variables,
    logic: { kind: 'formula', variableCount: variables.count, formula: builder.build() },
  };
}
