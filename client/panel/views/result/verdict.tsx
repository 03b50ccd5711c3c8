/** The heading of the Result tab, and what it needs to be understood. */
import type { JSX } from 'preact';
import type { SolveArguments } from '../../../../server/src/protocol.js';
import { seeksBest, statusOf } from '../../derived.js';
import type { Loaded } from '../../state.js';
import { useController, type ViewProps } from '../context.js';
import { Banner } from '../parts.js';
import { Pending } from '../pending.js';
import { Score } from '../score.js';
import { number, plural, underPins } from '../words.js';
interface Headline {
  readonly text: string;
  readonly tone: 'good' | 'bad' | 'open';
}

/** A claim that fails is the news, however satisfiable the constraints are. While that is not known, there is none. */
export function headlineOf(state: Loaded): Headline | undefined {
  const { solution, claims } = state.answers;
  const solved = solution.result ?? solution.stale;
  const status = statusOf(state) ?? solved?.status;
  const list = claims.result ?? claims.stale;
  if (status === 'unsat') return { text: '✗ Unsatisfiable', tone: 'bad' };
  if (list?.failing) {
    const subject =
      list.total === 1 ? 'The claim' : `${number(list.failing)} of ${plural(list.total, 'claim')}`;
    return { text: `✗ ${subject} ${list.failing === 1 ? 'fails' : 'fail'}`, tone: 'bad' };
  }
  if (!status || (!list && claims.isLoading)) return undefined;
  if (status === 'unknown') return { text: '? Unknown', tone: 'open' };
  const tone = state.run.hasClaims && !list?.allHold ? 'open' : 'good';
  const tick = tone === 'good' ? '✓ ' : '';
  if (solved?.score)
    return solved.score.isOptimal ? { text: `${tick}Optimal`, tone } : { text: 'Best so far', tone: 'open' };
  if (seeksBest(state) && solution.isLoading) return undefined;
  if (list?.allHold)
    return {
      text: list.total === 1 ? '✓ The claim holds' : `✓ All ${plural(list.total, 'claim')} hold`,
      tone,
    };
  return { text: `${tick}Satisfiable`, tone };
}

export function Verdict({ state }: ViewProps): JSX.Element {
  const controller = useController();
  const { run, pins, origin, answers } = state;
  const { result, stale, error, isLoading } = answers.solution;
  const solved = result ?? stale;
  const headline = headlineOf(state);
  const status = statusOf(state);
  const { score } = (status !== 'unsat' && solved) || {};
  const again = (label: string, options?: SolveArguments): JSX.Element => (
    <button onClick={() => controller.solveAgain(options)}>{label}</button>
  );
  return (
    <>
      <div class="verdict" aria-busy={(isLoading && !status) || answers.claims.isLoading}>
        <h1 class={headline?.tone} aria-live="polite">
          {headline ? headline.text + underPins(pins) : 'Solving…'}
        </h1>
        {solved && (
          <p>
            {score
              ? score.isOptimal
                ? `No model${underPins(pins)} is better.`
                : 'There may be a better model.'
              : solved.status === (status ?? solved.status) && solved.summary}
          </p>
        )}
        {score && <Score score={score} />}
      </div>
      {isLoading && <Pending state={state} of="solution" doing={`Solving ${run.title}`} />}
      {error !== undefined && (
        <Banner tone="failure" text={error}>
          {again('Solve again')}
          {seeksBest(state) &&
            origin.options.solver !== 'cadical' &&
            again('Ignore the objectives', { ignoreObjectives: true })}
        </Banner>
      )}
      {result && status && result.status !== status && (
        <p class="faint">
          {result.status === 'unknown'
            ? `That is known from another search, as ${result.solver} gave no answer.`
            : `${result.solver} answered "unsatisfiable", which is wrong: another search found a model, and it was checked.`}
        </p>
      )}
      {result && (result.status === 'unknown' || score?.isOptimal === false) && (
        <Banner text={result.reason ?? 'The search ended before it proved this one best.'}>
          {again(score ? 'Search on' : 'Solve again')}
        </Banner>
      )}
      {run.hasObjectives && !seeksBest(state) && status === 'sat' && (
        <Banner text="The objectives were ignored, so there may be a better model.">
          <button onClick={() => controller.ignoreObjectives(false)}>Find the best</button>
        </Banner>
      )}
    </>
  );
}
