/** The Table tab: its switches, the Karnaugh map and the truth table. */
import type { JSX } from 'preact';
import { useController, type ViewProps } from '../context.js';
import { ExportMenus } from '../export-menus.js';
import { Check } from '../parts.js';
import { Pending } from '../pending.js';
import { KarnaughView } from './karnaugh-view.js';
import { TruthTable } from './truth-table.js';
const switchLabels = { steps: 'Steps', trueFirst: 'True first', letters: 'Letters' };
const formats = ['text', 'csv', 'markdown', 'latex', 'json'] as const;

export function TableView({ state }: ViewProps): JSX.Element {
  const controller = useController();
  const { table } = state.view;
  const { result, stale, isLoading } = state.answers.table;
  const page = result ?? stale;
  const words = table.letters ? 'FT' : '01';
  if (!page) return <Pending state={state} of="table" doing="Working out the table" />;
  return (
    <>
      <div class="toolbar">
        {(Object.keys(switchLabels) as (keyof typeof table)[]).map((name) => (
          <Check
            key={name}
            label={switchLabels[name]}
            isOn={table[name]}
            onChange={(isOn) => controller.look({ table: { ...table, [name]: isOn } })}
          />
        ))}
        <ExportMenus choices={formats.map((format) => ({ kind: 'table', format }))} />
      </div>
      <KarnaughView state={state} words={words} />
      <TruthTable page={page} words={words} isStale={isLoading} onRow={(row) => controller.look({ row })} />
      <Pending state={state} of="table" doing="Working out the table" />
    </>
  );
}
