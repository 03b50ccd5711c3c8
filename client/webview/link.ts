/** What the extension and the panel's page say to each other, beside what the extension passes on to the server. */
import {
  AbstractMessageReader,
  AbstractMessageWriter,
  createMessageConnection,
  type DataCallback,
  type Disposable,
  type Message,
  type MessageConnection,
  NotificationType,
  RequestType,
} from 'vscode-jsonrpc';
import type { Range, SolveJson } from '../../server/src/protocol.js';
import type { Origin, View } from '../panel/state.js';

/** The page sends this first, outside the connection. It comes again if VS Code loads the page anew. */
export const READY = 'ready';

export const toPage = {
  solve: new RequestType<{ origin: Origin; view: Partial<View> }, SolveJson | null, void>('page/solve'),
  moved: new NotificationType<{ uri: string }>('page/moved'),
};

export const toExtension = {
  chooseToSave: new RequestType<{ source: string; ending: string }, string | null, void>(
    'extension/chooseToSave',
  ),
  choosePins: new RequestType<{ source: string }, string | null, void>('extension/choosePins'),
  confirm: new RequestType<{ question: string; consent: string }, boolean, void>('extension/confirm'),
  copy: new RequestType<{ text: string }, void, void>('extension/copy'),
  reveal: new NotificationType<{ uri: string; range: Range }>('extension/reveal'),
};

export interface Link {
  readonly connection: MessageConnection;
  /** Takes each message that the other side has posted. */
  readonly receive: DataCallback;
}

export function linkOver(post: (message: Message) => void): Link {
  let deliver: DataCallback = () => {};
  class Reader extends AbstractMessageReader {
    listen(callback: DataCallback): Disposable {
      deliver = callback;
      return { dispose: () => (deliver = () => {}) };
    }
  }
  class Writer extends AbstractMessageWriter {
    write(message: Message): Promise<void> {
      return Promise.resolve(post(message));
    }
    end(): void {}
  }
  return {
    connection: createMessageConnection(new Reader(), new Writer()),
    receive: (message) => deliver(message),
  };
}
