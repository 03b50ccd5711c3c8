/** "Check a model…": asks where the model is, and shows the verdict. The server marks what it breaks. */
import { env, Uri, window } from 'vscode';
import { type Params, requests, type Result } from '../../server/src/protocol.js';
import type { Server } from './server.js';
import { answered, askWhatToOpen, nameOf, plain, withProgress } from './user.js';

async function chooseModel(source: Uri): Promise<Params<'checkModel'>['model']> {
  const title = `Check a model of ${nameOf(source)}`;
  const items = [
    { label: 'From a file…', isFile: true },
    { label: 'From the clipboard', isFile: false },
  ];
  const placeHolder = "A solver's output, literals such as 1 -2 3, JSON or saved pins";
  const { isFile } = answered(await window.showQuickPick(items, { title, placeHolder }));
  if (!isFile) return { text: await env.clipboard.readText() };
  return { uri: answered(await askWhatToOpen(source, title, {})).toString() };
}

/** A program passes the model's file as `file`. */
export async function checkModel(server: Server, source: Uri, file: unknown): Promise<Result<'checkModel'>> {
  const model = file instanceof Uri ? { uri: file.toString() } : await chooseModel(source);
  const result = await withProgress('Checking the model', (token) =>
    server.request(requests.checkModel, { uri: source.toString(), model }, token),
  );
  const message = plain(result.message);
  void (result.valid ? window.showInformationMessage(message) : window.showWarningMessage(message));
  return result;
}
