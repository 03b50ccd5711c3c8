/** The languages whose documents the server follows. */
import { commands, type Disposable, window, workspace } from 'vscode';

const UVL_SETTING = 'satlens.uvl.enable';

export function followedLanguages(): string[] {
  return ['bool', 'dimacs', ...(workspace.getConfiguration().get(UVL_SETTING, true) ? ['uvl'] : [])];
}

/** A language client keeps the languages that it was started with. */
export function offerReloadOnChange(): Disposable {
  return workspace.onDidChangeConfiguration(async (change) => {
    if (!change.affectsConfiguration(UVL_SETTING)) return;
    const text = `The setting '${UVL_SETTING}' takes effect when the window is reloaded.`;
    if (await window.showInformationMessage(text, 'Reload'))
      await commands.executeCommand('workbench.action.reloadWindow');
  });
}
