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
