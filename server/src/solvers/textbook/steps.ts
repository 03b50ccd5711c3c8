import type { Literal } from '../../cnf/clauses.js';
import type { Answer } from '../solver.js';
import type { Dag } from './dag.js';

export type Clause = readonly Literal[];

/** Why the linear solver gives a node its mark. */
export type Rule =
  | 'root'
  | 'constant'
  | 'negation-down'
  | 'negation-up'
  | 'true-and'
  | 'both-children-true'
  | 'false-child'
  | 'false-and-true-child';

/** One thing that a textbook algorithm does. `depth` is the level in the search tree, from 1 down. */
export type Step =
  | { readonly kind: 'start'; readonly clauses: number }
  | { readonly kind: 'unit'; readonly literal: Literal; readonly clause: Clause }
  | { readonly kind: 'pure'; readonly literal: Literal }
  | { readonly kind: 'conflict'; readonly clause: Clause }
  | { readonly kind: 'end'; readonly answer: Answer }
  // dpll
  | { readonly kind: 'decide' | 'backtrack'; readonly literal: Literal; readonly depth: number }
  // branching
  | { readonly kind: 'branch'; readonly clause: Clause; readonly literals: Clause; readonly depth: number }
  // davis-putnam
  | { readonly kind: 'tautology'; readonly clause: Clause }
  | {
      readonly kind: 'eliminate';
      readonly variable: number;
      readonly positive: number;
      readonly negative: number;
      readonly added: number;
      /** The first few of those added. */
      readonly resolvents: readonly Clause[];
    }
  | {
      readonly kind: 'subsume';
      readonly dropped: number;
      /** The first few of those dropped, each with a clause that subsumes it. */
      readonly examples: readonly { readonly clause: Clause; readonly by: Clause }[];
    }
  | { readonly kind: 'reorder'; readonly variable: number; readonly pairs: number }
  | { readonly kind: 'rebuild'; readonly literal: Literal }
  // linear
  | { readonly kind: 'translate'; readonly dag: Dag }
  | {
      readonly kind: 'mark' | 'clash';
      readonly node: number;
      /** The node's variable, or 0 if it is not one. */
      readonly variable: number;
      readonly value: boolean;
      readonly rule: Rule;
      /** The node whose mark, or rule, leads to this one. */
      readonly because: number;
    }
  | {
      readonly kind: 'guess';
      readonly attempt: number;
      readonly literals: Clause;
      readonly satisfies: boolean;
    };

/** Where an algorithm stands between two steps. */
export type AlgorithmStanding =
  | {
      readonly kind: 'clauses';
      /** The first of the clauses that remain, without their false literals. */
      readonly clauses: readonly Clause[];
      readonly remaining: number;
      readonly assigned: Clause;
    }
  /** A mark is 1 for true, -1 for false, else 0. */
  | { readonly kind: 'dag'; readonly dag: Dag; readonly marks: Int8Array };
