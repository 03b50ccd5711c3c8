import { Disposable, StatusBarAlignment, window } from 'vscode';
import { serverCommands } from '../../server/src/protocol.js';
import type { Server } from './server.js';

export function showVerdictInStatusBar(server: Server): Disposable {
  const verdicts = new Map<string, string>();
  const item = window.createStatusBarItem('satlens.verdict', StatusBarAlignment.Right, 200);
  item.name = 'satlens verdict';
  item.tooltip = 'Solve formula';
  item.command = serverCommands.solve;

  const update = (): void => {
    item.text = verdicts.get(window.activeTextEditor?.document.uri.toString() ?? '') ?? '';
    if (item.text) item.show();
    else item.hide();
  };
  const listener = server.onVerdict(({ uri, text }) => {
    if (text) verdicts.set(uri, text);
    else verdicts.delete(uri);
    update();
  });
  return Disposable.from(item, listener, window.onDidChangeActiveTextEditor(update));
}
