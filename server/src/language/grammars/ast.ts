/** The grammar's tree as plain data. A node knows its tokens, and has no link to its parent or its concrete syntax. */
import type * as generated from '../generated/ast.js';

/** The tokens from `first` to `last`, both included. */
export interface Located {
  readonly first: number;
  readonly last: number;
}

type Plain<T> = T extends readonly (infer Item)[]
  ? readonly Plain<Item>[]
  : T extends { $type: string }
    ? {
        readonly [Key in keyof T as Key extends `$${'c' | 'd'}${string}` ? never : Key]: Plain<T[Key]>;
      } & Located
    : T;

export type ParsedStatement = Plain<generated.Statement>;
export type Expression = Plain<generated.Expression>;
export type Binders = Plain<generated.Binders>;
export type Pattern = Plain<generated.Pattern>;
export type Node = ParsedStatement | Expression | Binders | Plain<generated.Binder> | Pattern;
export type NodeOf<Type extends Node['$type']> = Extract<Node, { $type: Type }>;

export function childrenOfNode(node: Node): Node[] {
  return (Object.values(node) as unknown[]).flat().filter((child) => typeof child === 'object') as Node[];
}

/** Visits a node and all below it. The parser has bounded their depth. */
export function walk(node: Node, visit: (node: Node) => void): void {
  visit(node);
  for (const child of childrenOfNode(node)) walk(child, visit);
}

export function withoutParentheses(expression: Expression): Expression {
  while (expression.$type === 'Group' && expression.items.length === 1) [expression] = expression.items;
  return expression;
}

/** The token of the operator after an operand of a chain. */
export function operatorAfter(operand: Located): number {
  return operand.last + 1;
}
