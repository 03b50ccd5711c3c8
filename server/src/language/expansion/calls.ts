/** Uses of definitions, and their arguments. */
import { onceEach } from '../../text/once-each.js';
import { quotedText, StatementError } from '../meaning/errors.js';
import { sortOf } from '../meaning/sorts.js';
import { hasRole, Role } from '../meaning/symbols.js';
import { withoutParentheses, type Expression, type NodeOf } from '../syntax/nodes.js';
import { kindOf, Token } from '../syntax/tokens.js';
import { FormulaArgument, type Compiled, type Compiler, type Frame } from './compiler.js';
import type { NodeOrTruth } from './target.js';
import { sortName, ValueSet, valueText } from './values.js';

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

export function compileParameter(compiler: Compiler, name: NodeOf<'NameUse'>): Compiled<NodeOrTruth> {
  const { program } = compiler;
  const slot = program.symbols.localAt.get(name.first)?.slot ?? 0;
  return (frame) => {
    const given = frame[slot];
    if (given instanceof FormulaArgument) return given.expand();
    const fact = `${quotedText(program, name)} is ${sortName(given)}, but a formula belongs here`;
    throw new StatementError('wrong-sort', name, fact, 'Pass a formula for it, or use it as an index.');
  };
}

/** Gives equal arguments the same number. A number is never reused, even after the table is cleared. */
class Identities {
  private readonly known = new Map<string | ValueSet, number>();
  private next = 0;

  of(key: string | ValueSet): number {
    if (this.known.size > MOST_IDENTITIES) this.known.clear();
    if (!this.known.has(key)) this.known.set(key, this.next++);
    return this.known.get(key) ?? 0;
  }
}

const MOST_IDENTITIES = 500_000;
const LONGEST_ARGUMENT = 60;
const identitiesOf = onceEach<Compiler, Identities>(() => new Identities());

/**
 * A key for sharing calls. Sets that differ only in order get different keys, since a definition may iterate over them.
 */
export function keyOfArgument(compiler: Compiler, arg: Frame[number]): string {
  compiler.work.budget.tick();
  if (typeof arg !== 'object') return typeof arg === 'number' ? String(arg) : JSON.stringify(arg);
  if (arg instanceof FormulaArgument) return `#${arg.id}`;
  if (!(arg instanceof ValueSet)) return `(${arg.map((part) => keyOfArgument(compiler, part)).join()})`;
  return arg.size > LONGEST_ARGUMENT
    ? `#${identitiesOf(compiler).of(arg)}`
    : `{${Array.from(arg, (each) => keyOfArgument(compiler, each)).join()}}`;
}

export function textOfArgument(arg: Frame[number]): string {
  return arg instanceof FormulaArgument ? arg.text() : valueText(arg);
}

export function compileArgument(compiler: Compiler, argument: Expression): Compiled<Frame[number]> {
  const { program } = compiler;
  const { tokens, symbols } = program;
  const inner = withoutParentheses(argument);
  const sort = sortOf(program, inner);
  if (sort === 'value') return compiler.value(inner);
  const passedOn = inner.$type === 'NameUse' && symbols.localAt.get(inner.first);
  if (passedOn) return (frame) => frame[passedOn.slot];

  // The argument's text, with the slot of each name that is bound outside it in that name's place.
  const pieces: (string | number)[] = [];
  let copied = tokens.starts[inner.first];
  for (let token = inner.first; token <= inner.last; token++) {
    const local = symbols.localAt.get(token);
    if (!local || (local.token >= inner.first && local.token <= inner.last)) continue;
    pieces.push(tokens.text.slice(copied, tokens.starts[token]), local.slot);
    copied = tokens.ends[token];
  }
  pieces.push(tokens.text.slice(copied, tokens.ends[inner.last]));
  const filled = (frame: Frame, fill: (arg: Frame[number]) => string): string =>
    pieces.map((piece) => (typeof piece === 'string' ? piece : fill(frame[piece]))).join('');

  const formula = compiler.formula(inner);
  const value = sort === 'either' ? compiler.value(inner)([]) : undefined;
  const isRatherValue =
    kindOf(tokens, inner.first) === Token.Bit || hasRole(symbols, symbols.ofToken[inner.first], Role.Listed);
  const isAtom = inner.first === inner.last || inner.$type === 'Indexed';
  return (frame) => {
    const captured = frame.slice();
    const id = identitiesOf(compiler).of(filled(frame, (arg) => keyOfArgument(compiler, arg)));
    let known: string | undefined;
    const text = (): string =>
      (known ??= filled(captured, textOfArgument).replace(/\s+/g, ' ').slice(0, LONGEST_ARGUMENT));
    const expand = isAtom
      ? () => formula(captured)
      : () => compiler.target.share(`#${id}`, inner, () => formula(captured));
    return new FormulaArgument(id, inner, text, expand, value, sort === 'either' && isRatherValue);
  };
}
