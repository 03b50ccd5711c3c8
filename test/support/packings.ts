import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { describe } from 'vitest';
import { isInstalled } from '../../server/src/host/node/programs/find-program.js';
import { folderWith } from './cli.js';

/** A group of tests for each program that packs files. */
export function describePackings(define) {
  for (const [program, ending] of [
    ['gzip', 'gz'],
    ['xz', 'xz'],
    ['bzip2', 'bz2'],
  ]) {
    describe.skipIf(!process.env.CI && !isInstalled({ executable: program }))(program, () => {
      const pack = (input, level = '-9') => execFileSync(program, [level], { input, maxBuffer: 1 << 28 });
      const saved = (bytes, name = `a.cnf.${ending}`) => join(folderWith({ [name]: bytes }), name);
      define({ program, ending, pack, saved });
    });
  }
}
