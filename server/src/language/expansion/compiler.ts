/**
 * Each expression is compiled once, to a function of the bindings, and mistakes that no binding could mend are
 * found then. Values, formulas and loops contain each other, so their compilers reach each other through this.
 */
import type { Budget } from '../../solvers/budget.js';
import type { Finding } from '../../text/diagnostic.js';
import { limits } from '../../text/limits.js';
import { excerptOf, sourceFromText } from '../../text/source.js';
import { grouped } from '../../text/wording.js';
import type { Expression, Located } from '../grammars/ast.js';
import type { Program } from '../syntax-and-names.js';
import { ExpansionError } from './errors.js';
import type { Notes } from './notes.js';
import type { Outcome, Target } from './target.js';
import type { Value, ValueSet } from './values.js';

/** An argument that is a formula. It is expanded where it is used, and not at all if it is not. */
export class FormulaArgument {
  constructor(
    /** Equal arguments have the same. */
    readonly id: number,
    readonly source: Expression,
    readonly text: () => string,
    readonly expand: () => Outcome,
    /** `0`, `1` and some names are values too. */
    readonly value?: Value,
    /** Whether `==` takes it for a value if it can. */
    readonly isRatherValue = false,
  ) {}
}

/** What each local of a statement is bound to, by its slot. */
export type Frame = (Value | FormulaArgument)[];
export type Compiled<T> = (frame: Frame) => T;

export interface DeclaredFamily {
  readonly name: string;
  readonly sets: readonly ValueSet[];
  /** How many indices an element of each set gives. */
  readonly widths: readonly number[];
  /** The number of elements in the families before it. */
  readonly base: number;
  readonly size: number;
}

export interface Compiler {
  readonly program: Program;
  readonly work: Work;
  readonly notes: Notes;
  /** Where formulas go. */
  readonly target: Target;
  value(expression: Expression): Compiled<Value>;
  formula(expression: Expression): Compiled<Outcome>;
  /** These three throw `Abandoned` if what they stand for has a mistake. */
  namedValue(symbol: number): Value;
  family(symbol: number): DeclaredFamily;
  useDefinition(symbol: number, args: Frame, use: Located): Outcome;
  warn(found: Finding): void;
}

/** Holds an expansion to its budget and its limits. */
export class Work {
  private tried = 0;
  private nodes = 0;

  constructor(readonly budget: Budget) {}

  addBindings(count: number, place: Located): void {
    this.expect({ tries: count, nodes: 0 }, place);
    this.tried += count;
    this.budget.tick();
  }

  addNode(place: Located): void {
    if ((++this.nodes & 0xfff) !== 0) return;
    this.budget.check();
    this.expect({ tries: 0, nodes: 0 }, place);
  }

  /** Throws if this much more would pass a limit. */
  expect(more: { tries: number; nodes: number }, place: Located): void {
    if (this.tried + more.tries > limits.bindingsTried)
      throw tooMany(
        place,
        limits.bindingsTried,
        'bindings to try',
        "Make its sets smaller: 'j in i + 1..n' tries fewer than 'where i < j'.",
      );
    if (this.nodes + more.nodes > limits.formulaNodes)
      throw tooMany(place, limits.formulaNodes, 'formula nodes');
  }
}

export function tooMany(
  place: Located,
  limit: number,
  things: string,
  advice = 'Make its sets smaller.',
): ExpansionError {
  return new ExpansionError(
    'limit-exceeded',
    place,
    `This gives more than ${grouped(limit)} ${things}, which is the limit`,
    advice,
  );
}

export function sourceText({ tokens }: Pick<Program, 'tokens'>, { first, last }: Located): string {
  return tokens.text.slice(tokens.starts[first], tokens.ends[last]);
}

/** For a message: on one line, cut short, and in quotes. */
export function quotedText(program: Program, place: Located): string {
  const text = sourceText(program, place).slice(0, 200);
  return `'${excerptOf(sourceFromText(text, ''), { start: 0, end: text.length }, 40)}'`;
}
