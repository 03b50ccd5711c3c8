import { writeDimacs, writeThreeSat } from '../../cnf/dimacs/write.js';
import { pigeonhole, planted, queens, randomKSat, type Generated } from '../../cnf/generate.js';
import { DEFAULT_SEED } from '../../cnf/random.js';
import type { Chunks } from '../../text/byte-writer.js';
import { UsageError } from '../../text/errors.js';
import { limits } from '../../text/limits.js';
import { grouped } from '../../text/wording.js';

export const families = ['random', 'planted', 'pigeonhole', 'queens'] as const;

export interface Recipe {
  readonly family: (typeof families)[number];
  readonly size?: number;
  readonly variables?: number;
  readonly clauses?: number;
  readonly width?: number;
  readonly seed?: number;
  readonly format?: keyof typeof generatedFormats;
}

export const leastValues = { variables: 1, clauses: 0, width: 1, size: 1, seed: 0 };

/** Random 3-SAT is hardest at this many clauses a variable. */
const THRESHOLD_RATIO = 4.26;
const MOST_LITERALS = 100_000_000;

function checkSize(variables: number, literals: number): void {
  if (variables <= limits.variableNumber && literals <= MOST_LITERALS) return;
  throw new UsageError(
    `That is too large: the limits are ${grouped(limits.variableNumber)} variables and ${grouped(MOST_LITERALS)} literals.`,
  );
}

function build(recipe: Recipe): Generated {
  const { family, size, width = 3, seed = DEFAULT_SEED } = recipe;
  if (family === 'pigeonhole' || family === 'queens') {
    if ((recipe.variables ?? recipe.clauses ?? recipe.width) !== undefined)
      throw new UsageError(`'${family}' takes only a size.`);
    const side = size ?? 8;
    checkSize(side ** 2, (family === 'queens' ? 3.4 : 1) * side ** 3);
    return (family === 'queens' ? queens : pigeonhole)(side);
  }
  const variables = recipe.variables ?? size ?? 20;
  const clauses = recipe.clauses ?? Math.round(THRESHOLD_RATIO * variables);
  if (width > variables)
    throw new UsageError(`A clause of width ${width} needs at least ${width} variables.`);
  checkSize(variables, clauses * width);
  return (family === 'planted' ? planted : randomKSat)({ variables, clauses, width, seed });
}

function threeSatText(problem: Generated): Chunks {
  const { offsets } = problem.clauses;
  if (offsets.length === 1 || offsets.some((end, i) => i > 0 && end - offsets[i - 1] > 3)) {
    throw new UsageError(
      '3SAT text needs at least one clause, and none of more than three literals. Use the DIMACS format.',
    );
  }
  return writeThreeSat(problem);
}

export const generatedFormats = {
  dimacs: (problem: Generated): Chunks => writeDimacs(problem, { names: problem.names }),
  '3sat': threeSatText,
};

export function generatedText(recipe: Recipe): Chunks {
  return generatedFormats[recipe.format ?? 'dimacs'](build(recipe));
}
