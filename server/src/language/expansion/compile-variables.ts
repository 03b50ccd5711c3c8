/**
 * Variables and the elements of families. Until all are numbered (see numbering.ts), a variable's node holds its
 * symbol, and an element's node the complement of its place among all elements.
 */
import { Op } from '../../formula/formula.js';
import { spelled } from '../../formula/spelling.js';
import { insert, type Fix } from '../../text/diagnostic.js';
import { onceEach } from '../../text/once-each.js';
import {
  sourceText,
  statementAround,
  walk,
  withoutParentheses,
  type Expression,
  type Located,
  type NodeOf,
} from '../syntax/nodes.js';
import { roleNoun } from '../meaning/names.js';
import { namesOfPattern, rangeOf, type Local } from '../meaning/scopes.js';
import { hasRole, isVariable, Role } from '../meaning/symbols.js';
import type { Program } from '../program.js';
import { quotedText, type Compiled, type Compiler, type DeclaredFamily } from './compiler.js';
import { Abandoned, ExpansionError } from './errors.js';
import { isClosed, nameIsNoFormula, nearestName, rewriting } from './sorts.js';
import type { Outcome } from './target.js';
import { indicesOf, isTuple, valueText, type Value, type ValueSet } from './values.js';

function addVariable({ program, target }: Compiler, id: number, place: Located): Outcome {
  if (!target.isInCondition) return target.add(Op.Variable, id, 0, place);
  const advice =
    "'where' is decided before solving. To make a formula depend on a variable, write '… -> …' in it.";
  throw new ExpansionError(
    'wrong-sort',
    place,
    `${quotedText(program, place)} is a variable, but a condition belongs here`,
    advice,
  );
}

export function compileVariable(compiler: Compiler, name: NodeOf<'NameUse'>): Compiled<Outcome> {
  const { symbols } = compiler.program;
  const symbol = symbols.ofToken[name.first];
  if (isVariable(symbols, symbol)) return () => addVariable(compiler, symbol, name);
  const homes = [...symbols.origins.keys()]
    .filter((other) => hasRole(symbols, other, Role.Family))
    .map((other) => compiler.family(other))
    .filter(({ sets }) => sets.length === 1 && sets[0].positionOf(symbols.names[symbol]) >= 0);
  throw nameIsNoFormula(compiler.program, name, homes.length === 1 ? spelled(homes[0].name) : undefined);
}

export function compileElement(compiler: Compiler, element: NodeOf<'Indexed'>): Compiled<Outcome> {
  const place = compilePlace(compiler, element);
  return (frame) => addVariable(compiler, ~place(frame), element);
}

/** The element's place among all elements. */
export function compilePlace(compiler: Compiler, element: NodeOf<'Indexed'>): Compiled<number> {
  const { program } = compiler;
  const symbol = program.symbols.ofToken[element.first];
  if (!hasRole(program.symbols, symbol, Role.Family)) throw undeclared(program, element);
  const family = compiler.family(symbol);
  const { sets, base } = family;
  const indices = element.items.map((item) => compiler.value(item));
  return (frame) => {
    let offset = indices.length === sets.length ? 0 : -1;
    for (let i = 0; i < indices.length && offset >= 0; i++) {
      const index = indices[i](frame);
      compiler.work.goThrough(index);
      const position = sets[i].positionOf(index);
      offset = position < 0 ? -1 : offset * sets[i].size + position;
    }
    if (offset >= 0) return base + offset;
    return (
      base +
      offsetByParts(
        family,
        indices.flatMap((index) => indicesOf(index(frame))),
        element,
      )
    );
  };
}

/** For indices that are not one for each set, as in `on[wa, nt]` over pairs, and for those that do not exist. */
function offsetByParts(family: DeclaredFamily, parts: readonly Value[], place: Located): number {
  const name = `${spelled(family.name)}[${parts.map((part) => valueText(part, 4)).join()}]`;
  if (parts.length !== family.widths.reduce((sum, width) => sum + width))
    throw outOfRange(family, name, place);
  let taken = 0;
  const shapedLike = (sample: Value): Value => (isTuple(sample) ? sample.map(shapedLike) : parts[taken++]);
  return family.sets.reduce((offset, set, axis) => {
    const position = set.size === 0 ? -1 : set.positionOf(shapedLike(set.samples[0]));
    if (position < 0) throw outOfRange(family, name, place, axis);
    return offset * set.size + position;
  }, 0);
}

const ordinals = ['first', 'second', 'third', 'fourth', 'fifth'];

/** `axis` is that of the index at fault, unless their number is wrong. */
export function outOfRange(
  { sets, widths }: DeclaredFamily,
  name: string,
  place: Located,
  axis?: number,
): ExpansionError {
  const fact = `${name} does not exist`;
  if (axis === undefined) {
    const width = widths.reduce((sum, each) => sum + each);
    const declared = sets.map((set: ValueSet) => valueText(set, 4)).join(', ');
    return new ExpansionError(
      'index-out-of-range',
      place,
      fact,
      `It takes ${width} ${width === 1 ? 'index' : 'indices'}, from ${declared}.`,
    );
  }
  const which =
    sets.length === 1
      ? 'The index'
      : axis < ordinals.length
        ? `The ${ordinals[axis]} index`
        : `Index ${axis + 1}`;
  return new ExpansionError('index-out-of-range', place, fact, `${which} is in ${valueText(sets[axis])}.`);
}

/** The token at which each symbol first has indices. */
const firstIndexedUses = onceEach(({ symbols, tokens }: Program) => {
  const uses = new Map<number, number>();
  symbols.ofToken.forEach((symbol, token) => {
    if (tokens.text[tokens.starts[token + 1]] === '[' && !uses.has(symbol)) uses.set(symbol, token);
  });
  return uses;
});

function undeclared(program: Program, element: NodeOf<'Indexed'>): Error {
  const { symbols, tokens } = program;
  const { name } = element;
  const symbol = symbols.ofToken[name.first];
  const it = quotedText(program, name);
  if (hasRole(symbols, symbol, Role.Value, Role.Definition, Role.Local)) {
    const what = hasRole(symbols, symbol, Role.Local) ? 'bound here' : roleNoun(symbols, symbol);
    const advice = hasRole(symbols, symbol, Role.Definition)
      ? 'Arguments go in parentheses.'
      : "Only a family has them. Data is a set of tuples, taken apart as in 'forall (key, value) in Data'.";
    return new ExpansionError('wrong-sort', name, `${it} is ${what}, and has no indices`, advice);
  }
  // One error for the name is enough, and it stands at the first use with indices.
  if ((firstIndexedUses(program).get(symbol) ?? name.first) < name.first) return new Abandoned();
  const meant = nearestName(program, name.first, Role.Family);
  const sets = likelySets(program, element.items);
  const declaration = `var ${sourceText(program, name)}[${sets.map((set) => set ?? '…').join(', ')}]`;
  const fixes: Fix[] =
    meant === undefined ? [] : [rewriting(program, name, spelled(meant), `Change to '${meant}'`)];
  if (!sets.includes(undefined)) {
    const start = tokens.starts[statementAround(program, name.first)?.first ?? 0];
    fixes.push({
      title: `Add '${declaration}'`,
      edits: [insert(start, declaration + (/\r\n/.test(tokens.text) ? '\r\n' : '\n'))],
    });
  }
  const advice = meant === undefined ? `Declare its indices: '${declaration}'.` : `Did you mean '${meant}'?`;
  return new ExpansionError('unknown-name', name, `${it} is not declared`, advice, fixes);
}

/** One for each index, except that those which spell out a binder's tuple share its set, as in `on[u, v]`. */
function likelySets(program: Program, indices: readonly Expression[]): (string | undefined)[] {
  const { localAt } = program.symbols;
  const localOf = (index?: Expression): Local | undefined =>
    index?.$type === 'NameUse' ? localAt.get(index.first) : undefined;
  const sets: (string | undefined)[] = [];
  for (let at = 0; at < indices.length;) {
    const range = rangeOf(program, localOf(indices[at]));
    const tuple = range?.pattern.$type === 'TuplePattern' ? range : undefined;
    const parts = tuple ? namesOfPattern(tuple.pattern) : [];
    const isWhole =
      tuple &&
      isClosed(program, tuple.set) &&
      parts.every(({ first }, i) => localOf(indices[at + i])?.token === first);
    sets.push(isWhole ? sourceText(program, tuple.set) : likelySet(program, indices[at]));
    at += isWhole ? parts.length : 1;
  }
  return sets;
}

/** The text of a set that an index probably ranges over: that of its binder, or the one that lists its symbol. */
function likelySet(program: Program, index: Expression): string | undefined {
  const { symbols } = program;
  let found: string | undefined;
  walk(index, (node) => {
    const range = rangeOf(program, node.$type === 'NameUse' ? symbols.localAt.get(node.first) : undefined);
    if (!range) return;
    const { set, pattern } = range;
    if (pattern.$type === 'Identifier')
      found ??= isClosed(program, set) ? sourceText(program, set) : likelySet(program, set);
    else if (isClosed(program, set))
      found ??= `{${sourceText(program, node)} for ${sourceText(program, pattern)} in ${sourceText(program, set)}}`;
  });
  const inner = withoutParentheses(index);
  if (found !== undefined || !isClosed(program, index)) return found;
  const symbol = inner.$type === 'NameUse' ? symbols.ofToken[inner.first] : -1;
  if (inner.$type === 'Numeral' || inner.$type === 'Arithmetic' || hasRole(symbols, symbol, Role.Value))
    return `1..${sourceText(program, inner)}`;
  const home =
    hasRole(symbols, symbol, Role.Listed) && statementAround(program, symbols.origins.get(symbol) ?? 0);
  return home && home.$type === 'Let' ? sourceText(program, home.name) : `{${sourceText(program, inner)}}`;
}
