import type { JSX } from 'preact';
import { panelRequests, type Scope } from '../../../server/src/protocol.js';
import { Why } from '../argument.js';
import { useAnswer } from '../host.js';
import { Failure } from '../parts.js';
import { follows, type State, valueIn } from './states.js';

interface Props {
  readonly scope: Scope;
  readonly name: string;
  readonly state: State;
  readonly onClose: () => void;
}

/** Why a variable has its value in every model under the pins. */
export function WhyForced({ scope, name, state, onClose }: Props): JSX.Element {
  const question = follows(state) ? { ...scope, name } : undefined;
  const { result, error, isLoading } = useAnswer(panelRequests.whyForced, question);
  return (
    <div class="detail" role="status">
      <p class="toolbar">
        {question ? (
          <b>
            Why {name} is {String(valueIn(state))}
          </b>
        ) : (
          `${name} is ${state}. Only a value that follows has a reason.`
        )}
        <button title="Escape" onClick={onClose}>
          Close
        </button>
      </p>
      {isLoading && <p class="faint">Looking for the reason…</p>}
      <Failure message={error} />
      {result && <Why reasons={result} />}
    </div>
  );
}
