import type { JSX } from 'preact';
import type { Insight } from '../../server/src/protocol.js';
import { Argument } from './argument.js';
import { Core } from './parts.js';

/** Why no model has the pins. */
export function PinClash({
  insight: { core, clashingPins, arePinsMinimal },
}: {
  insight: Insight;
}): JSX.Element {
  const pins = clashingPins.map(([name, value]) => `${name} = ${value}`).join(' and ');
  return (
    <div class="notice failure clash" role="alert">
      <b>
        {pins ? `No model has ${pins}.` : 'There is no model, whatever is pinned.'}
        {core && ` ${pins && core.minimal ? 'That breaks' : core.heading}:`}
      </b>
      {!arePinsMinimal && <p>Time ran out, so some of these pins may play no part.</p>}
      {core && <Core core={core} />}
      {core && <Argument reasons={core} />}
    </div>
  );
}
