/** The message of one mark, with its fixes, below the editor. A finger or a keyboard cannot hover. */
import { type Diagnostic, setDiagnosticsEffect } from '@codemirror/lint';
import type { EditorState } from '@codemirror/state';
import {
  type CodeAction,
  CodeActionKind,
  CodeActionRequest,
  CodeActionTriggerKind,
} from 'vscode-languageserver-protocol/browser.js';
import { markToTell } from './editor/marks.js';
import { rangeOf } from './editor/positions.js';
import { LatestRequest } from './latest-request.js';
import { Observable } from './observable.js';
import type { Server } from './server.js';
import type { Workspace } from './workspace.js';

export interface Advice {
  readonly mark: Diagnostic;
  readonly line: number;
  readonly fixes: readonly CodeAction[];
}

const context = {
  diagnostics: [],
  only: [CodeActionKind.QuickFix],
  triggerKind: CodeActionTriggerKind.Automatic,
};

export function followAdvice(server: Server, workspace: Workspace): Observable<Advice | undefined> {
  const advice = new Observable<Advice | undefined>(undefined);
  const request = new LatestRequest(server, CodeActionRequest.type);

  function renew(state: EditorState | undefined, uri: string | undefined, mayKeepFixes: boolean): void {
    const mark = state && markToTell(state);
    const old = advice.value?.mark;
    if (mayKeepFixes && mark?.from === old?.from && mark?.message === old?.message) return;
    request.cancel();
    if (!mark || !uri) return advice.set(undefined);
    const line = state.doc.lineAt(mark.from).number;
    // A fix is for one text, so the old ones go at once.
    advice.set({ mark, line, fixes: [] });
    request.ask({ textDocument: { uri }, range: rangeOf(state.doc, mark), context }, (actions) => {
      const fixes = (actions as CodeAction[]).filter(({ diagnostics }) =>
        diagnostics?.some(({ message }) => message === mark.message),
      );
      advice.set({ mark, line, fixes });
    });
  }

  workspace.layout.subscribe((layout) => renew(layout?.problem.state, layout?.problemUri, false));
  workspace.onProblemUpdate(({ state, docChanged, selectionSet, transactions }) => {
    const hasNews =
      docChanged ||
      transactions.some(({ effects }) => effects.some((effect) => effect.is(setDiagnosticsEffect)));
    if (hasNews || selectionSet) renew(state, workspace.layout.value?.problemUri, !hasNews);
  });
  return advice;
}
