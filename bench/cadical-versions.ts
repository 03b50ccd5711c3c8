/** A ratio to native CaDiCaL shows the cost of WebAssembly only if both are the same version. */
import { Cadical } from 'cadical-wasm';
import { run } from '../scripts/run.js';
import { baseline } from './builds.js';

export async function printCadicalVersions(): Promise<void> {
  if (baseline()) return;
  using solver = await Cadical.create();
  // The signature is the name, the version and the commit, joined by hyphens.
  const [, builtIn] = solver.signature.split('-');
  const native = run('cadical', ['--version'], { isQuiet: true }).trim();
  console.log(`The built-in CaDiCaL is ${builtIn}, and the one on the PATH is ${native}.`);
  if (native === builtIn) return;
  console.log(`The versions differ, so the ratios also compare two different searches. To get the same version:
  micromamba create --prefix ~/cadical --channel conda-forge cadical=${builtIn}
  export PATH=~/cadical/bin:$PATH`);
}
