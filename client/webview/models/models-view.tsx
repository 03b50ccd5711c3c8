/** The configurator: pins, what follows from them, and the models that are left. */
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { type Grids, panelRequests, type Run, type Scope } from '../../../server/src/protocol.js';
import { withoutPinsOn, withPin } from '../grids/cells.js';
import { GridsView } from '../grids/grids-view.js';
import { useAnswer } from '../host.js';
import { Failure, number } from '../parts.js';
import { PinClash, pinsToDrop } from '../pin-clash.js';
import { useCount } from '../use-count.js';
import { BestNote } from './best-note.js';
import { FilterBar, focusSearch } from './filter-bar.js';
import { Legend } from './legend.js';
import { type ChosenModel, ModelListing } from './model-listing.js';
import { PinActions } from './pin-actions.js';
import type { FilterName } from './states.js';
import { Summary } from './summary.js';
import type { PinHistory } from './use-pin-history.js';
import { useRows } from './use-rows.js';
import { useStates } from './use-states.js';
import { focusVariables, VariableList } from './variable-list.js';
import { WhyForced } from './why-forced.js';

/** With more variables the list needs the room, so the rows start folded away. */
const MOST_WITH_ROWS = 40;

interface Props {
  readonly run: Run;
  readonly grids?: Grids;
  /** The run began with the command that lists the models. */
  readonly wantsRows: boolean;
  readonly history: PinHistory;
  readonly chosen?: ChosenModel;
  readonly onChoose: (chosen: ChosenModel | undefined) => void;
}

export function ModelsView({ run, grids, wantsRows, history, chosen, onChoose }: Props): JSX.Element {
  const { pins, change } = history;
  const [text, setText] = useState('');
  const [filter, setFilter] = useState<FilterName>('all');
  const [helpers, setHelpers] = useState(false);
  const [ignoreObjectives, setIgnoreObjectives] = useState(false);
  const [showsRows, setShowsRows] = useState(
    wantsRows || run.variables <= MOST_WITH_ROWS || run.hasObjectives || !!grids,
  );
  const [asked, setAsked] = useState<{ scope: Scope; column: number }>();

  const scope = useMemo(() => ({ run: run.id, pins }), [pins]);
  const header = useAnswer(panelRequests.columns, { run: run.id, helpers });
  const known = header.result ?? header.stale;
  const names = useMemo(() => known?.names.slice(0, known.pinnable) ?? [], [known]);
  const configuration = useStates(scope, names);
  const { answer, now, isStale, areOthersDue } = configuration;
  const hasClash = answer.result?.status === 'unsat';
  const insight = useAnswer(panelRequests.insight, grids || hasClash ? scope : undefined);
  const clash = insight.result?.status === 'unsat' ? insight.result : undefined;
  const count = useCount(run, pins, areOthersDue);
  // Shares take as long as the count, so they are sought only where there is one.
  const hasShares = count.result !== undefined && !count.result.isUnknown && !isStale && now.includes('open');
  const shares = useAnswer(panelRequests.shares, hasShares ? scope : undefined);
  const listing = { ...scope, helpers, ignoreObjectives };
  const rows = useRows(listing, areOthersDue && (showsRows || run.hasObjectives), known?.names.length);
  // The grid shows the table's first row, so that the two agree.
  const best = grids && rows.score && rows.rows.at(0);
  const trues = best ? names.filter((_, column) => best[column] === '1') : undefined;

  const setPin = (name: string, value: boolean | undefined): void => {
    if (new Map(pins).get(name) === value) return;
    change(value === undefined ? withoutPinsOn(pins, [name]) : withPin(pins, [name], [name, value]));
  };
  const closeWhy = (): void => {
    setAsked(undefined);
    focusVariables();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const target = event.target as HTMLElement;
    if (target.matches('input[type=search], select') || event.altKey) return;
    const key = `${event.ctrlKey || event.metaKey ? 'ctrl+' : ''}${event.key.toLowerCase()}`;
    const actions: Record<string, (() => void) | undefined> = {
      'ctrl+z': () => (event.shiftKey ? history.redo : history.undo)?.(),
      'ctrl+y': () => history.redo?.(),
      // In a grid, a letter is a cell's value.
      ...(target.closest('.choosing') && {
        '/': focusSearch,
        escape: closeWhy,
        d: clash && (() => change(withoutPinsOn(pins, pinsToDrop(clash)))),
      }),
    };
    if (!actions[key]) return;
    event.preventDefault();
    // Else VS Code would act on the key too.
    event.stopPropagation();
    actions[key]();
  };

  return (
    <div class="configurator" onKeyDown={onKeyDown}>
      {grids && <GridsView grids={grids} scope={scope} insight={insight} trues={trues} onPins={change} />}
      <PinActions
        run={run}
        names={names}
        configuration={configuration}
        history={history}
        ignoreObjectives={ignoreObjectives}
      />
      <Summary run={run} count={count} configuration={configuration} history={history} />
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
      <Failure message={header.error ?? answer.error ?? insight.error ?? rows.error} />
      {grids && clash && <PinClash insight={clash} pins={pins} onPins={change} />}
      {known && known.total > known.names.length && (
        <p class="faint">
          Only the first {number(known.names.length)} variables are shown. An export has all.
        </p>
      )}
      <div class="split">
        <div class="choosing">
          <FilterBar configuration={configuration} filter={filter} onFilter={setFilter} onText={setText} />
          <VariableList
            names={names}
            groups={known?.groups}
            configuration={configuration}
            shares={shares.result}
            filter={filter}
            text={text}
            onPin={setPin}
            onWhy={(column) => setAsked({ scope, column })}
          />
          {hasClash && insight.isLoading && (
            <p class="notice failure" role="alert">
              There is no model. Looking for the reason…
            </p>
          )}
          {!grids && clash && (
            <PinClash
              insight={clash}
              pins={pins}
              onPins={(next) => {
                change(next);
                focusVariables();
              }}
            />
          )}
          {asked?.scope === scope && !isStale && (
            <WhyForced
              scope={scope}
              name={names[asked.column]}
              state={now[asked.column]}
              onClose={closeWhy}
            />
          )}
          <Legend
            isTree={known?.groups !== undefined}
            hasClash={hasClash}
            lacksShares={
              count.result?.isUnknown === true ||
              shares.result === null ||
              (count.error ?? shares.error) !== undefined
            }
          />
        </div>
        <ModelListing
          listing={listing}
          header={header.result}
          rows={rows}
          text={text}
          isUnfolded={showsRows && !hasClash}
          onFold={() => setShowsRows(!showsRows)}
          onHelpers={run.hasHelpers ? () => setHelpers(!helpers) : undefined}
          onPin={(name, value) => change(withPin(pins, [name], [name, value]))}
          chosen={chosen}
          onChoose={onChoose}
        />
      </div>
    </div>
  );
}
