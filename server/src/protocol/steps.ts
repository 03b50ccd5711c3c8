/** The Steps tab. */
import type { Picture } from '../output/pictures/diagram.js';
import type { Pin, Scope } from './scope.js';

/** Which run of which algorithm. */
export interface StepsScope extends Scope {
  readonly solver: string;
  /** The claim to decide. Without one, it looks for a model of the constraints. */
  readonly claim?: number;
  /** `text`, `alphabetical`, or names with commas between them. */
  readonly order?: string;
  readonly phase?: boolean;
  readonly decisions?: readonly Decision[];
}

/** The student's own: which decision of the run it is, and the literal, in the engine's numbers. */
export type Decision = readonly [ordinal: number, literal: number];

export type StepsFormat = 'markdown' | 'latex' | 'svg';

export interface AlgorithmView {
  readonly name: string;
  readonly takes: readonly ('order' | 'phase')[];
}

export interface StepView {
  readonly index: number;
  readonly isLast: boolean;
  /** It is the last only because time or memory ran out. */
  readonly isCutShort: boolean;
  /** What the helpers stand for that are shown by their numbers. */
  readonly helpers: readonly string[];
  /** The last few steps; the current one is last. */
  readonly sentences: readonly string[];
  /** What belongs under the current one, unless the rest of the view has it. */
  readonly details: readonly string[];
  readonly clauses?: {
    readonly shown: readonly string[];
    /** Of those, for an algorithm that goes by them. */
    readonly numbers?: readonly number[];
    readonly remaining: number;
    readonly assigned: readonly Pin[];
    readonly assignedCount: number;
  };
  /** If the next step is a decision: the variables in the clauses that are shown. */
  readonly choice?: {
    readonly ordinal: number;
    readonly variables: readonly (readonly [name: string, variable: number])[];
  };
  readonly picture?: Picture;
  readonly pictureName: string;
}
