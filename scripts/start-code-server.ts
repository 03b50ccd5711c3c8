/** `npm run start:code-server` serves a VS Code with the extension to a browser, for a machine without a desktop. */
import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { startCodeServer } from './code-server.js';
import { root } from './run.js';

if (process.platform === 'win32')
  throw new Error("code-server does not run on Windows. Install VS Code, and run 'npm start'.");

const examples = join(root, 'examples');
const password = randomBytes(12).toString('base64url');
const server = await startCodeServer({ profile: join(root, '.vscode-test', 'start'), password });
const address = server.address(examples, {
  extensionDevelopmentPath: root,
  openFile: join(examples, 'tour.bool'),
});
console.log(`\nVS Code is running. Open this in a browser:\n\n  ${address}\n`);
console.log(`Password: ${password}\nPress Ctrl-C to stop it.`);
await server.exited;
