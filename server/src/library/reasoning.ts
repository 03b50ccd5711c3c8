/** Explaining, proving and comparing. */
import { type Absent, absentReadings } from '../analysis/comparing/absent.js';
import { withOutsideClaims } from '../language/given/claims.js';
import { comparisonFormats } from '../output/comparing/formats.js';
import { type Equivalence, equivalenceOf } from '../output/comparing/json.js';
import { workedClaimFormats, workedResults } from '../output/reasons/claim-workings.js';
import { claimFormats, type ClaimResult, claimResults } from '../output/reasons/claims.js';
import { explanationFormats } from '../output/reasons/explanation-formats.js';
import { type Explanation, explanationOf } from '../output/reasons/explanation.js';
import { type SectionClash, sectionClashOf } from '../output/reasons/sections.js';
import { type Why, whyOf } from '../output/reasons/why.js';
import type { TraceJson } from '../output/runs/trace-json.js';
import * as ask from '../questions/ask.js';
import { final } from '../questions/asking.js';
import type { Knowledge } from '../questions/explain.js';
import { tracesOf } from '../questions/steps.js';
import { Interrupted } from '../solvers/budget.js';
import { UsageError } from '../text/errors.js';
import { errorForCaller } from './advice.js';
import { checkedMethod, methodKeys, methodNames, type MethodOptions } from './method.js';
import {
  analysisKeys,
  checkChoice,
  checkSeconds,
  limitKeys,
  type AnalysisOptions,
  type Limits,
  type ModelValue,
} from './options.js';
import { unwrap, type AnyProblem, type Problem } from './problem.js';
import { checkedComparedOn } from './projection.js';
import { renderable } from './rendering.js';
import { decided, TIME_LIMIT } from './undecided.js';
import { knownOptions } from './unknown-options.js';

export interface ExplainOptions<V extends ModelValue = boolean> extends AnalysisOptions<V> {
  /** The name of a variable, or a condition such as `'plan = free'`. */
  readonly why?: string;
}

/** Why one variable is forced, or two models that show that it is not. Without a model, what clashes. */
export async function explain<V extends ModelValue = boolean>(
  problem: Problem<V>,
  options: AnalysisOptions<ModelValue> & { why: string },
): Promise<Why<V> | Exclude<Explanation<V>, { status: 'sat' }>>;
/** The whole sections of a DIMACS file that clash. With a model, it is as without `by`. */
export async function explain<V extends ModelValue = boolean>(
  problem: Problem<V>,
  options: AnalysisOptions<ModelValue> & { by: 'section' },
): Promise<SectionClash | Exclude<Explanation<V>, { status: 'unsat' }>>;
/** A core and a repair, or the forced variables and the redundant constraints. */
export async function explain<V extends ModelValue = boolean>(
  problem: Problem<V>,
  options?: AnalysisOptions<ModelValue> & { why?: undefined },
): Promise<Explanation<V>>;
export async function explain<V extends ModelValue = boolean>(
  problem: Problem<V>,
  options: ExplainOptions<ModelValue>,
): Promise<Explanation<V> | Why<V>>;
export async function explain(
  problem: AnyProblem,
  options: ExplainOptions<ModelValue> & { by?: 'section' } = {},
): Promise<Explanation<ModelValue> | Why<ModelValue> | SectionClash> {
  const { why, by, ...known } = knownOptions('explain', options, [...analysisKeys, 'why', 'by']);
  if (by !== undefined) checkChoice('by', by, ['section']);
  if (by && why !== undefined) throw new UsageError("Give 'why' or 'by', not both.");
  if (why !== undefined && typeof why !== 'string')
    throw new UsageError("'why' is the name of a variable, as a string.");
  const subject = unwrap(problem, known);
  const { problem: inner, assumptions } = subject;
  const explanationFrom = (knowledge: Knowledge): Explanation<ModelValue> =>
    renderable(problem, explanationOf(inner, knowledge), {
      formats: explanationFormats,
      write: ({ format = 'text' }) =>
        explanationFormats[format].whole(inner, [knowledge], assumptions.length > 0),
    });
  try {
    const sections = by && (await ask.clashingSections(subject, known));
    if (sections)
      return renderable(problem, sectionClashOf(inner, sections), {
        formats: explanationFormats,
        write: ({ format = 'text' }) => explanationFormats[format].sections(inner, sections),
      });
    const answer = why === undefined ? undefined : await ask.why(subject, [why, true], known);
    // `why` has no answer if there is no model. Then the contradiction is explained instead.
    if (!answer) return explanationFrom(await final(ask.explain(subject, known)));
    return renderable(problem, whyOf(answer), {
      formats: explanationFormats,
      write: ({ format = 'text' }) => explanationFormats[format].why(answer),
    });
  } catch (error) {
    if (error instanceof Interrupted) return explanationFrom({ isFinal: true, reason: error.reason });
    throw errorForCaller(error);
  }
}

export interface ProveOptions extends Limits, MethodOptions {
  /** A textbook solver, whose working each claim then has in `steps`. */
  readonly by?: (typeof methodNames)[number];
  /** Formulas, which are checked in place of the text's own claims. */
  readonly claims?: readonly string[];
}

export interface ClaimResults<V extends ModelValue = boolean> {
  readonly claims: readonly (ClaimResult<V> & Partial<TraceJson>)[];
}

/** The verdict of each `prove` and `possible`, with its reason. */
export async function prove<V extends ModelValue = boolean>(
  problem: Problem<V>,
  options: ProveOptions = {},
): Promise<ClaimResults<V>> {
  const {
    claims = [],
    by: solver,
    signal,
    timeLimit,
    ...choices
  } = knownOptions('prove', options, ['claims', 'by', ...methodKeys, ...limitKeys]);
  const limits = { signal, timeLimit };
  checkChoice('by', solver, methodNames);
  if (solver === undefined && Object.values(choices).some((given) => given !== undefined))
    throw new UsageError("'encoding', 'order' and 'phase' are for a method. Name one, as in by: 'cdcl'.");
  if (!Array.isArray(claims) || claims.some((claim) => typeof claim !== 'string'))
    throw new UsageError("'claims' is a list of formulas, such as ['a -> b'].");
  const given = unwrap(problem, limits).problem;
  const inner = claims.length > 0 ? withOutsideClaims(given, { claims }) : given;
  const workings = solver && ask.workingsOfClaims(inner, { ...limits, ...checkedMethod(choices), solver });
  const known = await final(ask.prove({ problem: inner }, { ...limits, explainsAll: true }));
  if (workings) {
    const worked = {
      problem: inner,
      known,
      workings,
      traces: await tracesOf(workings),
      timeLimit: TIME_LIMIT,
    };
    return renderable(
      problem,
      { claims: workedResults(worked) as ClaimResult<V>[] },
      {
        formats: workedClaimFormats,
        write: ({ format = 'text' }) => workedClaimFormats[format](worked),
      },
    );
  }
  return renderable(
    problem,
    { claims: claimResults(inner, known) as ClaimResult<V>[] },
    { formats: claimFormats, write: ({ format = 'text' }) => claimFormats[format](inner, known, TIME_LIMIT) },
  );
}

export interface EquivalentOptions extends Limits {
  /** In seconds, 10 by default. Counts that take longer are left out. */
  readonly countTimeLimit?: number;
  /** Matches variables by the names in `c varname` comments too. */
  readonly varnames?: boolean;
  /** What a variable is in the problem that lacks it. By default it is off between two feature models, and else free. */
  readonly absent?: Absent;
  /** Compares on these variables or families, on all that have a name, or on those that both problems have. */
  readonly on?: readonly (string | number)[] | 'named' | 'shared';
}

/**
 * What changed from the first problem to the second. Variables are matched by name. Throws `UndecidedError` if it is
 * not known within the limits whether they are equivalent.
 */
export async function equivalent<V extends ModelValue = boolean>(
  first: Problem<V>,
  second: Problem<V>,
  options: EquivalentOptions = {},
): Promise<Equivalence<V>> {
  const { countTimeLimit, ...known } = knownOptions('equivalent', options, [
    'countTimeLimit',
    'varnames',
    'absent',
    'on',
    ...limitKeys,
  ]);
  checkSeconds('countTimeLimit', countTimeLimit);
  checkChoice('absent', known.absent, absentReadings);
  const request = { ...known, on: checkedComparedOn(known.on) };
  const early = await decided(ask.compare(unwrap(first, known).problem, unwrap(second).problem, request));
  const comparison = await ask.withEffects(early, countTimeLimit);
  const counting = `${known.timeLimit === undefined ? '' : `${TIME_LIMIT} and `}'countTimeLimit'`;
  const comparing = {
    early,
    finish: () => comparison,
    limitNames: { deciding: TIME_LIMIT, counting },
    choosing: (absent: Absent) => `give the option absent: '${absent}'`,
  };
  return renderable(second, equivalenceOf(comparison) as Equivalence<V>, {
    formats: comparisonFormats,
    write: ({ format = 'text' }) => comparisonFormats[format](comparing),
  });
}
