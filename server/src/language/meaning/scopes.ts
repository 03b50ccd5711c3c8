/** The names that a binder or a parameter introduces, and the tokens that mean them. */
import {
  childrenOfNode,
  type Binders,
  type Expression,
  type Located,
  type Node,
  type Pattern,
} from '../grammars/ast.js';
import type { Statement } from '../syntax/statements.js';
import { isQuantifier, kindOf, Token, tokenText, type Tokens } from '../syntax/tokens.js';

export interface Local {
  /** Where it is introduced. */
  readonly token: number;
  readonly scope: Located;
  readonly isParameter: boolean;
  /** Its place among the locals of its statement. */
  readonly slot: number;
  /** What it ranges over, unless it is a parameter or part of a tuple. */
  readonly set?: Expression;
  /** The tuple that it is part of, and what that ranges over. */
  readonly tuple?: { readonly pattern: Pattern; readonly set: Expression };
  /** The local of the same name that is in scope already, which is a mistake. */
  readonly hides?: Local;
}

type Scope = ReadonlyMap<string, Local>;

export const WILDCARD = '_';

export class Scopes {
  readonly locals: Local[] = [];
  /** By token, where it is introduced and wherever it is used. */
  readonly localAt = new Map<number, Local>();
  private firstOfStatement = 0;

  constructor(private readonly tokens: Tokens) {}

  addParsed(statement: Node): void {
    this.firstOfStatement = this.locals.length;
    const scope = new Map<string, Local>();
    if (statement.$type !== 'Definition') return this.resolve(statement, scope);
    for (const { first } of statement.parameters)
      this.introduce(first, scope, { scope: statement.formula, isParameter: true });
    this.resolve(statement.formula, scope);
  }

  /** A half-typed statement has no tree. Whatever looks like a binder or a parameter holds in all of it. */
  addBroken({ first, end, body }: Statement): void {
    const { tokens } = this;
    this.firstOfStatement = this.locals.length;
    const scope = new Map<string, Local>();
    const introduceAll = (names: readonly number[], isParameter: boolean): void => {
      for (const token of names)
        this.introduce(token, scope, { scope: { first, last: end - 1 }, isParameter, hides: undefined });
    };
    const namesBefore = (token: number, stop: number): number[] => {
      const names: number[] = [];
      for (let depth = 0; --token >= stop;) {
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
    introduceAll(namesBefore(body - 1, first + 1), true);
    for (let token = body, isInBinders = false; token < end; token++) {
      const kind = kindOf(tokens, token);
      if (kind === Token.In && isInBinders) introduceAll(namesBefore(token, body), false);
      else if (isQuantifier(kind) || kind === Token.For) isInBinders = true;
      else if (kind === Token.Where || kind === Token.Colon) isInBinders = false;
    }
    for (let token = body; token < end; token++) if (!this.localAt.has(token)) this.use(token, scope);
  }

  private nameAt(token: number): string {
    return tokenText(this.tokens, token).normalize('NFC');
  }

  private introduce(token: number, scope: Map<string, Local>, facts: Omit<Local, 'token' | 'slot'>): void {
    const name = this.nameAt(token);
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
      scope.size > 0 && kindOf(this.tokens, token) === Token.Name && scope.get(this.nameAt(token));
    if (local) this.localAt.set(token, local);
  }

  private resolve(node: Node, scope: Scope): void {
    if (node.$type === 'NameUse') this.use(node.first, scope);
    else if (node.$type === 'Quantifier') this.resolve(node.body, this.bind(node.binders, scope, node));
    else if (node.$type === 'Comprehension') this.resolve(node.item, this.bind(node.binders, scope, node));
    else for (const child of childrenOfNode(node)) this.resolve(child, scope);
  }

  private bind({ binders, condition }: Binders, outer: Scope, whole: Located): Scope {
    const scope = new Map(outer);
    const introduce = (pattern: Pattern, range: Pick<Local, 'set' | 'tuple'>): void => {
      if (pattern.$type === 'TuplePattern') for (const part of pattern.parts) introduce(part, range);
      else this.introduce(pattern.first, scope, { scope: whole, isParameter: false, ...range });
    };
    for (const { patterns, set } of binders) {
      this.resolve(set, scope);
      for (const pattern of patterns)
        introduce(pattern, pattern.$type === 'TuplePattern' ? { tuple: { pattern, set } } : { set });
    }
    if (condition) this.resolve(condition, scope);
    return scope;
  }
}
