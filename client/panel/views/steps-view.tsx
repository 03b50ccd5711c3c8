import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { StepView } from '../../../server/src/protocol.js';
import { LAST_STEP } from '../questions.js';
import { algorithmOf } from '../stepping.js';
import { useController, type ViewProps } from './context.js';
import { Button } from './parts.js';
import { Pending } from './pending.js';
import { PictureView } from './picture-view.js';
import { MethodBar, NextDecision } from './step-choices.js';
import { number } from './words.js';

const PLAY_MILLISECONDS = 1000;
const MOST_AT_FIRST = 200;

export function StepsView({ state }: ViewProps): JSX.Element {
  const controller = useController();
  const { run, view, answers } = state;
  const [isPlaying, setPlaying] = useState(false);
  const { result, stale, error, isLoading } = answers.step;
  const step = result ?? stale;
  const index = isLoading && view.step !== LAST_STEP ? view.step : (step?.index ?? 0);
  const isAtEnd = result?.isLast === true;

  useEffect(() => {
    if (!isPlaying || isLoading) return undefined;
    if (isAtEnd || error) return setPlaying(false);
    const next = (): void =>
      controller.state.view.tab === 'steps' ? controller.look({ step: index + 1 }) : setPlaying(false);
    const timer = setTimeout(next, PLAY_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [isPlaying, isLoading, index]);

  const mover = (label: string, target: number, isOff: boolean): JSX.Element => (
    <Button onClick={!isOff && (() => (setPlaying(false), controller.look({ step: target })))}>
      {label}
    </Button>
  );

  return (
    <>
      <div class="toolbar">
        <select
          aria-label="Algorithm"
          value={algorithmOf(state).name}
          onChange={({ currentTarget }) => controller.look({ algorithm: currentTarget.value, step: 0 })}
        >
          {run.algorithms.map(({ name }) => (
            <option key={name}>{name}</option>
          ))}
        </select>
        <span class="group">
          {mover('First', 0, index === 0)}
          {mover('Back', index - 1, index === 0)}
          <Button class="primary" onClick={!isAtEnd && (() => setPlaying(!isPlaying))}>
            {isPlaying ? 'Pause' : 'Play'}
          </Button>
          {mover('Next', index + 1, isAtEnd)}
          {mover('Last', LAST_STEP, isAtEnd)}
        </span>
      </div>
      <MethodBar state={state} hasPicture={step?.picture !== undefined} />
      {run.hasObjectives && (
        <p class="faint">These algorithms look for any model, and ignore the objectives.</p>
      )}
      {step && (
        <Moment
          state={state}
          step={step}
          last={step.isLast ? step : answers.lastStep.result}
          isStale={isLoading}
        />
      )}
      <Pending state={state} of="step" doing="Running" />
    </>
  );
}

function More({ count }: { count: number }): JSX.Element | null {
  const controller = useController();
  if (count === 0) return null;
  const showMore = (): void =>
    controller.look({ mostInStep: 5 * (controller.state.view.mostInStep ?? MOST_AT_FIRST) });
  return (
    <li class="rest">
      <button class="link" onClick={showMore}>
        Show more of the other {number(count)}
      </button>
    </li>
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

function Moment({
  state,
  step,
  last,
  isStale,
}: ViewProps & { step: StepView; last?: StepView; isStale: boolean }): JSX.Element {
  const { index, sentences, details, clauses, helpers, picture } = step;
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
      {details.length > 0 && (
        <ul class="details" tabIndex={0}>
          {details.map((text, i) => (
            <li key={i}>{withPieces(text)}</li>
          ))}
        </ul>
      )}
      <NextDecision state={state} step={step} />
      <div class="split">
        {clauses && (
          <div class={clauses.numbers ? 'clauses brief' : 'clauses'} tabIndex={0}>
            <h2>
              Assigned: {number(clauses.assignedCount)} <span class="faint">latest first</span>
            </h2>
            <div class="assigned" tabIndex={0}>
              <ul class="chips">
                {clauses.assigned.toReversed().map(([name, value]) => (
                  <li key={name} class={`is-${value}`}>
                    {name} = {String(value)}
                  </li>
                ))}
                <More count={clauses.assignedCount - clauses.assigned.length} />
              </ul>
            </div>
            <h2>Clauses left: {number(clauses.remaining)}</h2>
            <ul class="chips">
              {clauses.shown.map((clause, i) => (
                <li key={i} class={clause === '(false)' ? 'is-false' : undefined}>
                  {clauses.numbers && <span class="faint">{clauses.numbers[i]} </span>}
                  {clause === '(false)' ? '() empty' : withPieces(clause)}
                </li>
              ))}
              <More count={clauses.remaining - clauses.shown.length} />
            </ul>
            {helpers.length > 0 && <h2>Helpers</h2>}
            {helpers.map((text) => (
              <p key={text} class="helpers faint">
                {text}
              </p>
            ))}
          </div>
        )}
        {picture && <PictureView picture={picture} label={step.pictureName} follows />}
        {!clauses &&
          helpers.map((text) => (
            <p key={text} class="helpers faint">
              {text}
            </p>
          ))}
      </div>
    </div>
  );
}
