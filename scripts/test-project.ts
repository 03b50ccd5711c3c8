/** `npm run test:editor` and `npm run test:installs`: the slow projects of vitest.config.js. */
import { runBin } from './run.js';

const [project, ...filters] = process.argv.slice(2);
runBin('vitest', ['run', `--project=${project}`, ...filters]);
