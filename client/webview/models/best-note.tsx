import type { JSX } from 'preact';
import { number } from '../parts.js';
import { Score } from '../score.js';
import type { Rows } from './use-rows.js';

interface Props {
  readonly rows: Rows;
  readonly hasPins: boolean;
  readonly listsAll: boolean;
  readonly onSwitch: () => void;
}

/** Says which models the table holds when there are objectives, and switches between the best and all. */
export function BestNote({ rows, hasPins, listsAll, onSwitch }: Props): JSX.Element {
  return (
    <>
      <div class="toolbar">
        <b role="status">
          Listing {listsAll ? 'all models' : bestText(rows)}
          {hasPins && ' under the pins'}
          {!listsAll && rows.isLoading && ': searching…'}
        </b>
        <label>
          <input type="checkbox" checked={listsAll} onChange={onSwitch} /> Ignore the objectives
        </label>
      </div>
      {rows.score && <Score score={rows.score} />}
    </>
  );
}

function bestText({ rows, end, score }: Rows): string {
  if (score?.isOptimal === false) return 'the best model so far';
  if (!score || end !== 'all') return 'the best models';
  return rows.length === 1 ? 'the only best model' : `the ${number(rows.length)} best models`;
}
