/** Hovers in DIMACS: a literal's name, uses and clause, a weight's meaning, and the header's real counts. */
import { clauseAt, clauseCount, type Literal } from '../../cnf/clauses.js';
import { type ClauseFile, clauseNoun, HARD } from '../../cnf/dimacs/file.js';
import { nameCommentAt } from '../../cnf/dimacs/name-comments.js';
import { headingText, sectionAt } from '../../cnf/dimacs/sections.js';
import { spelled } from '../../formula/spelling.js';
import { shortClauseText } from '../../output/runs/voice.js';
import { grouped, plural, printable } from '../../text/wording.js';
import { lacksName } from '../actions/naming.js';
import { sectionsIn } from '../documents/sections.js';
import type { Snapshot } from '../documents/snapshot.js';
import { closingZeroAt, headerAt, literalAt, weightsIn } from '../documents/written-literals.js';
import { forcedParagraphs } from './forced.js';
import { code, codeBlock, type Markup, prose } from './markup.js';
import type { Note } from './note.js';

export async function clauseHover(
  snapshot: Snapshot,
  file: ClauseFile,
  offset: number,
): Promise<Note | undefined> {
  const { format, clauses } = file;
  const header = headerAt(snapshot, file, offset);
  if (header) return { span: header, paragraphs: headerParagraphs(file) };
  const nameOf = (number: number): string | undefined =>
    format === 'dnf' ? `userdef${number}` : (file.displayNames ?? file.names).get(number);
  const spell = (number: number): string =>
    nameOf(number) === undefined ? String(number) : spelled(nameOf(number) ?? '');
  const clauseParagraphs = (clause: number): Markup[] => {
    const literals = Array.from(clauseAt(clauses, clause).subarray(0, 100));
    return [
      `This is ${clauseNoun(format)} ${grouped(clause + 1)}${weightNote(file.clauseWeights?.[clause])}:`,
      codeBlock([shortClauseText(literals, spell, format === 'dnf' ? 'and' : 'or')]),
      ...sectionParagraphs(snapshot, file.clauseSpans.starts[clause]),
    ];
  };
  const weight = weightsIn(snapshot, file, { start: offset, end: offset }, 1).at(0);
  if (weight) {
    const meaning =
      weight.weight === HARD
        ? 'Every model satisfies a hard clause.'
        : `A model that breaks it pays ${grouped(weight.weight)}.`;
    return { span: weight, paragraphs: [...clauseParagraphs(weight.clause), meaning] };
  }
  const zero = closingZeroAt(snapshot, file, offset);
  if (zero) return { span: zero, paragraphs: clauseParagraphs(zero.clause) };
  const span = nameCommentAt(snapshot.source, file.nameComments, offset) ?? literalAt(snapshot, file, offset);
  if (!span) return undefined;
  const variable = 'variable' in span ? span.variable : Math.abs(span.literal);
  return {
    span,
    paragraphs: [
      codeBlock([`variable ${variable}${nameOf(variable) === undefined ? '' : `: ${nameOf(variable)}`}`]),
      lacksName(file, variable) &&
        prose`To name it, write a comment such as ${code(`c ${variable} rain`)} at the top.`,
      prose`Occurs ${plural(occurrences(file, variable), 'time')} as ${code(variable)} and ${plural(occurrences(file, -variable), 'time')} as ${code(-variable)}.`,
      ...(await forcedParagraphs(snapshot, variable)),
      ...('clause' in span ? clauseParagraphs(span.clause) : []),
    ],
  };
}

function sectionParagraphs(snapshot: Snapshot, offset: number): Markup[] {
  const section = sectionAt(sectionsIn(snapshot), offset);
  return section
    ? ['It is in the section:', codeBlock([printable(headingText(snapshot.source, section))])]
    : [];
}

function weightNote(weight: bigint | undefined): string {
  if (weight === undefined) return '';
  return weight === HARD ? ', which is hard' : `, which is soft, with the weight ${grouped(weight)}`;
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
  clauseWeights,
}: ClauseFile): Note['paragraphs'] {
  const variables = clauses.literals.map(Math.abs).sort();
  const used = variables.reduce((count, variable, i) => count + Number(variable !== variables[i - 1]), 0);
  const hard = clauseWeights?.filter((weight) => weight === HARD).length ?? 0;
  return [
    `The file has ${plural(variableCount, 'variable')} and ${plural(clauseCount(clauses), clauseNoun(format))}, with ${plural(variables.length, 'literal')} in all.`,
    clauseWeights &&
      `Hard: ${plural(hard, 'clause')}. Soft: ${plural(clauseWeights.length - hard, 'clause')}.`,
    used < variableCount &&
      `In use: ${plural(used, 'variable')}. Each of the others doubles the number of models.`,
    names.size > 0
      ? `Named in comments: ${plural(names.size, 'variable')}.`
      : format !== 'dnf' && prose`A comment such as ${code('c 1 rain')}, above this line, names a variable.`,
    projection && `Counting and listing are projected on ${plural(projection.length, 'variable')}.`,
  ];
}
