/** The running sum of each numeric attribute of a feature model, over the features that are on. */
import type { JSX } from 'preact';
import { decimalText } from '../../../../server/src/protocol.js';
import { canComplete, configurationOf } from '../../derived.js';
import { valueIn } from '../../states.js';
import { useController, type ViewProps } from '../context.js';
import { Menu } from '../menu.js';

export function Totals({ state }: ViewProps): JSX.Element | null {
  const controller = useController();
  const { attributes = [] } = state.run;
  const { now, isStale } = configurationOf(state);
  if (attributes.length === 0) return null;
  return (
    <div class="toolbar totals">
      <dl aria-label="Sums over the features that are on" aria-busy={isStale}>
        {attributes.map(({ name, places, columns, units }) => (
          <div key={name}>
            <dt class="faint">{name}</dt>
            <dd>
              {decimalText(
                columns.reduce((sum, column, i) => (valueIn(now[column]) ? sum + units[i] : sum), 0),
                places,
              )}
            </dd>
          </div>
        ))}
      </dl>
      <Menu
        label="Cheapest"
        items={attributes.map(({ name }) => [
          `Complete with the least ${name}`,
          canComplete(state, 'complete') && (() => controller.completeToCheapest(name)),
        ])}
      />
    </div>
  );
}
