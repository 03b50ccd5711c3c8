import type { JSX } from 'preact';
import { panelRequests, type Run } from '../../server/src/protocol.js';
import { tell, useAnswer } from './host.js';
import type { ChosenModel } from './models/model-listing.js';
import { Failure, number } from './parts.js';
import { PictureView } from './picture-view.js';

export function CircuitView({
  run,
  chosen,
  hasModel,
}: {
  run: Run;
  chosen?: ChosenModel;
  hasModel: boolean;
}): JSX.Element {
  const model = chosen?.row;
  const { stale, result = stale, error } = useAnswer(panelRequests.circuit, { run: run.id, model });
  if (!result) return error ? <Failure message={error} /> : <p class="faint">Drawing…</p>;
  if (result.shapes.length === 0) return <p class="faint">There is no constraint to draw.</p>;
  const values = stale
    ? 'Drawing the new values…'
    : chosen
      ? `Values are those of model ${number(chosen.index + 1)} in the Models tab.`
      : hasModel
        ? "Values are those of the solver's model."
        : 'There is no model, so no values are shown.';
  return (
    <>
      <p class="faint">
        Inputs are on the left, and each heavy box must be true. Click a box to select its source. {values}
      </p>
      <PictureView picture={result} label="Circuit" isStale={stale !== undefined}>
        <button onClick={() => tell({ type: 'export', kind: 'svg', pins: [], helpers: false, model })}>
          Export SVG
        </button>
      </PictureView>
    </>
  );
}
