/** The options that say how a textbook solver is to work. */
import { encodings } from '../formula/encodings.js';
import type { Method, Order } from '../questions/method.js';
import { textbookSolverNames } from '../solvers/catalog.js';
import { UsageError } from '../text/errors.js';
import { checkChoice } from './options.js';
import { labelsOf } from './projection.js';

export interface MethodOptions {
  /** The clauses that it works on. */
  readonly encoding?: 'classic' | 'compact' | 'direct';
  /** In which the variables are decided or eliminated. Those that a list lacks come after it. */
  readonly order?: 'text' | 'alphabetical' | readonly (string | number)[];
  /** The value that a decision tries first. */
  readonly phase?: boolean;
}

/** Its type spells the names out, which keeps the solvers' own types out of the library's declarations. */
export const methodNames = textbookSolverNames.map((name) => `${name}` as const);

export const methodKeys = ['encoding', 'order', 'phase'] as const satisfies (keyof MethodOptions)[];

export function checkedMethod({
  encoding,
  order,
  phase,
}: MethodOptions): Method & { order: Order | undefined } {
  checkChoice('encoding', encoding, encodings);
  if (phase !== undefined && typeof phase !== 'boolean') throw new UsageError("'phase' is true or false.");
  const isKeyword = order === undefined || order === 'text' || order === 'alphabetical';
  return { encoding, phase, order: isKeyword ? order : labelsOf(order, "'text', 'alphabetical'", 'order') };
}
