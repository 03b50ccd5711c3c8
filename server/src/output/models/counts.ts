/** What `count` says: how many models there are and, if asked, in how many each variable is true. */
import type { Shares } from '../../analysis/counting/shares.js';
import type { Coding } from '../../cnf/coding.js';
import { isSymbolic, valuesOf } from '../../cnf/domain.js';
import { heldIn, userVariablesAmong, userVariablesOf } from '../../cnf/user-variables.js';
import { userLabelOf, userTotalOf } from '../../cnf/variables.js';
import { type Problem, withDisplayNames } from '../../formula/problem.js';
import { scalarText } from '../../formula/terms/domain-text.js';
import type { Subject } from '../../questions/subject.js';
import { type Chunks, inChunks } from '../../text/byte-writer.js';
import { listed, printable } from '../../text/wording.js';
import { jsonText } from '../json.js';
import { assumptionsJson } from './columns.js';

const WIDEST_ALIGNED = 40;

const MOST_VALUES_COUNTED = 128;

function isCountedByValue({ domain, encoding }: Coding): boolean {
  return encoding !== 'binary' && (isSymbolic(domain) || domain.size <= MOST_VALUES_COUNTED);
}

/** The variables that are counted and held, by their labels. A number or a choice has one for each value: `plan = pro`. */
export function countsByLabel({ variables }: Problem, { count, perVariable }: Shares): [string, bigint][] {
  return userVariablesOf(variables, variables.count).flatMap((variable): [string, bigint][] => {
    const { first, coding } = variable;
    const own = perVariable[first];
    const label = own === undefined ? '' : userLabelOf(variables, variable);
    if (own === undefined || (coding && !isCountedByValue(coding))) return [];
    if (!coding) return [[label, own]];
    const shares = heldIn(variable).map((held) => perVariable[held] ?? 0n);
    const reaching = [count, ...shares, 0n];
    return valuesOf(coding.domain).map((value, at) => [
      `${label} = ${scalarText(value)}`,
      coding.encoding === 'direct' ? shares[at] : reaching[at] - reaching[at + 1],
    ]);
  });
}

/** Names the numbers that have too many values for a count each. */
export function uncountedNote({ variables }: Problem): string | undefined {
  const names = (variables.coded ?? []).flatMap(({ name, coding }) => (isCountedByValue(coding) ? [] : name));
  if (names.length === 0) return undefined;
  return `Left out, for their many values: ${listed(names)}. To count one value, assume it.`;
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
    variables: projection ? userVariablesAmong(variables, projection).length : userTotalOf(variables),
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
