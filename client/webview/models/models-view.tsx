/** The configurator: pins, what follows from them, and the models that are left. */
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { ExportKind, Insight, Pin, Run } from '../../../server/src/protocol.js';
import { tell, useAnswer } from '../host.js';
import { Core, Failure, number } from '../parts.js';
import { useCount } from '../use-count.js';
import { ModelTable } from './model-table.js';
import { useRows } from './use-rows.js';
import { VariableList, type Column } from './variable-list.js';

export interface ChosenModel {
  readonly index: number;
  readonly row: string;
}

interface Props {
  readonly run: Run;
  readonly pins: readonly Pin[];
  readonly onPins: (pins: readonly Pin[]) => void;
  readonly chosen?: ChosenModel;
  readonly onChoose: (chosen?: ChosenModel) => void;
}

const exportLabels: Partial<Record<ExportKind, string>> = { csv: 'CSV', json: 'JSON', report: 'Report' };

export function ModelsView({ run, pins, onPins, chosen, onChoose }: Props): JSX.Element {
  const [filter, setFilter] = useState('');
  const [helpers, setHelpers] = useState(false);
  const scope = { run: run.id, pins };
  const header = useAnswer('satlens/columns', { run: run.id, helpers });
  const count = useCount(run, pins);
  const insight = useAnswer('satlens/insight', scope);
  const rows = useRows({ ...scope, helpers }, header.result?.names.length);

  const columns = useMemo((): Column[] => {
    const [pinned, forced] = [new Map(pins), new Map(insight.result?.forced)];
    const { names = [], pinnable = 0 } = header.result ?? header.stale ?? {};
    return names
      .map((name, index) => ({
        name,
        index,
        isPinnable: index < pinnable,
        pinned: pinned.get(name),
        forced: forced.get(name),
      }))
      .filter(({ name }) => name.toLowerCase().includes(filter.toLowerCase()));
  }, [header.result, insight.result, pins, filter]);

  // The table stays while it loads, so that it keeps the keyboard's focus.
  const hasTable =
    !header.isLoading &&
    insight.result?.status !== 'unsat' &&
    (rows.rows.length > 0 || (rows.end !== 'all' && !rows.error));

  const changePins = (next: readonly Pin[]): void => {
    onPins(next);
    onChoose(undefined);
  };
  /** Pinning to the value that it is pinned to lets it go. */
  const pin = ({ name, pinned }: Pick<Column, 'name' | 'pinned'>, value: boolean): void =>
    changePins([
      ...pins.filter(([other]) => other !== name),
      ...(pinned === value ? [] : [[name, value] as const]),
    ]);

  return (
    <>
      <div class="toolbar">
        <input
          type="search"
          placeholder="Filter variables"
          aria-label="Filter variables"
          onInput={({ currentTarget }) => setFilter(currentTarget.value)}
        />
        {run.hasHelpers && (
          <label title="The helper variables of the classic encoding, as in the hovers and the circuit">
            <input type="checkbox" checked={helpers} onChange={() => setHelpers(!helpers)} /> Helpers
          </label>
        )}
        <span class="group">
          Export
          {Object.entries(exportLabels).map(([kind, label]) => (
            <button
              key={kind}
              onClick={() => tell({ type: 'export', kind: kind as ExportKind, pins, helpers })}
            >
              {label}
            </button>
          ))}
        </span>
      </div>
      <div class="toolbar summary" role="status">
        <b title={count.result?.exact}>
          {count.isLoading ? 'counting…' : (count.result?.text ?? 'not counted')}
        </b>
        <span class="faint">{forcedText(insight.result, pins)}</span>
        {pins.map(([name, value]) => (
          <button
            key={name}
            class={`chip is-${value}`}
            title="Remove this pin"
            onClick={() => pin({ name, pinned: value }, value)}
          >
            {name} = {String(value)} ×
          </button>
        ))}
        {pins.length > 1 && <button onClick={() => changePins([])}>Clear pins</button>}
      </div>
      <Failure message={header.error ?? insight.error ?? rows.error} />
      {insight.result?.status === 'unsat' && <Clash insight={insight.result} />}
      {header.result && header.result.total > header.result.names.length && (
        <p class="faint">
          Only the first {number(header.result.names.length)} variables are shown. An export has all.
        </p>
      )}
      <div class="split">
        <VariableList columns={columns} onPin={pin} />
        {hasTable && (
          <ModelTable
            columns={columns}
            rows={rows}
            chosen={chosen?.index}
            onPin={pin}
            onChoose={(index) => onChoose({ index, row: rows.rows[index] })}
          />
        )}
      </div>
    </>
  );
}

function forcedText(insight: Insight | undefined, pins: readonly Pin[]): string {
  if (insight?.status !== 'sat') return '';
  const pinned = new Map(pins);
  const forced = insight.forced.filter(([name]) => !pinned.has(name)).length;
  return `${insight.isForcedComplete ? '' : 'at least '}${number(forced)} forced${pins.length === 0 ? ' · click a value to pin it' : ''}`;
}

function Clash({ insight: { core, clashingPins, arePinsMinimal } }: { insight: Insight }): JSX.Element {
  const pins = clashingPins.map(([name, value]) => `${name} = ${value}`).join(' and ');
  return (
    <div class="notice failure clash" role="alert">
      <b>
        {pins ? `No model has ${pins}.` : 'There is no model, whatever is pinned.'}
        {core && ` ${pins && core.minimal ? 'That breaks' : core.heading}:`}
      </b>
      {!arePinsMinimal && <p>Time ran out, so some of these pins may play no part.</p>}
      {core && <Core core={core} />}
    </div>
  );
}
