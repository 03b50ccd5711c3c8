/** The library. Whatever is exported here is public, and has to keep working. docs/reference/library.md describes it. */
export type { Rewriting, RewritingStep } from './analysis/rewriting/rewrite.js';
export type { Format } from './formula/formats.js';
export type { BoundValue } from './formula/instances.js';
export { check, format, type CheckOptions } from './library/checking.js';
export { fromClauses } from './library/clauses.js';
export {
  expand,
  simplify,
  table,
  toCnf,
  tree,
  type Cnf,
  type CnfOptions,
  type SimplifyOptions,
  type TableOptions,
  type TreeOptions,
} from './library/converting.js';
export { count, countPerVariable, type CountOptions, type Counts } from './library/counting.js';
export { cover, type Cover, type CoverOptions } from './library/covering.js';
export { formula, type Formula, type FormulaPart } from './library/formula.js';
export { generate, type GenerateOptions } from './library/generating.js';
export { models, sample, type ModelsOptions, type SampleOptions } from './library/listing.js';
export { mark, type MarkOptions, type Submission } from './library/marking.js';
export type { AnalysisOptions, Limits, Model, ModelValue, ParseOptions, Value } from './library/options.js';
export type { Problem } from './library/problem.js';
export { load, parse, parsePins, type LoadOptions, type Pins } from './library/reading.js';
export {
  equivalent,
  explain,
  prove,
  type ClaimResults,
  type EquivalentOptions,
  type ExplainOptions,
  type ProveOptions,
} from './library/reasoning.js';
export { render, type RenderOptions } from './library/rendering.js';
export { report, type ReportOptions } from './library/reporting.js';
export { rewrite, type RewriteOptions } from './library/rewriting.js';
export type { SolveOptions } from './library/searching.js';
export { session, type Session } from './library/session.js';
export { slice, type SliceOptions } from './library/slicing.js';
export { solve, type Answer } from './library/solving.js';
export { UndecidedError } from './library/undecided.js';
export {
  verify,
  type ModelVerification,
  type ProofVerification,
  type VerifyOptions,
} from './library/verifying.js';
export type { Counterexample, Equivalence } from './output/comparing/json.js';
export type { Mark } from './output/marking.js';
export type { BreakdownItem, ObjectiveBreakdown } from './output/models/breakdown.js';
export type { Simplification } from './output/problems/simplified.js';
export type { Step } from './output/reasons/arguments.js';
export type { Excerpt } from './output/reasons/citing.js';
export type { ClaimResult } from './output/reasons/claims.js';
export type { Explanation, ValuesLeft } from './output/reasons/explanation.js';
export type { SectionClash } from './output/reasons/sections.js';
export type { Why } from './output/reasons/why.js';
export type { TraceStep } from './output/runs/trace-json.js';
export type { Table } from './questions/table.js';
export type { Reason } from './solvers/budget.js';
export type { SolverName } from './solvers/catalog.js';
export type { Diagnostic, Severity } from './text/diagnostic.js';
export { SatlensError } from './text/errors.js';
