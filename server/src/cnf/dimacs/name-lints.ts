/** Comments that are meant as names and have no effect, and names of variables that no clause has. */
import { finding, Findings, replace, type Finding } from '../../text/diagnostic.js';
import { placeOf } from '../../text/places.js';
import { shortened, type Source } from '../../text/source.js';
import { plural } from '../../text/wording.js';
import { clauseNoun, type ClauseFile } from './file.js';
import { commentSpan, nameComment } from './name-comments.js';
import {
  inQuotes,
  isAmongClauses,
  isPlainlyProse,
  isSentence,
  isTerm,
  nameInComment,
  type Choice,
  type Contents,
  type Label,
} from './names.js';

/** What became of the comments that could be names. */
export interface Naming extends Choice {
  /** With the names that are only shown. */
  readonly names: ReadonlyMap<number, string>;
  /** Their numbers are no variables of the file. */
  readonly outside: readonly Label[];
}

export function findNameLints(source: Source, naming: Naming, file: Contents): Finding[] {
  const findings = new Findings();
  reportSecondNames(source, naming, file, findings);
  reportNamesPastHeader(source, naming, file, findings);
  reportUnquotedNames(source, naming, findings);
  return findings.list();
}

function reportSecondNames(source: Source, naming: Naming, file: Contents, findings: Findings): void {
  const { names, taken, headings } = naming;
  // Where numbered headings go on among the clauses, the comment right above the first clause is one too.
  const above = headings.filter(({ offset }) => offset < file.clauseSpans.starts[0]);
  const misplaced = above.length < headings.length ? above.slice(0, -1) : above;
  if (taken.length <= names.size && misplaced.length === 0) return;
  const isInEffect = ({ number, text }: Label): boolean => {
    const name = nameInComment(text);
    return names.get(number) === name || names.get(number) === `${name} (${number})`;
  };
  const inEffect = new Map(taken.filter(isInEffect).map((label) => [label.number, label]));
  for (const label of [...taken, ...misplaced.filter(({ text }) => isTerm(text))]) {
    const other = inEffect.get(label.number);
    if (!other || isInEffect(label)) continue;
    findings.addLazily('doubtful-name', () => {
      const message =
        `Variable ${label.number} has two names. It is called ${cited(other)}, as on line ${placeOf(source, other.offset).line}, ` +
        `and not ${cited(label)}. Correct one of the numbers, or remove a comment.`;
      const related = [{ ...commentSpan(source, other.offset), message: 'The name that is used' }];
      return finding('doubtful-name', commentSpan(source, label.offset), message, { related });
    });
  }
}

/** How far past the last variable a number is still likely to be meant as one. */
const NEAR = 10;

function reportNamesPastHeader(source: Source, naming: Naming, file: Contents, findings: Findings): void {
  const { header, variableCount } = file;
  if (!header) return;
  let last = variableCount;
  for (const label of naming.outside) {
    const { number, text, offset } = label;
    if (number === 0 || isAmongClauses(label, file) || isPlainlyProse(text) || isSentence(text)) continue;
    const isNear = number <= last + NEAR;
    const isYear = number >= 1900 && number < 2100;
    const hasNames = naming.names.size > 0;
    const isName = isTerm(text) ? isNear || (hasNames && !isYear) : isNear && hasNames;
    if (!isName || !/[\p{L}"]/u.test(text)) continue;
    if (isNear) last = Math.max(last, number);
    findings.addLazily('doubtful-name', () => {
      const message = `There is no variable ${number} to call ${cited(label)}: the header declares ${plural(header.variables, 'variable')}. Correct this number, or the header.`;
      return finding('doubtful-name', commentSpan(source, offset), message);
    });
  }
}

function reportUnquotedNames(source: Source, { names, prose }: Naming, findings: Findings): void {
  for (const { number, text, offset } of prose) {
    if (names.has(number) || isPlainlyProse(text)) continue;
    findings.addLazily('unquoted-name', () => {
      const span = commentSpan(source, offset);
      const edits = [replace({ start: span.end - text.length, end: span.end }, inQuotes(text))];
      const message = `This is read as prose, so variable ${number} has no name. If it is the name, put it in quotes.`;
      return finding('unquoted-name', span, message, { fixes: [{ title: 'Quote the name', edits }] });
    });
  }
}

function cited({ text }: Label): string {
  return `'${shortened(nameInComment(text))}'`;
}

export function findUnusedVariables(source: Source, file: ClauseFile): Finding[] {
  const { nameComments, clauses, projection } = file;
  const { variables } = nameComments;
  if (variables.length === 0) return [];
  const isDone = new Uint8Array(file.variableCount + 1);
  for (let i = 0; i < clauses.literals.length; i++) isDone[Math.abs(clauses.literals[i])] = 1;
  const findings = new Findings();
  variables.forEach((variable, i) => {
    if (isDone[variable]) return;
    isDone[variable] = 1;
    findings.addLazily('unused-variable', () => {
      const comment = nameComment(source, nameComments, i);
      const effect =
        !projection || projection.includes(variable)
          ? 'Each such variable doubles the number of models.'
          : 'It is outside the projection, so the count does not show it.';
      const message = `Variable ${variable}, '${shortened(comment.name)}', is in no ${clauseNoun(file.format)}. ${effect} Is a ${clauseNoun(file.format)} missing, or a number wrong?`;
      return finding('unused-variable', comment, message);
    });
  });
  return findings.list();
}
