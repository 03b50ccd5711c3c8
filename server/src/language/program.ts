/** From a tree to a program: what each name means, and which statements are sound. */
import type { Findings } from '../text/diagnostic.js';
import { flatForms, valueTest } from './meaning/flatness.js';
import { findLocals } from './meaning/scopes.js';
import { findSymbols, type Symbols } from './meaning/symbols.js';
import {
  findFlatMistakes,
  isOtherNotation,
  reportSyntaxErrors,
  type FlatMistakes,
} from './meaning/syntax-errors.js';
import { nodesOfType, statementAt, type Located, type Statement, type Syntax } from './syntax/nodes.js';

/** It is plain data, so a worker can make it. */
export interface Program extends Syntax {
  readonly symbols: Symbols;
  /** The offset from which on the statements were given from outside the file (see given/overrides.ts). */
  readonly outsideFrom: number;
  /** 1 for each statement that is sound and flat (see meaning/flatness.ts). */
  readonly isFlat: Uint8Array;
  /** 1 for each statement that has an error, and so is not expanded. */
  readonly isFaulty: Uint8Array;
  /** Whether a model's statement does not parse. Then a name may be unknown only for that reason. */
  readonly isIncomplete: boolean;
  /** Of statements such as `2 * a <= 1`, which are likelier another notation than a model, should they be wrong as one. */
  readonly flatMistakes: FlatMistakes;
}

/** A `let` from outside takes the place of the file's own. */
export function resolve(syntax: Syntax, outsideFrom: number, findings: Findings): Program {
  const isFlat = flatForms(syntax);
  const flatMistakes = findFlatMistakes(syntax, isFlat);
  const symbols = findSymbols(syntax, findLocals(syntax), {
    outsideFrom,
    // The braces of `{a} and b` are meant to group, and list no symbol.
    listsSymbols: (index) => !isOtherNotation(syntax, flatMistakes, index),
  });
  const namesValue = valueTest(syntax, symbols, isFlat);
  for (let index = 0; namesValue && index < isFlat.length; index++) {
    if (!isFlat[index] && !flatMistakes.has(index)) continue;
    if (!namesValue(bodyOf(syntax, index))) continue;
    isFlat[index] = 0;
    flatMistakes.delete(index);
  }
  const { faulty, isIncomplete } = reportSyntaxErrors({ ...syntax, symbols }, isFlat, flatMistakes, findings);
  const isFaulty = new Uint8Array(isFlat.length);
  for (const index of faulty) isFaulty[index] = 1;
  return { ...syntax, symbols, outsideFrom, isFlat, isFaulty, isIncomplete, flatMistakes };
}

function bodyOf(syntax: Syntax, index: number): Located {
  const statement = statementAt(syntax, index);
  return statement.$type === 'Definition' ? statement.formula : statement;
}

/** The statements that are sound and not flat. */
export function modelStatements(program: Program): Statement[] {
  const { isFlat, isFaulty } = program;
  const found: Statement[] = [];
  for (let index = isFlat.indexOf(0); index >= 0; index = isFlat.indexOf(0, index + 1))
    if (!isFaulty[index]) found.push(statementAt(program, index));
  return found;
}

export function isOutside({ outsideFrom }: Program, offset: number): boolean {
  return offset >= outsideFrom;
}

/** Whether there is anything to write out. A claim or an objective is not flat even if it has no binder. */
export function hasExpansion(program: Program): boolean {
  const isWrittenOut = ({ $type }: Statement): boolean => $type === 'Claim' || $type === 'Objective';
  return !modelStatements(program).every(isWrittenOut) || nodesOfType(program, 'Binders').length > 0;
}
