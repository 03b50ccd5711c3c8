/** The output formats of `prove --by`: each claim with a method's working in place of its argument. */
import type { Claim } from '../../formula/claims.js';
import type { Problem } from '../../formula/problem.js';
import type { ClaimsKnown } from '../../questions/prove.js';
import type { Trace, Working } from '../../questions/steps.js';
import { inChunks, type Chunks } from '../../text/byte-writer.js';
import { UsageError } from '../../text/errors.js';
import { printable } from '../../text/wording.js';
import { jsonText } from '../json.js';
import { handoutFormats, handoutLines, marked } from '../runs/handout.js';
import { traceJson, type TraceJson } from '../runs/trace-json.js';
import { traceWriter, type TraceLine } from '../runs/trace-lines.js';
import { workingFormats } from '../runs/working-formats.js';
import { excerptText } from './citing.js';
import { claimLines, claimResults, standingOfClaim, type ClaimResult } from './claims.js';

export interface WorkedClaims {
  readonly problem: Problem;
  readonly known: ClaimsKnown;
  /** By claim. */
  readonly traces: readonly Trace[];
  readonly workings: readonly Working[];
  /** The flag or option that gives more time. */
  readonly timeLimit: string;
}

function approachTo({ kind }: Claim, solver: string): string {
  return kind === 'prove'
    ? `By ${solver}: the claim holds if the premises and its negation have no model.`
    : `By ${solver}: the claim holds if it has a model together with the premises.`;
}

export function workedResults({
  problem,
  known,
  traces,
}: WorkedClaims): (ClaimResult<unknown> & TraceJson)[] {
  return claimResults(problem, known).map((result, i) => {
    const { solution, steps } = traces[i];
    return { ...result, ...traceJson(solution.problem, solution.solverName, steps) };
  });
}

function linesForHandout({ problem, known, traces }: WorkedClaims): TraceLine[] {
  return (problem.claims?.list ?? []).flatMap((claim, i) => {
    const standing = standingOfClaim(known.verdicts.get(i));
    return [
      { indent: 0, text: `Claim: ${marked(printable(excerptText(claim)))} (${standing})` },
      { indent: 1, text: approachTo(claim, traces[i].solution.solverName) },
      ...handoutLines(traces[i]).map((line) => ({ ...line, indent: line.indent + 1 })),
    ];
  });
}

export const workedClaimFormats = {
  text: ({ problem, known, traces, timeLimit }: WorkedClaims): Chunks =>
    problem.claims
      ? inChunks(
          claimLines(problem, known, timeLimit, (claim, i) => {
            const { solution, steps } = traces[i];
            const linesOf = traceWriter(solution.problem);
            return [approachTo(claim, solution.solverName), ...steps.flatMap((step) => [...linesOf(step)])];
          }),
        )
      : [],
  json: (worked: WorkedClaims): Chunks => jsonText({ claims: workedResults(worked) }),
  markdown: (worked: WorkedClaims): Chunks => inChunks(handoutFormats.markdown(linesForHandout(worked)), ''),
  latex: (worked: WorkedClaims): Chunks => inChunks(handoutFormats.latex(linesForHandout(worked)), ''),
  svg({ workings }: WorkedClaims): AsyncGenerator<string | Uint8Array> {
    if (workings.length === 1) return workingFormats.svg(workings[0]);
    throw new UsageError(
      `A picture is of one claim, and there are ${workings.length}. Give the one that you want in place of the file's own.`,
    );
  },
};
