/** A tree with its names resolved and its sorts checked (see meaning/resolve.ts). */
import type { LinkedFiles } from '../data/linked-files.js';
import type { Symbols } from './meaning/symbols.js';
import type { FlatMistakes } from './meaning/syntax-errors.js';
import {
  isImported,
  isOutside,
  nodesOfType,
  statementAt,
  type Statement,
  type Syntax,
} from './syntax/nodes.js';

/** It is plain data, so a worker can make it. */
export interface Program extends Syntax {
  readonly symbols: Symbols;
  readonly linked?: LinkedFiles;
  /** 1 for each statement that is sound and flat (see meaning/flatness.ts). */
  readonly isFlat: Uint8Array;
  /** 1 for each statement that has a syntax error. */
  readonly isFaulty: Uint8Array;
  /** The sort of each node (see meaning/sorts.ts). */
  readonly sorts: Uint8Array;
  /** The statements, and the items of a `var` or a `show`, that parse and yet cannot be expanded. By node. */
  readonly illSorted: ReadonlySet<number>;
  /** The definitions that use themselves, by symbol. Every recursion goes through one of them. */
  readonly recursive: ReadonlySet<number>;
  /** Whether a statement in the modelling language does not parse. A name may then be unknown only for that reason. */
  readonly isIncomplete: boolean;
  /** For statements such as `2 * a <= 1`. If one turns out to have an error, it is explained as foreign notation. */
  readonly flatMistakes: FlatMistakes;
}

/** The statements that are sound and not flat. */
export function modelStatements(program: Program): Statement[] {
  const { isFlat, isFaulty } = program;
  const found: Statement[] = [];
  for (let index = isFlat.indexOf(0); index >= 0; index = isFlat.indexOf(0, index + 1))
    if (!isFaulty[index]) found.push(statementAt(program, index));
  return found;
}

/**
 * Whether expanding would change the text. A claim or an objective is never flat, so it counts only if it has a binder.
 */
export function hasExpansion(program: Program): boolean {
  const isWrittenOut = ({ $type }: Statement): boolean => $type === 'Claim' || $type === 'Objective';
  return !modelStatements(program).every(isWrittenOut) || nodesOfType(program, 'Binders').length > 0;
}

/**
 * The `modelStatements` that count: without repeated definitions, without the `let`s and claims that are replaced from
 * outside, and without the claims, objectives and `show` lines of imported files.
 */
export function statementsInForce(program: Program): Statement[] {
  const { tokens, symbols } = program;
  const staysInItsFile = ({ $type, first }: Statement): boolean =>
    ['Claim', 'Objective', 'Projection'].includes($type) && isImported(program, tokens.starts[first]);
  const all = modelStatements(program).filter((statement) => !staysInItsFile(statement));
  const isFromOutside = ({ first }: Statement): boolean => isOutside(program, tokens.starts[first]);
  const hasOutsideClaims = all.some((statement) => statement.$type === 'Claim' && isFromOutside(statement));
  return all.filter((statement) =>
    statement.$type === 'Let' || statement.$type === 'Definition'
      ? symbols.definitions[symbols.ofToken[statement.name.first]] === statement.index
      : statement.$type !== 'Claim' || isFromOutside(statement) === hasOutsideClaims,
  );
}

export function canBeExpanded({ isFaulty, illSorted }: Program, { id, index }: Statement): boolean {
  return !isFaulty[index] && !illSorted.has(id);
}
