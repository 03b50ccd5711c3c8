import { fileURLToPath } from 'node:url';

/** A file that the build puts beside the bundles. */
export function assetPath(name: string): string {
  return fileURLToPath(new URL(name, import.meta.url));
}
