/**
 * Whether given values are a model, or can be completed to one, and if not, which parts reject them. The cheapest
 * reason is also the easiest to read, so evaluation comes first, then propagation, and the solver last.
 */
import { clauseCount, type Clauses, type Literal, type Model } from '../../cnf/clauses.js';
import { brokenParts, variablesOfParts } from '../../formula/broken-parts.js';
import { encodeCompact } from '../../formula/compact.js';
import { modelTest, partNodes, type Logic } from '../../formula/problem.js';
import type { Budget } from '../../solvers/budget.js';
import type { CadicalEngine } from '../../solvers/cadical.js';
import { Session, upTo } from '../session.js';
import { findCore } from './core.js';
import { Premise } from './premise.js';
import { conflictFrom } from './unit-propagation.js';
import { assertionsOf, Valuation } from './valuation.js';
import { withArgument, type Grounds } from './why.js';

export interface ModelQuestion {
  readonly logic: Logic;
  /** Each variable at most once. */
  readonly given: Int32Array;
  /** Whether the solver may choose values that the constraints need. */
  readonly mayComplete: boolean;
}

export interface BrokenPart {
  readonly part: number;
  /** The given values of its variables. */
  readonly literals: readonly Literal[];
}

export type ModelVerdict =
  /** The model has the given values, and was tested against the input. */
  | { readonly kind: 'right'; readonly model: Model }
  /** Each of `count` parts is false under the given values alone. `broken` has the first of them. */
  | { readonly kind: 'broken'; readonly broken: readonly BrokenPart[]; readonly count: number }
  /** The parts of `core` cannot hold together with `literals`, which are among the given. */
  | { readonly kind: 'clash'; readonly core: Grounds; readonly literals: readonly Literal[] };

export const MOST_BROKEN = 10_000;

/** By variable: 1, -1, or 0 if it has no value. */
function valuesOf(logic: Logic, given: Int32Array): Int8Array {
  const values = new Int8Array(logic.variableCount + 1);
  for (let i = 0; i < given.length; i++) values[Math.abs(given[i])] = Math.sign(given[i]);
  return values;
}

function literalsIn(logic: Logic, parts: readonly number[], values: Int8Array): Literal[] {
  const variables = variablesOfParts(logic, parts);
  const atoms = (logic.atoms ?? []).flatMap(({ first, variable }) =>
    variables.includes(first) ? variable : [],
  );
  return [...variables, ...atoms]
    .map((variable) => values[variable] * variable)
    .filter((literal) => literal !== 0);
}

/** The verdict, if the given values settle it by themselves. */
export function evaluateModel(logic: Logic, given: Int32Array, budget: Budget): ModelVerdict | undefined {
  budget.check();
  const values = valuesOf(logic, given);
  const model = new Uint8Array(values.length);
  for (let i = 0; i < given.length; i++) if (given[i] > 0) model[given[i]] = 1;
  const truths = given.length < logic.variableCount ? truthsOfParts(logic, values) : undefined;
  const parts = truths ? upTo(truths.length).filter((part) => truths[part] < 0) : brokenParts(logic, model);
  if (parts.length === 0)
    return !truths?.includes(0) && modelTest(logic)(model) ? { kind: 'right', model } : undefined;
  const broken = Array.from(parts.slice(0, MOST_BROKEN), (part) => {
    budget.check();
    return { part, literals: literalsIn(logic, [part], values) };
  });
  return { kind: 'broken', broken, count: parts.length };
}

/** Nothing, if the values do not settle every part and may not be completed. */
export function checkModel(
  engine: CadicalEngine,
  { logic, given, mayComplete }: ModelQuestion,
  budget: Budget,
): ModelVerdict | undefined {
  const settled = evaluateModel(logic, given, budget);
  if (settled || !mayComplete) return settled;

  const compact = encodeCompact(logic);
  // Propagation would name single bits of a number, which say nothing to a reader.
  const conflict = logic.coded ? undefined : conflictFrom(compact, given, budget);
  using session = new Session(engine, logic, conflict?.given ?? Array.from(given), budget, compact);
  const completed = conflict ? undefined : session.findModel();
  if (completed) return { kind: 'right', model: completed };
  const found = findCore(session, session.assumptions, conflict?.parts);
  const assumed = new Set(session.assumptions);
  const relevant =
    found.parts.length > 0 ? literalsIn(logic, found.parts, valuesOf(logic, given)) : [...assumed];
  const literals = relevant.filter((literal) => assumed.has(literal));
  const core = withArgument(session, found, { given: literals });
  const steps = typeof core.argument === 'object' ? core.argument : undefined;
  const cited = steps?.flatMap(({ kind, literal }) => (kind === 'given' ? literal : []));
  return { kind: 'clash', core, literals: (logic.coded ? undefined : cited) ?? literals };
}

/** For each part 1, -1, or 0 if the values leave it open. */
function truthsOfParts(logic: Logic, values: Int8Array): Int8Array {
  if (logic.kind === 'clauses') return truthsOfClauses(logic.clauses, values);
  const given = upTo(logic.variableCount, 1).flatMap((variable) => values[variable] * variable || []);
  const valuation = new Valuation(logic.variableCount, assertionsOf(logic, given));
  const truths = new Premise(logic.formula, upTo(logic.variableCount, 1)).truthsUnder(valuation);
  return Int8Array.from(partNodes(logic.formula), (node) => truths[node]);
}

function truthsOfClauses(clauses: Clauses, values: Int8Array): Int8Array {
  const { literals, offsets } = clauses;
  return new Int8Array(clauseCount(clauses)).map((_, clause) => {
    let truth = -1;
    for (let i = offsets[clause]; i < offsets[clause + 1] && truth < 1; i++)
      truth = Math.max(truth, Math.sign(literals[i]) * values[Math.abs(literals[i])]);
    return truth;
  });
}
