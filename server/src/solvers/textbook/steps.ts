import type { Literal } from '../../cnf/clauses.js';
import type { Encoding } from '../../formula/encodings.js';
import type { Formula } from '../../formula/formula.js';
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

export interface NumberedClause {
  /** From 1. */
  readonly number: number;
  readonly clause: Clause;
}

/** A clause that two others give. */
export interface Derived {
  readonly clause: Clause;
  readonly parents: readonly [Clause, Clause];
}

/** A line of a refutation. One that is given has no parents. */
export interface ProofLine extends NumberedClause {
  readonly parents?: readonly [number, number];
  readonly pivot?: number;
}

export type TableauRule = '¬¬' | `${'' | '¬'}${'∧' | '∨' | '→' | '↔' | '⊕'}`;

/** A node of the tableau's formula, or its negation. */
export interface SignedNode {
  readonly node: number;
  readonly isNegated: boolean;
}

export interface TableauLine extends SignedNode {
  readonly number: number;
}

/** The lines that one use of a rule adds to one branch. The first ones, which are given, have no rule. */
export interface TableauPiece {
  readonly lines: readonly TableauLine[];
  readonly rule?: TableauRule;
  /** The line that the rule is used on. */
  readonly from?: number;
}

/** One thing that a textbook algorithm does. `depth` is the level in the search tree, from 1 down. */
export type Step =
  | {
      readonly kind: 'start';
      readonly clauses: number;
      /** The first of them, for an algorithm that goes by their numbers. */
      readonly numbered?: readonly Clause[];
      /** That of their helpers, if they have any. */
      readonly helpers?: Encoding;
    }
  | {
      readonly kind: 'unit';
      readonly literal: Literal;
      readonly clause: Clause;
      /** For davis-putnam, the first of the clauses that lose the literal's negation. */
      readonly derived?: readonly Derived[];
      readonly derivedCount?: number;
    }
  | { readonly kind: 'pure'; readonly literal: Literal }
  | { readonly kind: 'conflict'; readonly clause: Clause; readonly number?: number; readonly level?: number }
  /** The steps from here to the end are left out. */
  | { readonly kind: 'limit'; readonly steps: number }
  | { readonly kind: 'end'; readonly answer: Answer }
  // dpll and cdcl
  | {
      readonly kind: 'decide';
      readonly literal: Literal;
      readonly depth: number;
      /** Which decision of the run it is, from 1. */
      readonly ordinal: number;
      /** A student has made it. */
      readonly isChosen: boolean;
      /** For cdcl. It is the depth. */
      readonly level?: number;
    }
  | { readonly kind: 'backtrack'; readonly literal: Literal; readonly depth: number }
  // cdcl
  | (NumberedClause & { readonly kind: 'propagate'; readonly literal: Literal; readonly level: number })
  | {
      readonly kind: 'resolve';
      readonly before: Clause;
      readonly reason: NumberedClause;
      readonly pivot: number;
      readonly clause: Clause;
    }
  | (NumberedClause & { readonly kind: 'learn'; readonly uip: Literal; readonly level: number })
  | { readonly kind: 'backjump'; readonly level: number; readonly isToSecondHighest: boolean }
  // resolution
  | (ProofLine & { readonly kind: 'premise' | 'resolvent' })
  | { readonly kind: 'saturated'; readonly clauses: readonly Clause[]; readonly count: number }
  // tableau
  | (TableauPiece & { readonly kind: 'root'; readonly formula: Formula; readonly helpers?: Encoding })
  | (TableauPiece & { readonly kind: 'extend' })
  | (TableauPiece & { readonly kind: 'split'; readonly side: 'left' | 'right'; readonly depth: number })
  /** It has one line if that is false by itself. */
  | { readonly kind: 'close'; readonly pair: readonly number[] }
  | { readonly kind: 'open'; readonly literals: Clause }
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
      readonly derived: readonly Derived[];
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
      /** Of `clauses`, for an algorithm that goes by them. */
      readonly numbers?: readonly number[];
      readonly graph?: ImplicationGraph;
    }
  /** The last lines so far. */
  | { readonly kind: 'refutation'; readonly lines: readonly ProofLine[] }
  | {
      readonly kind: 'tableau';
      readonly formula: Formula;
      readonly branches: readonly TableauBranch[];
      readonly isWhole: boolean;
    }
  /** A mark is 1 for true, -1 for false, else 0. */
  | { readonly kind: 'dag'; readonly dag: Dag; readonly marks: Int8Array };

export interface Implication {
  readonly literal: Literal;
  readonly level: number;
  /** A decision has none. */
  readonly reason?: NumberedClause;
}

export interface ImplicationGraph {
  /** In the order of the trail. */
  readonly nodes: readonly Implication[];
  /** How many literals the trail has. */
  readonly total: number;
  readonly conflict?: NumberedClause;
  /** While a conflict is analysed: the clause so far, and the variables that were resolved away. */
  readonly cut?: { readonly clause: Clause; readonly pivots: readonly number[]; readonly uip?: Literal };
}

/** A stretch of a tableau without a fork. The first is the trunk. */
export interface TableauBranch {
  /** Its place in the list. */
  readonly parent?: number;
  readonly pieces: TableauPiece[];
  /** The right side of a fork, until its turn comes. */
  waiting?: readonly SignedNode[];
  closedBy?: readonly number[];
  isOpen?: boolean;
}
