/** WCNF: each clause starts with its weight, or with `h`. The scan takes that for a first literal, which is split off here. */
import { finding, type Finding, type Findings } from '../../text/diagnostic.js';
import { limits } from '../../text/limits.js';
import { endOfWord, textOf, type Source, type Span } from '../../text/source.js';
import { grouped } from '../../text/wording.js';
import { ClauseBuilder, clauseCount } from '../clauses.js';
import { HARD, spanAt, type Header, type LocatedClauses, type Spans } from './file.js';
import { sharesLineWithNext } from './layout.js';
import { lineHead } from './lines.js';

/** The scan's placeholder for a weight that cannot be stored as a literal, such as `h`, `0` or a large number. */
export const NO_LITERAL = limits.variableNumber + 1;
export const HEAVIEST = 2n ** 63n - 1n;

export function weightAsWritten(source: Source, start: number): string {
  return textOf(source, start, endOfWord(source, start));
}

export function splitWeights(
  source: Source,
  { clauses, clauseSpans }: LocatedClauses,
  header: Header | undefined,
  findings: Findings,
): LocatedClauses & { clauseWeights: BigInt64Array; highest: number } {
  const { literals, offsets } = clauses;
  const rest = new ClauseBuilder(clauseCount(clauses), literals.length);
  const clauseWeights = new BigInt64Array(clauseCount(clauses));
  const top = header?.top;
  // Old benchmarks have a TOP of 1, which would make every clause hard. Their published optima take the heavier clauses
  // as soft.
  const isAboveTopOfOne = (weight: bigint): boolean => top === 1n && weight > 1n;
  let highest = 0;
  for (let clause = 0; clause < clauseWeights.length; clause++) {
    const span = spanAt(clauseSpans, clause);
    const first = offsets[clause] < offsets[clause + 1] ? literals[offsets[clause]] : 0;
    const written = first > 0 && first !== NO_LITERAL ? '' : weightAsWritten(source, span.start);
    const weight =
      written === ''
        ? BigInt(first)
        : /^h$/i.test(written)
          ? HARD
          : first > 0 && /^\+?\d+$/.test(written)
            ? BigInt(written)
            : undefined;
    const isHard =
      weight === HARD ||
      (weight !== undefined && top !== undefined && weight >= top && !isAboveTopOfOne(weight));
    const grouping = source.units instanceof Uint16Array && groupedWeight(source, span);
    if (grouping) findings.add(grouping);
    else if (weight !== undefined && (isHard || weight <= HEAVIEST))
      clauseWeights[clause] = isHard ? HARD : weight;
    else
      findings.add(
        finding('invalid-weight', { ...span, end: span.start + written.length }, faultOf(written, first)),
      );

    for (let i = offsets[clause] + 1; i < offsets[clause + 1]; i++) {
      if (Math.abs(literals[i]) === NO_LITERAL) {
        const message = `This has a weight after its start, or a variable above ${grouped(limits.variableNumber)}. Is the '0' of a clause missing?`;
        findings.add(finding('invalid-token', span, message));
      } else {
        rest.push(literals[i]);
        highest = Math.max(highest, Math.abs(literals[i]));
      }
    }
    rest.endClause();
    if (offsets[clause + 1] === offsets[clause] + 1 && clauseWeights[clause] > 0n)
      checkEmptySoftClause(source, clauseSpans, clause, findings);
  }
  if (header && clauseWeights.some(isAboveTopOfOne)) {
    const message =
      'A TOP of 1 leaves no weight for a soft clause. As in clasp, the clauses of weight 1 are taken as hard, and the heavier ones as soft. If that is not meant, make the last number the weight of the hard clauses.';
    findings.add(finding('header-mismatch', header, message));
  } else if (
    header &&
    (top === 0n || top === 1n) &&
    clauseWeights.length > 0 &&
    clauseWeights.every(isHardWeight)
  ) {
    const message = `A TOP of ${top} makes every clause hard. If some are meant to be soft, make the last number the weight of the hard clauses, or remove it to make all soft.`;
    findings.add(finding('no-soft-clauses', header, message));
  }
  return { clauses: rest.build(), clauseSpans, clauseWeights, highest };
}

const isHardWeight = (weight: bigint): boolean => weight === HARD;

/**
 * Reports an empty soft clause that shares its line with another clause, since its `0` was probably meant as a
 * variable. Alone on its line, it is a deliberate fixed cost.
 */
function checkEmptySoftClause(source: Source, spans: Spans, clause: number, findings: Findings): void {
  if (!sharesLineWithNext(source, spans, clause - 1) && !sharesLineWithNext(source, spans, clause)) return;
  findings.addLazily('empty-soft-clause', () => {
    const message = `This soft clause is empty, so it adds ${weightAsWritten(source, spans.starts[clause])} to every cost. A '0' ends a clause: if one on this line is meant as a variable, number the variables from 1.`;
    return finding('empty-soft-clause', spanAt(spans, clause), message);
  });
}

/** Some locales write 1500 as `1 500`, with a no-break space. That would pass for the weight 1 and a literal. */
function groupedWeight(source: Source, clause: Span): Finding | undefined {
  const [written] = /^\d{1,3}(?:[\u00a0\u2009\u202f]\d{3})+(?=[ \t])/.exec(lineHead(source, clause)) ?? [];
  if (!written) return undefined;
  const span = { start: clause.start, end: clause.start + written.length };
  const message = `This looks like one weight with its digits in groups. Write it as ${written.replace(/\D/g, '')}, or put plain blanks between the numbers.`;
  return finding('invalid-weight', span, message);
}

function faultOf(written: string, first: number): string {
  if (first === 0) return "This clause has no weight. Start it with one, or with 'h' if it is hard.";
  if (/^[-−–]/.test(written))
    return `A clause starts with its weight, and ${written} is negative. If the weight is missing, add one, or 'h' for a hard clause.`;
  if (/^\+?\d+$/.test(written))
    return 'This weight is above 2⁶³ − 1, the limit. Choose a larger unit, or make the clause hard.';
  if (Number.isInteger(Number(written)))
    return `A weight has only digits. Write ${written} without a '.' or an 'e'.`;
  return `Weights are whole numbers. Choose a smaller unit, so that ${written} becomes one.`;
}
