/** Asserts a statement. Its conjuncts and the instances of its top-level `forall`s each become a root. */
import type { InstancesBuilder } from '../../formula/instances.js';
import { finding } from '../../text/diagnostic.js';
import { operatorAfter, withoutParentheses, type Expression, type NodeOf } from '../grammars/ast.js';
import { kindOf, Token, tokenSpan } from '../syntax/tokens.js';
import type { Compiler, Frame } from './compiler.js';
import { compileLoop, type Loop } from './loops.js';
import { noteNode } from './notes.js';
import { FAILS, HOLDS, type Outcome } from './target.js';
import { asJson, valueText, type Value } from './values.js';

/** The result adds the roots, and returns false if a condition fails, which keeps what follows from being expanded. */
export function compileConstraint(
  compiler: Compiler,
  expression: Expression,
  instances: InstancesBuilder,
): () => boolean {
  const { tokens } = compiler.program;
  const inner = withoutParentheses(expression);
  if (inner.$type === 'Connective' && kindOf(tokens, operatorAfter(inner.operands[0])) === Token.And) {
    const conjuncts = inner.operands.map((operand) => compileConstraint(compiler, operand, instances));
    return () => conjuncts.every((conjunct) => conjunct());
  }
  if (isForall(compiler, inner)) return compileInstances(compiler, inner, instances);
  const formula = compiler.formula(expression);
  return () => {
    const outcome = formula([]);
    if (outcome !== HOLDS) addRoot(compiler, outcome, expression);
    return outcome !== FAILS;
  };
}

function isForall({ program }: Compiler, expression: Expression): expression is NodeOf<'Quantifier'> {
  return expression.$type === 'Quantifier' && kindOf(program.tokens, expression.first) === Token.Forall;
}

function addRoot({ program: { tokens }, target }: Compiler, outcome: Outcome, place: Expression): number {
  const root = target.nodeOf(outcome, place);
  target.builder.addConstraint(root);
  target.builder.setSpan(root, tokens.starts[place.first], tokens.ends[place.last]);
  return root;
}

function compileInstances(
  compiler: Compiler,
  forall: NodeOf<'Quantifier'>,
  instances: InstancesBuilder,
): () => boolean {
  const { tokens } = compiler.program;
  const loops: Loop[] = [];
  let body: Expression = forall;
  for (let inner: Expression = forall; isForall(compiler, inner); inner = withoutParentheses(body)) {
    loops.push(compileLoop(compiler, inner.binders));
    ({ body } = inner);
  }
  const formula = compiler.formula(body);
  const names = loops.flatMap((loop) => loop.names);
  const frame: Frame = [];
  for (const { note } of loops) note.isAsserted = true;

  const addInstance = (): void => {
    const root = addRoot(compiler, formula(frame), body);
    for (const { note } of loops) noteNode(note, root);
    for (const { slot } of names) {
      const value = frame[slot] as Value;
      if (typeof value === 'number') instances.addNumber(value);
      else instances.addOther(valueText(value, Infinity), () => asJson(value));
    }
  };
  const run = loops.reduceRight((visit, loop) => () => loop.run(frame, visit), addInstance);
  return () => {
    const { builder } = compiler.target;
    const firstRoot = builder.rootCount;
    try {
      run();
    } finally {
      const count = builder.rootCount - firstRoot;
      instances.endRun({
        firstRoot,
        count,
        start: tokens.starts[forall.first],
        names: names.map(({ name }) => name),
      });
    }
    if (builder.rootCount === firstRoot) {
      const message = "This 'forall' has no instance, so it says nothing. Check its sets and its 'where'.";
      compiler.warn(finding('no-instances', tokenSpan(tokens, forall.first, forall.binders.last), message));
    }
    return true;
  };
}
