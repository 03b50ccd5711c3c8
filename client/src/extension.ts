/** Starts the server, and registers the commands and views. */
import { commands, type ExtensionContext, type Uri, window } from 'vscode';
import { nameVariablesCommand, serverCommands } from '../../server/src/protocol.js';
import { panelCommands } from '../common/panel-commands.js';
import type { SavedPanel } from '../panel/state.js';
import { ClaimTests } from './claim-tests.js';
import { CnfPreview } from './cnf-preview.js';
import { compareWith, compareWithLastCommit } from './compare.js';
import { ComparisonViews } from './comparison-views.js';
import { ExpansionView } from './expansion-view.js';
import { offerReloadOnChange } from './languages.js';
import { watchLinkedFiles } from './linked-files.js';
import { nameVariables } from './name-variables.js';
import { generateProblem, newFile, openExample } from './new-documents.js';
import { PANEL_TYPE, ResultsPanel } from './panel.js';
import type { Platform } from './platform.js';
import { Server } from './server.js';
import { solveSelection, solveWith } from './solving.js';
import { showVerdictInStatusBar } from './status-bar.js';
import { type Command, reportingFailure, targetOf } from './user.js';
import { checkModel, checkProof } from './verifying.js';

let server: Server | undefined;

export async function activateOn(context: ExtensionContext, platform: Platform): Promise<void> {
  // The language client registers the server's commands itself, and hands each call to this.
  const started = (server = new Server(platform, (command, args) =>
    reportingFailure(handlers[command])(...args),
  ));
  const panel = new ResultsPanel(context, started);
  const target = (argument: unknown): Uri => targetOf(argument ?? panel.focusedDocument);
  const preview = new CnfPreview(started);
  const expansion = new ExpansionView(started);
  const comparisons = new ComparisonViews(started);
  const openingThePanel = Object.entries(panelCommands).map(([id, requestFor]): [string, Command] => [
    id,
    (file, argument) => {
      const { options, view, takesFocus } = requestFor(argument);
      return panel.solve(target(file), options, view, takesFocus);
    },
  ]);
  const handlers: Record<string, Command> = {
    ...Object.fromEntries(openingThePanel),
    [serverCommands.showCnf]: (file) => preview.show(target(file)),
    [serverCommands.showExpansion]: (file) => expansion.show(target(file)),
    [nameVariablesCommand]: (file, offset, count) =>
      nameVariables(target(file), Number(offset), Number(count)),
    'satlens.solveWith': (file) => solveWith(started, panel, target(file)),
    'satlens.solveSelection': () => solveSelection(panel),
    'satlens.chooseCnfStyle': () => preview.chooseStyle(),
    'satlens.exportCnf': (file) => preview.export(target(file)),
    'satlens.compare': (file, other) => compareWith(comparisons, target(file), other),
    'satlens.compareWithLastCommit': (file) => compareWithLastCommit(comparisons, target(file), platform),
    'satlens.checkModel': (file, model) => checkModel(started, target(file), model),
    'satlens.checkProof': (file, proof) => checkProof(started, target(file), proof),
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
      deserializeWebviewPanel: (restored, saved: SavedPanel | undefined) => panel.resume(restored, saved),
    }),
    showVerdictInStatusBar(started),
    watchLinkedFiles(started),
    offerReloadOnChange(),
    // VS Code drops a pending update of the lenses when their editor loses the focus, as it does to the panel.
    window.onDidChangeActiveTextEditor(() =>
      window.visibleTextEditors.forEach(({ document }) => started.refreshLenses(document)),
    ),
    new ClaimTests(started),
    ...Object.entries(handlers)
      .filter(([id]) => !Object.values<string>(serverCommands).includes(id))
      .map(([id, command]) => commands.registerCommand(id, reportingFailure(command))),
  );
  await started.start();
}

export function deactivate(): Promise<void> | undefined {
  return server?.stop();
}
