/** A core on its own, to be copied or saved. */

import type { Survey } from '../../analysis/survey.js';
import { type Problem, withDisplayNames } from '../../formula/problem.js';
import { type Chunks, inChunks } from '../../text/byte-writer.js';
import { printable } from '../../text/wording.js';
import { csvLine } from '../csv.js';
import { jsonText } from '../json.js';
import { literalTexts } from '../models/columns.js';
import { coreHeading } from '../verdicts.js';
import { groundsLines } from './arguments.js';
import { excerptsOf, excerptText } from './citing.js';
import { coreFile } from './core-file.js';
import { explanationOf } from './explanation.js';
import { partLines } from './sections.js';

type Writer = (problem: Problem, known: Survey) => Chunks;

/** A heading, a line for each part, the assumptions to blame, and the argument. */
export function coreLines(problem: Problem, known: Survey): string[] {
  const { core, clash } = known;
  const named = withDisplayNames(problem);
  const indented = (title: string, lines: readonly string[]): string[] =>
    lines.length > 0 ? [title, ...lines.map((line) => `  ${printable(line)}`)] : [];
  return [
    ...indented(
      `${coreHeading(core ?? { parts: [], minimal: false })}:`,
      partLines(problem, core?.parts ?? []),
    ),
    ...indented('Under the pins:', literalTexts(named, clash?.assumptions)),
    ...indented('Why:', groundsLines(named, core, { given: 'pinned' })),
  ];
}

export const coreFormats = {
  text: (problem, known) => inChunks(coreLines(problem, known)),
  /** That of `explain`, which would also have looked for a repair. */
  json: (problem, known) =>
    jsonText({ ...explanationOf(problem, { ...known, isFinal: true }), repair: undefined }),
  csv: (problem, known) =>
    inChunks([
      csvLine(['line', 'column', 'text', 'section', ...(problem.source.map ? ['file'] : [])]),
      ...excerptsOf(problem, known.core?.parts).map((excerpt) =>
        csvLine([
          excerpt.line,
          excerpt.column,
          excerptText(excerpt),
          excerpt.section ?? '',
          ...(excerpt.file === undefined ? [] : [excerpt.file]),
        ]),
      ),
    ]),
  dimacs: (problem, { core, clash }) =>
    coreFile(problem, core?.parts ?? [], clash?.assumptions ?? [], core?.minimal === true),
} satisfies Record<string, Writer>;
