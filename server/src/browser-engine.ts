/** The entry point of every worker in a browser. The server and its solvers share most of their code, so it loads once. */
import type { WebAssets } from './host/host.js';

/** Only the server's first message has the bundle, for the workers that it starts. A name would not do: VS Code changes it. */
async function start({ data }: MessageEvent<Partial<WebAssets>>): Promise<void> {
  // Both are in this bundle, so no other message comes meanwhile.
  await (data.worker ? import('./lsp/browser-main.js') : import('./jobs/worker.js'));
  dispatchEvent(new MessageEvent('message', { data }));
}

addEventListener(
  'message',
  (first: MessageEvent<Partial<WebAssets>>) => void start(first).catch(reportError),
  { once: true },
);
