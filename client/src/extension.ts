/** Starts the server, and registers the commands and views. */
import { commands, window, type ExtensionContext } from 'vscode';
import { nameVariablesCommand, serverCommands, showClaimCommand } from '../../server/src/protocol.js';
import { ClaimTests } from './claim-tests.js';
import { CnfPreview } from './cnf-preview.js';
import { compareWith, compareWithLastCommit } from './compare.js';
import { ComparisonViews } from './comparison-views.js';
import { ExpansionView } from './expansion-view.js';
import { nameVariables } from './name-variables.js';
import { generateProblem, newFile, openExample } from './new-documents.js';
import type { SavedPanel } from './panel-messages.js';
import { PANEL_TYPE, ResultsPanel } from './panel.js';
import type { Platform } from './platform.js';
import { Server } from './server.js';
import { Solving } from './solving.js';
import { showVerdictInStatusBar } from './status-bar.js';
import { reportingFailure, targetOf, type Command } from './user.js';

let server: Server | undefined;

export async function activateOn(context: ExtensionContext, platform: Platform): Promise<void> {
  // The language client registers the server's commands itself, and hands each call to this.
  const started = (server = new Server(platform, (command, args) =>
    reportingFailure(handlers[command])(...args),
  ));
  const panel = new ResultsPanel(context, started);
  const solving = new Solving(started, panel);
  const preview = new CnfPreview(started);
  const expansion = new ExpansionView(started);
  const comparisons = new ComparisonViews(started);
  const handlers: Record<string, Command> = {
    [serverCommands.solve]: (target, options) => solving.solve(target, options),
    [serverCommands.allModels]: (target, options) =>
      solving.solve(target, options, { tab: 'models', takesFocus: true }),
    [serverCommands.showCnf]: (target) => preview.show(targetOf(target)),
    [serverCommands.showExpansion]: (target) => expansion.show(targetOf(target)),
  };
  const ownCommands: Record<string, Command> = {
    [showClaimCommand]: (target, index) => solving.solve(target, {}, { tab: 'result', claim: Number(index) }),
    [nameVariablesCommand]: (target, offset, count) =>
      nameVariables(targetOf(target), Number(offset), Number(count)),
    'satlens.solveWith': (target) => solving.solveWith(target),
    'satlens.solveSelection': () => solving.solveSelection(),
    'satlens.chooseCnfStyle': () => preview.chooseStyle(),
    'satlens.exportCnf': (target) => preview.export(target),
    'satlens.compare': (target, other) => compareWith(comparisons, target, other),
    'satlens.compareWithLastCommit': (target) => compareWithLastCommit(comparisons, target, platform),
    'satlens.generate': () => generateProblem(started),
    'satlens.newFile': (name) => newFile(context, name),
    'satlens.openExample': (name) => openExample(context, platform.storage, name),
  };
  context.subscriptions.push(
    panel,
    preview,
    expansion,
    comparisons,
    window.registerWebviewPanelSerializer(PANEL_TYPE, {
      deserializeWebviewPanel: (restored, saved: SavedPanel | undefined) => solving.resume(restored, saved),
    }),
    showVerdictInStatusBar(started),
    // VS Code drops a pending update of the lenses when their editor loses the focus, as it does to the panel.
    window.onDidChangeActiveTextEditor(() =>
      window.visibleTextEditors.forEach(({ document }) => started.refreshLenses(document)),
    ),
    new ClaimTests(started),
    ...Object.entries(ownCommands).map(([id, command]) =>
      commands.registerCommand(id, reportingFailure(command)),
    ),
  );
  await started.start();
}

export function deactivate(): Promise<void> | undefined {
  return server?.stop();
}
