import type { JSX } from 'preact';
import { chosenModel } from '../derived.js';
import type { ViewProps } from './context.js';
import { ExportMenus } from './export-menus.js';
import { Pending } from './pending.js';
import { PictureView } from './picture-view.js';
import { number, underPins } from './words.js';
export function CircuitView({ state }: ViewProps): JSX.Element {
  const { result, stale, isLoading } = state.answers.circuit;
  const picture = result ?? stale;
  const { chosen } = state.view;
  const values =
    chosenModel(state) === undefined
      ? `There is no model${underPins(state.pins)}, so no values are shown.`
      : chosen === undefined
        ? 'The values are those of the model in Result.'
        : `The values are those of model ${number(chosen + 1)} in Models.`;
  return (
    <>
      {picture?.shapes.length === 0 && <p class="faint">There is no constraint to draw.</p>}
      {picture && picture.shapes.length > 0 && (
        <>
          <PictureView picture={picture} label="Circuit" isStale={isLoading}>
            <ExportMenus choices={[{ kind: 'circuit' }]} />
          </PictureView>
          <p class="faint">
            Inputs are on the left, and each heavy box must be true. Click a box to select its source.{' '}
            {values}
          </p>
        </>
      )}
      <Pending state={state} of="circuit" doing="Drawing" />
    </>
  );
}
