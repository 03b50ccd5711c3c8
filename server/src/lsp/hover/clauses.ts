/** Hovers in DIMACS: a literal's name, uses and clause, and the header's real counts. */
import { clauseAt, clauseCount, type Literal } from '../../cnf/clauses.js';
import { clauseNoun, type ClauseFile } from '../../cnf/dimacs/file.js';
import { spelled } from '../../formula/spelling.js';
import { shortClauseText } from '../../output/narration.js';
import { grouped, plural } from '../../text/wording.js';
import type { Snapshot } from '../snapshot.js';
import { literalAt } from '../written-literals.js';
import { forcedParagraphs } from './forced.js';
import { codeBlock } from './markdown.js';
import type { Note } from './provider.js';

export async function clauseHover(
  snapshot: Snapshot,
  file: ClauseFile,
  offset: number,
): Promise<Note | undefined> {
  const { header, format, clauses } = file;
  if (header && offset >= header.start && offset <= header.end)
    return { span: header, paragraphs: headerParagraphs(file) };
  const written = literalAt(snapshot, file, offset);
  if (!written) return undefined;
  const variable = Math.abs(written.literal);
  const nameOf = (number: number): string | undefined =>
    format === 'dnf' ? `userdef${number}` : (file.displayNames ?? file.names).get(number);
  const spell = (number: number): string =>
    nameOf(number) === undefined ? String(number) : spelled(nameOf(number) ?? '');
  const literals = Array.from(clauseAt(clauses, written.clause).subarray(0, 100));
  const noun = clauseNoun(format);
  return {
    span: written,
    paragraphs: [
      codeBlock([`variable ${variable}${nameOf(variable) === undefined ? '' : `: ${nameOf(variable)}`}`]),
      `Occurs ${plural(occurrences(file, variable), 'time')} as \`${variable}\` and ${plural(occurrences(file, -variable), 'time')} as \`-${variable}\`.`,
      ...(await forcedParagraphs(snapshot, variable)),
      `This is ${noun} ${grouped(written.clause + 1)}:`,
      codeBlock([shortClauseText(literals, spell, format === 'dnf' ? 'and' : 'or')]),
    ],
  };
}

function occurrences({ clauses: { literals } }: ClauseFile, literal: Literal): number {
  let count = 0;
  for (let i = 0; i < literals.length; i++) if (literals[i] === literal) count++;
  return count;
}

function headerParagraphs({
  format,
  clauses,
  variableCount,
  names: keys,
  displayNames: names = keys,
  projection,
}: ClauseFile): Note['paragraphs'] {
  const variables = clauses.literals.map(Math.abs).sort();
  const used = variables.reduce((count, variable, i) => count + Number(variable !== variables[i - 1]), 0);
  return [
    `The file has ${plural(variableCount, 'variable')} and ${plural(clauseCount(clauses), clauseNoun(format))}, with ${plural(variables.length, 'literal')} in all.`,
    used < variableCount &&
      `In use: ${plural(used, 'variable')}. Each of the others doubles the number of models.`,
    names.size > 0 && `Named in comments: ${plural(names.size, 'variable')}.`,
    projection && `Counting and listing are projected on ${plural(projection.length, 'variable')}.`,
  ];
}
