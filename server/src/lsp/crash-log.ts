import type { Connection } from 'vscode-languageserver';
import { host } from '#host';
import { workers } from '../questions/workers.js';
import { stackOf } from '../text/errors.js';

export function logBug({ console }: Connection, what: string, bug: unknown): void {
  console.error(`${what}: ${host.inSources(stackOf(bug))}`);
}

export function logCrashes(connection: Connection): void {
  workers.onCrash((bug) => logBug(connection, 'A worker crashed', bug));
}
