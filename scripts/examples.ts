import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The text of each example, by its name. What is in a subfolder is no example by itself. */
export function examplesIn(folder: string): Record<string, string> {
  const files = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isFile());
  return Object.fromEntries(files.map(({ name }) => [name, readFileSync(join(folder, name), 'utf8')]));
}
