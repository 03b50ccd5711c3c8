import { host } from '#host';
import type { Connection } from 'vscode-languageserver';
import { pool } from '../jobs/pool.js';
import { stackOf } from '../text/errors.js';

export function logBug({ console }: Connection, what: string, bug: unknown): void {
  console.error(`${what}: ${host.inSources(stackOf(bug))}`);
}

export function logCrashes(connection: Connection): void {
  pool.onCrash((bug) => logBug(connection, 'A worker crashed', bug));
}
