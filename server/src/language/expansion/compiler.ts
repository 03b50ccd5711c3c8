/**
 * An expression is compiled once, to a function of the bindings. Values, formulas and loops contain each other, so their compilers reach each other through this.
 */
import type { DataFile } from '../../data/data-file.js';
import type { FileName } from '../../data/linked-files.js';
import type { Finding } from '../../text/diagnostic.js';
import type { Program } from '../program.js';
import type { Expression, Located, Node } from '../syntax/nodes.js';
import type { Notes } from './notes.js';
import type { NodeOrTruth, Target } from './target.js';
import type { DeclaredFamily, Value } from './values.js';
import type { Work } from './work.js';

/** Cells, and what they came to. A file without headings is one column of all its cells. */
export interface ReadColumn {
  readonly heading?: string;
  readonly cells: readonly number[];
  readonly values: readonly Value[];
}

/** An argument that is a formula. It is expanded where it is used, and not at all if it is not. */
export class FormulaArgument {
  constructor(
    /** Equal arguments have the same id. */
    readonly id: number,
    readonly source: Expression,
    readonly text: () => string,
    readonly expand: () => NodeOrTruth,
    /** `0`, `1` and some names are values too. */
    readonly value?: Value,
    /** Whether `==` takes it for a value if it can. */
    readonly isRatherValue = false,
  ) {}
}

/** What each local of a statement is bound to, by its slot. */
export type Frame = Argument[];

/** What an expression comes to where both sorts may stand. */
export type Argument = Value | FormulaArgument;
export type Compiled<T> = (frame: Frame) => T;

/** What a `read` has given. */
export interface ReadTable {
  readonly file: FileName;
  readonly data: DataFile;
  readonly columns: readonly ReadColumn[];
  readonly call: Located;
}

export interface Compiler {
  readonly program: Program;
  readonly work: Work;
  readonly notes: Notes;
  /** The `in` tests that were compiled. Each reports its likely typos once everything is expanded. */
  readonly membershipTests: { typos(program: Program): Finding[] }[];
  readonly tablesRead: ReadTable[];
  /** Where formulas go. */
  readonly target: Target;
  value(expression: Expression): Compiled<Value>;
  formula(expression: Expression): Compiled<NodeOrTruth>;
  either(expression: Expression): Compiled<Argument>;
  /** This method and the next four throw `Abandoned` if the statement that defines the symbol has an error. */
  namedValue(symbol: number): Value;
  family(symbol: number): DeclaredFamily;
  /** A single number or choice. */
  codedVariable(symbol: number): DeclaredFamily;
  useDefinition(symbol: number, args: Frame, use: Located): NodeOrTruth;
  /** The same, for a definition that is not used as a formula. */
  evaluateDefinition(symbol: number, args: Frame, use: Located, sort: 'value' | 'either'): Argument;
  /** Runs a piece of the expansion. If it has a mistake, that is reported, and there is no result. */
  attempt<T>(work: () => T): T | undefined;
  warn(found: Finding): void;
}

/** An internal error, for a node that the sort checker should have rejected in this position. */
export function unchecked({ $type }: Node): Error {
  return new Error(`The check of sorts let a misplaced ${$type} through.`);
}
