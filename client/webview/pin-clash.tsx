import type { JSX } from 'preact';
import type { Insight, Pin } from '../../server/src/protocol.js';
import { Argument } from './argument.js';
import { withoutPinsOn } from './grids/cells.js';
import { Core, number } from './parts.js';

const MOST_NAMED = 12;

function namesOf(pins: readonly Pin[], textOf = ([name]: Pin): string => name): string {
  const rest = pins.length > MOST_NAMED ? [`${number(pins.length - MOST_NAMED)} more`] : [];
  return [...pins.slice(0, MOST_NAMED).map(textOf), ...rest].join(' and ');
}

/** The pins that go so that the newest of a clash can stay. One that clashes all by itself has to go itself. */
export function pinsToDrop({ clashingPins }: Insight): string[] {
  return (clashingPins.length > 1 ? clashingPins.slice(0, -1) : clashingPins).map(([name]) => name);
}

interface Props {
  readonly insight: Insight;
  readonly pins: readonly Pin[];
  readonly onPins: (pins: readonly Pin[]) => void;
}

/** Why no model has the pins, and the ways out. */
export function PinClash({ insight, pins, onPins }: Props): JSX.Element {
  const { core, clashingPins, arePinsMinimal } = insight;
  const named = namesOf(clashingPins, ([name, value]) => `${name} = ${value}`);
  const [earlier, newest] = [clashingPins.slice(0, -1), clashingPins.at(-1)?.[0]];
  return (
    <div class="notice failure clash" role="alert">
      <b>
        {named ? `No model has ${named}.` : 'There is no model, whatever is pinned.'}
        {core && ` ${named && core.minimal ? 'That breaks' : core.heading}:`}
      </b>
      {!arePinsMinimal && <p>Time ran out, so some of these pins may play no part.</p>}
      {core && <Core core={core} />}
      {core && <Argument reasons={core} />}
      {newest !== undefined && (
        <p class="toolbar">
          {earlier.length > 0 && (
            <button class="primary" onClick={() => onPins(withoutPinsOn(pins, pinsToDrop(insight)))}>
              Drop the earlier {earlier.length === 1 ? 'pin' : 'pins'}: {namesOf(earlier)}
            </button>
          )}
          <button onClick={() => onPins(withoutPinsOn(pins, [newest]))}>
            Drop the {earlier.length > 0 && 'newer '}pin: {newest}
          </button>
        </p>
      )}
    </div>
  );
}
