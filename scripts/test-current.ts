/** `npm run test:current`: the panel's tests, on the VSIX, in a current VS Code. */
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { npm, root, runBin } from './run.js';

npm(['run', 'package'], { isQuiet: true });
const packages = join(root, 'out', 'packages');
const [vsix] = readdirSync(packages).filter((name) => name.endsWith('.vsix'));
runBin('vitest', ['run', '--project=editor', 'test/editor/panel', ...process.argv.slice(2)], {
  env: { ...process.env, SATLENS_CURRENT_VSIX: join(packages, vsix) },
});
