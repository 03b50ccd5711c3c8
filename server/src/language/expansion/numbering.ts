/** Numbers the variables from 1 up, in the order of the text. One that is declared stands at its declaration. */
import { findElement, splitElementName, type Family } from '../../cnf/families.js';
import type { Variables } from '../../cnf/variables.js';
import { Op, opOf, type Formula } from '../../formula/formula.js';
import { lastAtMost } from '../../text/int-list.js';
import type { StatementError } from '../meaning/errors.js';
import { familyOfSymbol } from '../meaning/symbols.js';
import type { Program } from '../program.js';
import { nodesOfType } from '../syntax/nodes.js';
import { outOfRange } from './compile-variables.js';
import type { DeclaredFamily } from './compiler.js';
import { axesOf } from './declarations.js';

/** The symbols by where they are first written. Claims do not count, so that they change no number. */
function orderOfText(program: Program): { order: Int32Array; firstTokens: Int32Array } {
  const { symbols } = program;
  const { ofToken } = symbols;
  const claims = nodesOfType(program, 'Claim');
  const order = symbols.firstTokens.map((_, symbol) => symbol);
  if (claims.length === 0) return { order, firstTokens: symbols.firstTokens };
  const isInClaim = new Uint8Array(ofToken.length);
  for (const { first, last } of claims) isInClaim.fill(1, first, last + 1);
  const firstTokens = symbols.firstTokens.slice();
  let count = 0;
  const isSeen = new Uint8Array(order.length);
  for (let token = 0; token < ofToken.length; token++) {
    const symbol = ofToken[token];
    if (symbol < 0 || isInClaim[token] || isSeen[symbol]) continue;
    isSeen[symbol] = 1;
    firstTokens[symbol] = token;
    order[count++] = symbol;
  }
  return { order: order.subarray(0, count), firstTokens };
}

export class Numbering {
  readonly variables: Variables;
  /** The variable of each symbol, or 0. */
  readonly variableOf: Int32Array;
  private readonly families = new Map<number, Family>();
  private readonly bases: number[] = [];
  private readonly firsts: number[] = [];

  /** `declared` has the sound families by their symbol, in the order of the text. */
  constructor(
    private readonly program: Program,
    private readonly declared: ReadonlyMap<number, DeclaredFamily>,
    formulas: readonly Formula[],
  ) {
    const { symbols } = program;
    const variableOf = (this.variableOf = new Int32Array(symbols.names.length));
    const isReached = new Uint8Array(symbols.names.length);
    for (const formula of formulas) {
      const { left } = formula;
      for (let node = 0; node < left.length; node++)
        if (opOf(formula, node) === Op.Variable && left[node] >= 0) isReached[left[node]] = 1;
    }
    const declarations = nodesOfType(program, 'Declaration').flatMap(({ items }) => items);
    for (const { $type, first } of declarations)
      if ($type === 'NameUse') isReached[symbols.ofToken[first]] = 0;

    const names = new Map<number, string>();
    let count = 0;
    const number = (symbol: number): void => {
      if (variableOf[symbol] === 0 && (declared.size === 0 || familyOfSymbol(symbols, symbol) === undefined))
        names.set((variableOf[symbol] = ++count), symbols.names[symbol]);
    };
    let next = 0;
    const declareUpTo = (end: number): void => {
      for (; next < declarations.length && declarations[next].first <= end; next++) {
        const symbol = symbols.ofToken[declarations[next].first];
        if (declarations[next].$type === 'NameUse') number(symbol);
        else count += this.addFamily(symbol, count + 1);
      }
    };
    const { order, firstTokens } = orderOfText(program);
    for (let i = 0; i < order.length; i++) {
      declareUpTo(firstTokens[order[i]]);
      if (isReached[order[i]]) number(order[i]);
    }
    declareUpTo(Infinity);
    const families = [...this.families]
      .filter(([symbol]) => declared.get(symbol)?.size)
      .map(([, family]) => family);
    this.variables = { count, total: count, names, prefix: '', ...(families.length > 0 && { families }) };
  }

  /** Returns its size. */
  private addFamily(symbol: number, first: number): number {
    const family = this.declared.get(symbol);
    if (!family || this.families.has(symbol)) return 0;
    this.families.set(symbol, { name: family.name, first, axes: axesOf(family) });
    this.bases.push(family.base);
    this.firsts.push(first);
    return family.size;
  }

  ofElement(place: number): number {
    const family = lastAtMost(this.bases, place);
    return this.firsts[family] + place - this.bases[family];
  }

  /** The variable of a symbol, or 0 if it is none. A symbol such as `queen[9,1]` may name an element that does not exist. */
  ofSymbol(symbol: number, token = this.program.symbols.firstTokens[symbol]): number | StatementError {
    if (this.variableOf[symbol] !== 0) return this.variableOf[symbol];
    const { symbols } = this.program;
    const familySymbol = familyOfSymbol(symbols, symbol) ?? -1;
    const family = this.families.get(familySymbol);
    const declared = this.declared.get(familySymbol);
    if (!family || !declared) return 0;
    const found = findElement(family, splitElementName(symbols.names[symbol])?.indices ?? []);
    if (typeof found === 'number') return (this.variableOf[symbol] = found);
    return outOfRange(
      declared,
      symbols.names[symbol],
      { first: token, last: token },
      typeof found === 'object' ? found.axis : undefined,
    );
  }

  /** Puts the numbers into a formula's nodes. `other` gives one to a symbol that is no variable of the file. */
  apply(formula: Formula, other: (symbol: number, error?: StatementError) => number): void {
    const { left, starts } = formula;
    const { variableOf } = this;
    for (let node = 0; node < left.length; node++) {
      if (opOf(formula, node) !== Op.Variable) continue;
      const id = left[node];
      if (id < 0) left[node] = this.ofElement(~id);
      else if (variableOf[id] !== 0) left[node] = variableOf[id];
      else {
        const { tokens, symbols } = this.program;
        const found = this.ofSymbol(id, symbols.ofToken.indexOf(id, lastAtMost(tokens.starts, starts[node])));
        left[node] = typeof found !== 'number' ? other(id, found) : found || other(id);
      }
    }
  }
}
