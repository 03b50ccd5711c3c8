/** The server's diagnostics as CodeMirror's. */
import { type Diagnostic, forEachDiagnostic, setDiagnostics } from '@codemirror/lint';
import type { EditorState } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import {
  type Diagnostic as ServerDiagnostic,
  DiagnosticTag,
} from 'vscode-languageserver-protocol/browser.js';
import { spanOf } from './positions.js';

/** The gravest first, as the protocol numbers them. */
const severities = ['error', 'warning', 'info', 'hint'] as const;

export function showMarks(view: EditorView, diagnostics: readonly ServerDiagnostic[]): void {
  const marks = diagnostics.map(({ range, severity = 1, message, tags }): Diagnostic => ({
    ...spanOf(view.state.doc, range),
    severity: severities[severity - 1],
    message,
    markClass: tags?.includes(DiagnosticTag.Unnecessary) ? 'cm-unnecessary' : undefined,
  }));
  view.dispatch(setDiagnostics(view.state, marks));
}

/** The gravest mark at the cursor, or else on its line. With none there, it is the first error or warning. */
export function markToTell(state: EditorState): Diagnostic | undefined {
  const marks: Diagnostic[] = [];
  forEachDiagnostic(state, (mark, from, to) => marks.push({ ...mark, from, to }));
  marks.sort((a, b) => severities.indexOf(a.severity) - severities.indexOf(b.severity));
  const cursor = state.selection.main.head;
  const line = state.doc.lineAt(cursor);
  return (
    marks.find(({ from, to }) => from <= cursor && cursor <= to) ??
    marks.find(({ from, to }) => from <= line.to && line.from <= to) ??
    marks.find(({ severity }) => severity === 'error' || severity === 'warning')
  );
}
