import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith } from './cli.js';

/**
 * A copy of the build, whose worker runs `prelude` first. It is joined into the first line, so that the map still fits,
 * and so it can have no line comments.
 */
export function buildWith(prelude) {
  const dist = folderWith({});
  cpSync('dist', dist, { recursive: true, filter: (path) => !path.includes('browser') });
  const worker = join(dist, 'worker.cjs');
  writeFileSync(
    worker,
    readFileSync(worker, 'utf8').replace('\n', () => `${prelude.replaceAll('\n', ' ')}\n`),
  );
  return dist;
}
