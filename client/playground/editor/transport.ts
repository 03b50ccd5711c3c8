import type { Transport } from '@codemirror/lsp-client';
import {
  CancellationTokenSource,
  LSPErrorCodes,
  type MessageConnection,
  type ResponseError,
} from 'vscode-languageserver-protocol/browser.js';

interface Outgoing {
  readonly id?: number;
  readonly method: string;
  readonly params: { readonly id?: number };
}

/** These only say that the user has typed on. CodeMirror would show them as failures. */
const harmless: readonly number[] = [LSPErrorCodes.ContentModified, LSPErrorCodes.RequestCancelled];

/** Passes on what CodeMirror's client sends. It never sees the server's own requests, which it would refuse. */
export function transportOver(connection: MessageConnection): Transport {
  const handlers = new Set<(json: string) => void>();
  const underWay = new Map<number | undefined, CancellationTokenSource>();

  async function request({ id, method, params }: Outgoing): Promise<void> {
    const cancel = new CancellationTokenSource();
    underWay.set(id, cancel);
    const reply = await connection.sendRequest(method, params, cancel.token).then(
      (result) => ({ result }),
      ({ code, message }: ResponseError) =>
        harmless.includes(code) ? { result: null } : { error: { code, message } },
    );
    underWay.delete(id);
    for (const handler of handlers) handler(JSON.stringify({ jsonrpc: '2.0', id, ...reply }));
  }

  return {
    send(json) {
      const message = JSON.parse(json) as Outgoing;
      if (message.id !== undefined) void request(message);
      else if (message.method === '$/cancelRequest') underWay.get(message.params.id)?.cancel();
      else void connection.sendNotification(message.method, message.params);
    },
    subscribe: (handler) => void handlers.add(handler),
    unsubscribe: (handler) => void handlers.delete(handler),
  };
}
