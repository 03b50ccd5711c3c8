import {
  type CodeLens,
  CodeLensRefreshRequest,
  CodeLensRequest,
  type Command,
} from 'vscode-languageserver-protocol/browser.js';
import { changedNotification } from '../../server/src/protocol.js';
import { LatestRequest } from './latest-request.js';
import { Observable } from './observable.js';
import type { Server } from './server.js';
import type { Workspace } from './workspace.js';

export interface Lens {
  /** The verdict comes first. One with an empty `command` is only a label. */
  readonly commands: readonly Command[];
  /** It is that of the text before the last edit. */
  readonly isStale: boolean;
}

/** The lens of the problem on screen, as VS Code shows it above the first line. */
export function followLens(server: Server, workspace: Workspace): Observable<Lens> {
  const lens = new Observable<Lens>({ commands: [], isStale: false });
  const request = new LatestRequest(server, CodeLensRequest.type);
  let uri = '';
  let isAsking = false;
  let isDueAgain = false;

  function ask(): void {
    isAsking = true;
    isDueAgain = false;
    const show = (lenses: CodeLens[] | null): void => {
      lens.set({ commands: (lenses ?? []).flatMap(({ command }) => command ?? []), isStale: false });
      finish();
    };
    request.ask({ textDocument: { uri } }, show, finish);
  }

  function finish(): void {
    isAsking = false;
    if (isDueAgain) ask();
  }

  workspace.layout.subscribe((layout) => {
    if (!layout || layout.problemUri === uri) return;
    uri = layout.problemUri;
    lens.set({ commands: [], isStale: false });
    ask();
  });
  // The server also tells of an edit in a file that this one imports or reads.
  server.on(changedNotification, (change) => {
    if (change.uri !== uri || change.hasPaused) return;
    lens.set({ ...lens.value, isStale: true });
    ask();
  });
  // The answer that is on its way is for this text, so it is shown first.
  server.onRefresh(CodeLensRefreshRequest, () => (isAsking ? (isDueAgain = true) : ask()));
  return lens;
}
