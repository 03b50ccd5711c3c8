/** What `count` says: how many models there are and, if asked, in how many each variable is true. */
import type { Shares } from '../../analysis/counting/shares.js';
import { labelOf } from '../../cnf/variables.js';
import { type Problem, withDisplayNames } from '../../formula/problem.js';
import type { Subject } from '../../questions/subject.js';
import { type Chunks, inChunks } from '../../text/byte-writer.js';
import { printable } from '../../text/wording.js';
import { jsonText } from '../json.js';
import { assumptionsJson } from './columns.js';

const WIDEST_ALIGNED = 40;

/** The variables that are counted and held, by their labels. */
export function countsByLabel({ variables }: Problem, { perVariable }: Shares): [string, bigint][] {
  return perVariable.flatMap((count, variable): [string, bigint][] =>
    count === undefined ? [] : [[labelOf(variables, variable), count]],
  );
}

/** The count, and under it a line for each variable. */
function* perVariableLines(problem: Problem, shares: Shares): Generator<string> {
  const total = String(shares.count);
  const counts = countsByLabel(withDisplayNames(problem), shares);
  const labelWidth = counts.reduce((widest, [label]) => Math.max(widest, label.length), 0);
  yield total;
  for (const [label, count] of counts) {
    const aligned = String(count).padStart(total.length > WIDEST_ALIGNED ? 0 : total.length);
    yield `${printable(label).padEnd(Math.min(labelWidth, WIDEST_ALIGNED))}  ${aligned}`;
  }
}

/** What the count is a count of. */
export function scopeOf(subject: Subject): object {
  const {
    logic: { projection, countFactor },
    variables,
  } = subject.problem;
  return {
    variables: projection?.length ?? variables.total,
    projected: projection !== undefined,
    ...(countFactor !== undefined && { multipliedBy: String(countFactor) }),
    ...assumptionsJson(subject),
  };
}

/** A plain count is a decimal string. */
type Counted = string | Shares;

export const countFormats = {
  text: ({ problem }: Subject, counted: Counted): Chunks =>
    inChunks(typeof counted === 'string' ? [counted] : perVariableLines(problem, counted)),
  json(subject: Subject, counted: Counted): Chunks {
    if (typeof counted === 'string') return jsonText({ count: counted, ...scopeOf(subject) });
    const perVariable = Object.fromEntries(
      countsByLabel(subject.problem, counted).map(([label, count]) => [label, String(count)]),
    );
    return jsonText({ count: String(counted.count), ...scopeOf(subject), perVariable });
  },
};
