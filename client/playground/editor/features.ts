/** What the editor of a file can do, which depends on the file's name. */

import {
  acceptCompletion,
  autocompletion,
  moveCompletionSelection,
  selectedCompletion,
} from '@codemirror/autocomplete';
import { redo, undo } from '@codemirror/commands';
import { nextDiagnostic } from '@codemirror/lint';
import { formatDocument, serverCompletion, signatureHelp } from '@codemirror/lsp-client';
import { openSearchPanel } from '@codemirror/search';
import { type Extension, Prec } from '@codemirror/state';
import { type EditorView, keymap, placeholder } from '@codemirror/view';
import { languageOf } from '../../common/file-names.js';
import type { Actions } from '../actions.js';
import type { Server } from '../server.js';
import { nameIn } from '../uris.js';
import { indenting, labelled } from './basics.js';
import type { Highlighting } from './highlighting.js';
import { inlayHints } from './hints.js';
import { explainAtCursor, hovers } from './hover.js';

const PLACEHOLDER = 'Write a rule on each line, such as: rain -> wet';

export interface EditorCommand {
  readonly title: string;
  /** In CodeMirror's notation. */
  readonly key: string;
  readonly run: (view: EditorView) => unknown;
}

/** The editor has their keys already. They are listed for the menu, since a phone has no such keys. */
export const textCommands: readonly EditorCommand[] = [
  { title: 'Undo', key: 'Mod-z', run: undo },
  { title: 'Redo', key: 'Mod-Shift-z', run: redo },
  { title: 'Find and replace', key: 'Mod-f', run: openSearchPanel },
];

export function problemCommands(actions: Actions): EditorCommand[] {
  return [
    { title: 'Solve', key: 'Mod-Enter', run: () => actions.solve() },
    { title: 'Explain what is at the cursor', key: 'Mod-i', run: explainAtCursor },
    { title: 'Fix or refactor…', key: 'Mod-.', run: () => actions.choose() },
    { title: 'Rename…', key: 'F2', run: () => actions.rename() },
    { title: 'Format', key: 'Shift-Alt-f', run: formatDocument },
    { title: 'Go to the definition', key: 'Mod-b', run: () => actions.goToDefinition() },
    { title: 'Go to the next mark', key: 'F8', run: nextDiagnostic },
  ];
}

/** A new name often starts like a known one, so Enter ends the line unless an item was chosen. Tab takes the first. */
const completion: Extension = [
  serverCompletion(),
  autocompletion({ selectOnOpen: false, icons: false }),
  Prec.highest(
    keymap.of([
      {
        key: 'Tab',
        run: (view) =>
          (selectedCompletion(view.state) !== null || moveCompletionSelection(true)(view)) &&
          acceptCompletion(view),
      },
    ]),
  ),
];

export function featuresOf(
  uri: string,
  server: Server,
  actions: Actions,
  highlighting: Highlighting,
): Extension {
  const name = nameIn(uri);
  const language = languageOf(name);
  if (!language) return labelled(`The text of ${name}`);
  const keys = problemCommands(actions).map(({ key, run }) => ({
    key,
    run: (view: EditorView) => (run(view), true),
  }));
  return [
    labelled(`The text of ${name}`),
    highlighting[language],
    language === 'uvl' ? indenting : language === 'bool' ? placeholder(PLACEHOLDER) : [],
    server.client.plugin(uri, language),
    completion,
    signatureHelp(),
    hovers((command) => void actions.run(command)),
    inlayHints(server, uri),
    Prec.high(keymap.of(keys)),
  ];
}
