import { Disposable, StatusBarAlignment, window } from 'vscode';
import { serverCommands, type Verdict, verdictNotification } from '../../server/src/protocol.js';
import type { Server } from './server.js';

export function showVerdictInStatusBar(server: Server): Disposable {
  const verdicts = new Map<string, Verdict>();
  const item = window.createStatusBarItem('satlens.verdict', StatusBarAlignment.Right, 200);
  item.name = 'satlens verdict';
  item.command = serverCommands.solve;

  const update = (): void => {
    const verdict = verdicts.get(window.activeTextEditor?.document.uri.toString() ?? '');
    item.text = verdict?.text ?? '';
    item.tooltip = verdict?.exactCount
      ? `Exactly ${verdict.exactCount} models. Click to solve.`
      : 'Solve formula';
    if (item.text) item.show();
    else item.hide();
  };
  const listener = server.on(verdictNotification, (verdict) => {
    if (verdict.text) verdicts.set(verdict.uri, verdict);
    else verdicts.delete(verdict.uri);
    update();
  });
  return Disposable.from(item, listener, window.onDidChangeActiveTextEditor(update));
}
