/** The table of models, under a bar that folds it away and exports it. */
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { ExportKind, Header, Listing } from '../../../server/src/protocol.js';
import { tell } from '../host.js';
import { tellingOrder } from './column-order.js';
import { ModelTable, type Column } from './model-table.js';
import type { Rows } from './use-rows.js';

export interface ChosenModel {
  readonly index: number;
  readonly row: string;
}

const exportLabels: Partial<Record<ExportKind, string>> = { csv: 'CSV', json: 'JSON', report: 'Report' };

interface Props {
  readonly listing: Listing;
  /** Absent while it loads. */
  readonly header?: Header;
  readonly rows: Rows;
  /** What the names of the columns must hold, in lower case. */
  readonly text: string;
  readonly isUnfolded: boolean;
  readonly onFold: () => void;
  /** Absent if there are no helpers. */
  readonly onHelpers?: () => void;
  readonly onPin: (name: string, value: boolean) => void;
  readonly chosen?: ChosenModel;
  readonly onChoose: (chosen: ChosenModel) => void;
}

export function ModelListing(props: Props): JSX.Element {
  const { listing, header, rows, text, isUnfolded, onHelpers } = props;
  const { pins, helpers, ignoreObjectives } = listing;
  const columns = useMemo((): Column[] => {
    if (!header || !isUnfolded) return [];
    const { names, pinnable } = header;
    return tellingOrder(rows.rows, names.length)
      .map((index) => ({ name: names[index], index, isPinnable: index < pinnable }))
      .filter(({ name }) => name.toLowerCase().includes(text));
  }, [header, isUnfolded, rows.isLoading || rows.rows, text]);
  // The table stays while it loads, so that it keeps the keyboard's focus.
  const hasTable = header && isUnfolded && (rows.rows.length > 0 || (rows.end !== 'all' && !rows.error));

  return (
    <div class={isUnfolded ? 'listing unfolded' : 'listing'}>
      <div class="toolbar">
        <button class="link fold" aria-expanded={isUnfolded} onClick={props.onFold}>
          <span aria-hidden="true">{isUnfolded ? '▾' : '▸'}</span> Rows
        </button>
        {onHelpers && (
          <label title="The helper variables of the classic encoding, as in the hovers and the circuit">
            <input type="checkbox" checked={helpers} onChange={onHelpers} /> Helpers
          </label>
        )}
        <span class="group">
          Export
          {Object.entries(exportLabels).map(([kind, label]) => (
            <button
              key={kind}
              onClick={() =>
                tell({ type: 'export', kind: kind as ExportKind, pins, helpers, ignoreObjectives })
              }
            >
              {label}
            </button>
          ))}
        </span>
      </div>
      {hasTable && (
        <ModelTable
          columns={columns}
          rows={rows}
          chosen={props.chosen?.index}
          onPin={({ name }, value) => props.onPin(name, value)}
          onChoose={(index) => props.onChoose({ index, row: rows.rows[index] })}
        />
      )}
    </div>
  );
}
