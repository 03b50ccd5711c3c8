import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Pin, Run, Solved } from '../../server/src/protocol.js';
import type { PanelState, Tab } from '../src/panel-messages.js';
import { CircuitView } from './circuit-view.js';
import { Elapsed } from './elapsed.js';
import { save, tell, usePanelState } from './host.js';
import type { ChosenModel } from './models/model-listing.js';
import { ModelsView } from './models/models-view.js';
import { usePinHistory } from './models/use-pin-history.js';
import { Failure } from './parts.js';
import { ResultView } from './result-view.js';
import { StepsView } from './steps-view.js';
import { TableView } from './table/table-view.js';

const tabs: Record<Tab, string> = {
  result: 'Result',
  models: 'Models',
  table: 'Table',
  circuit: 'Circuit',
  steps: 'Steps',
};
const tabIds = Object.keys(tabs) as Tab[];

export function App(): JSX.Element | null {
  const [state, setPins] = usePanelState();
  const [tab, setTab] = useState<Tab>('result');
  useEffect(() => state?.tab && setTab(state.tab), [state?.serial]);
  useEffect(() => state && save({ ...state.origin, pins: state.pins, tab }), [state, tab]);
  if (!state) return null;
  return (
    <>
      <TabBar current={tab} onChoose={setTab} />
      <Notice
        state={tab === 'table' && !state.origin.options.range ? { ...state, isOutdated: false } : state}
      />
      {state.lostPins?.length ? (
        <p class="notice outdated" role="status">
          Unpinned, as the text no longer has them: {state.lostPins.map(([name]) => name).join(', ')}.
        </p>
      ) : null}
      {state.run && (state.solved ?? state.failure) && (
        <Views
          key={state.serial}
          tab={tab}
          run={state.run}
          solved={state.solved}
          claim={state.claim}
          wantsRows={state.tab === 'models'}
          edits={state.edits}
          pins={state.pins}
          onPins={setPins}
        />
      )}
    </>
  );
}

function TabBar({ current, onChoose }: { current: Tab; onChoose: (tab: Tab) => void }): JSX.Element {
  const onKeyDown = ({ key }: KeyboardEvent): void => {
    const step = Number(key === 'ArrowRight') - Number(key === 'ArrowLeft');
    const next = tabIds[(tabIds.indexOf(current) + step + tabIds.length) % tabIds.length];
    onChoose(next);
    document.getElementById(`tab-${next}`)?.focus();
  };
  return (
    <div role="tablist" onKeyDown={(event) => event.key.startsWith('Arrow') && onKeyDown(event)}>
      {tabIds.map((id) => (
        <button
          key={id}
          id={`tab-${id}`}
          role="tab"
          aria-selected={id === current}
          tabIndex={id === current ? 0 : -1}
          onClick={() => onChoose(id)}
        >
          {tabs[id]}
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
  readonly tab: Tab;
  readonly run: Run;
  readonly solved?: Solved;
  readonly claim?: number;
  readonly wantsRows: boolean;
  readonly edits?: number;
  readonly pins: readonly Pin[];
  readonly onPins: (pins: readonly Pin[]) => void;
}

/** A view is made when it is first shown, and kept from then on, so that it loses nothing when it is hidden. */
function Views({ tab, run, solved, claim, wantsRows, edits, pins, onPins }: ViewsProps): JSX.Element {
  const [visited] = useState(() => new Set<Tab>());
  const [chosen, setChosen] = useState<ChosenModel>();
  visited.add(tab);
  const history = usePinHistory(pins, (next) => {
    onPins(next);
    setChosen(undefined);
  });
  const views: Record<Tab, JSX.Element | undefined> = {
    result: solved && (
      <ResultView
        run={run}
        solved={solved}
        claim={claim}
        pins={pins}
        onPins={history.change}
        isShown={tab === 'result'}
      />
    ),
    models: (
      <ModelsView
        run={run}
        grids={solved?.grids}
        wantsRows={wantsRows}
        history={history}
        chosen={chosen}
        onChoose={setChosen}
      />
    ),
    table: <TableView run={run} pins={pins} edits={edits} isShown={tab === 'table'} />,
    circuit: <CircuitView run={run} chosen={chosen} hasModel={solved?.json.status === 'sat'} />,
    steps: <StepsView run={run} initialSolver={solved?.json.solver} isShown={tab === 'steps'} />,
  };
  return (
    <>
      {tabIds.map((id) => (
        <section key={id} role="tabpanel" aria-labelledby={`tab-${id}`} class={id} hidden={id !== tab}>
          {visited.has(id) && views[id]}
        </section>
      ))}
    </>
  );
}
