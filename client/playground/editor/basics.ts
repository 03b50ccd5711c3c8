/** What every editor of the page has, with or without the language server. */
import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, indentWithTab } from '@codemirror/commands';
import { bracketMatching, indentUnit } from '@codemirror/language';
import { searchKeymap } from '@codemirror/search';
import type { EditorState, Extension } from '@codemirror/state';
import { drawSelection, EditorView, highlightSpecialChars, keymap, lineNumbers } from '@codemirror/view';
import { theme } from './theme.js';

export const reading: Extension = [
  theme,
  lineNumbers(),
  highlightSpecialChars(),
  // The browser's own selection is hidden while the focus is in the panel, whose links select a line.
  drawSelection(),
  bracketMatching(),
  EditorView.lineWrapping,
  keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...searchKeymap]),
];

export const writing: Extension = [reading, history(), closeBrackets(), keymap.of(historyKeymap)];

/** Only where indenting has a meaning does Tab stay in the editor. There, Escape and then Tab leaves it. */
export const indenting: Extension = [indentUnit.of('    '), keymap.of([indentWithTab])];

export function labelled(label: string): Extension {
  return EditorView.contentAttributes.of({ 'aria-label': label });
}

export interface MountedEditor {
  readonly view: EditorView;
  /** To be put in the page. */
  readonly element: HTMLElement;
}

/** In a shadow root, CodeMirror needs no `<style>` element, which the page's content security policy forbids. */
export function mountEditor(state: EditorState): MountedEditor {
  const element = document.createElement('div');
  element.className = 'editor';
  const root = element.attachShadow({ mode: 'open' });
  return { view: new EditorView({ state, root, parent: root }), element };
}
