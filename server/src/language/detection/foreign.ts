/** Formats that satlens does not read. Each is refused by name, since some would pass for a formula or for clauses. */
import type { Source } from '../../text/source.js';
import { SAMPLE_LENGTH, sampleOf } from './sample.js';

interface ForeignFormat {
  readonly name: string;
  readonly wayOut: string;
  readonly extensions: readonly string[];
  /** Judges the start of a text, with LF as its only line break. */
  readonly matches: (sample: string) => boolean;
  /** Whether a text that matches is this format even if it is also a sound formula. */
  readonly beatsFormula?: (extension: string) => boolean;
}

const TRUTH_VALUE = /^"?([01tfx?*-]|true|false)"?$/i;

/** Rows of truth values, all equally wide, perhaps under a title and a header. */
function isTruthTable(sample: string): boolean {
  const lines = sample.split('\n').filter((line) => /[^\s,;]/.test(line));
  const rows = lines.slice(0, sample.length < SAMPLE_LENGTH ? undefined : -1);
  return [',', ';', '\t'].some((separator) => {
    const cells = rows.map((row) => row.split(separator).map((cell) => cell.trim()));
    const isRow = (row: string[]): boolean =>
      row.length > 1 && row.length === cells.at(-1)?.length && row.every((cell) => TRUTH_VALUE.test(cell));
    const first = cells.findIndex(isRow);
    // Without a header, `1 0` with a tab is a clause.
    const hasHeader = cells[first - 1]?.length === cells[first]?.length;
    const isFramed = separator === ',' || (hasHeader && !/^[cp]\s/i.test(rows[first - 1]));
    return (
      first >= 0 && first <= 3 && isFramed && cells.length - first > 1 && cells.slice(first).every(isRow)
    );
  });
}

const foreignFormats: readonly ForeignFormat[] = [
  {
    name: 'a FeatureIDE model in XML',
    wayOut: 'In FeatureIDE, export the feature model as UVL or DIMACS.',
    extensions: [],
    matches: (sample) => /<(extended)?featureModel[\s>]/i.test(sample),
  },
  {
    name: 'SMT-LIB',
    wayOut: 'Write each Boolean assertion as a line of a .bool file, or have an SMT solver export DIMACS.',
    extensions: ['smt', 'smt2'],
    matches: (sample) =>
      /^[^\S\n]*\((set-(logic|info|option)|declare-(const|fun|sort)|define-fun)\s/im.test(sample),
  },
  {
    name: 'OPB (pseudo-Boolean constraints)',
    wayOut: 'Write each constraint with atmost, atleast or exactly in a .bool file, or encode it as DIMACS.',
    extensions: ['opb'],
    matches: (sample) =>
      /^\*\s*#variable=|^[ \t]*(min:[ \t]*)?([-+]?\d+[ \t]+(~?x\d+\b[ \t]*)+)+([<>]?=[ \t]*[-+]?\d+[ \t]*)?;/im.test(
        sample,
      ),
  },
  {
    name: 'an AIGER circuit',
    wayOut: "Convert it to DIMACS with 'aigtocnf', from the AIGER tools.",
    extensions: ['aag', 'aig'],
    matches: (sample) => /^a[ai]g([ \t]+\d+){5}/im.test(sample),
  },
  {
    name: 'Kconfig',
    wayOut: 'Extract its constraints as DIMACS, with a tool such as KConfigReader.',
    extensions: [],
    matches: (sample) =>
      /^[ \t]*((menu)?config[ \t]+\w+\s+(bool|tristate|string|int|hex|def_bool|prompt|depends|default)\b|(main)?menu[ \t]+")/im.test(
        sample,
      ),
  },
  {
    name: 'a truth table in CSV',
    wayOut: "Write each true row as a term of a formula, as in 'a and not b or not a and b'.",
    extensions: [],
    matches: isTruthTable,
    // A table with semicolons also parses as formulas, with each cell as a constraint.
    beatsFormula: (extension) => extension !== 'bool',
  },
];

/** Why a text is not read, if it is in one of these formats. `isSound` tells whether it reads without an error. */
export function foreignFormatMessage(
  source: Source,
  extension: string,
  isSound: () => boolean,
): string | undefined {
  const sample = sampleOf(source);
  const format = foreignFormats.find(({ extensions, matches, beatsFormula }) =>
    matches(sample) ? beatsFormula?.(extension) || !isSound() : extensions.includes(extension) && !isSound(),
  );
  return format && `This file is ${format.name}, which satlens does not read. ${format.wayOut}`;
}
