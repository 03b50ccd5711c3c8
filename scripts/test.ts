/** `npm test`: lint, types, formatting and every test that needs no VS Code. Arguments pick test files alone. */
import { runBin } from './run.js';

const filters = process.argv.slice(2);
if (filters.length === 0) {
  runBin('eslint', ['--max-warnings=0', '.']);
  runBin('typescript', []);
  runBin('prettier', ['--check', '.']);
}
runBin('vitest', ['run', '--project=unit', ...filters]);
