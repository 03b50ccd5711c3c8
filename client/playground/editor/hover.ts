/** Hovers are Markdown that quotes the user's text, which may be a stranger's. */
import { hoverTooltips, LSPPlugin } from '@codemirror/lsp-client';
import { type Extension, Prec, StateEffect, StateField } from '@codemirror/state';
import {
  closeHoverTooltips,
  type EditorView,
  keymap,
  showTooltip,
  type Tooltip,
  ViewPlugin,
} from '@codemirror/view';
import purify from 'dompurify';
import {
  type Command,
  type Hover,
  type HoverParams,
  HoverRequest,
  type MarkupContent,
} from 'vscode-languageserver-protocol/browser.js';
import { showClaimCommand } from '../../../server/src/protocol.js';

const CLAIM_LINK = `command:${showClaimCommand}?`;

/** The server escapes that text. Should it ever fail to, only prose and the link to a claim get through. */
export function sanitized(html: string): string {
  return purify.sanitize(html, {
    ALLOWED_TAGS: ['p', 'br', 'hr', 'strong', 'em', 'code', 'pre', 'ul', 'ol', 'li', 'a'],
    ALLOWED_ATTR: ['href'],
    ALLOWED_URI_REGEXP: new RegExp(`^${CLAIM_LINK.replace(/[.?]/g, '\\$&')}`),
  });
}

const setExplanation = StateEffect.define<Tooltip | null>();

/** A hover that the keyboard asked for. CodeMirror's own would be lost if a hint came in while it was on its way. */
const explanation = StateField.define<Tooltip | null>({
  create: () => null,
  update(tooltip, { effects, docChanged, selection }) {
    const news = effects.find((effect) => effect.is(setExplanation));
    return news ? news.value : docChanged || selection ? null : tooltip;
  },
  provide: (field) => showTooltip.from(field),
});

export async function explainAtCursor(view: EditorView): Promise<void> {
  const { doc, selection } = view.state;
  const pos = selection.main.head;
  const plugin = LSPPlugin.get(view) as LSPPlugin;
  const place = { textDocument: { uri: plugin.uri }, position: plugin.toPosition(pos) };
  const hover = await plugin.client
    .request<HoverParams, Hover | null>(HoverRequest.method, place)
    .catch(() => null);
  if (view.state.doc !== doc || view.state.selection.main.head !== pos) return;
  const dom = Object.assign(document.createElement('div'), {
    className: 'cm-tooltip-hover cm-lsp-documentation',
    role: 'status',
    innerHTML: plugin.docToHTML(
      (hover?.contents as MarkupContent | undefined) ?? 'Put the cursor on a name or an operator.',
    ),
  });
  view.dispatch({ effects: setExplanation.of({ pos, create: () => ({ dom }) }) });
}

function close(view: EditorView): boolean {
  view.dispatch({ effects: [closeHoverTooltips, setExplanation.of(null)] });
  // Escape has other uses too.
  return false;
}

export function hovers(run: (command: Command) => void): Extension {
  function onClick(event: MouseEvent): void {
    const link = (event.target as Element).closest('a');
    const address = link?.getAttribute('href');
    if (!link || !address?.startsWith(CLAIM_LINK)) return;
    event.preventDefault();
    const given = JSON.parse(decodeURIComponent(address.slice(CLAIM_LINK.length))) as unknown[];
    run({ title: link.text, command: showClaimCommand, arguments: given });
  }
  // CodeMirror's own handlers hear only the text, and not the tooltips.
  const links = ViewPlugin.define(({ dom }) => {
    dom.addEventListener('click', onClick);
    return { destroy: () => dom.removeEventListener('click', onClick) };
  });
  return [hoverTooltips(), explanation, links, Prec.high(keymap.of([{ key: 'Escape', run: close }]))];
}
