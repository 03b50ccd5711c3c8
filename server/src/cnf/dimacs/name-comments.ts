/** Where the names of variables are written. */
import { lastAtMost } from '../../text/int-list.js';
import { endOfLine, isBlank, textOf, type Source, type Span } from '../../text/source.js';
import type { NameComments } from './file.js';
import { nameInComment, type Label } from './names.js';

export interface NameComment extends Span {
  readonly variable: number;
  /** The name as it is written, with its quotes. */
  readonly nameSpan: Span;
  readonly name: string;
}

/** The labels must be in the order of the text. */
export function packNameComments(labels: readonly Label[]): NameComments {
  const [starts, variables, lengths] = [0, 1, 2].map(() => new Int32Array(labels.length));
  labels.forEach(({ offset, number, text }, i) => {
    starts[i] = offset;
    variables[i] = number;
    lengths[i] = text.length;
  });
  return { starts, variables, lengths };
}

/** The comment that starts at an offset, without the blanks after it. */
export function commentSpan(source: Source, start: number): Span {
  let end = endOfLine(source, start);
  while (isBlank(source.units[end - 1])) end--;
  return { start, end };
}

export function nameComment(source: Source, comments: NameComments, index: number): NameComment {
  const span = commentSpan(source, comments.starts[index]);
  const nameSpan = { start: span.end - comments.lengths[index], end: span.end };
  const name = nameInComment(textOf(source, nameSpan.start, nameSpan.end));
  return { ...span, variable: comments.variables[index], nameSpan, name };
}

export function nameCommentAt(
  source: Source,
  comments: NameComments,
  offset: number,
): NameComment | undefined {
  const index = lastAtMost(comments.starts, offset);
  const comment = index < 0 ? undefined : nameComment(source, comments, index);
  return comment && offset <= comment.end ? comment : undefined;
}

/** All that give the variable a name, even if another comment overrules them. */
export function nameCommentsOf(source: Source, comments: NameComments, variable: number): NameComment[] {
  const found: NameComment[] = [];
  comments.variables.forEach((each, i) => {
    if (each === variable) found.push(nameComment(source, comments, i));
  });
  return found;
}
