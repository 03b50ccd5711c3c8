/** A name with indices that no `var` declares, and the declaration that it probably needs. */
import { spelled } from '../../formula/spelling.js';
import type { Fix } from '../../text/diagnostic.js';
import { onceEach } from '../../text/once-each.js';
import type { Program } from '../program.js';
import { declaring } from '../syntax/foreign-notation/comparisons.js';
import {
  nodesOfType,
  sourceText,
  statementAround,
  walk,
  withoutParentheses,
  type Expression,
  type NodeOf,
} from '../syntax/nodes.js';
import { Abandoned, quotedText, rewriting, StatementError } from './errors.js';
import { roleNoun } from './names.js';
import { namesOfPattern, domainOf, type Local } from './scopes.js';
import { nearestName } from './sort-errors.js';
import { isClosed } from './sorts.js';
import { hasRole, Role } from './symbols.js';

/** The token at which each symbol first has indices. */
const firstIndexedUses = onceEach((program: Program) => {
  const uses = nodesOfType(program, 'Indexed').sort((a, b) => b.first - a.first);
  return new Map(uses.map(({ first }) => [program.symbols.ofToken[first], first]));
});

export function undeclared(program: Program, element: NodeOf<'Indexed'>): Error {
  const { symbols, tokens } = program;
  const { name } = element;
  const symbol = symbols.ofToken[name.first];
  const it = quotedText(program, name);
  if (hasRole(symbols, symbol, Role.Value, Role.Definition, Role.Local)) {
    const what = hasRole(symbols, symbol, Role.Local) ? 'bound here' : roleNoun(symbols, symbol);
    const advice = hasRole(symbols, symbol, Role.Definition)
      ? 'Arguments go in parentheses.'
      : "'show' takes only variables, families and definitions.";
    return new StatementError('wrong-sort', name, `${it} is ${what}, and has no indices`, advice);
  }
  if (isBracketedClaim(program, element)) return bracketedClaim(program, element);
  // One error for the name is enough, and it stands at the first use with indices.
  if ((firstIndexedUses(program).get(symbol) ?? name.first) < name.first) return new Abandoned();
  const meant = nearestName(program, name.first, Role.Family);
  const sets = likelySets(program, element.items);
  const declaration = `var ${sourceText(program, name)}[${sets.map((set) => set ?? '…').join(', ')}]`;
  const fixes: Fix[] =
    meant === undefined ? [] : [rewriting(program, name, spelled(meant), `Change to '${meant}'`)];
  if (!sets.includes(undefined))
    fixes.push(declaring(tokens, statementAround(program, name.first)?.first ?? 0, declaration));
  const advice = meant === undefined ? `Declare its indices: '${declaration}'.` : `Did you mean '${meant}'?`;
  return new StatementError('unknown-name', name, `${it} is not declared`, advice, fixes);
}

/** `prove [p]` has always been an element of a family named `prove`, so it cannot become a claim. */
function isBracketedClaim(program: Program, { name, items, first }: NodeOf<'Indexed'>): boolean {
  const startsStatement = statementAround(program, first)?.first === first;
  return startsStatement && items.length === 1 && /^(prove|possible)$/i.test(sourceText(program, name));
}

function bracketedClaim(program: Program, element: NodeOf<'Indexed'>): Error {
  const { name, items } = element;
  const claim = `${sourceText(program, name)} (${sourceText(program, items[0])})`;
  return new StatementError(
    'unknown-name',
    name,
    `Square brackets directly after ${quotedText(program, name)} are read as an index`,
    `Use parentheses: '${claim}'.`,
    [rewriting(program, element, claim, 'Use parentheses')],
  );
}

/** A likely set for each index. Indices that spell out a binder's tuple, as in `on[u, v]`, share that binder's set. */
function likelySets(program: Program, indices: readonly Expression[]): (string | undefined)[] {
  const { localAt } = program.symbols;
  const localOf = (index?: Expression): Local | undefined =>
    index?.$type === 'NameUse' ? localAt.get(index.first) : undefined;
  const sets: (string | undefined)[] = [];
  for (let at = 0; at < indices.length;) {
    const range = domainOf(program, localOf(indices[at]));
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
    const range = domainOf(program, node.$type === 'NameUse' ? symbols.localAt.get(node.first) : undefined);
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
