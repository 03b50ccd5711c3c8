/** The output formats of `cnf`. */
import type { Encoding } from '../../formula/encodings.js';
import type { Problem } from '../../formula/problem.js';
import { inChunks, type Chunks } from '../../text/byte-writer.js';
import { UsageError } from '../../text/errors.js';
import { cnfText } from './cnf.js';
import { wcnfLines } from './wcnf.js';

interface Style {
  readonly encoding?: Encoding;
  readonly oneLine?: boolean;
  readonly aux?: boolean;
}

export const cnfFormats = {
  dimacs: (problem: Problem, { encoding = 'classic', aux }: Style): Chunks =>
    cnfText(problem, { format: 'dimacs', encoding, helpers: aux }),
  text: (problem: Problem, { encoding = 'classic', oneLine }: Style): Chunks =>
    cnfText(problem, { format: 'text', encoding, isOneLine: oneLine }),
  wcnf: (problem: Problem, { aux }: Style): Chunks => inChunks(wcnfLines(problem, aux)),
};

export interface CnfRequest extends Style {
  readonly format?: keyof typeof cnfFormats;
}

/** Throws if the options do not go together. */
export function cnfFormatFor({
  encoding,
  oneLine,
  format = oneLine ? 'text' : 'dimacs',
}: CnfRequest): keyof typeof cnfFormats {
  if (oneLine && format !== 'text')
    throw new UsageError(`Only the format 'text' can be on one line. '${format}' has one clause a line.`);
  if (format === 'wcnf' && encoding !== undefined && encoding !== 'compact')
    throw new UsageError(
      "WCNF is written in the encoding 'compact'. Choose that, or leave the encoding out.",
    );
  return format;
}
