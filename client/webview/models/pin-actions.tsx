/** What changes many pins at once. Each is one step to undo. */
import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import {
  type Filling,
  panelRequests,
  type Pin,
  type Run,
  type ScoreView,
} from '../../../server/src/protocol.js';
import { ask, loadPins, type Reply, tell } from '../host.js';
import { Failure } from '../parts.js';
import { Score } from '../score.js';
import type { PinHistory } from './use-pin-history.js';
import type { Configuration } from './use-states.js';

/** The user's own pins, and the columns that they leave open. */
interface Start {
  readonly pins: readonly Pin[];
  readonly open: readonly number[];
}

/** What an action has to say. It stands for as long as its pins do. */
interface Outcome {
  readonly pins: readonly Pin[];
  readonly note?: string;
  readonly warning?: string;
  readonly error?: string;
  readonly score?: ScoreView;
  readonly start?: Start;
  /** While it is at work. */
  readonly cancel?: () => void;
}

interface Props {
  readonly run: Run;
  readonly names: readonly string[];
  readonly configuration: Configuration;
  readonly history: PinHistory;
  readonly ignoreObjectives: boolean;
}

export function PinActions({ run, names, configuration, history, ignoreObjectives }: Props): JSX.Element {
  const { pins, change } = history;
  const [last, setLast] = useState<Outcome>();
  const outcome = last?.pins === pins ? last : undefined;
  // An answer for other pins is of no use.
  useLayoutEffect(() => outcome?.cancel, [outcome]);
  if (last?.cancel && !outcome) setLast(undefined);

  const conclude = (next: Outcome): void => setLast({ ...next, pins: change(next.pins) });
  const fill = (how: 'complete' | 'random'): void => {
    // A second press takes the place of the first, which has left nothing open.
    const start = outcome?.start ?? {
      pins,
      open: [...names.keys()].filter((column) => configuration.now[column] === 'open'),
    };
    const scope = { run: run.id, pins: start.pins };
    const onReply = ({ result, error }: Reply<Filling>): void => {
      if (!result) return setLast({ pins, start, error });
      const added = start.open.map((column): Pin => [names[column], result.row[column] === '1']);
      conclude({ pins: [...start.pins, ...added], start, note: result.note, score: result.score });
    };
    const cancel =
      how === 'complete'
        ? ask(panelRequests.complete, { ...scope, ignoreObjectives }, onReply)
        : ask(panelRequests.random, { ...scope, seed: Math.floor(Math.random() * 2 ** 31) }, onReply);
    setLast({ pins, start, cancel, note: how === 'complete' ? 'Completing…' : 'Drawing a model…' });
  };

  const canFill = outcome?.start ?? (!configuration.isStale && configuration.now.includes('open'));
  const goal =
    run.hasObjectives && !ignoreObjectives ? 'as the objectives like best' : 'with as few on as can be';
  const actions: [label: string, title: string, action: (() => void) | false | undefined][] = [
    ['Undo', 'Undo the last change of the pins', history.undo],
    ['Redo', 'Redo it', history.redo],
    ['Clear', 'Remove all pins', pins.length > 0 && (() => change([]))],
    ['Complete', `Pin all that is open, ${goal}`, canFill && (() => fill('complete'))],
    ['Random', 'Pin all that is open, by a fair draw among the models', canFill && (() => fill('random'))],
    ['Save…', 'Save the pins in a file', pins.length > 0 && (() => tell({ type: 'savePins' }))],
    ['Load…', 'Replace the pins by those in a file', () => loadPins(conclude)],
  ];
  return (
    <>
      <div class="toolbar actions" role="group" aria-label="Pins">
        {actions.map(([label, title, action]) => (
          <button key={label} title={title} aria-disabled={!action} onClick={() => action && action()}>
            {label}
          </button>
        ))}
      </div>
      <div class="outcome" role="status">
        {outcome?.note && (
          <p class={outcome.warning ? 'notice outdated' : 'notice'}>
            <span>
              {outcome.note} {outcome.warning}
            </span>
            {outcome.cancel && (
              <button onClick={() => setLast({ pins, start: outcome.start })}>Cancel</button>
            )}
          </p>
        )}
        {outcome?.score && <Score score={outcome.score} />}
      </div>
      <Failure message={outcome?.error} />
    </>
  );
}
