/** Problems to try solvers on. The same options give the same clauses on every machine. */
import { ClauseBuilder, type Cnf, type Literal } from './clauses.js';
import { Random } from './random.js';

export interface Generated extends Cnf {
  readonly names?: Iterable<readonly [number, string]>;
}

export interface RandomShape {
  readonly variables: number;
  readonly clauses: number;
  /** At most `variables`. */
  readonly width: number;
  readonly seed: number;
}

function randomClause({ variables, width }: RandomShape, random: Random): Literal[] {
  const chosen = new Set<number>();
  while (chosen.size < width) chosen.add(1 + random.below(variables));
  return Array.from(chosen, (variable) => (random.coin() ? variable : -variable));
}

function randomClauses(
  shape: RandomShape,
  random: Random,
  accept: (clause: Literal[]) => boolean,
): Generated {
  const out = new ClauseBuilder(shape.clauses, shape.clauses * shape.width);
  while (out.count < shape.clauses) {
    const clause = randomClause(shape, random);
    if (accept(clause)) out.add(clause);
  }
  return { variableCount: shape.variables, clauses: out.build() };
}

/** Uniform random k-SAT: each clause has `width` different variables. */
export function randomKSat(shape: RandomShape): Generated {
  return randomClauses(shape, new Random(shape.seed), () => true);
}

/** Random k-SAT that a hidden assignment satisfies. */
export function planted(shape: RandomShape): Generated {
  const random = new Random(shape.seed);
  const hidden = new Uint8Array(shape.variables + 1).map(() => Number(random.coin()));
  return randomClauses(shape, random, (clause) =>
    clause.some((literal) => hidden[Math.abs(literal)] === Number(literal > 0)),
  );
}

/** A board of variables, numbered row by row. */
function board(
  rows: number,
  columns: number,
  name: (row: number, column: number) => string,
): Omit<Generated, 'clauses'> & { cells: number[][] } {
  const cells = Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => row * columns + column + 1),
  );
  const names = cells.flatMap((line, row) =>
    line.map((cell, column) => [cell, name(row + 1, column + 1)] as const),
  );
  return { variableCount: rows * columns, names, cells };
}

function addAtMostOne(out: ClauseBuilder, variables: readonly number[]): void {
  for (let i = 0; i < variables.length; i++) {
    for (let j = i + 1; j < variables.length; j++) out.add([-variables[i], -variables[j]]);
  }
}

/** One pigeon more than there are holes: unsatisfiable, and exponentially hard for resolution. */
export function pigeonhole(holes: number): Generated {
  const { cells, ...variables } = board(holes + 1, holes, (pigeon, hole) => `pigeon${pigeon}_hole${hole}`);
  const out = new ClauseBuilder();
  for (const places of cells) out.add(places);
  for (let hole = 0; hole < holes; hole++)
    addAtMostOne(
      out,
      cells.map((places) => places[hole]),
    );
  return { ...variables, clauses: out.build() };
}

/** Its models are the ways to place `size` queens on a board of that size so that none attacks another. */
export function queens(size: number): Generated {
  const { cells, ...variables } = board(size, size, (row, column) => `row${row}_column${column}`);
  const out = new ClauseBuilder();
  for (const row of cells) {
    out.add(row);
    addAtMostOne(out, row);
  }
  for (const slope of [0, 1, -1]) {
    for (let column = -size; column < 2 * size; column++) {
      addAtMostOne(
        out,
        cells.flatMap((line, row) => line[column + slope * row] ?? []),
      );
    }
  }
  return { ...variables, clauses: out.build() };
}
