import fc from 'fast-check';
import { expect, test } from 'vitest';
import { clausesFrom } from '../../server/src/cnf/clauses.js';
import { DratCheck } from '../../server/src/solvers/proof/drat.js';
import { clauseSet, modelsOf } from '../support/formulas.js';
import { dratBytes, dratText, followsByPropagation, isRedundant } from '../support/proofs.js';
import { property } from '../support/property.js';

function verdictOf(variableCount, clauses, ...chunks) {
  const check = new DratCheck({ variableCount, inputs: [clausesFrom(clauses)] }, 'proof', () => {});
  for (const chunk of chunks) check.read(Buffer.from(chunk));
  return check.verdict();
}

const COUNT = 5;
const hasModel = (clauses) => modelsOf(clauseSet(COUNT, clauses)).length > 0;
const literalUpTo = (count) => fc.integer({ min: -count, max: count - 1 }).map((n) => (n < 0 ? n : n + 1));
const clauseOver = (count, minLength, maxLength) =>
  fc.uniqueArray(literalUpTo(count), { minLength, maxLength, selector: Math.abs });
const many = (item, length) => fc.noBias(fc.array(item, { minLength: length, maxLength: length }));

const anyClauses = many(clauseOver(COUNT, 2, 4), 26);
/** A lemma, which may have new variables, or the index of a clause to delete. */
const anyMoves = many(fc.oneof({ arbitrary: clauseOver(COUNT + 2, 1, 3), weight: 6 }, fc.nat(1000)), 90);

/** Makes the moves whose lemmas `isAllowed` passes. It deletes no clause that could be the reason for a value. */
function play(clauses, moves, isAllowed) {
  const known = [...clauses];
  const steps = [];
  const isFalse = (literal) => isImplied(known, -literal);
  for (const move of moves) {
    if (followsByPropagation(known, [])) break;
    if (Array.isArray(move)) {
      if (!isAllowed(known, move)) continue;
      known.push(move);
      steps.push(move);
    } else if (
      known.length > 0 &&
      known[move % known.length].filter((literal) => !isFalse(literal)).length > 1
    )
      steps.push({ deleted: known.splice(move % known.length, 1)[0].toReversed() });
  }
  return { steps, known };
}

/** Whether unit propagation alone makes a literal true. */
function isImplied(clauses, wanted) {
  const trues = new Set();
  for (let before = -1; before < trues.size;) {
    before = trues.size;
    for (const clause of clauses) {
      const open = clause.filter((literal) => !trues.has(-literal));
      if (open.length === 1) trues.add(open[0]);
    }
  }
  return trues.has(wanted);
}

property(
  'a proof whose every step is right passes if it reaches a conflict, and fails on each neighbour with a model',
  [anyClauses, anyMoves],
  (clauses, moves) => {
    const { steps, known } = play(clauses, moves, isRedundant);
    const proof = dratBytes(steps);
    const verdict = verdictOf(COUNT, clauses, proof);
    expect(verdict).toMatchObject({ valid: followsByPropagation(known, []), unmatchedDeletions: 0 });
    expect(verdictOf(COUNT, clauses, dratText(steps))).toEqual(verdict);
    if (!verdict.valid) return;
    const neighbours = clauses.flatMap((clause, i) => [
      clauses.toSpliced(i, 1),
      clauses.with(i, clause.with(0, -clause[0])),
    ]);
    expect(neighbours.filter((other) => verdictOf(COUNT, other, proof).valid && hasModel(other))).toEqual([]);
  },
  600,
);

property(
  'a proof with wrong steps refutes nothing that has a model, and the lemma that it is blamed for is wrong',
  [anyClauses, anyMoves, fc.nat(30)],
  (clauses, moves, firstUnchecked) => {
    const before = [];
    const isAllowed = (known, lemma) =>
      (before.length >= firstUnchecked || isRedundant(known, lemma)) &&
      before.push({ known: [...known], lemma });
    const { steps, known } = play(clauses, moves, isAllowed);
    before.push({ known, lemma: [] });
    const { valid, lemma } = verdictOf(COUNT, clauses, dratText([...steps, []]));
    if (valid) return expect(hasModel(clauses)).toBe(false);
    const blamed = before[lemma.number - 1];
    expect(lemma.literals.toSorted()).toEqual(blamed.lemma.toSorted());
    expect([...steps, []][lemma.line - 1]).toEqual(blamed.lemma);
    expect(isRedundant(blamed.known, blamed.lemma)).toBe(false);
  },
  2000,
);

property(
  'no deletions, even of units and reasons, let a proof refute what has a model',
  [many(clauseOver(COUNT, 1, 4), 9), anyMoves],
  (clauses, moves) => {
    const known = [...clauses];
    const steps = moves.flatMap((move) => {
      if (!Array.isArray(move))
        return known.splice(move % (known.length + 1), 1).map((deleted) => ({ deleted }));
      return isRedundant(known, move) && known.push(move) ? [move] : [];
    });
    expect(verdictOf(COUNT, clauses, dratBytes([...steps, []])).valid && hasModel(clauses)).toBe(false);
  },
  1000,
);

const allOfTwo = [
  [1, 2],
  [1, -2],
  [-1, 2],
  [-1, -2],
];
const allOfThree = allOfTwo.flatMap((clause) => [
  [...clause, 3],
  [...clause, -3],
]);

test.each([9, 2 ** 31 - 1])('a proof may define the new variable %i', (x) => {
  const definition = [
    [x, -1],
    [x, -2],
    [-x, 1, 2],
  ];
  const steps = [...definition, [x], [1, -2], [1], [2], []];
  expect(followsByPropagation(allOfThree, definition[0])).toBe(false);
  for (const proof of [dratText(steps), dratBytes(steps)])
    expect(verdictOf(3, allOfThree, proof).valid).toBe(true);
  expect(verdictOf(3, allOfThree, dratText([[x], [-x]])).lemma).toEqual({
    number: 2,
    line: 2,
    literals: [-x],
  });
});

/** No model, but no unit follows by propagation. */
const allOfFour = allOfThree.flatMap((clause) => [
  [...clause, 4],
  [...clause, -4],
]);
/** Refutes `allOfFour` through lemmas that have -5, so it rests on whatever makes 5 true. */
const givenFive = dratText(
  [[1, 2, 3], [1, 2], [1, -2, 3], [1], [2, 3], [2], [3]].map((lemma) => [...lemma, -5]),
);

test('a RAT is resolved with the clauses that are not deleted', () => {
  const clauses = [...allOfFour, [-5, 6]];
  expect(verdictOf(6, clauses, `5 0\n${givenFive}`).lemma).toEqual({ number: 1, line: 1, literals: [5] });
  expect(verdictOf(6, clauses, `d -5 6 0\n5 0\n${givenFive}`).valid).toBe(true);
});

test('only the first literal is the pivot', () => {
  const verdictWith = (lemma) => verdictOf(6, [...allOfFour, [-6]], `${lemma} 0\n${givenFive}`);
  expect(verdictWith('5 6').valid).toBe(true);
  expect(verdictWith('6 5').lemma).toEqual({ number: 1, line: 1, literals: [6, 5] });
});

test('a deleted clause is gone, but its copy stays', () => {
  const proof = 'd 2 1 0\n-2 0\n0\n';
  expect(verdictOf(2, allOfTwo, proof)).toMatchObject({ valid: false, lemma: { number: 2, literals: [] } });
  expect(verdictOf(2, [...allOfTwo, [1, 2]], proof).valid).toBe(true);
});

test('the deletion of a unit is ignored', () => {
  expect(verdictOf(3, allOfThree, '1 2 0\n1 0\nd 1 0\n2 0\n0\n').valid).toBe(true);
  expect(verdictOf(1, [[1]], 'd 1 0\n-1 0\n0\n').valid).toBe(false);
});

test('a proof reads the same wherever its chunks end', () => {
  const steps = [{ deleted: [16, 300] }, [70_000, -1], [-300, 2, 1], [-70_000, 3], [], [1]];
  const text = `\ufeffc d 1 0 é\r\n${dratText(steps).replaceAll('\n', '\r\n')}s UNSATISFIABLE`;
  for (const [bytes, line] of [
    [Buffer.from(text), 6],
    [dratBytes(steps), undefined],
  ]) {
    const singly = Array.from(bytes.subarray(5), (byte) => [byte]);
    for (const chunks of [[bytes], [bytes.subarray(0, 5), ...singly]]) {
      expect(verdictOf(2, allOfTwo, ...chunks)).toEqual({
        valid: false,
        lemmas: 5,
        deletions: 1,
        unmatchedDeletions: 1,
        lemma: { number: 4, line, literals: [] },
      });
    }
  }
});

test.each([
  ['1 0\n2 -1', /^proof:2: The proof is cut off/],
  ['1 0\n-', /^proof:2: The proof is cut off/],
  ['1 0\nd', /^proof:2: The proof is cut off/],
  ['1 0\n\n2147483648 0\n', /^proof:3: This number is too large/],
  ['1 - 2 0\n', /^proof:1: A '-' needs/],
  ['1 -0\n', /^proof:1: A '-' needs/],
  ['1-2 0\n', /^proof:1: '-' does not belong/],
  ['a or b', /^proof:1: 'a' does not belong/],
  ['p cnf 2 4\n', /^proof:1: .* header of a DIMACS file/],
  ['s SATISFIABLE\nv 1 2 0\n', /^proof:2: This looks like a model/],
  ['5 1 0 1 2 0\n5 d 1 2 0\n', /^proof:2: .* LRAT/],
  [Buffer.from('\ufeff1 0', 'utf16le'), /^proof:1: This looks like UTF-16/],
  [[97, 2, 0, 97, 130], /^proof, byte 4: The proof is cut off/],
  [[97, 2, 0, 2, 0], /^proof, byte 4: A step of binary DRAT starts with/],
  [[97, 1, 0], /^proof, byte 1: .* variable 0/],
  [[97, 255, 255, 255, 255, 16, 0], /^proof, byte 1: This number is too large/],
])('%j is refused, with its place and its cause', (proof, message) =>
  expect(() => verdictOf(2, allOfTwo, proof)).toThrow(message),
);
