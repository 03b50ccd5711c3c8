/** Literals that imply each other through binary clauses: the strong components of that graph, by Tarjan's method. */
import type { Cnf, Literal } from '../../cnf/clauses.js';
import { findOccurrences, slotOf } from '../../cnf/occurrences.js';

/** Calls `found` with each class of two literals or more, and again with their negations. */
export function findEquivalences(cnf: Cnf, found: (literals: Literal[]) => void): void {
  const { literals, offsets } = cnf.clauses;
  const { starts, clauses } = findOccurrences(cnf);
  const turns = new Int32Array(2 * cnf.variableCount + 2);
  const lowest = new Int32Array(turns.length);
  const nextEdges = new Int32Array(turns.length);
  const DONE = 2 ** 31 - 1;
  const path: Literal[] = [];
  const unplaced: Literal[] = [];
  let turn = 0;

  const enter = (literal: Literal): void => {
    turns[slotOf(literal)] = lowest[slotOf(literal)] = ++turn;
    nextEdges[slotOf(literal)] = starts[slotOf(-literal)];
    path.push(literal);
    unplaced.push(literal);
  };
  const leave = (literal: Literal): void => {
    const slot = slotOf(literal);
    path.pop();
    if (lowest[slot] < turns[slot]) {
      const parent = slotOf(path[path.length - 1]);
      lowest[parent] = Math.min(lowest[parent], lowest[slot]);
      return;
    }
    const members = unplaced.splice(unplaced.lastIndexOf(literal));
    for (const member of members) turns[slotOf(member)] = DONE;
    if (members.length > 1) found(members);
  };

  for (let start = -cnf.variableCount; start <= cnf.variableCount; start++) {
    if (start !== 0 && turns[slotOf(start)] === 0) enter(start);
    while (path.length > 0) {
      const literal = path[path.length - 1];
      const slot = slotOf(literal);
      if (nextEdges[slot] === starts[(slot ^ 1) + 1]) {
        leave(literal);
        continue;
      }
      const clause = clauses[nextEdges[slot]++];
      if (offsets[clause + 1] - offsets[clause] !== 2) continue;
      const implied = literals[offsets[clause]] + literals[offsets[clause] + 1] + literal;
      if (turns[slotOf(implied)] === 0) enter(implied);
      else lowest[slot] = Math.min(lowest[slot], turns[slotOf(implied)]);
    }
  }
}
