/** Seeded problems of the kinds that people optimise. */
import type { Random } from '../server/src/cnf/random.js';

const times = <T>(length: number, make: (i: number) => T): T[] => Array.from({ length }, (_, i) => make(i));
const between = (random: Random, least: number, most: number): number =>
  least + random.below(most - least + 1);
const total = (numbers: readonly number[]): number => numbers.reduce((sum, each) => sum + each);
const weighed = (weights: readonly number[], first = 0): string =>
  weights.map((weight, i) => `${weight} * x${first + i}`).join(', ');
const oneOf = (variables: readonly number[]): string =>
  `exactly(1, ${variables.map((each) => `x${each}`).join(', ')})`;

/** Values follow the weights, which makes it hard. */
export function knapsack(random: Random, items = 100): string[] {
  const weights = times(items, () => between(random, 100, 1000));
  const values = weights.map((weight) => weight + between(random, -99, 99));
  return [`atmost(${total(weights) >> 1}, ${weighed(weights)})`, `maximize(${weighed(values)})`];
}

function budgets(random: Random): string[] {
  const drawn = (): number[] => times(40, () => between(random, 1, 500));
  return [
    ...times(4, drawn).map((costs) => `atmost(${total(costs) >> 2}, ${weighed(costs)})`),
    `maximize(${weighed(drawn())})`,
  ];
}

function cover(random: Random): string[] {
  const clause = (): string => [...new Set(times(18, () => `x${random.below(600)}`))].join(' or ');
  return [...times(150, clause), `minimize(${weighed(times(600, () => between(random, 1, 100)))})`];
}

function assignment(random: Random): string[] {
  return [
    ...times(30, (row) => oneOf(times(30, (column) => 30 * row + column))),
    ...times(30, (column) => oneOf(times(30, (row) => 30 * row + column))),
    `minimize(${weighed(times(900, () => between(random, 1, 1000)))})`,
  ];
}

function workloads(random: Random): string[] {
  const capacity = (worker: number): string => {
    const hours = times(35, () => between(random, 5, 25));
    return `atmost(${Math.round(0.16 * total(hours))}, ${weighed(hours, 35 * worker)})`;
  };
  return [
    ...times(35, (job) => oneOf(times(5, (worker) => 35 * worker + job))),
    ...times(5, capacity),
    `minimize(${weighed(times(175, () => between(random, 10, 40)))})`,
  ];
}

function depots(random: Random): string[] {
  const served = (customer: number): number[] => times(15, (depot) => 15 + 40 * depot + customer);
  return [
    ...times(40, served).flatMap((ways) => [
      oneOf(ways),
      ...ways.map((way, depot) => `x${way} -> x${depot}`),
    ]),
    `minimize(${weighed(times(615, (i) => (i < 15 ? between(random, 100, 200) : between(random, 1, 100))))})`,
  ];
}

export const linearKinds = { knapsack, budgets, cover, assignment, workloads, depots };

export function jobShop(random: Random, jobs: number, machines: number): Record<string, number[][]> {
  const order = (): number[] =>
    times(machines, (machine) => [random.below(1e6), machine])
      .sort(([a], [b]) => a - b)
      .map(([, machine]) => machine);
  return {
    machine: times(jobs, order),
    hours: times(jobs, () => times(machines, () => between(random, 5, 99))),
  };
}

/** Between points in a square. */
export function distances(random: Random, places: number): number[][] {
  const points = times(places, () => [random.below(1000), random.below(1000)]);
  return points.map(([x, y]) => points.map(([u, v]) => Math.round(Math.hypot(x - u, y - v))));
}
