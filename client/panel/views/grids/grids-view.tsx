/** The grids of a run. */
import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import type { Grids, Values } from '../../../../server/src/protocol.js';
import { clashingValues, columnsByName, configurationOf } from '../../derived.js';
import { conditionIn } from '../../domains.js';
import type { Loaded } from '../../state.js';
import { pinnedVariables, valueIn } from '../../states.js';
import type { ViewProps } from '../context.js';
import { useFocusOfPage } from '../use-focus-of-page.js';
import { readerOf, type Facts } from './cells.js';
import { GridView } from './grid-view.js';
export function GridsView({
  grids,
  facts,
  pinning,
  canCopy,
}: {
  grids: Grids;
  facts: Facts;
  pinning?: Loaded;
  canCopy?: boolean;
}): JSX.Element {
  return (
    <div class={facts.isFixed ? 'grids fixed' : 'grids'}>
      {grids.grids.map((grid) => (
        <GridView key={grid.title} grid={grid} facts={facts} pinning={pinning} canCopy={canCopy} />
      ))}
      {grids.isCut && <p class="faint">Not all grids fit here. The list has their variables.</p>}
    </div>
  );
}

interface Props extends ViewProps {
  readonly grids: Grids;
  /** It fills the open cells. */
  readonly model?: Values;
  readonly takesFocus?: boolean;
  /** Whether the model is the run's solution, so that each grid can be copied. */
  readonly canCopy?: boolean;
}

/** With the pins, and with what follows from them. */
export function PinnableGrids({ state, grids, model, takesFocus, canCopy }: Props): JSX.Element {
  const { run, pins, answers } = state;
  const { now, left, isStale } = configurationOf(state);
  const frame = useRef<HTMLDivElement>(null);
  useFocusOfPage(() => takesFocus && frame.current?.querySelector<HTMLElement>('.cell')?.focus());
  const facts = useMemo((): Facts => {
    const columnOf = columnsByName(run.names);
    const at = (name: string): number => columnOf.get(name) ?? -1;
    const forced = (name: string): boolean | undefined => {
      const condition = conditionIn(run, name);
      if (!condition) return valueIn(now[at(name)] ?? 'open');
      const values = left?.[condition.column]?.values;
      // The one value that was left by a pin which is gone says nothing.
      if (!values || (values.length === 1 && now[condition.column] === 'open')) return undefined;
      return values.includes(condition.value) && (values.length === 1 || undefined);
    };
    return {
      pinned: pinnedVariables(run, pins),
      forced,
      numberIn: (name) => (left?.[at(name)]?.values?.length === 1 ? left[at(name)]?.values?.[0] : undefined),
      isBehind: answers.states.result?.status !== 'sat' || answers.solution.isLoading,
      clues: new Set(grids.clues),
      clashing: clashingValues(answers.clash.result),
      ...(model !== undefined && readerOf(run, model, at)),
    };
  }, [now, left, grids, model, answers.states.result, answers.solution.isLoading, answers.clash.result]);
  return (
    <div ref={frame} class={isStale && state.held.length > 0 ? 'board stale' : 'board'}>
      <GridsView grids={grids} facts={facts} pinning={state} canCopy={canCopy} />
    </div>
  );
}
