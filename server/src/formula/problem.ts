import {
  allHold,
  clauseAt,
  clauseCount,
  holds,
  type Clauses,
  type Literal,
  type Model,
} from '../cnf/clauses.js';
import { isWellCoded, type Codings } from '../cnf/coding.js';
import { type CountingNotes, spanAt, type Spans } from '../cnf/dimacs/file.js';
import { findSections, type Section, type Sectioned } from '../cnf/dimacs/sections.js';
import { isSymbolic } from '../cnf/domain.js';
import { forDisplay, numberOf, type Variables } from '../cnf/variables.js';
import type { LinkedFiles } from '../data/linked-files.js';
import type { Finding } from '../text/diagnostic.js';
import { lastAtMost } from '../text/int-list.js';
import { onceEach } from '../text/once-each.js';
import { originAt } from '../text/source-map.js';
import type { Source, Span } from '../text/source.js';
import type { Claims } from './claims.js';
import { evaluate } from './evaluate.js';
import type { FeatureTree } from './feature-tree.js';
import { type Format, inputFormats } from './formats.js';
import { constraintCountOf, Op, partsOfConstraint, spanOfNode, type Formula } from './formula.js';
import { type Instance, instanceOfRoot, type Instances } from './instances.js';
import type { Objectives } from './objectives.js';
import type { Shown } from './shown.js';
import { clauseText, spellerFor } from './spelling.js';

/** Whether the format writes variables as names. Then their numbers depend on the encoding, and mean nothing. */
export function isWrittenInNames({ format }: Pick<Problem, 'format'>): boolean {
  return inputFormats[format].content !== 'clauses';
}

/** What a problem means, without names or text. This is all that solvers and analyses see. */
export type Logic = Codings & {
  /** Of the engine's variables, which are all Boolean. */
  readonly variableCount: number;
  /** Literals that every model has, though no constraint says so. */
  readonly given?: readonly Literal[];
  /** Further variables that are declared and never used, and are not held (see `Variables`). */
  readonly unheldCount?: number;
  /** The variables that counting and listing look at, ascending, if not all. */
  readonly projection?: readonly number[];
  /** What counts are multiplied by, for variables that a preprocessor took out. */
  readonly countFactor?: bigint;
} & (
    | { readonly kind: 'formula'; readonly formula: Formula }
    | { readonly kind: 'clauses'; readonly clauses: Clauses }
  );

/** Whether it has a number, a choice or a term. Then it has no `classic` encoding. */
export function hasTerms(logic: Logic): boolean {
  return logic.kind === 'formula' && (logic.coded !== undefined || logic.formula.terms !== undefined);
}

export function hasChoice({ coded = [] }: Logic): boolean {
  return coded.some(({ coding }) => isSymbolic(coding.domain));
}

/** Whether it counts or compares. Only then can adding up tell more than the clauses. */
export function hasSums(logic: Logic): boolean {
  return logic.kind === 'formula' && logic.formula.ops.some((op: Op) => op >= Op.AtMost);
}

/** What every input format becomes. It is plain data, so it can be sent to and from a worker. */
export interface Problem extends Pick<CountingNotes, 'weights' | 'keptComments'> {
  readonly source: Source;
  readonly format: Format;
  readonly variables: Variables;
  readonly logic: Logic;
  /** Where each clause is, if the logic is clauses. A formula's nodes know that themselves. */
  readonly clauseSpans?: Spans;
  /** In a file of clauses, what its sections are found from. */
  readonly layout?: Pick<Sectioned, 'skipped' | 'header'>;
  readonly instances?: Instances;
  readonly claims?: Claims;
  readonly objectives?: Objectives;
  readonly shown?: Shown;
  readonly featureTree?: FeatureTree;
  /** What the feature tree says, in words. These are the first constraints, and each is one part. */
  readonly treeFacts?: readonly string[];
  /** The values that were set from outside, for reading the source again. */
  readonly overrides?: ReadonlyMap<string, string>;
  /** What the source imports and reads, for the same. */
  readonly linked?: LinkedFiles;
  /** What each use of a definition is called, by the node that it shares: `comfort`, `touch(wa, nt)`. */
  readonly definitionNames?: ReadonlyMap<number, string>;
  /** What was found while reading. None is an error. */
  readonly findings: readonly Finding[];
}

/** By the layout, which the copies of a problem share. */
const foundSections = new WeakMap<object, readonly Section[]>();

/** In WCNF their clauses are the hard ones. */
export function sectionsOf({ source, layout, clauseSpans, variables }: Problem): readonly Section[] {
  if (!layout || !clauseSpans) return [];
  const sections =
    foundSections.get(layout) ??
    findSections(source, { ...layout, clauseSpans, names: forDisplay(variables).names });
  foundSections.set(layout, sections);
  return sections;
}

/** The same problem, for output that people read. */
export function withDisplayNames(problem: Problem): Problem {
  return { ...problem, variables: forDisplay(problem.variables) };
}

/** The problem with these variables, which hold all that it held. */
export function withVariables(problem: Problem, variables: Variables): Problem {
  if (variables === problem.variables) return problem;
  const { count, total } = variables;
  return {
    ...problem,
    variables,
    logic: { ...problem.logic, variableCount: count, unheldCount: total - count },
  };
}

/** The problem with the names that only claims use as further variables. */
export function withFreeNames(problem: Problem): Problem {
  const { variables, claims } = problem;
  if (!claims?.freeNames.length) return problem;
  const count = variables.count + claims.freeNames.length;
  const names = new Map([
    ...variables.names,
    ...claims.freeNames.map((name, i) => [variables.count + 1 + i, name] as const),
  ]);
  return { ...problem, variables: { ...variables, count, total: count, names } };
}

export function constraintCount(logic: Logic): number {
  return logic.kind === 'formula' ? constraintCountOf(logic.formula) : clauseCount(logic.clauses);
}

export function constraintNoun({ logic, format }: Problem): string {
  if (format === 'wcnf') return 'hard clause';
  return logic.kind === 'clauses' ? 'clause' : 'constraint';
}

export function constraintSpan(problem: Problem, constraint: number): PartSpan {
  const { format, variables, logic, clauseSpans } = problem;
  if (logic.kind === 'formula') {
    const { roots, grouping } = logic.formula;
    return grouping
      ? withQuote(problem, spanAt(grouping, constraint))
      : spanOfPartNode(problem, logic.formula, roots[constraint]);
  }
  const span = clauseSpans ? spanAt(clauseSpans, constraint) : { start: 0, end: 0 };
  const { names } = forDisplay(variables);
  const clause = clauseAt(logic.clauses, constraint);
  const hasName =
    format !== '3sat' && clause.some((literal) => names.has(numberOf(variables, Math.abs(literal))));
  return hasName ? { ...span, named: clauseText(clause, spellerFor(variables)) } : span;
}

function withQuote({ source: { map } }: Problem, span: Span): PartSpan {
  const fact = map && originAt(map, span.start)?.quote;
  return fact ? { ...span, fact } : span;
}

/** The node of each part of a formula. */
export const partNodes = onceEach((formula: Formula): readonly number[] =>
  Array.from({ length: constraintCountOf(formula) }, (_, c) => partsOfConstraint(formula, c)).flat(),
);

export function partCount(logic: Logic): number {
  return logic.kind === 'formula' ? partNodes(logic.formula).length : clauseCount(logic.clauses);
}

/** Where a part is written. An instance has the span of its `forall`'s body. */
export interface PartSpan extends Span {
  readonly instance?: Instance;
  /** A DIMACS clause in its file's names, if any of its variables has one: `8 -9 0` as `(BackEnd or !Gradle)`. */
  readonly named?: string;
  /** What a feature tree says here. It is quoted in place of the text, which is a mere name or keyword. */
  readonly fact?: string;
}

/** What is marked for a part. An instance starts where its `forall` does. */
export function markedSpan({ start, end, instance }: PartSpan): Span {
  return { start: instance?.start ?? start, end };
}

function spanOfPartNode(problem: Problem, formula: Formula, node: number): PartSpan {
  const { instances, treeFacts } = problem;
  const root = lastAtMost(formula.roots, node);
  const instance = instances && formula.roots[root] === node && instanceOfRoot(instances, root);
  const fact = formula.roots[root] === node && treeFacts?.[root];
  return {
    ...withQuote(problem, spanOfNode(formula, node)),
    ...(instance && { instance }),
    ...(fact && { fact }),
  };
}

/** The spans of the given parts, or of all. */
export function partSpans(problem: Problem, parts?: readonly number[]): PartSpan[] {
  const { logic } = problem;
  if (logic.kind === 'clauses') {
    return Array.from(parts ?? logic.clauses.offsets.subarray(1).keys(), (part) =>
      constraintSpan(problem, part),
    );
  }
  const nodes = partNodes(logic.formula);
  return Array.from(parts ?? nodes.keys(), (part) => spanOfPartNode(problem, logic.formula, nodes[part]));
}

/** Returns a test of models against the input itself, not against any encoding of it. */
export function modelTest(logic: Logic): (model: Model) => boolean {
  if (logic.kind === 'clauses') return (model) => allHold(logic.clauses, model);
  const { formula, given = [] } = logic;
  const values = new Uint8Array(formula.ops.length);
  return (model) => {
    evaluate(formula, model, values);
    if (logic.coded && !isWellCoded(logic, model)) return false;
    return (
      formula.roots.every((root) => values[root] === 1) && given.every((literal) => holds(literal, model))
    );
  };
}
