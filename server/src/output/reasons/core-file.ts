/** Some clauses of a DIMACS file as a file of their own, with its numbers, names and headings. */
import { clauseAt, type Literal } from '../../cnf/clauses.js';
import { writeDimacs } from '../../cnf/dimacs/write.js';
import { numberOf } from '../../cnf/variables.js';
import type { Problem } from '../../formula/problem.js';
import { type Chunks, inChunks } from '../../text/byte-writer.js';
import { UsageError } from '../../text/errors.js';
import { textOf } from '../../text/source.js';
import { displayNameComments } from '../problems/cnf.js';
import { bySection } from './sections.js';

export function* coreFile(
  problem: Problem,
  clauses: readonly number[],
  assumptions: readonly Literal[],
  isMinimal: boolean,
): Chunks {
  const { source, variables, logic } = problem;
  if (logic.kind !== 'clauses') throw notOfClauses();
  const line = (literals: Iterable<Literal>): string =>
    [
      ...Array.from(literals, (literal) => Math.sign(literal) * numberOf(variables, Math.abs(literal))),
      0,
    ].join(' ');
  const lines = (some: readonly number[]): string[] =>
    some.map((clause) => line(clauseAt(logic.clauses, clause)));
  // The clauses are written below, between their headings.
  const announced = { count: clauses.length + assumptions.length, feed: () => [].values() };
  yield* writeDimacs(
    { variableCount: variables.total, clauses: announced },
    {
      names: variables.names,
      comments: [
        ...(isMinimal ? [] : ['c Time ran out, so this core may not be minimal.']),
        ...displayNameComments(problem),
      ],
    },
  );
  const groups = bySection(problem, clauses);
  if (groups.size === 0) yield* inChunks(lines(clauses));
  for (const [{ heading }, own] of groups)
    yield* inChunks([...(heading ? [textOf(source, heading.start, heading.end)] : []), ...lines(own)]);
  if (assumptions.length > 0)
    yield* inChunks(['c assumed', ...assumptions.map((literal) => line([literal]))]);
}

export function notOfClauses(): UsageError {
  return new UsageError(
    "A core is written as DIMACS only from DIMACS or WCNF. Explain the output of 'satlens cnf', or choose text or JSON.",
  );
}
