/** Numbers the variables from 1 up, in the order of the text. One that is declared stands at its declaration. */
import { widthOf } from '../../cnf/coding.js';
import { findElement, sizeOfFamily, splitElementName, type Family } from '../../cnf/families.js';
import type { CodedFamily } from '../../cnf/user-variables.js';
import type { Variables } from '../../cnf/variables.js';
import { Op, opOf, type Formula, type Reading } from '../../formula/formula.js';
import { lastAtMost } from '../../text/int-list.js';
import { quotedText, StatementError } from '../meaning/errors.js';
import { familyOfSymbol, hasRole, Role } from '../meaning/symbols.js';
import type { Program } from '../program.js';
import { nodesOfType, spanOf } from '../syntax/nodes.js';
import { outOfRange } from './compile-variables.js';
import { axesOf } from './declarations.js';
import type { DeclaredFamily } from './values.js';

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
  private readonly declared = new Map<number, DeclaredFamily>();
  /** Ascending by base, with the first variable and the width of each element. */
  private readonly blocks: { base: number; first: number; width: number }[] = [];
  private readonly bases: number[];
  private readonly coded: CodedFamily[] = [];

  /** `byItem` has the sound families, numbers and choices, by the node of their item in a `var`. */
  constructor(
    private readonly program: Program,
    byItem: ReadonlyMap<number, DeclaredFamily | undefined>,
    private readonly readings: readonly Reading[],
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
      if (variableOf[symbol] === 0 && (byItem.size === 0 || familyOfSymbol(symbols, symbol) === undefined))
        names.set((variableOf[symbol] = ++count), symbols.names[symbol]);
    };
    let next = 0;
    const declareUpTo = (end: number): void => {
      for (; next < declarations.length && declarations[next].first <= end; next++) {
        const symbol = symbols.ofToken[declarations[next].first];
        const family = byItem.get(declarations[next].id);
        if (family) count += this.addFamily(symbol, family, count + 1);
        else if (declarations[next].$type === 'NameUse' && !hasRole(symbols, symbol, Role.Coded))
          number(symbol);
      }
    };
    const { order, firstTokens } = orderOfText(program);
    for (let i = 0; i < order.length; i++) {
      declareUpTo(firstTokens[order[i]]);
      if (isReached[order[i]]) number(order[i]);
    }
    declareUpTo(Infinity);
    this.bases = this.blocks.sort((a, b) => a.base - b.base).map(({ base }) => base);
    const families = [...this.families.values()].filter((family) => sizeOfFamily(family) > 0);
    const { coded } = this;
    this.variables = {
      count,
      total: count,
      names,
      prefix: '',
      ...(families.length > 0 && { families }),
      ...(coded.length > 0 && { coded }),
    };
  }

  /** Returns how many of the engine's variables it takes. */
  private addFamily(symbol: number, family: DeclaredFamily, first: number): number {
    const { name, base, size, domain, place } = family;
    const coding = domain && this.readings[family.reading].coding;
    const width = coding ? widthOf(coding) : 1;
    const axes = axesOf(family);
    if (size > 0) this.blocks.push({ base, first, width });
    if (!coding) {
      this.families.set(symbol, { name, first, axes });
      this.declared.set(symbol, family);
    } else if (size > 0)
      this.coded.push({ name, first, axes, count: size, coding, span: spanOf(this.program, place) });
    return size * width;
  }

  /** The variable of an element, or the first that holds it. */
  ofElement(place: number): number {
    const { base, first, width } = this.blocks[lastAtMost(this.bases, place)];
    return first + (place - base) * width;
  }

  /** The variable of a symbol, or 0 if it is none. A symbol such as `queen[9,1]` may name an element that does not exist. */
  ofSymbol(symbol: number, token = this.program.symbols.firstTokens[symbol]): number | StatementError {
    if (this.variableOf[symbol] !== 0) return this.variableOf[symbol];
    const { symbols } = this.program;
    const familySymbol = familyOfSymbol(symbols, symbol) ?? -1;
    const family = this.families.get(familySymbol);
    const declared = this.declared.get(familySymbol);
    if (hasRole(symbols, familySymbol, Role.CodedFamily)) {
      const place = { first: token, last: token };
      const fact = `${quotedText(this.program, place)} is a number or a choice`;
      return new StatementError(
        'wrong-sort',
        place,
        fact,
        `Write it without quotes, and compare it: '${symbols.names[symbol]} = …'.`,
      );
    }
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
      if (opOf(formula, node) !== Op.Variable && opOf(formula, node) !== Op.DomainVariable) continue;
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
