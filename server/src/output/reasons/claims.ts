/** The verdicts of claims: as JSON, as the text of `prove`, and as marks on the source. */
import type { ClaimVerdict } from '../../analysis/consequences/claims.js';
import { upTo } from '../../analysis/session.js';
import type { Model } from '../../cnf/clauses.js';
import { userVariablesAmong, type UserValue } from '../../cnf/user-variables.js';
import type { Claim } from '../../formula/claims.js';
import { rootsOfConstraint } from '../../formula/formula.js';
import { bindingsText, instanceOfRoot, type BoundValue, type Instance } from '../../formula/instances.js';
import {
  partSpans,
  withDisplayNames,
  withFreeNames,
  type PartSpan,
  type Problem,
} from '../../formula/problem.js';
import { subformula } from '../../formula/subformula.js';
import type { ClaimsKnown } from '../../questions/prove.js';
import type { Reason } from '../../solvers/budget.js';
import { inChunks, type Chunks } from '../../text/byte-writer.js';
import { finding, Findings, type Finding } from '../../text/diagnostic.js';
import { lastAtMost } from '../../text/int-list.js';
import { placeText } from '../../text/places.js';
import { excerptOf } from '../../text/source.js';
import { plural, printable } from '../../text/wording.js';
import { jsonText } from '../json.js';
import { keyColumns, settingsAmong } from '../models/columns.js';
import { settingsText } from '../models/settings.js';
import { modelObject } from '../models/solution.js';
import { explainReason } from '../verdicts.js';
import { argued, argumentLines, type Argued } from './arguments.js';
import {
  bindingsOf,
  citedFrom,
  excerptLine,
  excerptsOf,
  excerptText,
  linesText,
  placeOfClaim,
  remarkOn,
  type Excerpt,
} from './citing.js';

export interface ClaimResult<Value = boolean> extends Argued<Value> {
  readonly kind: Claim['kind'];
  /** It is there only if the problem has several files. */
  readonly file?: string;
  /** Both are 0 for a claim that was given from outside the file. */
  readonly line: number;
  readonly column: number;
  readonly text: string;
  /** It is `null` if the claim is undecided, for the `reason`. */
  readonly holds: boolean | null;
  readonly reason?: Reason;
  /** It holds, but only because there is nothing for it to be about. */
  readonly vacuous?: true;
  /** The counterexample of a `prove`, or the witness of a `possible`. */
  readonly model?: Readonly<Record<string, Value>>;
  /** The bindings of the instance that the counterexample breaks. */
  readonly bindings?: Readonly<Record<string, BoundValue>>;
  /** The parts that a `prove` follows from, or that rule a `possible` out. */
  readonly because?: readonly Excerpt[];
  /** Present only if time ran out before `because` was minimal. */
  readonly minimal?: false;
}

function brokenInstance({ claims }: Problem, { brokenRoot }: ClaimVerdict): Instance | undefined {
  return claims && brokenRoot !== undefined
    ? instanceOfRoot(claims.instances, lastAtMost(claims.formula.roots, brokenRoot))
    : undefined;
}

export function claimResults(given: Problem, { verdicts, reason }: ClaimsKnown): ClaimResult<UserValue>[] {
  const problem = withFreeNames(given);
  return (problem.claims?.list ?? []).map((claim, index): ClaimResult<UserValue> => {
    const common = { kind: claim.kind, ...placeOfClaim(problem, claim), text: claim.text };
    const verdict = verdicts.get(index);
    if (!verdict) return { ...common, holds: null, reason: reason ?? 'timeout' };
    const { holds, vacuous, model, grounds } = verdict;
    return {
      ...common,
      holds,
      ...(vacuous && { vacuous: true }),
      ...(model && { model: modelObject(keyColumns(problem), model) }),
      ...bindingsOf({ instance: brokenInstance(problem, verdict) }),
      ...(grounds && {
        because: excerptsOf(problem, grounds.parts),
      }),
      ...(grounds?.minimal === false && { minimal: false }),
      ...argued(problem, grounds?.argument, claim),
    };
  });
}

/** `petrol = false, electric = true and …`: the variables of the claim, or of its broken instance, come first. */
function modelText(
  given: Problem,
  index: number,
  { brokenRoot }: ClaimVerdict,
  model: Model,
  most?: number,
): string {
  const { claims, variables } = withDisplayNames(withFreeNames(given));
  const roots =
    brokenRoot === undefined && claims
      ? Array.from(rootsOfConstraint(claims.formula, index))
      : [brokenRoot ?? 0];
  const own = claims ? subformula(claims.formula, roots).variables : [];
  const isOwn = new Set(own);
  const others = upTo(variables.count, 1).filter((variable) => !isOwn.has(variable));
  const settings = settingsAmong(variables, [...own, ...others], model);
  return settingsText(settings, most, userVariablesAmong(variables, own).length);
}

/** For a verdict with a counterexample. */
export function failureSentence(problem: Problem, verdict: ClaimVerdict): string {
  const bindings = brokenInstance(problem, verdict)?.bindings ?? [];
  return `This claim fails${bindings.length > 0 ? ` with ${bindingsText(bindings)}` : ''}.`;
}

/** What a verdict comes to, in a sentence or two. */
export function claimSummary(
  problem: Problem,
  index: number,
  verdict: ClaimVerdict,
  mostSettings?: number,
  cite = (spans: readonly PartSpan[]): string => linesText(problem, spans),
): string {
  const { holds, vacuous, model, grounds } = verdict;
  if (model) {
    const settings = modelText(problem, index, verdict, model, mostSettings);
    if (holds) return settings ? `It holds, for example, when ${settings}.` : 'It holds.';
    return `${failureSentence(problem, verdict)}${settings ? ` Counterexample: ${settings}.` : ''}`;
  }
  const spans = grounds?.minimal ? partSpans(problem, grounds.parts) : undefined;
  const lines = spans ? cite(spans) : 'the constraints';
  if (vacuous === 'contradiction')
    return 'The constraints cannot all hold, and anything follows from a contradiction. Mend them first.';
  const emptyForall = problem.claims?.list[index].emptyForall;
  if (vacuous === 'empty' && emptyForall)
    return `In this claim, ${emptyForall} has no instance, so that part checks nothing. Check its sets, its 'where' and the conditions before it.`;
  if (vacuous === 'empty')
    return 'This claim says nothing, since its sets and conditions leave no instance to check. Check them.';
  if (vacuous)
    return `This claim says nothing, since its premise ${spans?.length === 0 ? 'can never hold' : `is ruled out by ${lines}`}.`;
  if (spans?.length === 0)
    return holds
      ? 'It holds whatever its variables are.'
      : 'This claim fails: it can never hold, whatever its variables are.';
  return holds ? `It follows from ${lines}.` : `This claim fails: it is ruled out by ${lines}.`;
}

export type ClaimStanding = 'holds' | 'fails' | 'vacuous' | 'undecided';

export function standingOfClaim(verdict: ClaimVerdict | undefined): ClaimStanding {
  return !verdict ? 'undecided' : verdict.vacuous ? 'vacuous' : verdict.holds ? 'holds' : 'fails';
}

/**
 * `3 of 4 claims hold`. It agrees with the exit status of `prove`: a vacuous claim is among those that hold, unless
 * the constraints contradict each other.
 */
export function claimTally({ claims }: Problem, { verdicts }: ClaimsKnown): string {
  const all = (claims?.list ?? []).map((_, index) => verdicts.get(index));
  const holding = all.filter((verdict) => verdict?.holds && verdict.vacuous !== 'contradiction');
  const remarks = {
    'only vacuously': holding.filter((verdict) => verdict?.vacuous).length,
    vacuous: all.filter((verdict) => verdict?.vacuous === 'contradiction').length,
    undecided: all.filter((verdict) => !verdict).length,
  };
  return [
    `${holding.length} of ${plural(all.length, 'claim')} ${all.length === 1 ? 'holds' : 'hold'}`,
    ...Object.entries(remarks).flatMap(([remark, count]) => (count > 0 ? `${count} ${remark}` : [])),
  ].join(', ');
}

const MOST_LINKS = 20;

/** `timeLimit` names the setting or flag that gives more time. */
export function undecidedText(reason: Reason | undefined, timeLimit: string): string {
  return `This claim is undecided. ${explainReason(reason ?? 'timeout', timeLimit)}`;
}

/** `most` is the number of marks of each kind. */
export function claimMarks(
  problem: Problem,
  known: ClaimsKnown,
  timeLimit: string,
  most = Infinity,
): Finding[] {
  const findings = new Findings(most);
  problem.claims?.list.forEach(({ span }, index) => {
    const verdict = known.verdicts.get(index);
    if (!span || (verdict ? verdict.holds && !verdict.vacuous : !known.isFinal)) return;
    if (!verdict) return findings.add(finding('undecided', span, undecidedText(known.reason, timeLimit)));
    const code = verdict.vacuous ? 'vacuous-claim' : 'claim-fails';
    findings.addLazily(code, () => {
      const parts = verdict.grounds?.minimal ? verdict.grounds.parts.slice(0, MOST_LINKS) : [];
      const related = partSpans(problem, parts).map((part) => ({
        start: part.start,
        end: part.end,
        message: `Because of '${excerptOf(problem.source, part)}'${remarkOn(part) ? ` ${remarkOn(part)}` : ''}.`,
      }));
      const cite = (spans: readonly PartSpan[]): string => citedFrom(problem, span, spans);
      return finding(code, span, claimSummary(problem, index, verdict, undefined, cite), { related });
    });
  });
  return findings.list();
}

const MOST_SETTINGS_IN_TEXT = 60;

/** `workingOf` gives the lines that stand in the place of a claim's argument. */
export function* claimLines(
  given: Problem,
  known: ClaimsKnown,
  timeLimit: string,
  workingOf?: (claim: Claim, index: number) => readonly string[],
): Generator<string> {
  const problem = withDisplayNames(withFreeNames(given));
  for (const [index, claim] of (problem.claims?.list ?? []).entries()) {
    const verdict = known.verdicts.get(index);

    yield printable(
      `${standingOfClaim(verdict)}  ${claim.span ? `${placeText(placeOfClaim(problem, claim))}  ` : ''}${claim.kind} ${excerptText(claim)}`,
    );
    const { parts = [], argument } = verdict?.grounds ?? {};
    // An argument quotes every line that it uses.
    const quotes =
      Array.isArray(argument) || !verdict?.grounds?.minimal
        ? []
        : excerptsOf(problem, parts).map(excerptLine);
    const details = (
      workingOf?.(claim, index) ?? [...quotes, ...argumentLines(problem, argument, { claim })]
    ).map((detail) => `  ${detail}`);
    const summary = verdict
      ? claimSummary(given, index, verdict, MOST_SETTINGS_IN_TEXT)
      : explainReason(known.reason, timeLimit);
    for (const detail of [summary, ...details]) yield `  ${printable(detail)}`;
    yield '';
  }
  yield claimTally(problem, known);
}

/** The output formats of `prove`. `timeLimit` names the flag or option that gives more time. */
export const claimFormats = {
  text: (problem: Problem, known: ClaimsKnown, timeLimit: string): Chunks =>
    problem.claims ? inChunks(claimLines(problem, known, timeLimit)) : [],
  json: (problem: Problem, known: ClaimsKnown): Chunks => jsonText({ claims: claimResults(problem, known) }),
};
