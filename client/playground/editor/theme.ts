/** The editor's looks. Its colours are the page's variables, which follow light and dark. */
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';

const WIDGET = 'var(--vscode-editorWidget-background)';
const SELECTED = 'var(--vscode-list-inactiveSelectionBackground)';

const colours = HighlightStyle.define([
  { tag: tags.comment, color: 'var(--faint)' },
  { tag: tags.keyword, color: 'var(--vscode-charts-purple)' },
  { tag: [tags.atom, tags.function(tags.variableName)], color: 'var(--vscode-charts-blue)' },
  { tag: tags.number, color: 'var(--true)' },
  { tag: tags.string, color: 'var(--doubt)' },
]);

const underlined = (colour: string, style = 'wavy'): Record<string, string> => ({
  backgroundImage: 'none',
  textDecoration: `underline ${style} ${colour}`,
  textDecorationSkipInk: 'none',
  textUnderlineOffset: '3px',
});

const frame = EditorView.theme({
  '&': { height: '100%', fontSize: 'var(--editor-font-size)' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'var(--code)', lineHeight: '1.5' },
  '.cm-content': { padding: '8px 0' },
  '.cm-cursor': { borderLeftColor: 'var(--vscode-foreground)' },
  '.cm-selectionBackground, &.cm-focused > .cm-scroller > .cm-selectionLayer .cm-selectionBackground': {
    background: 'color-mix(in srgb, var(--vscode-focusBorder) 28%, transparent)',
  },
  '.cm-searchMatch': { background: 'color-mix(in srgb, var(--doubt) 18%, transparent)' },
  '.cm-searchMatch-selected': { outline: '1px solid var(--doubt)' },
  '.cm-completionDetail': {
    color: 'var(--faint)',
    fontFamily: 'var(--vscode-font-family)',
    fontStyle: 'normal',
  },
  '.cm-gutters': { border: 'none', color: 'var(--faint)', background: 'var(--page)' },
  '.cm-lineNumbers .cm-gutterElement': { padding: '0 6px 0 12px' },
  '.cm-placeholder': { color: 'var(--faint)' },
  '.cm-panels, .cm-tooltip': { border: 'var(--line)', color: 'inherit', background: WIDGET },
  '.cm-tooltip': { borderRadius: '4px', fontSize: 'var(--vscode-font-size)' },
  '.cm-tooltip-hover': { maxWidth: 'min(44em, 92vw)', maxHeight: '50vh', overflow: 'auto' },
  '.cm-tooltip-section:not(:first-child)': { borderTop: 'var(--line)' },
  '.cm-lsp-documentation :is(p, pre)': { margin: '6px 2px' },
  '.cm-tooltip :is(pre, code)': { fontFamily: 'var(--code)' },
  '.cm-tooltip hr': { border: 'none', borderTop: 'var(--line)' },
  '.cm-tooltip a': { color: 'var(--vscode-textLink-foreground)' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li[aria-selected]': { color: 'inherit', background: SELECTED },
  '.cm-tooltip.cm-lsp-signature-tooltip': { overflowY: 'auto' },
  '.cm-button, .cm-textfield': {
    border: 'var(--line)',
    color: 'inherit',
    background: 'var(--page)',
    fontSize: 'inherit',
  },
  '.cm-lintRange-error': underlined('var(--false)'),
  '.cm-lintRange-warning': underlined('var(--doubt)'),
  '.cm-lintRange-info': underlined('var(--vscode-charts-blue)'),
  '.cm-lintRange-hint': underlined('var(--faint)', 'dotted'),
  '.cm-unnecessary': { opacity: '0.6' },
  '.cm-hint': {
    marginLeft: '0.6ch',
    padding: '0 3px',
    borderRadius: '3px',
    color: 'var(--faint)',
    background: WIDGET,
    fontSize: '0.9em',
  },
});

export const theme: Extension = [frame, syntaxHighlighting(colours)];
