/** The operands of connectives that need bindings: names, elements, calls, comparisons, quantifiers and counts. */
import { Op } from '../../formula/formula.js';
import { StatementError } from '../meaning/errors.js';
import { namesVariable } from '../meaning/sorts.js';
import { functionOf, nodeAt, type Expression, type NodeOf } from '../syntax/nodes.js';
import { meanings, Token } from '../syntax/tokens.js';
import { compileCall, compileLocal } from './calls.js';
import { compileComparison } from './comparisons.js';
import { unchecked, type Compiled, type Compiler } from './compiler.js';
import { compileConditionalFormula } from './conditionals.js';
import { placesOf, unitsAt } from './decimals.js';
import { compileIndexedFormula } from './lookups.js';
import { compileLoop } from './loops.js';
import { noteNode } from './notes.js';
import { compileQuantity } from './operands.js';
import { compileAllDifferent, compileCircuit } from './relations.js';
import { HOLDS, outcomeOf, type NodeOrTruth } from './target.js';
import { listNode } from './terms.js';
import { shortest, Term } from './values.js';
import { compileWeighed, totalOfWeighed } from './weights.js';

/** Each is compiled when it is first reached, and then found by its node. */
export class CompiledOperands {
  private readonly compiled: (Compiled<NodeOrTruth> | undefined)[] = [undefined];
  /** For each node, its place in `compiled`, or 0. */
  private readonly places: Int32Array;

  constructor(private readonly compiler: Compiler) {
    this.places = new Int32Array(compiler.program.tree.kinds.length);
  }

  at(node: number): Compiled<NodeOrTruth> {
    const compiled = this.lookUp(node);
    if (!compiled) throw unchecked(nodeAt(this.compiler.program, node));
    return compiled;
  }

  /** Returns nothing for a node whose operands `Lowering` handles itself, such as `==` between formulas. */
  lookUp(node: number): Compiled<NodeOrTruth> | undefined {
    const { compiler, compiled, places } = this;
    if (places[node] === 0) {
      const operand = compileOperand(compiler, nodeAt(compiler.program, node) as Expression);
      places[node] = compiled.push(operand) - 1;
    }
    return compiled[places[node]];
  }
}

/** Nothing for what lowering.ts does by itself. */
function compileOperand(compiler: Compiler, expression: Expression): Compiled<NodeOrTruth> | undefined {
  const { symbols } = compiler.program;
  switch (expression.$type) {
    case 'Connective':
    case 'Clause':
    case 'ClauseSet':
    case 'Sequent':
    case 'Negation':
    case 'Group':
    case 'Numeral':
    case 'Constant':
      return undefined;
    case 'NameUse':
      if (symbols.localAt.has(expression.first)) return compileLocal(compiler, expression);
      return symbols.definitions[symbols.ofToken[expression.first]] >= 0
        ? compileCall(compiler, expression, [])
        : undefined;
    case 'Indexed':
      return compileIndexedFormula(compiler, expression);
    case 'Conditional':
      return compileConditionalFormula(compiler, expression);
    case 'FunctionCall':
      return (functionOf(compiler.program, expression) === 'circuit' ? compileCircuit : compileAllDifferent)(
        compiler,
        expression,
      );
    case 'Call':
      return compileCall(compiler, expression, expression.items);
    case 'Comparison':
      return compileComparison(compiler, expression);
    case 'Quantifier':
      return compileQuantifier(compiler, expression);
    case 'Counting':
      return compileCounting(compiler, expression);
    case 'Arithmetic':
    case 'Negative':
    case 'Range':
    case 'Union':
    case 'SetLiteral':
    case 'ListLiteral':
    case 'Entry':
    case 'Comprehension':
    case 'Text':
    case 'Malformed':
      throw unchecked(expression);
  }
}

/**
 * The result of a quantifier or count over no instance. If it names a variable it is a constant node, and not a
 * condition, so that it does not short-circuit its neighbours and hide their variables.
 */
function withoutInstances(compiler: Compiler, expression: Expression): (value: boolean) => NodeOrTruth {
  const isFormula = namesVariable(compiler.program, expression);
  return (value) => (isFormula ? compiler.target.constant(value, expression) : outcomeOf(value));
}

function compileQuantifier(compiler: Compiler, quantifier: NodeOf<'Quantifier'>): Compiled<NodeOrTruth> {
  const op = quantifier.keyword === Token.Forall ? Op.And : Op.Or;
  const { run, note } = compileLoop(compiler, quantifier.binders);
  const body = compiler.formula(quantifier.body);
  const empty = withoutInstances(compiler, quantifier);
  return (frame) => {
    let result: NodeOrTruth | undefined;
    run(frame, () => {
      const instance = body(frame);
      result = result === undefined ? instance : compiler.target.binary(op, result, instance, quantifier);
    });
    result ??= empty(op === Op.And);
    noteNode(note, result);
    return result;
  };
}

function compileCounting(compiler: Compiler, counting: NodeOf<'Counting'>): Compiled<NodeOrTruth> {
  const op = meanings[counting.keyword];
  const boundOf = compileQuantity(compiler, counting.bound);
  const items = compileWeighed(compiler, counting);
  const empty = withoutInstances(compiler, counting);
  return (frame) => {
    const { target } = compiler;
    const written = shortest(boundOf(frame));
    const all = items(frame, placesOf(written));
    let bound = unitsAt(target, written, all.places, counting.bound);
    if (bound instanceof Term || all.terms.length > 0) {
      const comparison = op === Op.AtMost ? Op.LessOrEqual : op === Op.AtLeast ? Op.GreaterOrEqual : Op.Equal;
      const sides = [totalOfWeighed(compiler, all, counting), bound];
      return target.builder.withPlaces(listNode(target, comparison, sides, counting), all.places);
    }
    const nodes: number[] = [];
    const weights: number[] = [];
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
      return target.builder.withPlaces(node, all.places);
    }
    // The encodings take no negative bound. An `atleast` that is always true or always false is equivalent, and keeps
    // the variables.
    if (bound < 0) return target.add(Op.AtLeast, op === Op.AtLeast ? 0 : nodes.length + 1, list, counting);
    return target.builder.withPlaces(
      target.add(op, Math.min(bound, nodes.length + 1), list, counting),
      all.places,
    );
  };
}
