/** `npm test`: lint, types, formatting and every test that needs no VS Code. Arguments pick test files alone. */
import { runBin, runBinsTogether } from './run.js';

const filters = process.argv.slice(2);
if (filters.length === 0)
  await runBinsTogether(['eslint', '--max-warnings=0', '.'], ['typescript'], ['prettier', '--check', '.']);
// Loading extra certificates slows each start of Node, and the tests start hundreds.
runBin('vitest', ['run', '--project=unit', ...filters], {
  env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
});
