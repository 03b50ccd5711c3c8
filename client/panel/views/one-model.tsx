/** One model, wherever it is shown: its grids, and the values of the variables that are in none. */
import type { JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import type { Grids, Values } from '../../../server/src/protocol.js';
import { valueText } from '../domains.js';
import type { ViewProps } from './context.js';
import { nodesOf } from './explore/outline.js';
import { factsOfModel, readerOf } from './grids/cells.js';
import { GridsView } from './grids/grids-view.js';
import { LongList } from './long-list.js';
import { FilterInput, Switch, textOf } from './parts.js';
import { useSize } from './use-size.js';
import { number } from './words.js';
/** With more, a list gets a filter. */
const MOST_AT_A_GLANCE = 40;
/** In pixels. */
const LETTER = 7.3;

interface Props extends ViewProps {
  readonly model: Values;
  readonly names: readonly string[];
  /** Those to show. */
  readonly columns: readonly number[];
  readonly grids?: Grids;
  readonly list: 'model' | 'example';
  /** It lists what is true, and counts what is false. */
  readonly isBrief?: boolean;
  /** If false, the caller draws them, to show more in them than this model. */
  readonly drawsGrids?: boolean;
}

export function OneModel({ drawsGrids = true, grids, columns, ...props }: Props): JSX.Element {
  const { model, names } = props;
  const others = useMemo(() => undrawn(names, columns, grids), [names, columns, grids]);
  const columnOf = useMemo(
    () => grids && new Map(names.map((name, column) => [name, column])),
    [names, grids],
  );
  return (
    <>
      {grids && drawsGrids && (
        <GridsView
          grids={grids}
          facts={factsOfModel(readerOf(props.state.run, model, (name) => columnOf?.get(name)))}
        />
      )}
      {others.length > 0 && <ValueList {...props} columns={others} />}
    </>
  );
}

export function undrawn(
  names: readonly string[],
  columns: readonly number[],
  grids: Grids | undefined,
): readonly number[] {
  const drawn = new Set(grids?.grids.flatMap((grid) => grid.variables ?? grid.names));
  return drawn.size > 0 ? columns.filter((column) => !drawn.has(names[column])) : columns;
}

function ValueList({ state, model, names, columns, list, isBrief }: Omit<Props, 'grids'>): JSX.Element {
  const [chosen, setShown] = useState<'all' | 'true' | 'false'>();
  const shown = chosen ?? (isBrief ? 'true' : 'all');
  const isLong = columns.length > MOST_AT_A_GLANCE;
  const text = isLong ? textOf(state, list) : '';
  const { run } = state;
  const textAt = (column: number): string => valueText(run, column, model[column]);
  const [trueCount, falseCount] = useMemo(
    () =>
      ['true', 'false'].map((text) =>
        columns.reduce((count, column) => count + Number(textAt(column) === text), 0),
      ),
    [model, columns],
  );
  const listed = useMemo(
    () =>
      columns.filter(
        (column) =>
          (shown === 'all' || (textAt(column) === 'false') === (shown === 'false')) &&
          names[column].toLowerCase().includes(text),
      ),
    [model, names, columns, shown, text],
  );
  const { groups } = run;
  const nodes = useMemo(() => groups && nodesOf(names.length, groups), [names, groups]);
  const value = (column: number): JSX.Element => (
    <span
      key={column}
      class={`value is-${textAt(column) !== 'false'}`}
      title={names[column]}
      style={nodes && { '--depth': nodes[column].depth }}
    >
      <span>
        {names[column]} = {textAt(column)}
      </span>
    </span>
  );
  return (
    <>
      {isLong && (
        <div class="toolbar">
          <FilterInput state={state} list={list} />
          <Switch
            label="Values to list"
            choices={{ all: 'All', true: `${number(trueCount)} true`, false: `${number(falseCount)} false` }}
            chosen={shown}
            onChoose={setShown}
          />
        </div>
      )}
      <Packed
        label="Values"
        names={names}
        columns={listed}
        item={value}
        widest={run.domains && Math.max(...columns.slice(0, 1000).map((column) => textAt(column).length))}
        isTree={nodes !== undefined}
      />
      {isLong && listed.length === 0 && <p class="faint">No variable to show.</p>}
      {!isLong && shown === 'true' && falseCount > 0 && (
        <p>
          <button class="link" onClick={() => setShown('all')}>
            {falseCount < columns.length
              ? `${number(falseCount)} ${falseCount === 1 ? 'other is' : 'others are'} false`
              : `All ${falseCount === 1 ? 'is' : `${number(falseCount)} are`} false`}
          </button>
        </p>
      )}
    </>
  );
}

interface PackedProps extends Pick<Props, 'names' | 'columns'> {
  readonly label: string;
  readonly item: (column: number) => JSX.Element;
  /** The letters of the longest value, if that is not `false`. */
  readonly widest?: number;
  /** It has one item a row. */
  readonly isTree?: boolean;
}

/** Variables side by side, as many in a row as fit. */
export function Packed({
  label,
  names,
  columns,
  item,
  widest = 'false'.length,
  isTree,
}: PackedProps): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  const { width } = useSize(frame);
  const longest = useMemo(
    () => columns.reduce((most, column) => Math.max(most, names[column].length), 0),
    [names, columns],
  );
  const across = isTree
    ? 1
    : Math.max(1, Math.floor(width / (LETTER * (longest + ' = '.length + widest) + 24)));
  return (
    <div ref={frame} class="packed" style={{ '--across': across }}>
      <LongList
        label={label}
        count={Math.ceil(columns.length / across)}
        row={(row) => columns.slice(row * across, (row + 1) * across).map(item)}
      />
    </div>
  );
}
