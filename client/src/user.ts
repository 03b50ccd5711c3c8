/** What all commands have in common: finding their file, showing progress, and reporting failure. */
import {
  CancellationError,
  commands,
  ProgressLocation,
  Selection,
  TabInputText,
  Uri,
  ViewColumn,
  window,
  type CancellationToken,
} from 'vscode';
import type { Range } from '../../server/src/protocol.js';
import { elapsedText } from './elapsed.js';
import { hasFileSystem, isLiveView } from './schemes.js';

export type Command = (...args: unknown[]) => unknown;

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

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

/** Shows a range in the editor that has its document, or else in the first. */
export async function reveal(uri: Uri, { start, end }: Range): Promise<void> {
  const editor = window.visibleTextEditors.find(({ document }) => document.uri.toString() === uri.toString());
  const selection = new Selection(start.line, start.character, end.line, end.character);
  await commands.executeCommand('vscode.open', uri, {
    viewColumn: editor?.viewColumn ?? ViewColumn.One,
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
export async function askWhereToSave(source: Uri, ending: string): Promise<Uri> {
  const name = nameOf(source).replace(/(\.[^.]*)?$/, ending);
  const defaultUri = hasFileSystem(source)
    ? Uri.joinPath(source, '..', name === nameOf(source) ? name.replace(/\.[^.]*$/, '-export$&') : name)
    : undefined;
  return answered(await window.showSaveDialog({ defaultUri }));
}

/** Asks for a file, starting beside the source. */
export async function askWhatToOpen(
  source: Uri,
  title: string,
  filters: Record<string, string[]>,
): Promise<Uri> {
  const defaultUri = hasFileSystem(source) ? Uri.joinPath(source, '..') : undefined;
  return answered(await window.showOpenDialog({ defaultUri, title, filters }))[0];
}

/** Ends the command quietly if the user dismissed a question. */
export function answered<T>(answer: T | undefined): T {
  if (answer === undefined) throw new CancellationError();
  return answer;
}
