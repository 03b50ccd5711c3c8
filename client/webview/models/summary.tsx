/** How far the configuration has come: the models that are left, the states, and the newest pins. */
import type { JSX } from 'preact';
import type { Count, Pin, Run } from '../../../server/src/protocol.js';
import { withoutPinsOn } from '../grids/cells.js';
import type { Answer } from '../host.js';
import { number } from '../parts.js';
import { countPassing, filters } from './states.js';
import type { PinHistory } from './use-pin-history.js';
import type { Configuration } from './use-states.js';
import { focusVariables } from './variable-list.js';

/** In characters: what a line of chips holds, and what a chip needs beside its name. */
const [CHIPS_ROOM, AROUND_NAME] = [60, 13];

/** The newest, and as many before it as fit with their whole names. */
function newest(pins: readonly Pin[]): readonly Pin[] {
  let room = CHIPS_ROOM;
  const tooMany = pins.findLastIndex(([name]) => (room -= name.length + AROUND_NAME) < 0);
  return pins.slice(Math.min(tooMany + 1, pins.length - 1));
}

interface Props {
  readonly run: Run;
  readonly count: Answer<Count>;
  readonly configuration: Configuration;
  readonly history: PinHistory;
}

export function Summary({ run, count, configuration, history: { pins, change } }: Props): JSX.Element {
  const chips = newest(pins);
  return (
    <>
      <p class="toolbar summary" role="status">
        <b title={count.result?.exact}>
          {count.isLoading ? 'counting…' : (count.result?.text ?? 'not counted')}
          {run.hasObjectives && count.result?.exact && ' in all'}
        </b>
        <span class="faint">{progressText(configuration, pins.length)}</span>
      </p>
      <div class="toolbar pins">
        {pins.length === 0 && <span class="faint">Pin a variable on or off, and see what follows.</span>}
        {pins.length > chips.length && (
          <span class="faint">{number(pins.length - chips.length)} earlier,</span>
        )}
        {chips.map(([name, value]) => (
          <button
            key={name}
            class={`chip is-${value}`}
            title={`Remove the pin of ${name}`}
            onClick={() => {
              change(withoutPinsOn(pins, [name]));
              focusVariables();
            }}
          >
            <span>{name}</span> = {String(value)} ×
          </button>
        ))}
      </div>
    </>
  );
}

function progressText(configuration: Configuration, pinCount: number): string {
  const { result, isLoading } = configuration.answer;
  const pinned = `${number(pinCount)} pinned`;
  if (isLoading) return `${pinned} · working out what follows…`;
  if (result?.status === 'unknown')
    return `${pinned} · no model was found in time, so what follows is not known`;
  if (result?.status !== 'sat') return pinned;
  const [following, open] = [filters.follows, filters.open].map((each) => countPassing(configuration, each));
  const follow = `${number(following)} ${following === 1 ? 'follows' : 'follow'}`;
  if (!result.isComplete)
    return `${pinned} · at least ${follow} · time ran out, so some that look open may follow`;
  return `${pinned} · ${follow} · ${open === 0 ? 'none open: complete' : `${number(open)} open`}`;
}
