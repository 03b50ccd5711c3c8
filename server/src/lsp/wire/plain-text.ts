/** Markdown and snippets for a client that has neither. */
import { MarkupKind, type MarkupContent } from 'vscode-languageserver';

/** A fenced block, a code span, strong text or an escape. Code comes first, since it holds the user's text. */
const MARKUP = /^(`{3,})\w*\n([^]*?)\n\1$|(`+)(.+?)\3|\*\*(.+?)\*\*|\\([!-/:-@[-`{-~])/gm;

function withoutMarkup(markdown: string): string {
  return markdown.replace(
    MARKUP,
    (_, _fence, block?: string, _ticks?: string, code?: string, strong?: string, escaped?: string) =>
      block ?? code ?? escaped ?? withoutMarkup(strong ?? ''),
  );
}

/** `formats` are the client's, with the one that it prefers first. */
export function inFormat(content: MarkupContent, formats: readonly MarkupKind[] = []): MarkupContent {
  return content.kind === MarkupKind.PlainText || formats[0] === MarkupKind.Markdown
    ? content
    : { kind: MarkupKind.PlainText, value: withoutMarkup(content.value) };
}

/** What a snippet inserts if the user changes nothing: `atmost(${1:1}, ${2:a})` is `atmost(1, a)`. */
export function snippetText(snippet: string): string {
  let depth = 0;
  return snippet.replace(
    /\\([$}\\])|\$\{\d+\|([^,|]*)[^|]*\|\}|\$\{\d+:?|\$\d+|\}/g,
    (match, escaped?: string, firstChoice?: string) => {
      if (escaped !== undefined || firstChoice !== undefined) return escaped ?? firstChoice ?? '';
      if (match === '}' && depth === 0) return match;
      depth += match === '}' ? -1 : Number(match.startsWith('${'));
      return '';
    },
  );
}
