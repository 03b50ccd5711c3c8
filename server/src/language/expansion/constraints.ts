/** Asserts a statement. Its conjuncts and the instances of its top-level `forall`s each become a root. */
import type { Grouping } from '../../formula/formula.js';
import type { InstancesBuilder } from '../../formula/instances.js';
import { IntList } from '../../text/int-list.js';
import {
  isChainOf,
  withoutParentheses,
  type Expression,
  type Located,
  type NodeOf,
} from '../syntax/nodes.js';
import { Token } from '../syntax/tokens.js';
import type { Compiler, Frame } from './compiler.js';
import { refuseIfTooLarge } from './forecast.js';
import { compileLoop, type BinderLoop } from './loops.js';
import { noteNode } from './notes.js';
import { FAILS, HOLDS, type NodeOrTruth } from './target.js';
import { asJson, type Value } from './values.js';

export interface Sink {
  readonly instances: InstancesBuilder;
  /** Called for a top-level `forall` that has no instance. */
  readonly onEmpty?: (forall: NodeOf<'Quantifier'>) => void;
}

/** Notes which roots each constraint has. */
export class GroupingBuilder {
  private readonly starts = new IntList();
  private readonly ends = new IntList();
  private readonly firstRoots = new IntList();
  private readonly isExpanded = new IntList();

  constructor(private readonly compiler: Compiler) {}

  /** To be called before the constraint's roots are added. */
  start({ first, last }: Located, isExpanded: boolean): void {
    const { program, target } = this.compiler;
    this.starts.push(program.tokens.starts[first]);
    this.ends.push(program.tokens.ends[last]);
    this.firstRoots.push(target.builder.rootCount);
    this.isExpanded.push(Number(isExpanded));
  }

  build(): Grouping {
    this.firstRoots.push(this.compiler.target.builder.rootCount);
    return {
      starts: this.starts.view(),
      ends: this.ends.view(),
      firstRoots: this.firstRoots.view(),
      isExpanded: this.isExpanded.view(),
    };
  }
}

export function addRootsOf(compiler: Compiler, expression: Expression, sink: Sink): void {
  const addRoots = compileConstraint(compiler, expression, sink);
  refuseIfTooLarge(compiler, expression);
  addRoots();
}

/**
 * Returns a function that adds the roots. That function returns false if a condition fails, and later conjuncts are
 * then skipped.
 */
function compileConstraint(compiler: Compiler, expression: Expression, sink: Sink): () => boolean {
  const inner = withoutParentheses(expression);
  if (inner.$type === 'Sequent' && inner.premises.length === 0)
    return compileConstraint(compiler, inner.conclusion, sink);
  if (inner.$type === 'ClauseSet' || isChainOf(Token.And, inner)) {
    const conjuncts = (inner.children as Expression[]).map((operand) =>
      compileConstraint(compiler, operand, sink),
    );
    return () => conjuncts.every((conjunct) => conjunct());
  }
  if (isForall(inner)) return compileInstances(compiler, inner, sink);
  const formula = compiler.formula(expression);
  return () => {
    const outcome = formula([]);
    if (outcome !== HOLDS) addRoot(compiler, outcome, expression);
    return outcome !== FAILS;
  };
}

function isForall(expression: Expression): expression is NodeOf<'Quantifier'> {
  return expression.$type === 'Quantifier' && expression.keyword === Token.Forall;
}

function addRoot({ program: { tokens }, target }: Compiler, outcome: NodeOrTruth, place: Expression): number {
  const root = target.nodeOf(outcome, place);
  target.builder.addConstraint(root);
  target.builder.setSpan(root, tokens.starts[place.first], tokens.ends[place.last]);
  return root;
}

function compileInstances(compiler: Compiler, forall: NodeOf<'Quantifier'>, sink: Sink): () => boolean {
  const { tokens } = compiler.program;
  const { instances } = sink;
  const loops: BinderLoop[] = [];
  let body: Expression = forall;
  for (let inner: Expression = forall; isForall(inner); inner = withoutParentheses(body)) {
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
      compiler.work.goThrough(value);
      instances.add(asJson(value));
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
    if (builder.rootCount === firstRoot) sink.onEmpty?.(forall);
    return true;
  };
}
