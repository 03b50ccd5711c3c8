/** The variants of "Solve formula" that first ask the user, or the editor. */
import { type Uri, window } from 'vscode';
import { requests, type SolveJson } from '../../server/src/protocol.js';
import type { ResultsPanel } from './panel.js';
import type { Server } from './server.js';
import { answered, nameOf } from './user.js';

export async function solveWith(
  server: Server,
  panel: ResultsPanel,
  uri: Uri,
): Promise<SolveJson | undefined> {
  const solvers = await server.request(requests.solvers, {});
  const items = solvers.map(({ name, description }) => ({ label: name, description }));
  const { label } = answered(await window.showQuickPick(items, { title: `Solve ${nameOf(uri)} with…` }));
  return panel.solve(uri, { solver: label }, { tab: 'result' });
}

export function solveSelection(panel: ResultsPanel): Promise<SolveJson | undefined> {
  const editor = window.activeTextEditor;
  if (!editor || editor.selection.isEmpty) throw new Error('Select a formula first.');
  const [start, end] = [editor.selection.start, editor.selection.end].map(({ line, character }) => ({
    line,
    character,
  }));
  return panel.solve(editor.document.uri, { range: { start, end } }, { tab: 'result' });
}
