/** A snippet with a name comment for each DIMACS variable. Tab goes from one name to the next. */
export function namingSnippet(count: number): string {
  return Array.from({ length: count }, (_, i) => `c ${i + 1} \${${i + 1}:x${i + 1}}\n`).join('');
}
