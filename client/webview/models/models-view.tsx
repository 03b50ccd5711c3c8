/** The configurator: pins, what follows from them, and the models that are left. */
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { ExportKind, Grids, Insight, Pin, Run } from '../../../server/src/protocol.js';
import { withPin } from '../grids/cells.js';
import { GridsView } from '../grids/grids-view.js';
import { tell, useAnswer } from '../host.js';
import { Failure, number } from '../parts.js';
import { PinClash } from '../pin-clash.js';
import { useCount } from '../use-count.js';
import { BestNote } from './best-note.js';
import { ModelTable } from './model-table.js';
import { useRows } from './use-rows.js';
import { VariableList, type Column } from './variable-list.js';
import { WhyForced } from './why-forced.js';

export interface ChosenModel {
  readonly index: number;
  readonly row: string;
}

interface Props {
  readonly run: Run;
  readonly grids?: Grids;
  readonly pins: readonly Pin[];
  readonly onPins: (pins: readonly Pin[]) => void;
  readonly chosen?: ChosenModel;
  readonly onChoose: (chosen: ChosenModel | undefined) => void;
}

const exportLabels: Partial<Record<ExportKind, string>> = { csv: 'CSV', json: 'JSON', report: 'Report' };

export function ModelsView({ run, grids, pins, onPins, chosen, onChoose }: Props): JSX.Element {
  const [filter, setFilter] = useState('');
  const [helpers, setHelpers] = useState(false);
  const [ignoreObjectives, setIgnoreObjectives] = useState(false);
  const [asked, setAsked] = useState<string>();
  const scope = { run: run.id, pins };
  const header = useAnswer('satlens/columns', { run: run.id, helpers });
  const count = useCount(run, pins);
  const insight = useAnswer('satlens/insight', scope);
  const rows = useRows({ ...scope, helpers, ignoreObjectives }, header.result?.names.length);
  // The grid shows the table's first row, so that the two agree.
  const best = rows.score && rows.rows.at(0);
  const trues = best ? header.result?.names.filter((_, column) => best[column] === '1') : undefined;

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

  const explained = insight.result?.forced.find(([name]) => name === asked);

  const pin = ({ name }: Pick<Column, 'name'>, value: boolean): void =>
    onPins(withPin(pins, [name], [name, value]));

  const tools = (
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
            onClick={() =>
              tell({ type: 'export', kind: kind as ExportKind, pins, helpers, ignoreObjectives })
            }
          >
            {label}
          </button>
        ))}
      </span>
    </div>
  );

  return (
    <>
      {grids ? (
        <GridsView grids={grids} scope={scope} insight={insight} trues={trues} onPins={onPins} />
      ) : (
        tools
      )}
      <div class="toolbar summary" role="status">
        <b title={count.result?.exact}>
          {count.isLoading ? 'counting…' : (count.result?.text ?? 'not counted')}
          {run.hasObjectives && count.result?.exact && ' in all'}
        </b>
        <span class="faint">{forcedText(insight.result, pins)}</span>
        {pins.map(([name, value]) => (
          <button
            key={name}
            class={`chip is-${value}`}
            title="Remove this pin"
            onClick={() => pin({ name }, value)}
          >
            {name} = {String(value)} ×
          </button>
        ))}
        {pins.length > 1 && <button onClick={() => onPins([])}>Clear pins</button>}
      </div>
      {run.hasObjectives && (
        <BestNote
          rows={rows}
          hasPins={pins.length > 0}
          listsAll={ignoreObjectives}
          onSwitch={() => {
            setIgnoreObjectives(!ignoreObjectives);
            onChoose(undefined);
          }}
        />
      )}
      <Failure message={header.error ?? insight.error ?? rows.error} />
      {insight.result?.status === 'unsat' && <PinClash insight={insight.result} />}
      {header.result && header.result.total > header.result.names.length && (
        <p class="faint">
          Only the first {number(header.result.names.length)} variables are shown. An export has all.
        </p>
      )}
      {grids && tools}
      {explained && <WhyForced scope={scope} forced={explained} onClose={() => setAsked(undefined)} />}
      <div class="split">
        <VariableList columns={columns} onPin={pin} onWhy={({ name }) => setAsked(name)} />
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
