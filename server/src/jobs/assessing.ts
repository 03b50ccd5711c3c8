/** Reads one answer and holds it against the key. All of it runs in the worker, under the answer's own limit. */
import { pairOf } from '../analysis/comparing/pair.js';
import { findDisagreement } from '../analysis/marking/disagreement.js';
import { demandsOf, type Form } from '../analysis/marking/forms.js';
import { shapeOf, type Fault, type NormalForm, type Size } from '../analysis/marking/shape.js';
import { readAnswerFile, type AnswerFile } from '../files/answer-files.js';
import { spanOfNode } from '../formula/formula.js';
import { matchVariables } from '../formula/matching.js';
import { formulaOf } from '../formula/normal-forms.js';
import type { Problem } from '../formula/problem.js';
import { readAnswer, type Answer } from '../language/given/answer.js';
import { placeOf } from '../text/places.js';
import { excerptOf, type Place, type Span } from '../text/source.js';
import type { Context } from './context.js';

export interface AssessInput {
  readonly key: Problem;
  readonly file: AnswerFile;
  readonly form?: Form;
}

export interface Different {
  readonly status: 'different';
  readonly trueNames: readonly string[];
  readonly falseNames: readonly string[];
  readonly keyHolds: boolean;
  /** The variables that only the answer has, unless they are helpers. */
  readonly unknown: readonly string[];
  readonly missing: readonly string[];
  /** The key's variables, if the answer's numbers were taken for them. */
  readonly numbered?: readonly string[];
}

export interface Misshapen {
  readonly status: 'misshapen';
  readonly fault: Fault | 'shorthand';
  readonly place: Place;
  readonly excerpt: string;
}

export type Assessment = Different | Misshapen | { readonly status: 'equivalent'; readonly size?: Size };

/** Throws a `SatlensError` if the answer cannot be read. */
export async function assess(
  { key, file, form }: AssessInput,
  { engine, budget }: Context,
): Promise<Assessment> {
  const { shape, hasHelpers = false } = demandsOf(form);
  const answer = readAnswer(await readAnswerFile(file), key, budget);
  const matching = matchVariables(key, answer.problem);
  const pair = pairOf(key.logic, answer.problem.logic, matching);
  const disagreement = findDisagreement(engine, { pair, matching, hasHelpers }, budget);
  if (!disagreement) return shape ? assessShape(answer, shape) : { status: 'equivalent' };

  const { places, model, keyHolds } = disagreement;
  const named = (some: readonly number[]): string[] => some.map((place) => matching.labels[place - 1]);
  return {
    status: 'different',
    trueNames: named(places.filter((place) => model[place] === 1)),
    falseNames: named(places.filter((place) => model[place] === 0)),
    keyHolds,
    unknown: hasHelpers ? [] : named(matching.onlySecond),
    missing: named(matching.onlyFirst),
    numbered: answer.isNumbered ? matching.labels.slice(0, key.variables.count) : undefined,
  };
}

function assessShape({ problem, shorthand }: Answer, form: NormalForm): Assessment {
  const { source, logic, clauseSpans } = problem;
  const misshapen = (fault: Misshapen['fault'], span: Span): Misshapen => ({
    status: 'misshapen',
    fault,
    place: placeOf(source, span.start),
    excerpt: excerptOf(source, span),
  });
  if (shorthand) return misshapen('shorthand', shorthand);
  const formula = formulaOf(logic, clauseSpans);
  const shape = shapeOf(formula, form);
  return 'size' in shape
    ? { status: 'equivalent', size: shape.size }
    : misshapen(shape.fault, spanOfNode(formula, shape.node));
}
