/** The Table tab: its switches, the Karnaugh map and the truth table. */
import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import {
  type KarnaughMap,
  panelRequests,
  type Pin,
  type Run,
  type TableFormat,
  type TableScope,
} from '../../../server/src/protocol.js';
import { tell, useAnswer } from '../host.js';
import { Chips, Failure } from '../parts.js';
import { KarnaughView } from './karnaugh-view.js';
import { TruthTable } from './truth-table.js';

interface Props {
  readonly run: Run;
  readonly pins: readonly Pin[];
  readonly edits?: number;
  readonly isShown: boolean;
}

const switchLabels = { steps: 'Steps', trueFirst: 'True first', letters: 'Letters' };
const formatLabels: Record<TableFormat, string> = {
  text: 'Text',
  csv: 'CSV',
  markdown: 'Markdown',
  latex: 'LaTeX',
  json: 'JSON',
};

export function TableView({ run, pins, edits, isShown }: Props): JSX.Element {
  const [switches, setSwitches] = useState({ steps: true, trueFirst: false, letters: false });
  const [form, setForm] = useState<KarnaughMap['form']>('dnf');
  const [row, setRow] = useState(0);
  const { steps, trueFirst, letters } = switches;
  // A hidden tab asks nothing, however much is typed or pinned.
  const shown = useRef<TableScope>({ run: run.id, pins });
  if (isShown) shown.current = { run: run.id, pins, edits };
  const scope = { ...shown.current, steps, trueFirst };
  const { stale, result = stale, error, isLoading } = useAnswer(panelRequests.table, { ...scope, row });
  const words = letters ? 'FT' : '01';
  return (
    <>
      <div class="toolbar">
        {(Object.keys(switchLabels) as (keyof typeof switches)[]).map((name) => (
          <label key={name}>
            <input
              type="checkbox"
              checked={switches[name]}
              onChange={() => setSwitches({ ...switches, [name]: !switches[name] })}
            />
            {switchLabels[name]}
          </label>
        ))}
        <span class="group">
          Export
          {(Object.keys(formatLabels) as TableFormat[]).map((format) => (
            <button
              key={format}
              onClick={() => tell({ type: 'exportTable', table: { ...scope, format, letters } })}
            >
              {formatLabels[format]}
            </button>
          ))}
        </span>
      </div>
      {pins.length > 0 && <Chips settings={pins} />}
      <Failure message={error} />
      {result && <KarnaughView scope={shown.current} words={words} form={form} onForm={setForm} />}
      {result && <TruthTable page={result} words={words} isStale={isLoading} onRow={setRow} />}
      {!result && isLoading && <p class="faint">Working out the table…</p>}
    </>
  );
}
