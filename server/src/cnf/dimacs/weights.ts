/** WCNF: each clause starts with its weight, or with `h`. The scan takes that for a first literal, which is split off here. */
import { finding, type Findings } from '../../text/diagnostic.js';
import { limits } from '../../text/limits.js';
import { textOf, type Source } from '../../text/source.js';
import { grouped } from '../../text/wording.js';
import { ClauseBuilder, clauseCount } from '../clauses.js';
import type { LocatedClauses } from './clause-ends.js';
import { HARD, spanAt } from './file.js';

/** What the scan puts in the place of a weight that is no literal, such as `h`, `0` or a large one. */
export const NO_LITERAL = limits.variableNumber + 1;
export const HEAVIEST = 2n ** 63n - 1n;
const LONGEST_WEIGHT = 40;

export function weightAsWritten(source: Source, start: number): string {
  return /^\S*/.exec(textOf(source, start, start + LONGEST_WEIGHT))?.[0] ?? '';
}

export function splitWeights(
  source: Source,
  { clauses, clauseSpans }: LocatedClauses,
  top: bigint | undefined,
  findings: Findings,
): LocatedClauses & { clauseWeights: BigInt64Array; highest: number } {
  const { literals, offsets } = clauses;
  const rest = new ClauseBuilder(clauseCount(clauses), literals.length);
  const clauseWeights = new BigInt64Array(clauseCount(clauses));
  let highest = 0;
  for (let clause = 0; clause < clauseWeights.length; clause++) {
    const span = spanAt(clauseSpans, clause);
    const first = offsets[clause] < offsets[clause + 1] ? literals[offsets[clause]] : 0;
    const written = first > 0 && first !== NO_LITERAL ? '' : weightAsWritten(source, span.start);
    const weight = written === '' ? BigInt(first) : /^h$/i.test(written) ? HARD : first > 0 && /^\+?\d+$/.test(written) ? BigInt(written) : undefined;
    const isHard = weight === HARD || (weight !== undefined && top !== undefined && weight >= top);
    if (weight !== undefined && (isHard || weight <= HEAVIEST)) clauseWeights[clause] = isHard ? HARD : weight;
    else findings.add(finding('invalid-weight', { ...span, end: span.start + written.length }, faultOf(written, first)));

    for (let i = offsets[clause] + 1; i < offsets[clause + 1]; i++) {
      if (literals[i] === NO_LITERAL) {
        const message = `This has a weight after its start, or a variable above ${grouped(limits.variableNumber)}. Is the '0' of a clause missing?`;
        findings.add(finding('invalid-token', span, message));
      } else {
        rest.push(literals[i]);
        highest = Math.max(highest, Math.abs(literals[i]));
      }
    }
    rest.endClause();
  }
  return { clauses: rest.build(), clauseSpans, clauseWeights, highest };
}

function faultOf(written: string, first: number): string {
  if (first === 0) return "This clause has no weight. Start it with one, or with 'h' if it is hard.";
  if (/^[-−–]/.test(written))
    return `A clause starts with its weight, and ${written} is negative. If the weight is missing, add one, or 'h' for a hard clause.`;
  if (/^\+?\d+$/.test(written)) return 'This weight is above 2⁶³ − 1, the limit. Choose a larger unit, or make the clause hard.';
  return `Weights are whole numbers. Choose a smaller unit, so that ${written} becomes one.`;
}
