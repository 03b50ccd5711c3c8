/** Uses of definitions, and their arguments. */
import { onceEach } from '../../text/once-each.js';
import { isPlainWord, sortOf } from '../meaning/sorts.js';
import { hasRole, Role } from '../meaning/symbols.js';
import type { Program } from '../program.js';
import { withoutParentheses, type Expression, type Located, type NodeOf } from '../syntax/nodes.js';
import { kindOf, Token } from '../syntax/tokens.js';
import { FormulaArgument, type Argument, type Compiled, type Compiler, type Frame } from './compiler.js';
import { compileConditional } from './conditionals.js';
import { asFormula } from './operands.js';
import type { NodeOrTruth } from './target.js';
import {
  bulkOf,
  Decimal,
  FamilyValue,
  isKnown,
  isTuple,
  Table,
  ValueSet,
  valueText,
  type Value,
} from './values.js';

export function compileCall(
  compiler: Compiler,
  call: Expression,
  items: readonly Expression[],
): Compiled<NodeOrTruth> {
  const symbol = compiler.program.symbols.ofToken[call.first];
  const args = items.map((item) => compileArgument(compiler, item));
  return (frame) =>
    compiler.useDefinition(
      symbol,
      args.map((arg) => arg(frame)),
      call,
    );
}

export function compileValueCall(
  compiler: Compiler,
  call: Expression,
  items: readonly Expression[],
): Compiled<Value> {
  return compileOtherCall(compiler, call, items, 'value') as Compiled<Value>;
}

function compileOtherCall(
  compiler: Compiler,
  call: Expression,
  items: readonly Expression[],
  sort: 'value' | 'either',
): Compiled<Argument> {
  const symbol = compiler.program.symbols.ofToken[call.first];
  const args = items.map((item) => compileArgument(compiler, item));
  return (frame) =>
    compiler.evaluateDefinition(
      symbol,
      args.map((arg) => arg(frame)),
      call,
      sort,
    );
}

/** A parameter or a bound name, where a formula belongs. */
export function compileLocal(compiler: Compiler, name: NodeOf<'NameUse'>): Compiled<NodeOrTruth> {
  const { slot = 0, isParameter } = compiler.program.symbols.localAt.get(name.first) ?? {};
  const advice = isParameter ? 'Pass a formula for it, or use it as an index.' : undefined;
  return (frame) => asFormula(compiler, frame[slot], name, advice);
}

/** Gives equal arguments the same number. A number is never reused, even after the table is cleared. */
class Identities {
  /** For an argument that is made anew each time, and that its content cannot identify: the number of its text. */
  readonly ofObjects = new WeakMap<object, number>();
  private readonly known = new Map<string | object, number>();
  private next = 0;

  constructor(private readonly compiler: Compiler) {}

  of(key: string | object): number {
    // A recursion that starts a use again must find the same arguments.
    if (this.known.size > MOST_IDENTITIES && !this.compiler.target.memo.isRecursing) this.known.clear();
    if (!this.known.has(key)) this.known.set(key, this.next++);
    return this.known.get(key) ?? 0;
  }
}

const MOST_IDENTITIES = 500_000;
const LONGEST_ARGUMENT = 60;
const identitiesOf = onceEach((compiler: Compiler) => new Identities(compiler));

/**
 * A key for sharing calls. Sets that differ only in order get different keys, since a definition may iterate over them.
 */
export function keyOfArgument(compiler: Compiler, arg: Argument): string {
  compiler.work.budget.tick();
  if (typeof arg !== 'object') return typeof arg === 'string' ? JSON.stringify(arg) : String(arg);
  if (arg instanceof FormulaArgument) return `#${arg.id}`;
  if (arg instanceof FamilyValue) return `@${arg.family.base} ${arg.family.name}`;
  const identities = identitiesOf(compiler);
  if (identities.ofObjects.has(arg)) return `#${identities.ofObjects.get(arg)}`;
  if (arg instanceof Decimal && isKnown(arg)) return valueText(arg);
  if (isTuple(arg)) return `(${arg.map((part) => keyOfArgument(compiler, part)).join()})`;
  if (arg instanceof Table && arg.isKnown && arg.bulk <= LONGEST_ARGUMENT)
    return `[${arg.isList} ${[arg.keys, arg.items].map((part) => keyOfArgument(compiler, part)).join()}]`;
  return !(arg instanceof ValueSet) || arg.size > LONGEST_ARGUMENT
    ? `#${identities.of(arg)}`
    : `{${Array.from(arg, (each) => keyOfArgument(compiler, each)).join()}}`;
}

export function textOfArgument(arg: Argument): string {
  return arg instanceof FormulaArgument ? arg.text() : valueText(arg);
}

export function compileArgument(compiler: Compiler, argument: Expression): Compiled<Argument> {
  const { program } = compiler;
  const { tokens, symbols } = program;
  const inner = withoutParentheses(argument);
  const sort = sortOf(program, inner);
  const passedOn = inner.$type === 'NameUse' && symbols.localAt.get(inner.first);
  if (passedOn) return (frame) => frame[passedOn.slot];

  const filled = templateOf(program, inner);
  const identities = identitiesOf(compiler);
  const idIn = (frame: Frame): number => identities.of(filled(frame, (arg) => keyOfArgument(compiler, arg)));
  const identified = <T extends Argument>(given: T, frame: Frame): T => {
    const isVaried =
      typeof given === 'object' && !(given instanceof FormulaArgument) && !identities.ofObjects.has(given);
    if (
      isVaried &&
      (!isKnown(given) || (compiler.target.memo.isRecursing && bulkOf(given) > LONGEST_ARGUMENT))
    )
      identities.ofObjects.set(given, idIn(frame));
    return given;
  };
  if (sort === 'value') {
    const value = compiler.value(inner);
    return (frame) => identified(value(frame), frame);
  }

  const isAtom = inner.first === inner.last || inner.$type === 'Indexed';
  let formula: Compiled<NodeOrTruth> | undefined;
  const postponed = (frame: Frame, value?: Value, isRatherValue = false): FormulaArgument => {
    const captured = frame.slice();
    const id = idIn(frame);
    let known: string | undefined;
    const text = (): string =>
      (known ??= filled(captured, textOfArgument).replace(/\s+/g, ' ').slice(0, LONGEST_ARGUMENT));
    const expandNow = (): NodeOrTruth => (formula ??= compiler.formula(inner))(captured);
    const expand = isAtom ? expandNow : () => compiler.target.share(`#${id}`, inner, expandNow);
    // The text of a long chain of arguments would otherwise be made by recursion.
    if (compiler.target.memo.isRecursing) text();
    return new FormulaArgument(id, inner, text, expand, value, isRatherValue);
  };
  if (sort === 'formula') return (frame) => postponed(frame);
  if (isPlainWord(program, inner)) {
    const value = compiler.value(inner)([]);
    const isRatherValue =
      kindOf(tokens, inner.first) === Token.Bit ||
      hasRole(symbols, symbols.ofToken[inner.first], Role.Listed);
    return (frame) => postponed(frame, value, isRatherValue);
  }
  const either = compileEither(compiler, inner);
  return (frame) => {
    const given = either(frame);
    return given instanceof FormulaArgument ? postponed(frame, given.value) : identified(given, frame);
  };
}

/** For an expression whose sort shows only once it is worked out. */
function compileEither(compiler: Compiler, expression: Expression): Compiled<Argument> {
  if (expression.$type === 'Conditional')
    return compileConditional(compiler, expression, (branch) => compileArgument(compiler, branch));
  if (expression.$type === 'Indexed') return compiler.value(expression);
  return compileOtherCall(
    compiler,
    expression,
    expression.$type === 'Call' ? expression.items : [],
    'either',
  );
}

/** Writes an argument's text, with something in the place of each name that is bound outside it. */
function templateOf(
  { tokens, symbols }: Program,
  inner: Located,
): (frame: Frame, fill: (arg: Argument) => string) => string {
  const pieces: (string | number)[] = [];
  let copied = tokens.starts[inner.first];
  for (let token = inner.first; token <= inner.last; token++) {
    const local = symbols.localAt.get(token);
    if (!local || (local.token >= inner.first && local.token <= inner.last)) continue;
    pieces.push(tokens.text.slice(copied, tokens.starts[token]), local.slot);
    copied = tokens.ends[token];
  }
  pieces.push(tokens.text.slice(copied, tokens.ends[inner.last]));
  return (frame, fill) =>
    pieces.map((piece) => (typeof piece === 'string' ? piece : fill(frame[piece]))).join('');
}
