import type { JSX } from 'preact';
import type { Pin, Scope } from '../../../server/src/protocol.js';
import { Why } from '../argument.js';
import { useAnswer } from '../host.js';
import { Failure } from '../parts.js';

/** Why a variable has its value in every model under the pins. */
export function WhyForced({
  scope,
  forced: [name, value],
  onClose,
}: {
  scope: Scope;
  forced: Pin;
  onClose: () => void;
}): JSX.Element {
  const { result, error, isLoading } = useAnswer('satlens/whyForced', { ...scope, name });
  return (
    <div class="detail" role="status">
      <p class="toolbar">
        <b>
          Why {name} is {String(value)}
        </b>
        <button onClick={onClose}>Close</button>
      </p>
      {isLoading && <p class="faint">Looking for the reason…</p>}
      <Failure message={error} />
      {result && <Why reasons={result} />}
    </div>
  );
}
