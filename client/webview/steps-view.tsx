import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { panelRequests, type Run, type StepView } from '../../server/src/protocol.js';
import { Elapsed } from './elapsed.js';
import { useAnswer } from './host.js';
import { Chips, Failure, number } from './parts.js';
import { PictureView } from './picture-view.js';

const PLAY_MILLISECONDS = 1000;
const LAST = -1;

export function StepsView({
  run,
  initialSolver = '',
  isShown,
}: {
  run: Run;
  initialSolver?: string;
  isShown: boolean;
}): JSX.Element {
  const solvers = run.algorithms;
  const [solver, setSolver] = useState(solvers.includes(initialSolver) ? initialSolver : solvers[0]);
  const [wanted, setWanted] = useState(0);
  const [isPlaying, setPlaying] = useState(false);
  const {
    stale,
    result: step = stale,
    error,
    isLoading,
  } = useAnswer(panelRequests.step, { run: run.id, solver, index: wanted });
  const last = useAnswer(panelRequests.step, { run: run.id, solver, index: LAST }).result;
  const index = isLoading && wanted !== LAST ? wanted : (step?.index ?? 0);
  const isAtEnd = !isLoading && step?.isLast === true;

  useEffect(() => {
    if (!isPlaying || isLoading) return undefined;
    if (isAtEnd || !isShown || error) return setPlaying(false);
    const timer = setTimeout(() => setWanted(index + 1), PLAY_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [isPlaying, isLoading, index, isShown]);

  // `aria-disabled`, because a button that is really disabled drops the keyboard's focus.
  const mover = (label: string, target: number, isOff: boolean): JSX.Element => (
    <button aria-disabled={isOff} onClick={() => isOff || (setPlaying(false), setWanted(target))}>
      {label}
    </button>
  );
  return (
    <>
      <div class="toolbar">
        <select
          aria-label="Algorithm"
          value={solver}
          onChange={({ currentTarget }) => (setSolver(currentTarget.value), setWanted(0))}
        >
          {solvers.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
        <span class="group">
          {mover('First', 0, index === 0)}
          {mover('Back', index - 1, index === 0)}
          <button class="primary" aria-disabled={isAtEnd} onClick={() => setPlaying(!isPlaying)}>
            {isPlaying ? 'Pause' : 'Play'}
          </button>
          {mover('Next', index + 1, isAtEnd)}
          {mover('Last', LAST, isAtEnd)}
        </span>
        {isLoading && wanted === LAST && (
          <span class="faint">
            running…
            <Elapsed />
          </span>
        )}
      </div>
      {run.hasObjectives && (
        <p class="faint">These algorithms look for any model, and ignore the objectives.</p>
      )}
      <Failure message={error} />
      {step && <Moment step={step} last={step.isLast ? step : last} isStale={isLoading} />}
    </>
  );
}

/** Tints each `‹a or b›`, so that it reads as the one variable that it is. */
function withPieces(text = ''): (string | JSX.Element)[] {
  return text.split(/(‹[^‹›]*›)/).map((part, i) =>
    i % 2 === 0 ? (
      part
    ) : (
      <span key={i} class="piece">
        {part}
      </span>
    ),
  );
}

function Moment({ step, last, isStale }: { step: StepView; last?: StepView; isStale: boolean }): JSX.Element {
  const { index, sentences, clauses, helpers, picture } = step;
  const total = last && ` of ${last.isCutShort ? 'at least ' : ''}${number(Math.max(last.index, index) + 1)}`;
  return (
    <div class="moment" aria-busy={isStale}>
      <p class="sentence" role="status">
        <b>
          Step {number(index + 1)}
          {total}.
        </b>{' '}
        {withPieces(sentences.at(-1))}
      </p>
      <p class="faint previous">{sentences.length > 1 && `Before: ${sentences.at(-2)}`}</p>
      <div class="split">
        {clauses && (
          <div class="clauses" tabIndex={0}>
            <h2>
              Assigned: {number(clauses.assignedCount)} <span class="faint">latest first</span>
            </h2>
            <div class="assigned" tabIndex={0}>
              <Chips settings={clauses.assigned.toReversed()} total={clauses.assignedCount} />
            </div>
            <h2>Clauses left: {number(clauses.remaining)}</h2>
            <ul class="chips">
              {clauses.shown.map((clause, i) => (
                <li key={i} class={clause === '(false)' ? 'is-false' : undefined}>
                  {clause === '(false)' ? '() empty' : withPieces(clause)}
                </li>
              ))}
              {clauses.remaining > clauses.shown.length && (
                <li class="rest">and {number(clauses.remaining - clauses.shown.length)} more</li>
              )}
            </ul>
            {helpers.length > 0 && <h2>Helpers</h2>}
            {helpers.map((text) => (
              <p key={text} class="helpers faint">
                {text}
              </p>
            ))}
          </div>
        )}
        {picture && <PictureView picture={picture} label={clauses ? 'Search tree' : 'Marked DAG'} follows />}
      </div>
    </div>
  );
}
