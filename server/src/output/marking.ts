/** A row for each answer, as text, CSV or JSON. Names and reasons hold a stranger's text. */
import { demandsOf, type Form } from '../analysis/marking/forms.js';
import type { Size } from '../analysis/marking/shape.js';
import type { Cover } from '../analysis/simplifying/cover.js';
import type { Problem } from '../formula/problem.js';
import { clauseText, spellerFor } from '../formula/spelling.js';
import type { Marked, Verdict } from '../questions/mark.js';
import type { Reason } from '../solvers/budget.js';
import type { SatlensError } from '../text/errors.js';
import { lineText } from '../text/places.js';
import { shortened } from '../text/source.js';
import { listed, plural, printable } from '../text/wording.js';
import { csvLine, guardedThroughout } from './csv.js';
import { jsonText } from './json.js';
import { explainReason } from './verdicts.js';

export interface Mark {
  readonly file: string;
  readonly result: 'right' | 'wrong' | 'wrong-form' | 'unreadable' | 'undecided';
  /** It is empty if the answer is right. */
  readonly reason: string;
}

interface Exercise {
  readonly key: Problem;
  readonly form?: Form;
  /** How the front end names the time limit. */
  readonly timeLimitName: string;
}

type VerdictOf<Status> = Extract<Verdict, { status: Status }>;

/** A spreadsheet's cell holds some 32,000 characters. */
const LONGEST_REASON = 4000;
const MOST_VALUES = 30;
const MOST_TRUE_NAMES = 200;

export function markOf({ file, verdict }: Marked, exercise: Exercise): Mark {
  const row = (result: Mark['result'], reason: string): Mark => ({
    file,
    result,
    reason: shortened(reason, LONGEST_REASON),
  });
  switch (verdict.status) {
    case 'right':
      return row('right', '');
    case 'different':
      return row('wrong', differenceText(verdict, exercise));
    case 'misshapen':
      return row('wrong-form', faultText(verdict, exercise));
    case 'too-long':
      return row('wrong-form', lengthText(verdict, exercise));
    case 'unreadable':
      return row('unreadable', errorText(verdict.error));
    case 'undecided':
      return row(
        'undecided',
        (verdict.isEquivalent ? OPEN_MINIMUM : '') + undecidedText(verdict.reason, exercise),
      );
  }
}

const OPEN_MINIMUM = 'It is equivalent and has the form, but the least size is not known. ';

function undecidedText(reason: Reason, { timeLimitName }: Exercise): string {
  return reason === 'incomplete' || reason === 'memory'
    ? 'It is too large to decide. Mark it by hand.'
    : explainReason(reason, timeLimitName);
}

function differenceText(
  { trueNames, falseNames, keyHolds, unknown, missing, numbered }: VerdictOf<'different'>,
  { form }: Exercise,
): string {
  const values = [
    ...trueNames.map((name) => `${name} = true`),
    ...falseNames.map((name) => `${name} = false`),
  ];
  const assignment =
    values.length <= MOST_VALUES
      ? values.sort().join(', ')
      : `${trueNames.length > 0 ? `only ${listed(trueNames, MOST_TRUE_NAMES)}` : 'no variable'} true`;
  const helpers = demandsOf(form).hasHelpers ? ` for ${keyHolds ? 'all' : 'some'} values of its helpers` : '';
  const quoted = (names: readonly string[]): string => listed(names.map((name) => `'${name}'`));
  return [
    `${assignment ? `With ${assignment}, the` : 'The'} key is ${keyHolds} and the answer is ${!keyHolds}${helpers}.`,
    unknown.length > 0 && `The key does not have ${quoted(unknown)}.`,
    missing.length > 0 && `The answer does not have ${quoted(missing)}.`,
    numbered?.length && `Its numbers from 1 on were read as ${quoted(numbered)}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function faultText({ fault, place, excerpt }: VerdictOf<'misshapen'>, { form }: Exercise): string {
  const { shape = '' } = demandsOf(form);
  const faults: Record<typeof fault, string> = {
    shorthand: "is not written out in variables, 'not', 'and' and 'or'",
    operator: "has another operator than 'not', 'and' and 'or'",
    negation: 'negates more than a variable',
    nesting: shape === 'dnf' ? "is an 'or' inside an 'and'" : "is an 'and' inside an 'or'",
    conjunction: "is an 'or' in one of several constraints, which 'and' joins",
  };
  return `Not in ${shape.toUpperCase()} at ${lineText(place)}, column ${place.column}: '${excerpt}' ${faults[fault]}.`;
}

function lengthText({ size, shorter }: VerdictOf<'too-long'>, { key, form }: Exercise): string {
  const isDnf = demandsOf(form).shape === 'dnf';
  const sizeText = ({ lists, literals }: Size): string =>
    `${plural(lists, isDnf ? 'term' : 'clause')} and ${plural(literals, 'literal')}`;
  const least = { lists: shorter.length, literals: shorter.flat().length };
  return `Not minimal: it has ${sizeText(size)}, and this has ${sizeText(least)}: ${coverText(shorter, isDnf, key)}.`;
}

function coverText(cover: Cover, isDnf: boolean, { variables }: Problem): string {
  if (cover.length === 0) return String(!isDnf);
  if (cover[0].length === 0) return String(isDnf);
  const spell = spellerFor(variables);
  return cover.map((list) => clauseText(list, spell, isDnf ? 'and' : 'or')).join(isDnf ? ' or ' : ' and ');
}

/** An error about the file as a whole has no extent. */
function errorText({ diagnostics, message }: SatlensError): string {
  const first = diagnostics.find(({ severity }) => severity === 'error');
  if (!first) return message;
  const { line, column, endLine, endColumn } = first;
  const isWhole = endLine === 1 && endColumn === 1;
  return isWhole ? first.message : `At ${lineText({ line })}, column ${column}: ${first.message}`;
}

const WIDEST_ALIGNED_NAME = 60;

function* text(marks: readonly Mark[]): Generator<string> {
  const width = marks.reduce(
    (most, { file }) => (file.length > WIDEST_ALIGNED_NAME ? most : Math.max(most, file.length)),
    0,
  );
  for (const { file, result, reason } of marks)
    yield `${printable(`${file.padEnd(width)}  ${result.padEnd('wrong-form'.length)}  ${reason}`).trimEnd()}\n`;
}

function* csv(marks: readonly Mark[]): Generator<string> {
  yield 'file,result,reason\n';
  for (const { file, result, reason } of marks)
    yield `${csvLine([file, result, reason].map((cell) => guardedThroughout(printable(cell))))}\n`;
}

export const markFormats = { text, csv, json: jsonText };
