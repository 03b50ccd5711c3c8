import { createRequire } from 'node:module';
import type { Command } from 'commander';
import { assetPath } from '../../host/node/assets.js';

export function defineLsp(command: Command): void {
  command
    .option('--stdio', 'accepted, since editors pass it')
    .option('--clientProcessId <pid>', 'end when this process does')
    .action(() => {
      // The server is a bundle of its own, so that no other command pays for loading Langium.
      if (!process.argv.includes('--stdio')) process.argv.push('--stdio');
      createRequire(import.meta.url)(assetPath('server.cjs'));
    });
}
