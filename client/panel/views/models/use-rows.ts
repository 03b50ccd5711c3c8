import { useEffect, useMemo } from 'preact/hooks';
import type { ModelPage } from '../../../../server/src/protocol.js';
import { rowsOf, seeksBest } from '../../derived.js';
import type { Loaded } from '../../state.js';
import { useController, type ViewProps } from '../context.js';

/** Rows are loaded when so few are left. */
const ROWS_AHEAD = 30;

export interface RowsProps extends ViewProps {
  readonly page: ModelPage;
  /** With the helpers, if the rows have them. */
  readonly names: readonly string[];
  readonly columns: readonly number[];
  /** Tells which row the user has come to, so that more are loaded in time. */
  readonly reach: (row: number) => void;
}

/** After an edit the old rows stay, until the new ones reach as far. The rows under other pins are never shown. */
export function useRows(state: Loaded): { page?: ModelPage; isStale: boolean; reach: RowsProps['reach'] } {
  const controller = useController();
  const { pins, run, view } = state;
  const { result, isLoading } = rowsOf(state);
  const listing = useMemo(
    () => ({ reached: 0, page: undefined as ModelPage | undefined }),
    [pins, run.names, view.helpers, seeksBest(state)],
  );
  const load = (): void => {
    const count = controller.state.answers.rows.result?.rows.length ?? Infinity;
    if (listing.reached + ROWS_AHEAD >= count) void controller.loadRows(listing.reached + 2 * ROWS_AHEAD);
  };
  useEffect(load, [result]);
  const isBehind = isLoading || (result?.end === 'more' && result.rows.length <= listing.reached);
  if (!isBehind) listing.page = result;
  return {
    page: listing.page ?? result,
    isStale: isBehind,
    reach(row) {
      listing.reached = row;
      load();
    },
  };
}
