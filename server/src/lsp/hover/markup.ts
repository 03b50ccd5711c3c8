/** A hover is written once, in pieces that have both of LSP's formats. The user's text goes only into a `codeBlock`. */
import type { MarkupKind } from 'vscode-languageserver';

/** A string is prose that reads the same in both. */
export type Markup = string | Readonly<Record<MarkupKind, string>>;

export function written(markup: Markup, format: MarkupKind): string {
  return typeof markup === 'string' ? markup : markup[format];
}

export function joined(pieces: readonly Markup[], separator = ''): Markup {
  const inFormat = (format: MarkupKind): string =>
    pieces.map((piece) => written(piece, format)).join(separator);
  return { markdown: inFormat('markdown'), plaintext: inFormat('plaintext') };
}

/** For a template with pieces in it. */
export function prose(texts: TemplateStringsArray, ...pieces: readonly Markup[]): Markup {
  return joined(texts.flatMap((text, i) => [text, pieces[i] ?? '']));
}

export function strong(text: string): Markup {
  return { markdown: `**${text}**`, plaintext: text };
}

export function code(text: string | number): Markup {
  return { markdown: `\`${text}\``, plaintext: String(text) };
}

const LONGEST_LINE = 160;

export function codeBlock(lines: readonly string[], language = 'text'): Markup {
  const text = lines
    .map((line) => (line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}…` : line))
    .join('\n');
  const longestRun = Math.max(2, ...Array.from(text.matchAll(/`+/g), ([run]) => run.length));
  const fence = '`'.repeat(longestRun + 1);
  return { markdown: `${fence}${language}\n${text}\n${fence}`, plaintext: text };
}

/** Lines of columns that line up. */
export function aligned(rows: readonly (readonly string[])[], gap = '  '): string[] {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  return rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column]))
      .join(gap)
      .trimEnd(),
  );
}

const WRAPPED_LINE = /.{1,80}(?:,(?= )|$)|.+?(?:,(?= )|$)/g;

/** A long list as several lines. */
export function wrapped(text: string): string[] {
  return text.match(WRAPPED_LINE) ?? [];
}
