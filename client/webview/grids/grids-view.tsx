/** A run's grids, with what the pins force filled in. */
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Grids, Insight, Pin, Scope } from '../../../server/src/protocol.js';
import type { Answer } from '../host.js';
import type { Facts } from './cells.js';
import { GridView } from './grid-view.js';

interface Props {
  readonly grids: Grids;
  readonly scope: Scope;
  readonly insight: Answer<Insight>;
  /** What is true in the model that fills the open cells, if one does. */
  readonly trues?: readonly string[];
  /** `trues` are from before the last change of the pins. */
  readonly isStale?: boolean;
  readonly onPins: (pins: readonly Pin[]) => void;
}

/** One model, such as a counterexample, which pins have no say in. */
export function FixedGrids({ grids, trues }: { grids: Grids; trues: readonly string[] }): JSX.Element {
  const none = new Map<string, boolean>();
  const facts: Facts = {
    pinned: none,
    forced: none,
    isStale: false,
    clashing: new Set(),
    trues: new Set(trues),
    isFixed: true,
  };
  return (
    <div class="grids fixed">
      {grids.grids.map((grid) => (
        <GridView key={grid.title} grid={grid} facts={facts} />
      ))}
      {grids.isCut && <p class="faint">Not all grids fit here.</p>}
    </div>
  );
}

export function GridsView({ grids, scope, insight, trues, isStale, onPins }: Props): JSX.Element {
  const known = insight.result ?? insight.stale;
  const forced = useMemo(() => new Map(known?.forced), [known]);
  const facts: Facts = {
    pinned: new Map(scope.pins),
    forced,
    isStale: insight.isLoading || isStale === true,
    clashing: new Set(insight.result?.clashingPins.map(([name]) => name)),
    trues: trues && new Set(trues),
  };
  const isUnsure = insight.result && insight.result.status !== 'unsat' && !insight.result.isForcedComplete;
  return (
    <div class="grids" aria-busy={facts.isStale}>
      {grids.grids.map((grid) => (
        <GridView key={grid.title} grid={grid} facts={facts} pinning={{ scope, onPins }} />
      ))}
      <ul class="legend faint">
        {(['pinned', 'forced', 'open'] as const).map((state) => (
          <li key={state}>
            <span class={`cell ${state} filled`}>{state}</span>
          </li>
        ))}
        <li>Click pins, Shift+click rules out (×).</li>
      </ul>
      {isUnsure && <p class="faint">Time ran out, so some cells that look open may be forced.</p>}
      {grids.isCut && <p class="faint">Not all grids fit here. 'satlens solve' draws them all.</p>}
    </div>
  );
}
