import type { Problem } from '../formula/problem.js';
import type { Handle } from '../jobs/handle.js';
import { pool, type Pool } from '../jobs/pool.js';

/** The only parts of the pool that a front end may use. */
export const workers: Pick<Pool, 'warm' | 'trim' | 'onCrash'> = pool;

/** For a caller with many questions about one problem. It closes the handle when it has asked the last. */
export function open({ logic }: Problem): Handle {
  return pool.open(logic);
}
