/** Renames a DIMACS variable. Its number stays, so only the comments that name it change. */
import type { ClauseFile } from '../../cnf/dimacs/file.js';
import { nameCommentAt, nameCommentsOf } from '../../cnf/dimacs/name-comments.js';
import {
  inQuotes,
  isPlainlyProse,
  LONGEST_NAME,
  nameAsComment,
  nameInComment,
} from '../../cnf/dimacs/names.js';
import { replace, type Edit } from '../../text/diagnostic.js';
import type { Span } from '../../text/source.js';
import type { Snapshot } from '../documents/snapshot.js';
import { literalAt } from '../documents/written-literals.js';

export interface NamedVariable {
  /** Of the name or the literal under the cursor. */
  readonly span: Span;
  readonly variable: number;
  readonly name: string;
}

export function namedVariableAt(
  snapshot: Snapshot,
  file: ClauseFile,
  offset: number,
): NamedVariable | undefined {
  const comment = nameCommentAt(snapshot.source, file.nameComments, offset);
  if (comment) return { ...comment, span: offset < comment.nameSpan.start ? comment : comment.nameSpan };
  const written = literalAt(snapshot, file, offset);
  if (!written) return undefined;
  const variable = Math.abs(written.literal);
  const comments = nameCommentsOf(snapshot.source, file.nameComments, variable);
  const shown = (file.displayNames ?? file.names).get(variable);
  const name = (comments.find((each) => each.name === shown) ?? comments.at(-1))?.name;
  return name === undefined ? undefined : { span: written, variable, name };
}

/** The edits, or the reason why the name cannot be given. */
export function renameVariable(
  { source }: Snapshot,
  file: ClauseFile,
  old: NamedVariable,
  typed: string,
): Edit[] | string {
  const name = nameInComment(typed.trim());
  if (name === '' || /[\r\n]/.test(name)) return 'A name must be on one line, and not empty.';
  // Escapes can double the length, and the comment also holds the number.
  if (name.length > LONGEST_NAME / 4) return 'This name is too long. Choose a shorter one.';
  if (/^\d+$/.test(name))
    return `'${name}' would be confused with a variable's number. Choose a name with a letter.`;
  for (const names of [file.names, file.displayNames ?? []]) {
    for (const [variable, other] of names) {
      if (variable !== old.variable && (other === name || other === `${name} (${variable})`))
        return `'${name}' is the name of variable ${variable}. Choose another name.`;
    }
  }
  // Whether anything but a plain word is read as a name depends on the comments around it.
  const isPlainWord = /^[\p{L}_]\S*$/u.test(name) && !isPlainlyProse(name);
  return nameCommentsOf(source, file.nameComments, old.variable)
    .filter((comment) => comment.name === old.name)
    .map(({ nameSpan }) => {
      // Quotes may be all that tells this comment from a heading.
      const wasQuoted = source.units[nameSpan.start] === QUOTE;
      return replace(nameSpan, isPlainWord && !wasQuoted ? nameAsComment(name) : inQuotes(name));
    });
}

const QUOTE = 34;
