/** The entry point of the playground. */
import { startInWorker } from '../common/browser-server.js';
import { messageOf } from '../panel/ports.js';
import { fetchBytes, fetchJson } from './assets.js';
import { loadHighlighting } from './editor/highlighting.js';
import { Playground } from './playground.js';
import { Server } from './server.js';
import { mountPage } from './views/page.js';
import { Navigation } from './work/navigation.js';

const NEEDS_SERVER = "A browser runs this page only from a web server. 'satlens playground' starts one.";

async function start(loading: Element): Promise<void> {
  if (location.protocol === 'file:') throw new Error(NEEDS_SERVER);
  const [worker, highlighting, examples] = await Promise.all([
    startInWorker(fetchBytes),
    fetchBytes('playground/onig.wasm').then(loadHighlighting),
    fetchJson('examples.json'),
  ]);
  const playground = new Playground(new Server(worker), highlighting);
  const navigation = new Navigation(playground, examples as Record<string, string>);
  await navigation.start();
  loading.remove();
  mountPage(document.body, playground, navigation);
}

const loading = document.querySelector('#loading') as Element;
start(loading).catch((error: unknown) => (loading.textContent = `satlens cannot start. ${messageOf(error)}`));
