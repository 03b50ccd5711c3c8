/** A trace for programs. */
import type { Literal } from '../../cnf/clauses.js';
import { labelOf } from '../../cnf/variables.js';
import { helperName } from '../../formula/circuit.js';
import type { Problem } from '../../formula/problem.js';
import { spellerFor } from '../../formula/spelling.js';
import type { Clause, Step } from '../../solvers/textbook/steps.js';
import { detailsOf, sentenceOf } from './narration.js';
import { Voice } from './voice.js';

/** docs/reference/algorithms.md says which kinds have which fields. A literal is a name, with `!` before it if it is negated. */
export interface TraceStep {
  readonly kind: string;
  readonly text: string;
  /** The lines that the text format has under the step. */
  readonly details?: readonly string[];
  readonly literal?: string;
  readonly clause?: readonly string[];
  /** Of the clause. */
  readonly number?: number;
  readonly level?: number;
  readonly depth?: number;
  readonly parents?: readonly number[];
  readonly pivot?: string;
  readonly uip?: string;
  readonly rule?: string;
  readonly from?: number;
  readonly lines?: readonly { readonly number: number; readonly formula: string }[];
  readonly pair?: readonly number[];
}

export interface TraceJson {
  readonly steps: readonly TraceStep[];
  /** Under `cdcl`, in order. */
  readonly learned?: readonly (readonly string[])[];
}

const COPIED = ['number', 'level', 'depth', 'parents', 'rule', 'from', 'pair'];

export function traceJson({ variables }: Problem, solver: string, steps: readonly Step[]): TraceJson {
  const voice = new Voice(spellerFor(variables));
  const nameOf = (variable: number): string =>
    variable > variables.count ? helperName(variable - variables.count - 1) : labelOf(variables, variable);
  const literalOf = (literal: Literal): string => `${literal < 0 ? '!' : ''}${nameOf(Math.abs(literal))}`;
  const clauseOf = (clause: Clause): string[] => clause.map(literalOf);
  const all = steps.map((step, i): TraceStep => {
    if (step.kind === 'root') voice.formula = step.formula;
    const details = detailsOf(step, voice);
    return {
      kind: step.kind,
      text: sentenceOf(step, voice, steps[i - 1]),
      ...(details.length > 0 && { details }),
      ...('literal' in step && { literal: literalOf(step.literal) }),
      ...('clause' in step && { clause: clauseOf(step.clause) }),
      ...('pivot' in step && step.pivot && { pivot: nameOf(step.pivot) }),
      ...(step.kind === 'eliminate' && { pivot: nameOf(step.variable) }),
      ...(step.kind === 'learn' && { uip: literalOf(step.uip) }),
      ...(step.kind === 'resolve' && { from: step.reason.number }),
      ...('lines' in step && {
        lines: step.lines.map((line) => ({ number: line.number, formula: voice.signed(line) })),
      }),
      ...Object.fromEntries(Object.entries(step).filter(([field]) => COPIED.includes(field))),
    };
  });
  const learned = steps.flatMap((step) => (step.kind === 'learn' ? [clauseOf(step.clause)] : []));
  return { steps: all, ...(solver === 'cdcl' && { learned }) };
}
