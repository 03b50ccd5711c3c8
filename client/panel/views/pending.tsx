/** How a question stands that has no result: its time so far and a way to cancel it, or what went wrong. */
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { elapsedText } from '../elapsed.js';
import type { Notice, QuestionName } from '../state.js';
import { useController, type ViewProps } from './context.js';
import { Banner } from './parts.js';
/** A quick answer should not be announced. */
const SILENT_MILLISECONDS = 400;
const TICK_MILLISECONDS = 200;

interface WaitingProps {
  readonly doing: string;
  readonly since: number;
  readonly progress?: string;
  readonly onCancel: () => void;
}

export function Waiting({ doing, since, progress, onCancel }: WaitingProps): JSX.Element | null {
  const [, setNow] = useState(0);
  useEffect(() => {
    const clock = setInterval(() => setNow(Date.now()), TICK_MILLISECONDS);
    return () => clearInterval(clock);
  }, []);
  if (Date.now() - since < SILENT_MILLISECONDS) return null;
  return (
    <p class="banner" role="status">
      <span>
        {doing}…{/* A screen reader is spared each tick. */}
        <span class="faint" aria-live="off">
          {' '}
          {[elapsedText(since), progress].filter(Boolean).join(' · ')}
        </span>
      </span>
      <button onClick={onCancel}>Cancel</button>
    </p>
  );
}

export function Pending({
  state,
  of,
  doing,
}: ViewProps & { of: QuestionName; doing: string }): JSX.Element | null {
  const controller = useController();
  const { error, isFinal, since, progress } = state.answers[of];
  if (error !== undefined)
    return isFinal ? (
      <Banner text={error} tone="warning" />
    ) : (
      <Shortfall of={of} text={error} tone="failure" />
    );
  return since === undefined ? null : (
    <Waiting doing={doing} since={since} progress={progress} onCancel={() => controller.cancel(of)} />
  );
}

/** An answer that is missing or partial, with a way to ask again with more time. */
export function Shortfall({
  of,
  ...notice
}: Pick<Notice, 'text' | 'tone'> & { of: QuestionName }): JSX.Element {
  const controller = useController();
  return (
    <Banner {...notice}>
      <button onClick={() => controller.retry(of)}>Try again</button>
    </Banner>
  );
}

export function StatesPending({ state }: ViewProps): JSX.Element | null {
  const { result } = state.answers.states;
  if (result?.status === 'sat' && !result.isComplete)
    return <Shortfall of="states" text="Time ran out, so some variables that look open may not be." />;
  return <Pending state={state} of="states" doing="Working out what follows" />;
}
