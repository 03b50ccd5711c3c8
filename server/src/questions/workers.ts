import { pool, type Pool } from '../jobs/pool.js';

/** All that a front end has to do with the workers. */
export const workers: Pick<Pool, 'warm' | 'trim' | 'onCrash'> = pool;
