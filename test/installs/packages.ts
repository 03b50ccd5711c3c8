import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { npm, root } from '../../scripts/run.js';

export const buildPackages = () => void npm(['run', 'package'], { isQuiet: true });

const packages = join(root, 'out', 'packages');
export const packaged = (ending) =>
  join(
    packages,
    readdirSync(packages).find((name) => name.endsWith(ending)),
  );
