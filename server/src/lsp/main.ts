/** The entry point of the language server in Node. */
import { Console } from 'node:console';
import {
  createConnection,
  IPCMessageReader,
  IPCMessageWriter,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node.js';
import { logCrashes } from './crash-log.js';
import { startServer } from './server.js';
import { Conversation } from './conversation.js';

// Standard output carries the protocol, so whatever a dependency logs must go elsewhere.
globalThis.console = new Console(process.stderr);

const conversation = process.argv.includes('--node-ipc')
  ? new Conversation(new IPCMessageReader(process), new IPCMessageWriter(process))
  : new Conversation(new StreamMessageReader(process.stdin), new StreamMessageWriter(process.stdout));
conversation.reader.onClose(() => process.exit(conversation.isShutDown ? 0 : 1));
const connection = createConnection(conversation.reader, conversation.writer);
logCrashes(connection);
startServer(connection);
