/** Shows how DIMACS variables get their names, which is by comments that nobody would guess. */
import type { ClauseFile } from '../../cnf/dimacs/file.js';
import { insert, type Fix } from '../../text/diagnostic.js';
import { lineBreakOf, startOfLine, type Source } from '../../text/source.js';

/** Nobody types more names than this in one go. */
const MOST_NAMED_AT_ONCE = 100;

function canHaveNames({ format }: ClauseFile): boolean {
  return format === 'dimacs' || format === 'wcnf';
}

export function lacksName(file: ClauseFile, variable: number): boolean {
  return canHaveNames(file) && !(file.displayNames ?? file.names).has(variable);
}

/** Whether to offer a comment for each variable. */
export function isWhollyNameable(file: ClauseFile): boolean {
  const { variableCount, displayNames = file.names } = file;
  return (
    canHaveNames(file) && displayNames.size === 0 && variableCount > 0 && variableCount <= MOST_NAMED_AT_ONCE
  );
}

/** Above the header, or the first clause, where no comment is taken for a remark on a clause. */
export function placeForNames(source: Source, { header, clauseSpans }: ClauseFile): number {
  return startOfLine(source, header?.start ?? clauseSpans.starts.at(0) ?? 0);
}

export function namingFixes(source: Source, file: ClauseFile, variable: number | undefined): Fix[] {
  const fix = (title: string, variables: number[]): Fix => {
    const comments = variables.map((each) => `c ${each} x${each}${lineBreakOf(source)}`);
    return { title, edits: [insert(placeForNames(source, file), comments.join(''))] };
  };
  const all = (): number[] => Array.from({ length: file.variableCount }, (_, i) => i + 1);
  return [
    ...(variable && lacksName(file, variable)
      ? [fix(`Name variable ${variable} in a comment`, [variable])]
      : []),
    ...(isWhollyNameable(file) ? [fix('Name all variables in comments', all())] : []),
  ];
}
