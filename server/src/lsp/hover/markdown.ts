/** The user's text goes into a hover only through these, so that it stays text. */

const LONGEST_LINE = 160;

export function codeBlock(lines: readonly string[], language = 'text'): string {
  const text = lines
    .map((line) => (line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}…` : line))
    .join('\n');
  const longestRun = Math.max(2, ...Array.from(text.matchAll(/`+/g), ([run]) => run.length));
  const fence = '`'.repeat(longestRun + 1);
  return `${fence}${language}\n${text}\n${fence}`;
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
