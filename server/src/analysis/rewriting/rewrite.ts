/** Follows the method within its limits, and writes down each step. */
import { formulaOfExpression } from '../../formula/expression.js';
import type { Formula } from '../../formula/formula.js';
import type { Budget } from '../../solvers/budget.js';
import type { CadicalEngine } from '../../solvers/cadical.js';
import type { Span } from '../../text/source.js';
import { agrees, TargetFunction } from '../simplifying/target.js';
import { canonicalText } from './canonical.js';
import type { LawName } from './laws.js';
import { stepsTo, type NormalForm } from './method.js';
import { treeText, type Spelling } from './tree-text.js';
import { expressionOfTree, treeOf, TreeTooLarge } from './tree.js';

export const MOST_STEPS = 1000;

export interface RewritingQuestion {
  readonly formula: Formula;
  readonly variableCount: number;
  readonly spelling: Spelling;
  readonly form: NormalForm;
  readonly isCanonical: boolean;
}

/** One use of one law. The offsets count UTF-16 code units, and an `end` is not included. */
export interface RewritingStep {
  readonly law: LawName;
  readonly formula: string;
  /** The one or two parts of the formula before that the law was applied to. */
  readonly replaced: readonly Span[];
  /** The part of this formula that they became. */
  readonly changed: Span;
}

/** The JSON of `satlens rewrite`. */
export interface Rewriting {
  /** All constraints as one formula. */
  readonly start: string;
  readonly steps: readonly RewritingStep[];
  /** The last formula. It is equivalent to the first, and has the form unless there is a `limit`. */
  readonly formula: string;
  /** It is there if it stopped early. */
  readonly reason?: 'incomplete';
  /** With `reason`: too many steps, or a next formula that is too long. */
  readonly limit?: 'steps' | 'size';
}

export function rewrite(engine: CadicalEngine, question: RewritingQuestion, budget: Budget): Rewriting {
  const { formula, variableCount, spelling, form, isCanonical } = question;
  let last = treeOf(formula);
  const start = treeText(last, spelling).text;
  if (isCanonical && form !== 'nnf')
    return fromTruthTable(start, canonicalText(formula, variableCount, form, spelling));

  const steps: RewritingStep[] = [];
  let limit: Rewriting['limit'];
  try {
    for (const { law, before, replaced, after, changed } of stepsTo(form, last, budget)) {
      if (steps.length === MOST_STEPS) {
        limit = 'steps';
        break;
      }
      const { text, spans } = treeText(after, spelling, [changed]);
      steps.push({
        law,
        formula: text,
        replaced: treeText(before, spelling, replaced).spans,
        changed: spans[0],
      });
      last = after;
    }
  } catch (error) {
    if (!(error instanceof TreeTooLarge)) throw error;
    limit = 'size';
  }

  const target = new TargetFunction(engine, { formula, variableCount }, budget);
  using encoded = target.encode(formulaOfExpression(expressionOfTree(last)));
  if (!agrees(encoded)) throw new Error('A rewritten formula is not equivalent to its input.');
  return {
    start,
    steps,
    formula: steps.at(-1)?.formula ?? start,
    ...(limit && { reason: 'incomplete', limit }),
  };
}

function fromTruthTable(start: string, formula: string): Rewriting {
  const whole = ({ length }: string): Span => ({ start: 0, end: length });
  const step = { law: 'truth table', formula, replaced: [whole(start)], changed: whole(formula) } as const;
  return { start, steps: [step], formula };
}
