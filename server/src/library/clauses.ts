/** Problems from clauses that a program has made. */
import { UsageError } from '../text/errors.js';
import type { Cnf } from './converting.js';
import type { Problem } from './problem.js';
import { parse } from './reading.js';

export function checkedClause(clause: unknown, name: string): number[] {
  const literals =
    typeof clause === 'object' && clause && 'length' in clause
      ? Array.from(clause as ArrayLike<unknown>)
      : undefined;
  if (!literals) throw new UsageError(`${name} is no list of literals, such as [1, -2].`);
  const odd = literals.findIndex((literal) => !Number.isSafeInteger(literal) || literal === 0);
  if (odd < 0) return literals as number[];
  throw new UsageError(
    `${name} has ${JSON.stringify(literals[odd]) ?? 'nothing'} in it. A literal is a whole number other than 0, and a clause has no 0 at its end.`,
  );
}

/** A problem as if from DIMACS, in which clause 1 is on line 2. A `Cnf` keeps its names. */
export function fromClauses(clauses: readonly ArrayLike<number>[] | Cnf): Problem {
  const options = { from: 'dimacs', name: '<clauses>' } as const;
  if (typeof (clauses as Partial<Cnf> | undefined)?.toDimacs === 'function')
    return parse((clauses as Cnf).toDimacs(), options);
  if (!Array.isArray(clauses))
    throw new TypeError(
      "'fromClauses' takes a list of clauses, such as [[1, -2], [2]], or what 'toCnf' gives.",
    );
  let variableCount = 0;
  const lines = Array.from(clauses, (clause, i) => {
    const literals = checkedClause(clause, `clauses[${i}]`);
    for (const literal of literals) variableCount = Math.max(variableCount, Math.abs(literal));
    return `${[...literals, 0].join(' ')}\n`;
  });
  return parse(`p cnf ${variableCount} ${lines.length}\n${lines.join('')}`, options);
}
