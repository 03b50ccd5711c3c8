/** The model of the Result tab. */
import type { JSX } from 'preact';
import { type Grids, panelRequests, type Pin, type Scope } from '../../server/src/protocol.js';
import { GridsView } from './grids/grids-view.js';
import { useAnswer } from './host.js';
import { Chips, Failure } from './parts.js';
import { PinClash } from './pin-clash.js';
import { modelNoun, Score } from './score.js';

/** In a large model, the few variables that are true are what one looks for. */
const MOST_IN_ORDER = 40;

export function ListedModel({
  heading = 'One model',
  settings,
  total = settings.length,
}: {
  heading?: string;
  settings: readonly Pin[];
  total?: number;
}): JSX.Element {
  const isLarge = total > MOST_IN_ORDER;
  return (
    <>
      <h2>
        {heading} {isLarge && <span class="faint">true variables first</span>}
      </h2>
      <Chips
        settings={isLarge ? settings.toSorted(([, a], [, b]) => Number(b) - Number(a)) : settings}
        total={total}
      />
    </>
  );
}

/** The solver's model, or one that has the pins. */
export function ModelInGrids({
  grids,
  scope,
  onPins,
}: {
  grids: Grids;
  scope: Scope;
  onPins: (pins: readonly Pin[]) => void;
}): JSX.Element {
  const hasPins = scope.pins.length > 0;
  const insight = useAnswer(panelRequests.insight, scope);
  const found = useAnswer(panelRequests.drawnModel, hasPins ? scope : undefined);
  const model = !hasPins ? grids.model : found.isLoading ? (found.stale ?? grids.model) : found.result;
  return (
    <>
      <GridsView
        grids={grids}
        scope={scope}
        insight={insight}
        trues={model?.trues}
        isStale={found.isLoading}
        onPins={onPins}
      />
      {hasPins && (
        <p class="toolbar">
          {found.isLoading
            ? 'Solving under the pins…'
            : model
              ? `This is ${modelNoun(model.score)} under the pins.`
              : 'No model was found under the pins.'}
          <button onClick={() => onPins([])}>Clear pins</button>
        </p>
      )}
      {found.result?.score && <Score score={found.result.score} />}
      <Failure message={insight.error ?? found.error} />
      {insight.result?.status === 'unsat' && (
        <PinClash insight={insight.result} pins={scope.pins} onPins={onPins} />
      )}
      {model && model.undrawnCount > 0 && !found.isLoading && (
        <ListedModel heading="Other variables" settings={model.undrawn} total={model.undrawnCount} />
      )}
    </>
  );
}
