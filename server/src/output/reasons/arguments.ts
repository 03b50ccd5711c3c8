/** An argument in the user's names and lines, as JSON and as sentences. */
import { partsOfShortage } from '../../analysis/linear/shortage.js';
import { MOST_STEPS, THE_CLAIM, type Argument, type ArgumentStep } from '../../analysis/reasons/argument.js';
import { denial, type Assertion } from '../../analysis/reasons/valuation.js';
import type { Grounds } from '../../analysis/reasons/why.js';
import { firstOf } from '../../cnf/domain.js';
import type { UserValue } from '../../cnf/user-variables.js';
import { labelOf, userLabelOf, type Variables } from '../../cnf/variables.js';
import type { Claim } from '../../formula/claims.js';
import type { BoundValue } from '../../formula/instances.js';
import { partSpans, type PartSpan, type Problem } from '../../formula/problem.js';
import { conditionText, restrictionText } from '../../formula/terms/domain-text.js';
import { lineText } from '../../text/places.js';
import { bindingsOf, excerptOfPart, excerptText, placeOfClaim, placeOfPart } from './citing.js';
import { declaredDomainsText } from './declared-domains.js';
import { shortageSentences } from './shortage.js';

/** docs/reference/claims.md says what each kind means. */
export interface Step<Value = boolean> {
  readonly kind: ArgumentStep['kind'];
  readonly depth: number;
  readonly variable?: string;
  readonly value?: Value;
  /** In place of `value`, what the step says of a number or a choice that it leaves open: `!= 6` or `>= 51`. */
  readonly condition?: string;
  /** It is there only if the problem has several files. */
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
  readonly bindings?: Readonly<Record<string, BoundValue>>;
}

/** The fields that an argument adds to the JSON of an answer. */
export interface Argued<Value = boolean> {
  readonly argument?: readonly Step<Value>[];
  readonly argumentTooLong?: true;
}

export const TOO_LONG = `The argument is too long to read: none of at most ${MOST_STEPS} steps was found.`;

function spanOfStep(problem: Problem, { part }: ArgumentStep): PartSpan | undefined {
  return part === undefined || part === THE_CLAIM ? undefined : partSpans(problem, [part])[0];
}

export function argued(problem: Problem, argument: Argument | undefined, claim?: Claim): Argued<UserValue> {
  if (argument === undefined) return {};
  if (argument === 'too long') return { argumentTooLong: true };
  const steps = argument.map((step): Step<UserValue> => {
    const { kind, depth, literal, part } = step;
    const span = spanOfStep(problem, step);
    return {
      kind,
      depth,
      ...(literal !== 0 && assertionJson(problem.variables, step)),
      ...(span && { ...placeOfPart(problem, span), ...bindingsOf(span) }),
      ...(claim && part === THE_CLAIM && placeOfClaim(problem, claim)),
    };
  });
  return { argument: steps };
}

function assertionJson(variables: Variables, { literal, restriction }: Assertion): Partial<Step<UserValue>> {
  if (!restriction) return { variable: labelOf(variables, Math.abs(literal)), value: literal > 0 };
  const variable = userLabelOf(variables, restriction);
  return restriction.values.size === 1
    ? { variable, value: firstOf(restriction.values) }
    : { variable, condition: conditionText(restriction, Infinity) };
}

/** `fan is true`, or `seats >= 51`. */
function assertionText(variables: Variables, { literal, restriction }: Assertion): string {
  return restriction
    ? restrictionText(variables, restriction)
    : `${labelOf(variables, Math.abs(literal))} is ${literal > 0}`;
}

/** One step: `so fan is true, by` and `line 9`, which quotes `graphics_card -> fan`. */
export interface Sentence {
  /** A supposition is indented less than the steps of its case. */
  readonly indent: number;
  readonly text: string;
  /** The source that it rests on, which follows the text. */
  readonly quote?: { readonly text: string; readonly span?: PartSpan };
}

export interface Telling {
  readonly claim?: Claim;
  /** How the values that are given came about. */
  readonly given?: 'assumed' | 'pinned';
}

export function sentencesOf(
  problem: Problem,
  argument: Argument | undefined,
  { claim, given = 'assumed' }: Telling = {},
): Sentence[] {
  if (argument === undefined) return [];
  if (argument === 'too long') return [{ indent: 0, text: TOO_LONG }];
  const parts = argument.flatMap(({ part }) => (part === undefined || part === THE_CLAIM ? [] : part));
  const domains = declaredDomainsText(problem, {
    parts,
    claim: argument.some(({ part }) => part === THE_CLAIM) ? claim : undefined,
    settled: argument.flatMap(({ kind, restriction }) =>
      kind === 'given' && restriction?.values.size === 1 ? restriction.first : [],
    ),
  });
  const steps =
    claim && parts.length === 0 && !argument.some((step) => usesPremise(claim, step))
      ? caseSentences(problem, argument, claim, given)
      : stepSentences(problem, argument, claim, given);
  return domains ? [{ indent: 0, text: domains }, ...steps] : steps;
}

function usesPremise({ sides = [] }: Claim, { side }: ArgumentStep): boolean {
  return side !== undefined && side < sides.length - 1;
}

/** A step that uses a premise of a sequent, or its conclusion. `isDirect` is false if that was ever taken to fail. */
function sequentText(claim: Claim, step: ArgumentStep, fact: string, isDirect: boolean): string {
  const { kind, isDerived } = step;
  const isPremise = usesPremise(claim, step);
  if (kind === 'follows')
    return `${isDerived ? 'so ' : ''}${fact}, ${isPremise ? 'by the premise' : 'if the conclusion is to fail'}:`;
  if (isPremise) return isDerived ? 'but a premise says:' : 'a premise can never hold:';
  return isDerived ? `${isDirect ? 'so' : 'but then'} the conclusion holds:` : 'the conclusion always holds:';
}

function stepSentences(
  problem: Problem,
  argument: readonly ArgumentStep[],
  claim: Claim | undefined,
  given: string,
): Sentence[] {
  const [supposed, found] = claim?.kind === 'prove' ? ['fail', 'holds'] : ['hold', 'fails'];
  return argument.map((step): Sentence => {
    const { kind, depth, literal, isDerived } = step;
    const fact = literal === 0 ? '' : assertionText(problem.variables, step);
    if (kind === 'given') return { indent: depth, text: `${fact}, as ${given}` };
    if (kind === 'suppose') return { indent: depth - 1, text: `Suppose ${fact}:` };
    if (kind === 'otherwise') return { indent: depth, text: `So ${fact}.` };
    if (claim?.sides && step.side !== undefined) {
      const isDirect = argument.filter(({ side }) => side === step.side).length === 1 && depth === 0;
      const quote = { text: excerptText(claim.sides[step.side]), span: claim.span };
      return { indent: depth, text: sequentText(claim, step, fact, isDirect), quote };
    }
    const span = spanOfStep(problem, step);
    const so = isDerived ? 'so ' : '';
    if (!span) {
      const text =
        kind === 'follows'
          ? `${so}${fact}, if the claim is to ${supposed}:`
          : `${isDerived ? 'but then the claim' : 'the claim always'} ${found}:`;
      return {
        indent: depth,
        text,
        quote: { text: excerptText({ text: claim?.text ?? '' }), span: claim?.span },
      };
    }
    const line = lineText(placeOfPart(problem, span));
    const text =
      kind === 'follows'
        ? `${so}${fact}, by ${line}:`
        : isDerived
          ? `but ${line} says:`
          : `${line} can never hold:`;
    return { indent: depth, text, quote: { text: excerptText(excerptOfPart(problem, span)), span } };
  });
}

/**
 * Tells an argument that uses only its claim as a proof by cases. The usual wording, "p is true, if the claim is to
 * fail", would hide the case that it stands for: with p false, the claim holds.
 */
function caseSentences(
  { variables }: Problem,
  steps: readonly ArgumentStep[],
  claim: Claim,
  given: string,
): Sentence[] {
  const outcome = claim.kind === 'prove' ? 'holds' : 'fails';
  const fact = (assertion: Assertion): string => assertionText(variables, assertion);
  const quote = { text: excerptText(claim), span: claim.span };
  return steps.flatMap((step): Sentence | Sentence[] => {
    const { kind, depth, isDerived } = step;
    if (kind === 'given') return { indent: depth, text: `${fact(step)}, as ${given}` };
    if (kind === 'suppose') return { indent: depth - 1, text: `Suppose ${fact(step)}:` };
    if (kind === 'conflict') {
      const text = isDerived ? `Then the claim ${outcome} too:` : `The claim always ${outcome}:`;
      return { indent: depth, text, quote };
    }
    const rest = { indent: depth, text: `Otherwise ${fact(step)}.` };
    if (kind !== 'follows') return rest;
    return [{ indent: depth, text: `If ${fact(denial(step))}, the claim ${outcome}:`, quote }, rest];
  });
}

/** A shortage, if the grounds have one, and else their argument. */
export function groundsLines(problem: Problem, grounds: Grounds | undefined, telling?: Telling): string[] {
  const { parts = [], argument, shortage } = grounds ?? {};
  if (!shortage && argument !== 'too long') return argumentLines(problem, argument, telling);
  const domains = declaredDomainsText(problem, { parts: shortage ? partsOfShortage(shortage) : parts });
  const reason = shortage ? shortageSentences(problem, shortage, telling?.given) : [TOO_LONG];
  return domains ? [domains, ...reason] : reason;
}

export function argumentLines(problem: Problem, argument: Argument | undefined, telling?: Telling): string[] {
  return sentencesOf(problem, argument, telling).map(
    ({ indent, text, quote }) => `${'  '.repeat(indent)}${text}${quote ? ` ${quote.text}` : ''}`,
  );
}
