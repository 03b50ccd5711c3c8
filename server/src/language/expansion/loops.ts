/** Going through bindings, for quantifiers and for the items of a list. */
import { bindingsText, type Binding } from '../../formula/instances.js';
import { quotedText, rewriting, StatementError } from '../meaning/errors.js';
import { WILDCARD } from '../meaning/scopes.js';
import {
  sourceText,
  withoutParentheses,
  type Expression,
  type NodeOf,
  type Pattern,
} from '../syntax/nodes.js';
import type { Compiled, Compiler, Frame } from './compiler.js';
import type { LoopNote } from './notes.js';
import { sequenceOf, type Sequence } from './operands.js';
import { HOLDS } from './target.js';
import { asTuple, isTuple, sortName, valueText, type Value } from './values.js';
import { costOfPass } from './work.js';

export interface BoundName {
  readonly name: string;
  readonly slot: number;
}

export interface BinderLoop {
  readonly names: readonly BoundName[];
  readonly note: LoopNote;
  /** Calls `visit` with each binding that passes the `where`. */
  readonly run: (frame: Frame, visit: () => void) => void;
}

const MOST_EXAMPLES = 5;

function bindingsIn(frame: Frame, names: readonly BoundName[]): Omit<Binding, 'value'>[] {
  return names.map(({ name, slot }) => ({ name, text: valueText(frame[slot] as Value) }));
}

/** Returns a function that binds the names of a pattern, which it adds to `names`. */
function compilePattern(
  compiler: Compiler,
  pattern: Pattern,
  names: BoundName[],
): (frame: Frame, value: Value) => void {
  const { program } = compiler;
  if (pattern.$type === 'Identifier') {
    const slot = program.symbols.localAt.get(pattern.first)?.slot ?? 0;
    const name = program.symbols.names[program.symbols.ofToken[pattern.first]];
    if (name !== WILDCARD) names.push({ name, slot });
    return (frame, value) => void (frame[slot] = value);
  }
  const parts = pattern.parts.map((part) => compilePattern(compiler, part, names));
  return (frame, given) => {
    const value = asTuple(given);
    if (!isTuple(value) || value.length !== parts.length) {
      const fact = `${quotedText(program, pattern)} has ${parts.length} parts, but ${valueText(value)} is ${sortName(value)}`;
      const advice = isTuple(value)
        ? "Give each part a name, or '_' to skip it."
        : 'To bind each name over the set, leave out the parentheses.';
      const fixes = isTuple(value)
        ? []
        : [rewriting(program, pattern, sourceText(program, pattern).slice(1, -1))];
      throw new StatementError('wrong-sort', pattern, fact, advice, fixes);
    }
    for (let i = 0; i < parts.length; i++) parts[i](frame, value[i]);
  };
}

function compileCondition(compiler: Compiler, condition: Expression): Compiled<boolean> {
  const formula = compiler.formula(condition);
  return (frame) => compiler.target.asCondition(formula, frame) === HOLDS;
}

export function compileLoop(compiler: Compiler, binders: NodeOf<'Binders'>): BinderLoop {
  const { work } = compiler;
  const names: BoundName[] = [];
  const steps = binders.binders.flatMap((binder) => {
    const values = sequenceOf(compiler, binder);
    return binder.patterns.map((pattern) => ({
      before: names.length,
      bind: compilePattern(compiler, pattern, names),
      after: names.length,
      values,
    }));
  });
  const passes = binders.condition && compileCondition(compiler, binders.condition);
  const note: LoopNote = { instances: 0, examples: [], nodes: [] };
  compiler.notes.loops.set(binders.first - 1, note);

  const cost = costOfPass(compiler.program, binders.first);

  // A loop has any number of names, so it does not recurse on them.
  const run = (frame: Frame, visit: () => void): void => {
    const sets: Sequence[] = [];
    const positions: number[] = [];
    /** How many of `names` have their values. */
    let bound = 0;
    const enter = (level: number): void => {
      sets[level] = steps[level].values(frame);
      positions[level] = 0;
      work.addBindings(sets[level].size, binders);
    };
    try {
      enter(0);
      for (let level = 0; level >= 0;) {
        if (positions[level] === sets[level].size) {
          level--;
          continue;
        }
        const { bind, before, after } = steps[level];
        work.budget.tick(cost);
        bound = before;
        bind(frame, sets[level].at(positions[level]++));
        bound = after;
        if (level + 1 < steps.length) enter(++level);
        else if (!passes || passes(frame)) {
          if (note.instances++ < MOST_EXAMPLES) note.examples.push(bindingsText(bindingsIn(frame, names)));
          visit();
        }
      }
    } catch (error) {
      if (error instanceof StatementError) error.addBindings(bindingsIn(frame, names.slice(0, bound)), note);
      throw error;
    }
  };
  return { names, note, run };
}

/** A list whose items may be `ITEM for BINDERS`. The result hands each item's result to `take`, in order. */
export function compileItems<T>(
  compiler: Compiler,
  items: readonly Expression[],
  compileItem: (item: Expression) => Compiled<T>,
): (frame: Frame, take: (result: T) => unknown) => void {
  const compiled = items.map((item): ReturnType<typeof compileItems<T>> => {
    const inner = withoutParentheses(item);
    if (inner.$type !== 'Comprehension') {
      const single = compileItem(item);
      return (frame, take) => take(single(frame));
    }
    const { run } = compileLoop(compiler, inner.binders);
    const each = compileItems(compiler, [inner.item], compileItem);
    return (frame, take) => run(frame, () => each(frame, take));
  });
  if (compiled.length === 1) return compiled[0];
  return (frame, take) => {
    for (const item of compiled) item(frame, take);
  };
}
