/** "Check a model…" and "Check a proof…" ask where the answer is, and show the verdict. */
import { env, Uri, window } from 'vscode';
import { type Params, requests, type Verified } from '../../server/src/protocol.js';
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
  return { uri: answered(await askWhatToOpen(source, title)).toString() };
}

/** A program passes the model's file as `file`. The server marks what it breaks. */
export async function checkModel(server: Server, source: Uri, file: unknown): Promise<Verified> {
  const model = file instanceof Uri ? { uri: file.toString() } : await chooseModel(source);
  return shown(
    await withProgress('Checking the model', (token) =>
      server.request(requests.checkModel, { uri: source.toString(), model }, token),
    ),
  );
}

/** A program passes the proof's file as `file`. */
export async function checkProof(server: Server, source: Uri, file: unknown): Promise<Verified> {
  const title = `Check a DRAT proof of ${nameOf(source)}`;
  const proof = file instanceof Uri ? file : answered(await askWhatToOpen(source, title));
  return shown(
    await withProgress('Checking the proof', (token) =>
      server.request(requests.checkProof, { uri: source.toString(), proofUri: proof.toString() }, token),
    ),
  );
}

function shown(verified: Verified): Verified {
  const message = plain(verified.message);
  void (verified.valid ? window.showInformationMessage(message) : window.showWarningMessage(message));
  return verified;
}
