import { fileURLToPath } from 'node:url';
import type { WasmName } from '../host.js';

/** A file that the build puts beside the bundles. */
export function assetPath(name: 'worker.cjs' | 'server.cjs' | WasmName): string {
  return fileURLToPath(new URL(name, import.meta.url));
}
