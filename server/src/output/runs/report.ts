/** The report of a run: the formula, its Tseitin form, sizes, times, the verdict and the assignments. */
import { clauseCount } from '../../cnf/clauses.js';
import { userTotalOf } from '../../cnf/variables.js';
import { hasTerms, withDisplayNames } from '../../formula/problem.js';
import type { Solution } from '../../questions/search.js';
import { joinChunks } from '../../text/byte-writer.js';
import { textOf } from '../../text/source.js';
import { printable } from '../../text/wording.js';
import { csvLine } from '../csv.js';
import { columnsOf, settingsOf, settingsOfLiterals } from '../models/columns.js';
import { listingNote, verdictLines } from '../models/notes.js';
import { encode, readableText } from '../problems/cnf.js';
import { explainReason, statusWords } from '../verdicts.js';

/** Each field's column in CSV, and its title in text. */
const fields = {
  file: 'File',
  formula: 'Formula',
  pins: 'Pins',
  encoding: 'Encoding',
  tseitin: 'Tseitin form',
  original_variables: 'Original variables',
  helper_variables: 'Helper variables',
  total_variables: 'All variables',
  clauses: 'Clauses',
  solver: 'Solver',
  transform_seconds: 'Seconds to transform',
  solve_seconds: 'Seconds to solve',
  verdict: 'Verdict',
  objectives: 'Objectives',
  core: 'Core',
  assignments: 'Assignments',
  note: 'Note',
  error: 'Error',
} as const;

export type Report = Partial<Record<keyof typeof fields, string | number>>;

const fieldNames = Object.keys(fields) as (keyof typeof fields)[];
/** Programs read the CSV by position, so the fields that are left out here appear only in the text. */
const csvNames = fieldNames.filter((name) => !['pins', 'encoding', 'objectives', 'core'].includes(name));
const LONGEST_FORMULA = 1_000_000;

function cutShort(text: string): string {
  return text.length > LONGEST_FORMULA ? `${text.slice(0, LONGEST_FORMULA)}… (cut off)` : text.trim();
}

export function reportOn(search: Solution): Report {
  const { problem } = search;
  const { source, variables, logic } = problem;
  const started = performance.now();
  const encoding = hasTerms(logic) ? 'compact' : 'classic';
  const encoded = encode(problem, encoding);
  const transformSeconds = (performance.now() - started) / 1000;
  const helpers = encoded.variableCount - logic.variableCount;
  const columns = columnsOf(problem, { isProjected: search.isProjected, heldOnly: true });
  const assignments = search.models.map((model) =>
    settingsOf(columns, model)
      .map(([name, value]) => `${name}=${value}`)
      .join(', '),
  );
  const pins = settingsOfLiterals(withDisplayNames(problem), search.assumptions);
  const underPins = pins.length > 0 ? ' under the pins' : '';
  const notes = [
    search.goal !== 'one' && search.found > 0 && `${listingNote(search)}${underPins && `,${underPins}`}.`,
    search.reason && explainReason(search.reason),
  ];
  return {
    file: source.name,
    formula: cutShort(textOf(source, 0, LONGEST_FORMULA + 1)),
    pins: pins.map(([name, value]) => `${name} = ${value}`).join(', '),
    encoding: logic.kind === 'formula' ? encoding : undefined,
    tseitin: cutShort(joinChunks(readableText(encoded, true), LONGEST_FORMULA + 1)),
    original_variables: userTotalOf(variables),
    helper_variables: helpers,
    total_variables: variables.total + helpers,
    clauses: clauseCount(encoded.clauses),
    solver: search.solverName,
    transform_seconds: transformSeconds.toFixed(4),
    solve_seconds: (search.seconds - search.encodeSeconds).toFixed(4),
    verdict: statusWords[search.status] + underPins,
    objectives: search.score && verdictLines(search).join('\n'),
    assignments: assignments.join('\n'),
    note: notes.filter(Boolean).join(' '),
  };
}

export function reportText(report: Report): string {
  return fieldNames
    .filter((name) => (report[name] ?? '') !== '')
    .map((name) => {
      const lines = String(report[name])
        .split(/\r\n?|\n/)
        .map(printable);
      return lines.length === 1
        ? `${`${fields[name]}:`.padEnd(22)}${lines[0]}\n`
        : `${fields[name]}:\n${lines.map((line) => `  ${line}\n`).join('')}`;
    })
    .join('');
}

/** The output formats of `report`. Each writes one report, which is the first or follows another. */
export const reportFormats = {
  text: (report: Report, isFirst: boolean): string => `${isFirst ? '' : '\n'}${reportText(report)}`,
  csv: (report: Report, isFirst: boolean): string =>
    `${isFirst ? `${csvLine(csvNames)}\n` : ''}${csvLine(csvNames.map((name) => report[name] ?? ''))}\n`,
};
