/** What all commands have in common: finding their file, showing progress, and reporting failure. */
import {
  CancellationError,
  type CancellationToken,
  commands,
  ProgressLocation,
  Selection,
  type TabGroup,
  TabInputText,
  Uri,
  ViewColumn,
  window,
} from 'vscode';
import type { Range } from '../../server/src/protocol.js';
import { withEnding } from '../common/file-names.js';
import { elapsedText } from '../panel/elapsed.js';
import { messageOf } from '../panel/ports.js';
import { hasFileSystem, isLiveView } from './schemes.js';

export type Command = (...args: unknown[]) => unknown;

/** Notifications turn `[text](command:x)` into a link. A zero-width space keeps the user's text from being one. */
export function plain(text: string): string {
  return text.replaceAll('](', ']\u200b(');
}

export function reportingFailure(command: Command): Command {
  return async (...args) => {
    try {
      return await command(...args);
    } catch (error) {
      if (!(error instanceof CancellationError)) void window.showErrorMessage(plain(messageOf(error)));
      return undefined;
    }
  };
}

/** A menu passes a URI, a lens passes a string, and the palette passes nothing. A preview stands for its source. */
export function targetOf(argument: unknown): Uri {
  // A file that is too large for extensions has a tab, but no editor that they can see.
  const tab = window.tabGroups.activeTabGroup.activeTab?.input;
  const active =
    tab instanceof TabInputText
      ? tab.uri
      : (window.activeTextEditor ?? window.visibleTextEditors.at(0))?.document.uri;
  const uri =
    argument instanceof Uri ? argument : typeof argument === 'string' ? Uri.parse(argument) : active;
  if (!uri) throw new Error('Open a .bool, .cnf or .uvl file first.');
  return isLiveView(uri) ? Uri.parse(uri.query) : uri;
}

export function nameOf(uri: Uri): string {
  return uri.path.slice(uri.path.lastIndexOf('/') + 1);
}

/** Where a view of a document opens. A third column would leave none of them room, so it takes a second if there is one. */
export function columnBeside(source: Uri): ViewColumn {
  const { all, activeTabGroup } = window.tabGroups;
  const shows = ({ activeTab }: TabGroup): boolean =>
    activeTab?.input instanceof TabInputText && activeTab.input.uri.toString() === source.toString();
  const own = all.indexOf([activeTabGroup, ...all].find(shows) ?? activeTabGroup);
  return all.length > 1 ? (all[own + 1] ?? all[own - 1]).viewColumn : ViewColumn.Beside;
}

/** For a source that is not in view. It must not cover the panel or the view that links to it. */
function columnForSource(): ViewColumn {
  return window.tabGroups.all.find(({ isActive }) => !isActive)?.viewColumn ?? ViewColumn.Beside;
}

/** Shows a range in the editor that has its document, or else in the first. */
export async function reveal(uri: Uri, { start, end }: Range): Promise<void> {
  const editor = window.visibleTextEditors.find(({ document }) => document.uri.toString() === uri.toString());
  const selection = new Selection(start.line, start.character, end.line, end.character);
  await commands.executeCommand('vscode.open', uri, {
    viewColumn: editor?.viewColumn ?? columnForSource(),
    selection,
    preserveFocus: true,
  });
}

/** Shows progress, with the time so far and a Cancel button. A failure that comes of cancelling is not reported. */
export async function withProgress<T>(
  title: string,
  work: (token: CancellationToken, report: (message: string) => void) => Promise<T>,
): Promise<T> {
  return window.withProgress(
    { location: ProgressLocation.Notification, title: plain(title), cancellable: true },
    async (progress, token) => {
      const started = Date.now();
      let news = '';
      const report = (message = news): void => {
        news = message;
        progress.report({ message: plain([elapsedText(started), news].filter(Boolean).join(' · ')) });
      };
      const clock = setInterval(() => report(), 1000);
      try {
        return await work(token, report);
      } catch (error) {
        throw token.isCancellationRequested ? new CancellationError() : error;
      } finally {
        clearInterval(clock);
      }
    },
  );
}

/** Asks where to save, suggesting the source's name with another ending. */
export async function askWhereToSave(source: Uri, ending: string): Promise<Uri | undefined> {
  const name = withEnding(nameOf(source), ending);
  const defaultUri = hasFileSystem(source) ? Uri.joinPath(source, '..', name) : undefined;
  return window.showSaveDialog({ defaultUri });
}

/** Asks for a file, starting beside the source. */
export async function askWhatToOpen(
  source: Uri,
  title: string,
  filters?: Record<string, string[]>,
): Promise<Uri | undefined> {
  const defaultUri = hasFileSystem(source) ? Uri.joinPath(source, '..') : undefined;
  return (await window.showOpenDialog({ defaultUri, title, filters }))?.[0];
}

export async function confirm(question: string, consent: string): Promise<boolean> {
  return (await window.showWarningMessage(question, { modal: true }, consent)) === consent;
}

/** Ends the command quietly if the user dismissed a question. */
export function answered<T>(answer: T | undefined): T {
  if (answer === undefined) throw new CancellationError();
  return answer;
}
