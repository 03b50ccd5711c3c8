/** Connectives, quantifiers and counting. */
import { Op } from '../../formula/formula.js';
import { Abandoned, StatementError } from '../meaning/errors.js';
import { namesVariable } from '../meaning/sorts.js';
import type { Expression, Located, NodeOf } from '../syntax/nodes.js';
import { kindOf, meanings, Token, tokenText } from '../syntax/tokens.js';
import { compileCall, compileParameter } from './calls.js';
import { compileComparison } from './comparisons.js';
import { compileElement, compileVariable } from './compile-variables.js';
import { unchecked, type Compiled, type Compiler, type Frame } from './compiler.js';
import { adviseOnLateGuard } from './late-guard.js';
import { compileLoop } from './loops.js';
import { noteNode } from './notes.js';
import { numberOf } from './operands.js';
import { FAILS, HOLDS, outcomeOf, type Outcome } from './target.js';
import { compileWeighed } from './weights.js';

export function compileFormula(compiler: Compiler, expression: Expression): Compiled<Outcome> {
  const { program } = compiler;
  const { tokens, symbols } = program;
  switch (expression.$type) {
    case 'Numeral':
    case 'Constant': {
      const value =
        kindOf(tokens, expression.first) === Token.True || tokenText(tokens, expression.first) === '1';
      return () => compiler.target.constant(value, expression);
    }
    case 'NameUse':
      if (symbols.localAt.has(expression.first)) return compileParameter(compiler, expression);
      return symbols.definitions[symbols.ofToken[expression.first]] >= 0
        ? compileCall(compiler, expression, [])
        : compileVariable(compiler, expression);
    case 'Indexed':
      return compileElement(compiler, expression);
    case 'Call':
      return compileCall(compiler, expression, expression.items);
    case 'Group':
      return compiler.formula(expression.items[0]);
    case 'Negation': {
      const operand = compiler.formula(expression.operand);
      return (frame) => compiler.target.not(operand(frame), expression);
    }
    case 'Connective':
      return compileConnective(compiler, expression);
    case 'Comparison':
      return compileComparison(compiler, expression);
    case 'Quantifier':
      return compileQuantifier(compiler, expression);
    case 'Counting':
      return compileCounting(compiler, expression);
    default:
      throw unchecked(expression);
  }
}

function compileConnective(compiler: Compiler, chain: NodeOf<'Connective'>): Compiled<Outcome> {
  const op = meanings[chain.operators[0]];
  const operands = chain.operands.map((operand) => compiler.formula(operand));
  if (op === Op.Implies) return compileImplication(compiler, chain, operands);
  const decisive = op === Op.And ? FAILS : op === Op.Or ? HOLDS : undefined;
  const places = chain.operands.map(({ last }): Located => ({ first: chain.first, last }));
  const decides = (frame: Frame, operand: number): boolean => {
    try {
      return compiler.target.asCondition(operands[operand], frame) === decisive;
    } catch (error) {
      if (error instanceof StatementError || error instanceof Abandoned) return false;
      throw error;
    }
  };
  return (frame) => {
    let i = 0;
    try {
      let result = operands[0](frame);
      while (++i < operands.length && result !== decisive)
        result = compiler.target.binary(op, result, operands[i](frame), places[i]);
      return result;
    } catch (error) {
      adviseOnLateGuard(compiler, error, chain, i, (later) => decides(frame, later));
      throw error;
    }
  };
}

/** It groups to the right, but is expanded from the left, where a condition can end it. */
function compileImplication(
  compiler: Compiler,
  chain: NodeOf<'Connective'>,
  operands: readonly Compiled<Outcome>[],
): Compiled<Outcome> {
  const places = chain.operands.map(({ first }): Located => ({ first, last: chain.last }));
  return (frame) => {
    const premises: Outcome[] = [];
    let result = operands[0](frame);
    while (premises.length + 1 < operands.length) {
      if (result === FAILS) {
        result = HOLDS;
        break;
      }
      result = operands[premises.push(result)](frame);
    }
    for (let i = premises.length - 1; i >= 0; i--)
      result = compiler.target.binary(Op.Implies, premises[i], result, places[i]);
    return result;
  };
}

/** Over no binding at all, a formula is a constant that hides no variable beside it. Only a condition decides. */
function withoutInstances(compiler: Compiler, expression: Expression): (value: boolean) => Outcome {
  const isFormula = namesVariable(compiler.program, expression);
  return (value) => (isFormula ? compiler.target.constant(value, expression) : outcomeOf(value));
}

function compileQuantifier(compiler: Compiler, quantifier: NodeOf<'Quantifier'>): Compiled<Outcome> {
  const op = quantifier.keyword === Token.Forall ? Op.And : Op.Or;
  const { run, note } = compileLoop(compiler, quantifier.binders);
  const body = compiler.formula(quantifier.body);
  const empty = withoutInstances(compiler, quantifier);
  return (frame) => {
    let result: Outcome | undefined;
    run(frame, () => {
      const instance = body(frame);
      result = result === undefined ? instance : compiler.target.binary(op, result, instance, quantifier);
    });
    result ??= empty(op === Op.And);
    noteNode(note, result);
    return result;
  };
}

function compileCounting(compiler: Compiler, counting: NodeOf<'Counting'>): Compiled<Outcome> {
  const op = meanings[counting.keyword];
  const boundOf = numberOf(compiler, counting.bound);
  const items = compileWeighed(compiler, counting);
  const empty = withoutInstances(compiler, counting);
  return (frame) => {
    const { target } = compiler;
    let bound = boundOf(frame);
    const all = items(frame);
    const [nodes, weights]: number[][] = [[], []];
    let known = 0;
    all.outcomes.forEach((outcome, i) => {
      if (outcome === HOLDS) known += all.weights[i];
      if (outcome < 0) return;
      nodes.push(outcome);
      weights.push(all.weights[i]);
    });
    bound -= known;
    if (nodes.length === 0)
      return empty(op === Op.AtMost ? bound >= 0 : op === Op.AtLeast ? bound <= 0 : bound === 0);
    const list = target.builder.addList(nodes);
    if (weights.some((weight) => weight !== 1)) {
      if (!Number.isSafeInteger(bound))
        throw new StatementError(
          'invalid-value',
          counting.bound,
          'With the weights that are known, this bound is too large',
          'Choose a larger unit.',
        );
      const node = target.add(op, 0, list, counting);
      target.builder.setWeights(node, { bound, weights });
      return node;
    }
    // The encodings know no negative bound. These say the same, and keep the variables.
    if (bound < 0) return target.add(Op.AtLeast, op === Op.AtLeast ? 0 : nodes.length + 1, list, counting);
    return target.add(op, Math.min(bound, nodes.length + 1), list, counting);
  };
}
