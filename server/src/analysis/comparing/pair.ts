/** Two versions of a problem, over the variables of both. */
import { clauseAt, clauseCount, renumbered, type Clauses } from '../../cnf/clauses.js';
import { variablesOfRuns } from '../../cnf/coding.js';
import { ListMap, LiteralSet } from '../../cnf/literal-sets.js';
import { encodeCompact } from '../../formula/compact.js';
import { withRenumberedVariables } from '../../formula/formula.js';
import type { Matching } from '../../formula/matching.js';
import { type Logic } from '../../formula/problem.js';
import { SharedGates } from '../../formula/shared-gates.js';

export interface Pair {
  readonly first: Logic;
  readonly second: Logic;
}

/** The versions' own projections and count factors play no part in a comparison. */
export function pairOf(
  first: Logic,
  second: Logic,
  { labels, variables, secondVariables, unheldCount }: Matching,
): Pair {
  const coded = variables?.coded?.length ? { coded: variables.coded } : {};
  const scope = { variableCount: labels.length, unheldCount };
  return {
    first:
      first.kind === 'clauses'
        ? { ...scope, kind: 'clauses', clauses: first.clauses }
        : { ...scope, ...coded, kind: 'formula', formula: first.formula },
    second:
      second.kind === 'clauses'
        ? { ...scope, kind: 'clauses', clauses: renumbered(second.clauses, secondVariables) }
        : {
            ...scope,
            ...coded,
            kind: 'formula',
            formula: withRenumberedVariables(second.formula, (variable) => secondVariables[variable]),
          },
  };
}

/** Both versions with this projection. */
export function projectedPair({ first, second }: Pair, projection: readonly number[]): Pair {
  return { first: { ...first, projection }, second: { ...second, projection } };
}

/** Gives the second version its own copy of each variable outside the projection, so each is completed by itself. */
export function withHiddenApart({ first, second }: Pair): Pair {
  if (!first.projection) return { first, second };
  const numbers = new Int32Array(first.variableCount + 1).map(
    (_, variable) => variable + first.variableCount,
  );
  for (const variable of first.projection) numbers[variable] = variable;
  const variableCount = 2 * first.variableCount;
  return {
    first: { ...first, variableCount },
    second:
      second.kind === 'clauses'
        ? { ...second, variableCount, clauses: renumbered(second.clauses, numbers) }
        : {
            ...second,
            variableCount,
            coded:
              second.coded &&
              Array.from(variablesOfRuns(second.coded), ({ first, coding }) => ({
                first: numbers[first],
                coding,
                count: 1,
              })),
            formula: withRenumberedVariables(second.formula, (variable) => numbers[variable]),
          },
  };
}

/** What each version asserts, and the definitions of the helpers, which they share. */
export interface EncodedPair extends Record<keyof Pair, Clauses> {
  readonly variableCount: number;
  readonly definitions: Clauses;
}

/** Both get the same gates, so whatever they have in common is recognised without any search. */
export function encodePair(pair: Pair): EncodedPair {
  const gates = new SharedGates(pair.first.variableCount);
  const [first, second] = [pair.first, pair.second].map((logic) =>
    logic.kind === 'clauses' ? logic.clauses : encodeCompact(logic, gates).assertions,
  );
  return { first, second, variableCount: gates.variableCount, definitions: gates.definitions.build() };
}

export function clausesMissingFrom(known: Clauses, wanted: Clauses): Int32Array[] {
  const seen = new ListMap(clauseCount(known));
  const set = new LiteralSet();
  const isNew = (clause: Int32Array, id: number): boolean => seen.getOrSet(set.of(clause), id) === id;
  for (let i = 0; i < clauseCount(known); i++) isNew(clauseAt(known, i), -1);
  return Array.from({ length: clauseCount(wanted) }, (_, i) => clauseAt(wanted, i)).filter(isNew);
}
