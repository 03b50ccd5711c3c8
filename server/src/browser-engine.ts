/** The entry point of every worker in a browser. The server and its solvers share most of their code, so it loads once. */
import { SERVER_WORKER } from './host/host.js';

void (self.name === SERVER_WORKER ? import('./lsp/browser-main.js') : import('./jobs/worker.js'));
