/** `if F then A else B`. With a condition, only the chosen branch is expanded. */
import { Op } from '../../formula/formula.js';
import { quotedText, StatementError } from '../meaning/errors.js';
import type { Expression, Located, NodeOf } from '../syntax/nodes.js';
import { FormulaArgument, type Argument, type Compiled, type Compiler } from './compiler.js';
import { aligned, isQuantity, withPlaces } from './decimals.js';
import { asFormula, asValue } from './operands.js';
import { HOLDS, type NodeOrTruth, type Target } from './target.js';
import { formulaAsValue, isOperand, operation, type Operand } from './terms.js';
import { areOfOneSort, isFormulaTerm, sortName, type Term, type Value } from './values.js';

export function compileConditionalFormula(
  compiler: Compiler,
  conditional: NodeOf<'Conditional'>,
): Compiled<NodeOrTruth> {
  const test = compiler.formula(conditional.test);
  const consequent = compiler.formula(conditional.consequent);
  const alternative = conditional.alternative && compiler.formula(conditional.alternative);
  return (frame) => {
    const outcome = test(frame);
    if (outcome < 0) return outcome === HOLDS ? consequent(frame) : (alternative?.(frame) ?? HOLDS);
    if (!alternative) return compiler.target.binary(Op.Implies, outcome, consequent(frame), conditional);
    return betweenFormulas(
      compiler.target,
      outcome,
      () => consequent(frame),
      () => alternative(frame),
      conditional,
    );
  };
}

/** `(test -> a) and (test or b)`. */
function betweenFormulas(
  target: Target,
  test: number,
  consequent: () => NodeOrTruth,
  alternative: () => NodeOrTruth,
  place: Located,
): NodeOrTruth {
  const ifTrue = target.binary(Op.Implies, target.use(test, place), consequent(), place);
  const ifFalse = target.binary(Op.Or, target.use(test, place), alternative(), place);
  return target.binary(Op.And, ifTrue, ifFalse, place);
}

/** It must have an `else`. `compileBranch` says which sorts may stand there. */
export function compileConditional<T extends Argument>(
  compiler: Compiler,
  conditional: NodeOf<'Conditional'>,
  compileBranch: (branch: Expression) => Compiled<T>,
): Compiled<T | Value> {
  const test = compiler.formula(conditional.test);
  const [, ...places] = conditional.children as Expression[];
  const branches = places.map(compileBranch);
  return (frame) => {
    const { target, program } = compiler;
    const outcome = test(frame);
    if (outcome < 0) return branches[outcome === HOLDS ? 0 : 1](frame);
    const given: Argument[] = branches.map((branch) => branch(frame));
    const isFormula = (each: Argument): boolean =>
      each instanceof FormulaArgument
        ? each.value === undefined
        : typeof each === 'boolean' || isFormulaTerm(each);
    if (given.some(isFormula)) {
      const [a, b] = given.map((each, i) => () => asFormula(compiler, each, places[i]));
      return formulaAsValue(target, betweenFormulas(target, outcome, a, b, conditional), conditional);
    }
    const [a, b] = given.map((each) => asValue(compiler, each));
    const chosen = (branches: readonly Operand[]): Term =>
      operation(
        target,
        Op.If,
        [formulaAsValue(target, outcome, conditional.test) as Term, ...branches],
        conditional,
      );
    if (isQuantity(a) && isQuantity(b)) {
      const { units, places } = aligned(target, [a, b], conditional);
      return withPlaces(chosen(units), places);
    }
    if (isOperand(a) && isOperand(b) && areOfOneSort(a, b)) return chosen([a, b]);
    const fact = `${quotedText(program, conditional.test)} depends on variables, and the branches are ${sortName(a)} and ${sortName(b)}`;
    throw new StatementError(
      'wrong-sort',
      conditional,
      fact,
      'Make them both numbers, both symbols or both formulas.',
    );
  };
}
