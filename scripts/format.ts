/** `npm run format`: brings package.json up to date, and runs Prettier. */
import { updateManifest } from './manifest.js';
import { runBin } from './run.js';

updateManifest();
runBin('prettier', ['--write', '--log-level=warn', '.']);
