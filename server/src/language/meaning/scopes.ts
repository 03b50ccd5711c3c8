/** The names that a binder or a parameter introduces, and the tokens that mean them. */
import {
  nodeAt,
  nodesOfType,
  type Expression,
  statementAround,
  statementAt,
  type Located,
  type Node,
  type NodeOf,
  type Pattern,
  type Statement,
  type Syntax,
} from '../syntax/nodes.js';
import { isQuantifier, kindOf, plainNameAt, Token, type Tokens } from '../syntax/tokens.js';

export interface Local {
  /** Where it is introduced. */
  readonly token: number;
  readonly scope: Located;
  readonly isParameter: boolean;
  /** Its place among the locals of its statement. */
  readonly slot: number;
  /** The node of its binder, unless it is a parameter or its statement does not parse. */
  readonly binder?: number;
  /** The local of the same name that is in scope already, which is a mistake. */
  readonly hides?: Local;
}

type Scope = ReadonlyMap<string, Local>;

export const WILDCARD = '_';

export interface Locals {
  readonly locals: readonly Local[];
  /** By token, where it is introduced and wherever it is used. */
  readonly localAt: ReadonlyMap<number, Local>;
}

export function findLocals(syntax: Syntax): Locals {
  const scopes = new Scopes(syntax.tokens);
  const { rejections } = syntax.tree;
  const binding = nodesOfType(syntax, 'Binders', 'Identifier').map(
    ({ first }) => statementAround(syntax, first)?.index ?? 0,
  );
  for (const index of [...new Set([...binding, ...rejections.keys()])].sort((a, b) => a - b))
    scopes.add(statementAt(syntax, index), !rejections.has(index));
  return { locals: scopes.locals, localAt: scopes.localAt };
}

/** Copies only the token range. A node view refers to the whole tree, and cannot be sent to another thread. */
const extentOf = ({ first, last }: Located): Located => ({ first, last });

class Scopes {
  readonly locals: Local[] = [];
  readonly localAt = new Map<number, Local>();
  private firstOfStatement = 0;

  constructor(private readonly tokens: Tokens) {}

  add(statement: Statement, isWellFormed: boolean): void {
    this.firstOfStatement = this.locals.length;
    const scope = new Map<string, Local>();
    const body = statement.$type === 'Definition' ? statement.formula : statement;
    const extent = extentOf(isWellFormed ? body : statement);
    for (const { first } of statement.$type === 'Definition' ? statement.parameters : [])
      this.introduce(first, scope, { scope: extent, isParameter: true });
    if (isWellFormed) this.resolve(body, scope);
    else this.guess(body, extent, scope);
  }

  /** In a statement that does not parse, anything that looks like a binder is in scope in the whole statement. */
  private guess({ first, last }: Located, extent: Located, scope: Map<string, Local>): void {
    const { tokens } = this;
    const namesBefore = (token: number): number[] => {
      const names: number[] = [];
      for (let depth = 0; --token >= first;) {
        const kind = kindOf(tokens, token);
        depth += Number(kind === Token.Close) - Number(kind === Token.Open);
        const isOfPattern =
          [Token.Comma, Token.Open, Token.For].includes(kindOf(tokens, token - 1)) ||
          isQuantifier(kindOf(tokens, token - 1));
        if (kind === Token.Name && isOfPattern) names.push(token);
        else if (depth < 0 || ![Token.Comma, Token.Open, Token.Close].includes(kind)) break;
      }
      return names;
    };
    for (let token = first, isInBinders = false; token <= last; token++) {
      const kind = kindOf(tokens, token);
      if (kind === Token.In && isInBinders)
        for (const name of namesBefore(token))
          this.introduce(name, scope, { scope: extent, isParameter: false });
      else if (isQuantifier(kind) || kind === Token.For) isInBinders = true;
      else if (kind === Token.Where || kind === Token.Colon) isInBinders = false;
    }
    for (let token = first; token <= last; token++) if (!this.localAt.has(token)) this.use(token, scope);
  }

  private introduce(token: number, scope: Map<string, Local>, facts: Omit<Local, 'token' | 'slot'>): void {
    const name = plainNameAt(this.tokens, token);
    const local = {
      token,
      slot: this.locals.length - this.firstOfStatement,
      hides: scope.get(name),
      ...facts,
    };
    this.locals.push(local);
    this.localAt.set(token, local);
    if (name !== WILDCARD) scope.set(name, local);
  }

  private use(token: number, scope: Scope): void {
    const local =
      scope.size > 0 &&
      kindOf(this.tokens, token) === Token.Name &&
      scope.get(plainNameAt(this.tokens, token));
    if (local) this.localAt.set(token, local);
  }

  private resolve(node: Node, scope: Scope): void {
    if (node.$type === 'NameUse') this.use(node.first, scope);
    else if (node.$type === 'Quantifier') this.resolve(node.body, this.bind(node.binders, scope, node));
    else if (node.$type === 'Comprehension') this.resolve(node.item, this.bind(node.binders, scope, node));
    else for (const child of node.children) this.resolve(child, scope);
  }

  private bind({ binders, condition }: NodeOf<'Binders'>, outer: Scope, whole: Located): Scope {
    const scope = new Map(outer);
    const extent = extentOf(whole);
    for (const { patterns, set, id } of binders) {
      this.resolve(set, scope);
      for (const { first } of patterns.flatMap(namesOfPattern))
        this.introduce(first, scope, { scope: extent, isParameter: false, binder: id });
    }
    if (condition) this.resolve(condition, scope);
    return scope;
  }
}

export function namesOfPattern(pattern: Pattern): NodeOf<'Identifier'>[] {
  return pattern.$type === 'TuplePattern' ? pattern.parts.flatMap(namesOfPattern) : [pattern];
}

/** What a binder's name ranges over, and the pattern that it is or is part of. */
export function domainOf(
  syntax: Syntax,
  local: Local | undefined,
): { set: Expression; pattern: Pattern } | undefined {
  if (local?.binder === undefined) return undefined;
  const { set, patterns } = nodeAt(syntax, local.binder) as NodeOf<'Binder'>;
  return { set, pattern: patterns.findLast(({ first }) => first <= local.token) ?? patterns[0] };
}
