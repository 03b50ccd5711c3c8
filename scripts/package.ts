/** `npm run package`: the VSIX and the npm tarball, in out/. */
import { mkdirSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { npm, root, runBin } from './run.js';

const LARGEST_VSIX = 3_000_000;

const out = join(root, 'out', 'packages');
rmSync(out, { recursive: true, force: true });
mkdirSync(out, { recursive: true });
// Packing runs `prepare`, which builds dist/ afresh, with the library's types.
npm(['pack', '--pack-destination', out], { isQuiet: true });
// The marketplace needs the README's links made absolute, for which vsce wants a `repository` in package.json.
runBin(
  '@vscode/vsce',
  ['package', '--no-dependencies', '--allow-missing-repository', '--no-rewrite-relative-links', '--out', out],
  { isQuiet: true },
);

const sizes = readdirSync(out).map((name) => [join(out, name), statSync(join(out, name)).size] as const);
for (const [path, size] of sizes) console.log(`${path}  ${(size / 1e6).toFixed(2)} MB`);
const pathOf = (ending: string): string => sizes.filter(([path]) => path.endsWith(ending))[0][0];
export const [vsix, tarball] = [pathOf('.vsix'), pathOf('.tgz')];
if (statSync(vsix).size > LARGEST_VSIX) throw new Error('The VSIX is larger than 3 MB.');
