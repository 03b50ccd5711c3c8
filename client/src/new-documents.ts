/** Commands that open a new document: a generated problem, or an example. */
import { Uri, ViewColumn, window, workspace, type ExtensionContext } from 'vscode';
import type { GenerateRequest } from '../../server/src/protocol.js';
import type { Server } from './server.js';
import { answered } from './user.js';

const families: (GenerateRequest & { label: string; description: string; unit: string })[] = [
  {
    family: 'random',
    size: 20,
    unit: 'variables',
    label: 'Random 3-SAT',
    description: 'about half are satisfiable',
  },
  {
    family: 'planted',
    size: 20,
    unit: 'variables',
    label: 'Planted 3-SAT',
    description: 'random, but always satisfiable',
  },
  {
    family: 'pigeonhole',
    size: 4,
    unit: 'holes',
    label: 'Pigeonhole',
    description: 'unsatisfiable, and hard from about 10 holes',
  },
  { family: 'queens', size: 8, unit: 'queens', label: 'Queens', description: 'one model for each placement' },
];

export async function generateProblem(server: Server): Promise<void> {
  const { family, size, unit } = answered(
    await window.showQuickPick(families, { title: 'Generate problem' }),
  );
  const validateInput = (text: string): string | undefined =>
    /^[1-9]\d*$/.test(text) ? undefined : 'Enter a whole number from 1 up.';
  const typed = answered(
    await window.showInputBox({ title: `How many ${unit}?`, value: String(size), validateInput }),
  );
  const content = await server.request('satlens/generate', { family, size: Number(typed) });
  await window.showTextDocument(await workspace.openTextDocument({ language: 'dimacs', content }));
}

/** Opens a copy, from a folder of the extension's own, so that the user can edit it and find the others beside it. */
export async function openExample(
  { extensionUri, globalStorageUri }: ExtensionContext,
  given: unknown,
): Promise<void> {
  const originals = Uri.joinPath(extensionUri, 'examples');
  const copies = Uri.file(Uri.joinPath(globalStorageUri, 'examples').fsPath);
  const names = (await workspace.fs.readDirectory(originals)).map(([name]) => name);
  const name =
    names.find((each) => each === given) ??
    answered(await window.showQuickPick(names, { title: 'Open an example' }));
  await workspace.fs.stat(copies).then(undefined, () => workspace.fs.copy(originals, copies));
  await window.showTextDocument(Uri.joinPath(copies, name), {
    viewColumn: given === undefined ? ViewColumn.Active : ViewColumn.Two,
  });
}
