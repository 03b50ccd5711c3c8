/** `npm run test:editor`, `test:web` and the like: one of the slow projects of vitest.config.mjs. */
import { runBin } from './run.js';

const [project, ...filters] = process.argv.slice(2);
runBin('vitest', ['run', `--project=${project}`, ...filters]);
