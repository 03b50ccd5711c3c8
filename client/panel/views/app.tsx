/** The frame of the panel: the tabs, the line with the count and the pins, and what there is to tell. */
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Controller } from '../controller.js';
import { isLoaded, type State, type TabId, tabIds } from '../state.js';
import { ControllerContext, useController, type ViewProps } from './context.js';
import { Header } from './header.js';
import { Help } from './help.js';
import { Banner, consume, Drawer, IconButton } from './parts.js';
import { Pending, Waiting } from './pending.js';
import { tabs } from './tabs.js';
import { namesText } from './words.js';
export function App({ controller }: { controller: Controller }): JSX.Element {
  const [state, setState] = useState(controller.state);
  useLayoutEffect(() => {
    setState(controller.state);
    return controller.subscribe(setState);
  }, [controller]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== 'z' && key !== 'y')) return;
    if ((event.target as HTMLElement).matches('input:is([type=search], [type=number])')) return;
    consume(event);
    if (key === 'y' || event.shiftKey) controller.redo();
    else controller.undo();
  };

  return (
    <ControllerContext.Provider value={controller}>
      <div class="app" onKeyDown={onKeyDown}>
        <TabBar current={state.view.tab} />
        <Lagging state={state} />
        {isLoaded(state) && (
          <>
            <div class={`answers ${state.lag?.kind ?? ''}`}>
              <Header state={state} />
              {tabIds.map((id) => (
                <TabView key={id} id={id} state={state} />
              ))}
            </div>
            <Footer state={state} />
          </>
        )}
      </div>
    </ControllerContext.Provider>
  );
}

function TabBar({ current }: { current: TabId }): JSX.Element {
  const controller = useController();
  const onKeyDown = ({ key, currentTarget }: KeyboardEvent): void => {
    const step = Number(key === 'ArrowRight') - Number(key === 'ArrowLeft');
    if (step === 0) return;
    const place = (tabIds.indexOf(current) + step + tabIds.length) % tabIds.length;
    controller.look({ tab: tabIds[place] });
    (currentTarget as HTMLElement).querySelectorAll('button')[place].focus();
  };
  return (
    <div role="tablist" aria-label="Views of the answer" onKeyDown={onKeyDown}>
      {tabIds.map((id) => (
        <button
          key={id}
          id={`tab-${id}`}
          role="tab"
          aria-selected={id === current}
          tabIndex={id === current ? 0 : -1}
          onClick={() => controller.look({ tab: id })}
        >
          {tabs[id].title}
        </button>
      ))}
    </div>
  );
}

/** A tab that is hidden stays as it was last shown, so that it keeps its scroll position and costs nothing. */
function TabView({ id, state }: ViewProps & { id: TabId }): JSX.Element {
  const isShown = state.view.tab === id;
  const drawn = useRef<JSX.Element>(undefined);
  const { View } = tabs[id];
  if (isShown) drawn.current = <View state={state} />;
  return (
    <section role="tabpanel" aria-labelledby={`tab-${id}`} class={id} hidden={!isShown}>
      {drawn.current}
    </section>
  );
}

function Lagging({ state: { lag, run } }: { state: State }): JSX.Element | null {
  const controller = useController();
  if (lag?.kind === 'opening')
    return (
      <Waiting doing="Reading the text" since={lag.since} onCancel={() => controller.cancel('opening')} />
    );
  if (lag?.kind !== 'behind') return null;
  return (
    <Banner tone={run ? 'warning' : 'failure'} text={run ? `Out of date. ${lag.why}` : lag.why}>
      <button onClick={() => controller.solveAgain()}>Solve</button>
    </Banner>
  );
}

/** What comes and goes is at the bottom, so that it moves nothing under the pointer. */
function Footer({ state }: ViewProps): JSX.Element {
  const controller = useController();
  const { notice, view, dormant } = state;
  const dismiss = (): void => controller.transfers.dismiss();
  return (
    <footer>
      {view.showsHelp && (
        <Drawer title="Marks and keys" onClose={() => controller.look({ showsHelp: false })}>
          <Help />
        </Drawer>
      )}
      {view.tab !== 'result' && state.answers.solution.isLoading && (
        <Pending state={state} of="solution" doing="Solving" />
      )}
      <Pending state={state} of="complete" doing="Completing" />
      <Pending state={state} of="random" doing="Counting the models, for a fair draw" />
      {dormant.length > 0 && (
        <Banner text={`Not in the text for now, so not pinned: ${namesText(dormant.map(([name]) => name))}.`}>
          <button onClick={() => controller.dropDormant()}>Drop</button>
        </Banner>
      )}
      {notice?.since !== undefined && <Waiting doing={notice.text} since={notice.since} onCancel={dismiss} />}
      {notice && notice.since === undefined && (
        <Banner tone={notice.tone} text={notice.text}>
          <IconButton icon="close" label="Dismiss" onClick={dismiss} />
        </Banner>
      )}
    </footer>
  );
}
