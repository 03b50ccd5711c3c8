/** Hovers are Markdown that quotes the user's text, which may be a stranger's. */
import { hoverTooltips } from '@codemirror/lsp-client';
import type { Extension } from '@codemirror/state';
import { ViewPlugin } from '@codemirror/view';
import purify from 'dompurify';
import type { Command } from 'vscode-languageserver-protocol/browser.js';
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
  return [hoverTooltips(), links];
}
