/** The panel's page in VS Code: its ports, and what it keeps while the window reloads. */
import type { Message } from 'vscode-jsonrpc';
import type { Pin } from '../../server/src/protocol.js';
import { Controller } from '../panel/controller.js';
import { lastOf } from '../panel/derived.js';
import { mountPanel } from '../panel/mount.js';
import { messagesOver } from '../panel/ports.js';
import type { SavedPanel, State } from '../panel/state.js';
import { linkOver, READY, toExtension, toPage } from './link.js';

declare function acquireVsCodeApi(): {
  postMessage(message: Message | typeof READY): void;
  getState(): SavedPanel | undefined;
  setState(saved: SavedPanel | undefined): void;
};

const host = acquireVsCodeApi();
const { connection, receive } = linkOver((message) => host.postMessage(message));
const controller = new Controller({
  messages: messagesOver(connection),
  files: {
    chooseToSave: async (source, ending) =>
      (await connection.sendRequest(toExtension.chooseToSave, { source, ending })) ?? undefined,
    choosePins: async (source) =>
      (await connection.sendRequest(toExtension.choosePins, { source })) ?? undefined,
    confirm: (question, consent) => connection.sendRequest(toExtension.confirm, { question, consent }),
    copy: (text) => connection.sendRequest(toExtension.copy, { text }),
  },
  reveal: (uri, range) => void connection.sendNotification(toExtension.reveal, { uri, range }),
});

const save = lastOf((origin: State['origin'], pins: readonly Pin[], dormant: readonly Pin[], tab: string) =>
  host.setState(origin && { ...origin, pins: [...pins, ...dormant], tab }),
);
controller.subscribe(({ origin, pins, dormant, view }) => save(origin, pins, dormant, view.tab));
connection.onRequest(
  toPage.solve,
  async ({ origin, view }) => (await controller.solve(origin, view)) ?? null,
);
connection.onNotification(toPage.moved, ({ uri }) => controller.moveTo(uri));
window.addEventListener('message', ({ data }: MessageEvent<Message>) => receive(data));
connection.listen();
host.postMessage(READY);

mountPanel(document.body, controller, { hasTheme: true });
const saved = host.getState();
if (saved) controller.restore(saved);
