/** The models under the pins: as rows, or one at a time where the rows would be too wide to read. */
import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import type { ModelPage, Run, ScoreView } from '../../../../server/src/protocol.js';
import { seeksBest, shownColumns, statusOf } from '../../derived.js';
import type { Choice } from '../../exhibits.js';
import { useController, type ViewProps } from '../context.js';
import { ExportMenus, modelChoices } from '../export-menus.js';
import { OneModel } from '../one-model.js';
import { Button, Check, Switch } from '../parts.js';
import { Pending } from '../pending.js';
import { Score } from '../score.js';
import { number, plural, underPins } from '../words.js';
import { ModelTable } from './model-table.js';
import { type RowsProps, useRows } from './use-rows.js';
/** In letters. The headings of a table that is wider take too much scrolling to compare. */
const WIDEST_TABLE = 100;

function fitsInRows(run: Run): boolean {
  if (run.hasGrids || run.groups) return false;
  const lengths = shownColumns(run).map((column) => run.names[column].length);
  return (
    lengths.every((length) => length <= 6) ||
    lengths.reduce((sum, length) => sum + length + 2, 0) <= WIDEST_TABLE
  );
}

export function ModelsView({ state }: ViewProps): JSX.Element {
  const controller = useController();
  const { run, view, origin, answers } = state;
  const usual = useMemo(() => (fitsInRows(run) ? 'rows' : 'single'), [run]);
  const shape = view.modelsAs ?? usual;
  const { page, isStale, reach } = useRows(state);
  const names = useMemo(
    () => (page?.helperNames ? [...run.names, ...page.helperNames] : run.names),
    [run.names, page?.helperNames],
  );
  const columns = useMemo(() => (page?.helperNames ? [...names.keys()] : shownColumns(run)), [run, names]);
  const score = answers.solution.result?.score;
  const lists: Choice[] = [
    { kind: 'models', format: 'csv' },
    { kind: 'models', format: 'json' },
    { kind: 'report' },
    { kind: 'pairwise' },
  ];
  const shown = page && { state, page, names, columns, reach };
  if (statusOf(state) === 'unsat')
    return <p class="faint">There is no model{underPins(state.pins)}. The Result tab says why.</p>;
  return (
    <>
      <div class="toolbar">
        <Switch
          label="Show the models"
          choices={{ rows: 'Rows', single: 'One at a time' }}
          chosen={shape}
          onChoose={(modelsAs) => controller.look({ modelsAs })}
        />
        {run.hasHelpers && shape === 'rows' && (
          <Check label="Helpers" isOn={view.helpers} onChange={(helpers) => controller.look({ helpers })} />
        )}
        {run.hasObjectives && (
          <Check
            label="Only the best"
            isOn={!origin.options.ignoreObjectives}
            onChange={(isOn) => controller.ignoreObjectives(!isOn)}
          />
        )}
        {shape === 'rows' ? (
          <ExportMenus choices={lists} />
        ) : (
          <ExportMenus choices={modelChoices(run, 'row')} more={lists} />
        )}
      </div>
      {score && <Score score={score} />}
      <div class="contents" aria-busy={isStale}>
        {shown &&
          shown.page.rows.length > 0 &&
          (shape === 'rows' ? (
            <ModelTable {...shown} />
          ) : (
            <OneAtATime {...shown} columns={shownColumns(run)} />
          ))}
      </div>
      {page && (
        <p class="faint" role="status">
          {endText(page, shape, score)}
        </p>
      )}
      {answers.solution.error !== undefined && seeksBest(state) && (
        <Pending state={state} of="solution" doing="Solving" />
      )}
      <Pending state={state} of="rows" doing="Listing" />
    </>
  );
}

function endText({ rows, end }: ModelPage, shape: 'rows' | 'single', score: ScoreView | undefined): string {
  const noun = score?.isOptimal ? 'best model' : 'model';
  if (end === 'all') return shape === 'rows' ? `That is all: ${plural(rows.length, noun)}.` : '';
  if (end === 'more') return shape === 'rows' ? `${plural(rows.length, noun)} so far. Scroll for more.` : '';
  return `${score?.isOptimal === false ? 'This is the best model so far.' : `The list stops after ${plural(rows.length, noun)}.`} ${end.problem}`;
}

function OneAtATime({ state, page: { rows, end }, names, columns, reach }: RowsProps): JSX.Element {
  const controller = useController();
  const index = Math.min(state.view.chosen ?? 0, rows.length - 1);
  useEffect(() => reach(index), [index]);
  const goTo = (chosen: number): (() => void) | false =>
    chosen in rows && (() => controller.look({ chosen }));
  const isBest = state.answers.solution.result?.score?.isOptimal;
  const total =
    end === 'all'
      ? number(rows.length)
      : (!isBest && end === 'more' && state.answers.count.result?.exact) || undefined;
  return (
    <>
      <div class="toolbar pager">
        <Button onClick={goTo(index - 1)}>Previous</Button>
        <b role="status">
          {isBest ? 'Best model' : 'Model'} {number(index + 1)}
          {total && total.length < 16 && ` of ${total}`}
        </b>
        <Button onClick={goTo(index + 1)}>Next</Button>
      </div>
      <div class="scrolled main" tabIndex={0} role="region" aria-label="The model">
        <OneModel
          state={state}
          list="model"
          isBrief
          model={rows[index]}
          names={names}
          columns={columns}
          grids={state.answers.grids.result ?? state.answers.grids.stale}
        />
      </div>
    </>
  );
}
