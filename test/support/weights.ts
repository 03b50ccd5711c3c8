import fc from 'fast-check';
import { Random } from '../../server/src/cnf/random.js';
import { anyFormula } from './formulas.js';

export const anyWeight = fc.oneof(
  fc.integer({ min: -4, max: 9 }),
  fc.integer({ min: -3, max: 3 }).map((n) => n * 1_000_000_007),
  fc.constant(2 ** 49 + 1),
);

/** The items of a list, and their exact sum under an assignment. */
export const anyWeighedList = fc
  .array(fc.tuple(anyWeight, anyFormula), { minLength: 1, maxLength: 6 })
  .map((items) => ({
    text: items.map(([weight, { text }]) => `${weight} * (${text})`).join(', '),
    names: items.flatMap(([, { names }]) => names),
    sum: (values) =>
      items.reduce((sum, [weight, { value }]) => sum + (value(values) ? BigInt(weight) : 0n), 0n),
  }));

/** Any assignment is a model, and no search proves the best one soon. */
export function hardMaxCut() {
  const random = new Random();
  const edges = Array.from({ length: 1500 }, () => `x${random.below(150)} xor x${random.below(150)}`);
  return `maximize(${edges.join(', ')})`;
}

/** Clauses alone do not prove the best of these in minutes. It is 290, since only the diagonal has the least of a row. */
export function hardAssignment() {
  return `let N = 1..20; var job[N, N]
    forall i in N: exactly(1, job[i, j] for j in N)
    forall j in N: exactly(1, job[i, j] for i in N)
    minimize((i * i - 2 * i * j + j * j + j + 4) * job[i, j] for i, j in N)`;
}

/** The weights are even and the capacity is odd, so the best is 1 less, and a relaxation sees that only by dividing. */
export function tightKnapsack() {
  const random = new Random();
  const weights = Array.from({ length: 60 }, () => 2 * (5000 + random.below(5000)));
  const best = weights.slice(0, 30).reduce((sum, weight) => sum + weight);
  const items = weights.map((weight, i) => `${weight} * x${i}`).join(', ');
  return { text: `atmost(${best + 1}, ${items})\nmaximize(${items})`, best };
}

/** 12 people who can work 15 shifts each, where 28 days need 7. */
export const SHORT_ROTA = `let People = 1..12
let Days = 1..28
var shift[People, Days] in {off, early, late}
forall d in Days: exactly(4, shift[p, d] = early for p in People)
forall d in Days: exactly(3, shift[p, d] = late for p in People)
forall p in People: sum(shift[p, d] != off for d in Days) <= 15
`;
export const SHORT_ROTA_SENTENCES = [
  'The needs on lines 4 and 5 add up to 196.',
  'The limits on line 6 allow at most 180.',
];

/** One pigeon more than holes, in counts. */
export const pigeons = (holes) => `let P = 0..${holes}; let H = 1..${holes}; var at[P, H]
forall p in P: atleast(1, at[p, h] for h in H)
forall h in H: atmost(1, at[p, h] for p in P)`;
