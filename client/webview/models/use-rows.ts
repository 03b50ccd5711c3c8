import { useEffect, useState } from 'preact/hooks';
import { type Listing, type ModelPage, panelRequests } from '../../../server/src/protocol.js';
import { ask } from '../host.js';

const FIRST_PAGE = 100;
const MOST_CELLS_PER_PAGE = 1_000_000;

export interface Rows extends ModelPage {
  /** Changes when the rows start afresh. */
  readonly key: string;
  readonly error?: string;
  /** The first page has not come. The rows under other pins are never shown meanwhile. */
  readonly isLoading: boolean;
  loadMore(): void;
}

/** The models under some pins, once they are due. Each page doubles the rows, up to a size that is still quick to send. */
export function useRows(scope: Listing, isDue: boolean, width = 1): Rows {
  const key = JSON.stringify(scope);
  const [loaded, setLoaded] = useState<Omit<Rows, 'loadMore' | 'isLoading'>>({
    key: '',
    rows: [],
    end: 'more',
  });
  const [wantsMore, setWantsMore] = useState(false);
  const isFresh = loaded.key !== key;

  useEffect(() => {
    if (!isDue || (!isFresh && !wantsMore)) return undefined;
    const kept = isFresh ? [] : loaded.rows;
    const take = Math.max(FIRST_PAGE, Math.min(kept.length, Math.floor(MOST_CELLS_PER_PAGE / width)));
    return ask(panelRequests.models, { ...scope, skip: kept.length, take }, ({ result, error }) => {
      setLoaded({
        key,
        error,
        score: isFresh ? result?.score : loaded.score,
        rows: kept.concat(result?.rows ?? []),
        end: result?.end ?? { problem: error ?? '' },
      });
      setWantsMore(false);
    });
  }, [key, wantsMore, isDue]);

  if (isFresh) return { key, rows: [], end: 'more', isLoading: true, loadMore: () => {} };
  return { ...loaded, isLoading: false, loadMore: () => loaded.end === 'more' && setWantsMore(true) };
}
