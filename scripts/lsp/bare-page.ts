/** The script of a page that has the panel and nothing else. `panel-page.ts` gives it its server and its document. */
import { Controller } from '../../client/panel/controller.js';
import { mountPanel } from '../../client/panel/mount.js';

declare function askServer<Result>(method: string, params: unknown): Promise<Result>;
declare function documentUri(): Promise<string>;

const refuse = (): Promise<never> => Promise.reject(new Error('This page has no files.'));
const controller = new Controller({
  messages: { request: ({ method }, params) => askServer(method, params), on() {} },
  files: { chooseToSave: refuse, choosePins: refuse, confirm: refuse, copy: refuse },
  reveal() {},
});
mountPanel(document.body, controller);
void documentUri().then((uri) => controller.solve({ uri, options: {} }));
