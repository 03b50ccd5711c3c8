/** What a line of DIMACS can be, judged by its start. Detection and reading both go by these. */
import { textOf, type Source, type Span } from '../../text/source.js';

const HEAD_LENGTH = 200;

export function lineHead(source: Source, { start, end }: Span): string {
  return textOf(source, start, Math.min(end, start + HEAD_LENGTH));
}

export function isCommentStart(unit: number): boolean {
  return unit === 99 || unit === 67;
}

/** `p` and a format, but not a formula that starts with the variable `p`. */
export function isHeader(line: string): boolean {
  return /^p\s+((?!(and|or|xor|iff|implies|v)\b)[a-z]+\+?\s+\d|[a-z]*[cd]nf\b)/i.test(line);
}

export function isNumbers(line: string): boolean {
  return /^[-+−–\d][-+−–\d\s]*(c|$)/i.test(line) && /^\S*\d(\s|$)/.test(line) && !/\sc\S/i.test(line);
}

/** `vp 1 2 0`, with which the counting competition of 2020 lists a projection. */
export function isProjectionLine(line: string): boolean {
  return /^vp\s+\d/i.test(line);
}

export const WCNF = 'WCNF (weighted MaxSAT)';
const GRAPH = 'a DIMACS graph';

const headerDialects: Record<string, string | undefined> = {
  wcnf: WCNF,
  inccnf: 'incremental CNF (iCNF, p inccnf)',
  gcnf: 'group CNF (GCNF, p gcnf)',
  'cnf+': 'CNF+ (p cnf+, cardinality constraints)',
  knf: 'KNF (cardinality constraints)',
  sat: 'the DIMACS SAT format (p sat)',
  ...Object.fromEntries(
    ['edge', 'edges', 'col', 'sp', 'max', 'min', 'asn', 'tw'].map((kind) => [kind, GRAPH]),
  ),
};

const lineDialects: [RegExp, string][] = [
  [/^h(\s+[-+−–]?\d+|(?<=\s0)\s+h)+\s*((?<=[\s0])c.*)?$/i, WCNF],
  [/^[ae](\s+\d+){2,}\s*(\sc.*)?$/i, 'QDIMACS (quantified formulas)'],
  [/^x\s*-?\d+(\s+-?\d+)+\s*(\sc.*)?$/i, 'CNF with XOR clauses'],
  [/^w\s+-?\d+\s+[\d.]/i, 'CNF with weights for counting'],
];

/** The name of the other dialect that this line belongs to, if it does. */
export function dialectOf(line: string): string | undefined {
  const format = /^p\s+(sat|[a-z]+\+?)/i.exec(line)?.[1].toLowerCase();
  if (format && Object.hasOwn(headerDialects, format)) return headerDialects[format];
  const whole = line.length < HEAD_LENGTH ? line : line.replace(/\s+\S*$/, '');
  return lineDialects.find(([pattern]) => pattern.test(whole))?.[1];
}

export function dialectMessage(dialect: string): string {
  const wayOut =
    dialect === GRAPH
      ? "Write its edges in a .bool file, as in 'let Edges = {(1, 2), (2, 3)}', and add what is to hold of them."
      : 'Convert it to plain DIMACS CNF.';
  return `This file is ${dialect}, which satlens does not read. ${wayOut}`;
}
