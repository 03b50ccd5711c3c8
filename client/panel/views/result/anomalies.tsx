/** What a feature model has that its tree does not suggest. */
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { AnomalyView } from '../../../../server/src/protocol.js';
import type { ViewProps } from '../context.js';
import { LongList } from '../long-list.js';
import { Fold, SourceLink } from '../parts.js';
import { Pending, Shortfall } from '../pending.js';
import { Why } from '../reasons.js';
import { number } from '../words.js';

/** A few are worth showing unasked. */
export const MOST_UNFOLDED = 12;

export function Anomalies({ state }: ViewProps): JSX.Element {
  const { result, stale, isLoading } = state.answers.anomalies;
  const { dead = [], falseOptional = [], atomicSets = [] } = result ?? stale ?? {};
  return (
    <>
      <div class="contents" aria-busy={isLoading}>
        <Features state={state} title="Dead features" features={dead} />
        <Features state={state} title="False-optional features" features={falseOptional} />
        {atomicSets.length > 0 && (
          <Fold title={`Atomic sets: on or off together (${number(atomicSets.length)})`}>
            <LongList
              label="Atomic sets"
              count={atomicSets.length}
              row={(index) => (
                <code title={atomicSets[index].join(', ')}>{atomicSets[index].join(', ')}</code>
              )}
            />
          </Fold>
        )}
      </div>
      {result?.isComplete === false && (
        <Shortfall of="anomalies" text="Time ran out, so there may be more anomalies." />
      )}
      <Pending state={state} of="anomalies" doing="Looking for anomalies" />
    </>
  );
}

function Features({
  state,
  title,
  features,
}: ViewProps & { title: string; features: readonly AnomalyView[] }): JSX.Element | null {
  const [opened, setOpened] = useState<string>();
  if (features.length === 0) return null;
  const reasons = features.find(({ name }) => name === opened)?.reasons;
  const row = ({ name, range, text, reasons: own }: AnomalyView): JSX.Element => (
    <>
      <SourceLink range={range} />
      <span title={`${name}: ${text}`}>
        <code>{name}</code>: <span class="faint">{text}</span>
      </span>
      {own && (
        <button
          class="link"
          aria-label={`Why ${name}?`}
          aria-expanded={name === opened}
          onClick={() => setOpened(name === opened ? undefined : name)}
        >
          Why?
        </button>
      )}
    </>
  );
  return (
    <Fold title={`${title} (${number(features.length)})`} startsOpen={features.length <= MOST_UNFOLDED}>
      <LongList label={title} count={features.length} row={(index) => row(features[index])} />
      {reasons && <Why state={state} reasons={reasons} />}
    </Fold>
  );
}
