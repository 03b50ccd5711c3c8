/** Commands that open a new document: a generated problem, or an example. */
import { commands, type ExtensionContext, Uri, ViewColumn, window, workspace } from 'vscode';
import { type GenerateRequest, requests } from '../../server/src/protocol.js';
import { languageOf } from '../common/file-names.js';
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
  const content = await server.request(requests.generate, { family, size: Number(typed) });
  await window.showTextDocument(await workspace.openTextDocument({ language: 'dimacs', content }));
}

interface Example {
  readonly label: string;
  /** The comment on its first line. */
  readonly description: string;
  readonly content: string;
}

/** The build gathers them in one file, since the folder of a web extension cannot be listed. */
async function examplesOf({ extensionUri }: ExtensionContext): Promise<Example[]> {
  const json = await workspace.fs.readFile(Uri.joinPath(extensionUri, 'dist', 'examples.json'));
  const texts = JSON.parse(new TextDecoder().decode(json)) as Record<string, string>;
  // A file in a subfolder is no example by itself.
  const whole = Object.entries(texts).filter(([path]) => !path.includes('/'));
  return whole.map(([label, content]) => ({
    label,
    description: /^(?:\/\/|c) (.*)/.exec(content)?.[1] ?? '',
    content,
  }));
}

async function choose(examples: Example[], given: unknown, title: string): Promise<Example> {
  return (
    examples.find(({ label }) => label === given) ??
    answered(await window.showQuickPick(examples, { title, matchOnDescription: true }))
  );
}

const EMPTY: Example = { label: 'Empty', description: 'A file for your own constraints', content: '' };

/** The walkthrough's steps wait for these keys, since VS Code 1.100 does not tell it of a click on a command's link. */
function tick(label: string): void {
  void commands.executeCommand('setContext', `satlens.opened.${label.replace(/\W/g, '_')}`, true);
}

export async function newFile(context: ExtensionContext, given: unknown): Promise<void> {
  const { label, content } = await choose(
    [EMPTY, ...(await examplesOf(context))],
    given,
    'Start a new file from',
  );
  const language = languageOf(label) ?? 'bool';
  await window.showTextDocument(await workspace.openTextDocument({ language, content }));
  tick(label);
}

/** Opens a copy, from a folder of the extension's own, so that the user can edit it and find the others beside it. */
export async function openExample(context: ExtensionContext, storage: Uri, given: unknown): Promise<void> {
  const examples = await examplesOf(context);
  const chosen = await choose(examples, given, 'Open an example');
  const copyOf = ({ label }: Example): Uri => Uri.joinPath(storage, 'examples', label);
  // One by one, since the folder may be from a version with fewer examples, and may hold the user's edits.
  for (const example of examples)
    await workspace.fs
      .stat(copyOf(example))
      .then(undefined, () =>
        workspace.fs.writeFile(copyOf(example), new TextEncoder().encode(example.content)),
      );
  await window.showTextDocument(copyOf(chosen), {
    viewColumn: given === undefined ? ViewColumn.Active : ViewColumn.Two,
  });
  tick(chosen.label);
}
