/** The entry point of the language server in a web worker. */
import {
  BrowserMessageReader,
  BrowserMessageWriter,
  createConnection,
} from 'vscode-languageserver/browser.js';
import { whenEquipped } from '../host/browser/workers.js';
import { logCrashes } from './crash-log.js';
import { startServer } from './server.js';
import { Conversation } from './conversation.js';

whenEquipped(() => {
  const port = self as unknown as Worker;
  const { reader, writer } = new Conversation(new BrowserMessageReader(port), new BrowserMessageWriter(port));
  const connection = createConnection(reader, writer);
  logCrashes(connection);
  startServer(connection);
});
