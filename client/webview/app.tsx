import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Pin, Run } from '../../server/src/protocol.js';
import type { PanelState } from '../src/panel-messages.js';
import { Elapsed } from './elapsed.js';
import { save, tell, usePanelState } from './host.js';
import type { ChosenModel } from './models/model-listing.js';
import { usePinHistory } from './models/use-pin-history.js';
import { Failure } from './parts.js';
import { tabs, type Tab } from './tabs.js';

export function App(): JSX.Element | null {
  const [state, setPins] = usePanelState();
  const [tab, setTab] = useState(tabs[0]);
  useEffect(() => setTab(tabs.find(({ id }) => id === state?.tab) ?? tab), [state?.serial]);
  useEffect(() => state && save({ ...state.origin, pins: state.pins, tab: tab.id }), [state, tab]);
  if (!state) return null;
  return (
    <>
      <TabBar current={tab} onChoose={setTab} />
      <Notice
        state={tab.followsEdits && !state.origin.options.range ? { ...state, isOutdated: false } : state}
      />
      {state.lostPins?.length ? (
        <p class="notice outdated" role="status">
          Unpinned, as the text no longer has them: {state.lostPins.map(([name]) => name).join(', ')}.
        </p>
      ) : null}
      {state.run && (state.solved ?? state.failure) && (
        <Views key={state.serial} current={tab} state={{ ...state, run: state.run }} onPins={setPins} />
      )}
    </>
  );
}

function TabBar({ current, onChoose }: { current: Tab; onChoose: (tab: Tab) => void }): JSX.Element {
  const onKeyDown = ({ key }: KeyboardEvent): void => {
    const step = Number(key === 'ArrowRight') - Number(key === 'ArrowLeft');
    const next = tabs[(tabs.indexOf(current) + step + tabs.length) % tabs.length];
    onChoose(next);
    document.getElementById(`tab-${next.id}`)?.focus();
  };
  return (
    <div role="tablist" onKeyDown={(event) => event.key.startsWith('Arrow') && onKeyDown(event)}>
      {tabs.map((tab) => (
        <button
          key={tab.id}
          id={`tab-${tab.id}`}
          role="tab"
          aria-selected={tab === current}
          tabIndex={tab === current ? 0 : -1}
          onClick={() => onChoose(tab)}
        >
          {tab.title}
        </button>
      ))}
    </div>
  );
}

function Notice({
  state: { serial, title, solved, failure, isOutdated, progress, run, origin },
}: {
  state: PanelState;
}): JSX.Element | null {
  const again = <button onClick={() => tell({ type: 'solveAgain' })}>Solve again</button>;
  if (failure)
    return (
      <Failure message={failure}>
        {again}
        {run?.hasObjectives && !origin.options.ignoreObjectives && (
          <button onClick={() => tell({ type: 'solveIgnoringObjectives' })}>Ignore the objectives</button>
        )}
      </Failure>
    );
  if (solved && !isOutdated) return null;
  return (
    <p class={solved ? 'notice outdated' : 'notice'} role="status">
      <span>
        {solved ? `Out of date: ${title} has changed since this run.` : `Solving ${title}…`}
        {!solved && <Elapsed key={serial} />}
      </span>
      {!solved && progress && <span aria-live="off">{progress}</span>}
      {solved ? again : <button onClick={() => tell({ type: 'cancelSolve' })}>Cancel</button>}
    </p>
  );
}

interface ViewsProps {
  readonly current: Tab;
  readonly state: PanelState & { readonly run: Run };
  readonly onPins: (pins: readonly Pin[]) => void;
}

/** A view is made when it is first shown, and kept from then on, so that it loses nothing when it is hidden. */
function Views({ current, state, onPins }: ViewsProps): JSX.Element {
  const [visited] = useState(() => new Set<string>());
  const [chosen, onChoose] = useState<ChosenModel>();
  visited.add(current.id);
  const history = usePinHistory(state.pins, (next) => {
    onPins(next);
    onChoose(undefined);
  });
  return (
    <>
      {tabs.map(({ id, view }) => (
        <section key={id} role="tabpanel" aria-labelledby={`tab-${id}`} class={id} hidden={id !== current.id}>
          {visited.has(id) && view({ ...state, history, chosen, onChoose }, id === current.id)}
        </section>
      ))}
    </>
  );
}
