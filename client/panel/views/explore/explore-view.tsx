/** The configurator: the grid or the list, with all the height that there is. */
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Grids } from '../../../../server/src/protocol.js';
import {
  canComplete,
  columnsByName,
  configurationOf,
  seeksBest,
  shownColumns,
  showsGrids,
  statusOf,
} from '../../derived.js';
import { pinsToDrop } from '../../pins.js';
import { countPassing, filters, follows, valueIn } from '../../states.js';
import { Clash } from '../clash.js';
import { useController, type ViewProps } from '../context.js';
import { PinnableGrids } from '../grids/grids-view.js';
import { undrawn } from '../one-model.js';
import { Button, consume, Drawer, Switch } from '../parts.js';
import { Pending, Shortfall, StatesPending } from '../pending.js';
import { Why } from '../reasons.js';
import { modelTitle, Score } from '../score.js';
import { number, plural } from '../words.js';
import { FilterBar, focusSearch } from './filter-bar.js';
import { Totals } from './totals.js';
import { focusVariables, VariableList } from './variable-list.js';
export function ExploreView({ state }: ViewProps): JSX.Element {
  const controller = useController();
  const { run, view, answers } = state;
  const isGrid = showsGrids(state);
  const grids = answers.grids.result ?? answers.grids.stale;
  const best = statusOf(state) === 'unsat' ? undefined : (answers.solution.result ?? answers.solution.stale);
  const goal = seeksBest(state) ? 'as the best model has it' : 'with as few on as can be';

  const closeWhy = (): void => {
    controller.look({ why: undefined });
    focusVariables();
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    const clash = answers.clash.result;
    // In a grid, a letter is a cell's value.
    if (
      (event.target as HTMLElement).closest('input, select, .grids') ||
      event.altKey ||
      event.ctrlKey ||
      event.metaKey
    )
      return;
    const actions: Record<string, (() => void) | null | undefined> = {
      '/': focusSearch,
      escape: closeWhy,
      d: clash && (() => controller.unpin(pinsToDrop(clash))),
    };
    const action = actions[event.key.toLowerCase()];
    if (!action) return;
    consume(event);
    action();
  };

  return (
    <div class="contents" onKeyDown={onKeyDown}>
      <div class="toolbar">
        {run.hasGrids && (
          <Switch
            label="Show the variables as"
            choices={{ grid: 'Grid', list: 'List' }}
            chosen={isGrid ? 'grid' : 'list'}
            onChoose={(chosen) => controller.look({ prefersList: chosen === 'list' })}
          />
        )}
        {!isGrid && <FilterBar state={state} />}
        <Button
          class="primary last"
          title={`Pin all that is open, ${goal}`}
          onClick={canComplete(state, 'complete') && (() => controller.complete('complete'))}
        >
          Complete
        </Button>
      </div>
      <Totals state={state} />
      {isGrid ? (
        <div class="scrolled main">
          {grids && (
            <PinnableGrids state={state} grids={grids} model={best?.score && best.model} takesFocus />
          )}
          {grids && <OtherVariables state={state} grids={grids} />}
          <Pending state={state} of="grids" doing="Drawing" />
        </div>
      ) : (
        <VariableList state={state} />
      )}
      {best?.score && (
        <div class="toolbar best" aria-busy={answers.solution.isLoading}>
          <span class="faint">{modelTitle(best.score)}:</span>
          <Score score={best.score} />
        </div>
      )}
      {!isGrid && <Progress state={state} />}
      <StatesPending state={state} />
      {answers.shares.error !== undefined && !isGrid && (
        <Shortfall of="shares" text={`There are no shares. ${answers.shares.error}`} />
      )}
      {statusOf(state) === 'unsat' && (
        <aside class="drawer failure scrolled" aria-label="Why there is no model" tabIndex={0}>
          <Clash state={state} onUnpin={focusVariables} />
        </aside>
      )}
      {view.why !== undefined && !isGrid && <WhyDrawer state={state} name={view.why} onClose={closeWhy} />}
    </div>
  );
}

function OtherVariables({ state: { run }, grids }: ViewProps & { grids: Grids }): JSX.Element | null {
  const controller = useController();
  const count = useMemo(() => undrawn(run.names, shownColumns(run), grids).length, [run, grids]);
  if (count === 0) return null;
  return (
    <p>
      <button class="link" onClick={() => controller.look({ prefersList: true })}>
        The list has {plural(count, 'more variable')}
      </button>
    </p>
  );
}

function Progress({ state }: ViewProps): JSX.Element {
  const configuration = configurationOf(state);
  const [pinned, following, open] = useMemo(
    () =>
      [filters.pinned, filters.follows, filters.open].map((filter) =>
        countPassing(configuration, filter, shownColumns(state.run)),
      ),
    [configuration],
  );
  const isKnown = state.answers.states.result?.status === 'sat' && state.answers.states.result.isComplete;
  const rest = ` · ${number(following)} ${following === 1 ? 'follows' : 'follow'} · ${open === 0 ? 'none open: complete' : `${number(open)} open`}`;
  return (
    <p class="faint" role="status">
      {number(pinned)} pinned{isKnown && rest}
    </p>
  );
}

function WhyDrawer({ state, name, onClose }: ViewProps & { name: string; onClose: () => void }): JSX.Element {
  const { result } = state.answers.why;
  const column = columnsByName(state.run.names).get(name) ?? 0;
  const configuration = configurationOf(state);
  const now = configuration.now[column];
  const value = configuration.left?.[column]?.values?.[0] ?? (valueIn(now) ? 'on' : 'off');
  return (
    <Drawer title={follows(now) ? `Why ${name} is ${value}` : `${name} is ${now}`} onClose={onClose}>
      <Pending state={state} of="why" doing="Looking for the reason" />
      {result && follows(now) && <Why state={state} reasons={result} />}
      {!follows(now) && <p>Only a value that follows has a reason.</p>}
    </Drawer>
  );
}
