/** The answer to what the user asked, then the model or the core, and then what else there is to know. */
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { configurationOf, modelColumns, shownColumns, statusOf } from '../../derived.js';
import { Clash, ClashingSections } from '../clash.js';
import type { ViewProps } from '../context.js';
import { ExportMenus, modelChoices } from '../export-menus.js';
import { PinnableGrids } from '../grids/grids-view.js';
import { LongList } from '../long-list.js';
import { OneModel, Packed } from '../one-model.js';
import { Fold, SourceLink } from '../parts.js';
import { StatesPending } from '../pending.js';
import { modelTitle } from '../score.js';
import { number, plural } from '../words.js';
import { Anomalies, MOST_UNFOLDED } from './anomalies.js';
import { Breakdown } from './breakdown.js';
import { Claims } from './claims.js';
import { Verdict } from './verdict.js';
export function ResultView({ state }: ViewProps): JSX.Element {
  const { run, pins, answers } = state;
  const status = statusOf(state);
  const solved = answers.solution.result ?? answers.solution.stale;
  const claims = run.hasClaims && <Claims state={state} />;
  const grids = answers.grids.result ?? answers.grids.stale;
  const isOfPins = status === 'unsat' && pins.length > 0 && answers.unpinned.result?.status !== 'unsat';
  return (
    <>
      <Verdict state={state} />
      {status !== 'unsat' && claims}
      {(isOfPins ? grids : status !== 'unsat' && solved?.model !== undefined && run.names.length > 0) && (
        <TheModel state={state} />
      )}
      {status !== 'unsat' && solved && <Breakdown solved={solved} />}
      {status === 'unsat' && <ClashingSections state={state} />}
      {status === 'unsat' && <Clash state={state} />}
      {status === 'unsat' && claims}
      {status === 'sat' && run.groups && <Anomalies state={state} />}
      {status === 'sat' && <DeadAndCore state={state} />}
      {run.warnings.length > 0 && (
        <Fold title={`Warnings and notes (${number(run.warnings.length)})`} startsOpen>
          <LongList
            label="Warnings"
            count={run.warnings.length}
            row={(index) => (
              <>
                <SourceLink range={run.warnings[index].range} />
                <span title={run.warnings[index].text}>{run.warnings[index].text}</span>
              </>
            )}
          />
        </Fold>
      )}
      {solved && (
        <Fold title="Sizes and times">
          <dl>
            {[['Source', run.title], ...solved.facts, ['Models', answers.count.result?.exact]].map(
              ([name, value]) =>
                value && (
                  <div key={name}>
                    <dt>{name}</dt>
                    <dd>{value}</dd>
                  </div>
                ),
            )}
          </dl>
        </Fold>
      )}
    </>
  );
}

/** While pins clash it has only the grids, which stay where they are so that the user can go on. */
function TheModel({ state }: ViewProps): JSX.Element {
  const { run, answers } = state;
  const { result, stale, isLoading } = answers.solution;
  const { model, score } = statusOf(state) === 'unsat' ? {} : (result ?? stale ?? {});
  const grids = answers.grids.result ?? answers.grids.stale;
  const board = grids && (
    <PinnableGrids state={state} grids={grids} model={model} canCopy={model !== undefined} />
  );
  const unlisted = run.variableCount - run.names.length;
  return (
    <>
      <div class="toolbar titled">
        <h2>{model === undefined ? 'Before the clash' : modelTitle(score)}</h2>
        {model !== undefined && <ExportMenus choices={[...modelChoices(run, 'model'), { kind: 'report' }]} />}
      </div>
      <div class="contents" aria-busy={isLoading}>
        {board}
        {model !== undefined && !(run.hasGrids && !grids && answers.grids.isLoading) && (
          <OneModel
            state={state}
            list="model"
            model={model}
            names={run.names}
            columns={modelColumns(run)}
            grids={grids}
            drawsGrids={false}
          />
        )}
      </div>
      {model !== undefined && unlisted > 0 && (
        <p class="faint">What you copy or save has {plural(unlisted, 'more variable')}.</p>
      )}
    </>
  );
}

function DeadAndCore({ state }: ViewProps): JSX.Element {
  const { run, pins } = state;
  const { now, isStale } = configurationOf(state);
  const [dead, core] = useMemo(
    () =>
      ['follows off', 'follows on'].map((wanted) =>
        shownColumns(run).filter((column) => now[column] === wanted),
      ),
    [run, now],
  );
  const part = (title: string, columns: readonly number[]): JSX.Element | false =>
    columns.length > 0 && (
      <Fold
        title={`${title}${pins.length > 0 ? ' under the pins' : ''} (${number(columns.length)})`}
        startsOpen={columns.length <= MOST_UNFOLDED && !run.hasGrids}
      >
        <Packed
          label={title}
          names={run.names}
          columns={columns}
          item={(column) => (
            <code key={column} title={run.names[column]}>
              {run.names[column]}
            </code>
          )}
        />
      </Fold>
    );
  return (
    <>
      <div class="contents" aria-busy={isStale}>
        {/* A feature model's are among its anomalies. */}
        {(!run.groups || pins.length > 0) && part('Dead: never true', dead)}
        {part('Core: always true', core)}
      </div>
      <StatesPending state={state} />
    </>
  );
}
