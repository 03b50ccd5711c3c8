/** `npm run package`: the VSIX and the npm tarball, in out/packages. */
import { mkdirSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { npm, root, runBin } from './run.js';

const LARGEST_VSIX = 4_500_000;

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

for (const path of readdirSync(out).map((name) => join(out, name))) {
  const { size } = statSync(path);
  console.log(`${path}  ${(size / 1e6).toFixed(2)} MB`);
  if (path.endsWith('.vsix') && size > LARGEST_VSIX) throw new Error('The VSIX is larger than 4.5 MB.');
}
