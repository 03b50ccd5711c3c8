/** The jobs that a worker can run. Each is a generator, and what it yields is sent to the caller. */
import { type DeterminedQuestion, findTwoCompletions } from '../analysis/comparing/determined.js';
import { type DifferenceQuestion, findDifferences } from '../analysis/comparing/differences.js';
import { type EffectQuestion, findEffects } from '../analysis/comparing/effects.js';
import {
  findProjectedDifferences,
  type ProjectedQuestion,
} from '../analysis/comparing/projected-differences.js';
import { findRenames } from '../analysis/comparing/renames.js';
import { decideClaimsUnder } from '../analysis/consequences/assumed-claims.js';
import type { ClaimQuestion } from '../analysis/consequences/claims.js';
import { countModels, countShares } from '../analysis/counting/count.js';
import { coveringArray, type CoverEvent, type CoverQuestion } from '../analysis/covering/covering-array.js';
import { cursorOnBest } from '../analysis/listing/best-models.js';
import { Cursor } from '../analysis/listing/cursor.js';
import { type TableQuestion, tableRows } from '../analysis/listing/truth-table.js';
import { clashingAssumptions } from '../analysis/reasons/core.js';
import { findGroupCore } from '../analysis/reasons/group-core.js';
import { checkModel, type ModelQuestion } from '../analysis/reasons/model-check.js';
import { standingOf, whyForced, withShortage } from '../analysis/reasons/why.js';
import { rewrite, type RewritingQuestion } from '../analysis/rewriting/rewrite.js';
import { simplify, type Simplifying } from '../analysis/simplifying/simplify.js';

import { findSlice, type SliceQuestion } from '../analysis/slicing/slice.js';
import { survey, type Survey, type SurveyRequest } from '../analysis/survey.js';
import { clauseCount, type Literal } from '../cnf/clauses.js';
import type { LinkedFile, LinkedFiles } from '../data/linked-files.js';
import { linkOnDisk, loadContent, type Root } from '../files/linked-files.js';
import { type FileToRead, readSource } from '../files/read-file.js';
import { readModelSource } from '../files/read-model.js';
import { compactCnf } from '../formula/compact.js';
import { encodeLogic, type Encoding } from '../formula/encodings.js';
import type { Formula } from '../formula/formula.js';
import { helperOrigins } from '../formula/helper-origins.js';
import { hasSums, type Logic, type Problem } from '../formula/problem.js';
import { subformula } from '../formula/subformula.js';
import { ownClausesOf } from '../formula/terms/own-clauses.js';
import { encodeWeighted } from '../formula/weighted-cnf.js';
import { expand } from '../language/expansion/expand.js';
import { readModel } from '../language/given/model-file.js';
import { readPins } from '../language/given/pins.js';
import type { Purpose } from '../language/linking/content.js';
import { mayHavePaths } from '../language/linking/link.js';
import type { Program } from '../language/program.js';
import { readInput, type ReadOptions, readProblem } from '../language/read.js';
import { algorithmNamed, type TextbookSolverName, traitsOf } from '../solvers/catalog.js';
import { momentOf, traceRun, helpersOf, type Moment, type WantedStep } from '../solvers/textbook/trace.js';
import { sourceFromText, type Source, textOf } from '../text/source.js';
import { assess } from './assessing.js';
import { checkProof, type ProofInput } from './checking-proof.js';
import { open, openListing, settled, type Context } from './context.js';
import { layOut, type Outline } from './layout.js';
import { listingKey, listPage, type PageInput } from './listing.js';
import { withOwnBuffers } from './own-buffers.js';
import { solve } from './solve-job.js';
import { taskOf, type Question, type SolveEvent, type SolveInput } from './solving.js';

export type Job<Input, Item> = (input: Input, context: Context) => Iterable<Item> | AsyncIterable<Item>;

/** Some of the models, or of those that are as good as `best`. */
function* page(input: PageInput, context: Context): Generator<SolveEvent> {
  const { logic, assumptions, best } = input;
  const { engine, budget, resident } = context;
  const start = (): Cursor =>
    best
      ? cursorOnBest(engine, { logic, assumptions, objectives: best.objectives }, best, budget)
      : new Cursor(openListing(input, context));
  const cursor = resident?.cursor(listingKey(input), input.skip, start) ?? start();
  using _closing = resident ? undefined : cursor;
  cursor.session.budget = budget;
  yield* listPage(cursor, input);
}

async function* runSurvey(input: Question & SurveyRequest, context: Context): AsyncGenerator<Survey> {
  using session = open(input, context);
  const addingUp = await settled(session, context);
  for (const found of survey(session, input, addingUp.shortage))
    yield found.core ? { ...found, core: await withShortage(found.core, addingUp) } : found;
}

async function* cover(
  input: Question & CoverQuestion,
  context: Context,
): AsyncGenerator<CoverEvent, void, void> {
  if (hasSums(input.logic)) {
    // Adding up gets a solver of its own, so that the rows do not depend on how far that has got.
    using trial = openListing(input, context);
    if ((await settled(trial, context)).shortage) return yield { type: 'unsat' };
  }
  using session = openListing(input, context);
  yield* coveringArray(session, input);
}

/** A job with one result. */
function once<Input, Item>(work: (input: Input, context: Context) => Item | Promise<Item>): Job<Input, Item> {
  return async function* (input, context) {
    yield await work(input, context);
  };
}

interface FileToLoad extends Pick<ReadOptions, 'from' | 'overrides'> {
  readonly file: string;
  readonly root: Root;
  /** Data that is at hand, by the path that an override reads it from. */
  readonly given?: ReadonlyMap<string, LinkedFile>;
}

interface TextToRead {
  readonly text: string;
  readonly name: string;
  readonly options: Pick<ReadOptions, 'from' | 'extension' | 'linked'>;
  readonly expansionMilliseconds: number;
}

export interface StepsMoment extends Moment {
  /** The encoding that the clauses' helpers are from, if they have any. */
  readonly helpers?: Encoding;
}

export const jobCatalog = {
  solve,
  page,
  cover,

  survey: runSurvey,
  /** It needs a handle, whose increments it takes in. */
  solveGrown: once(({ assumptions }: Question, { resident, budget }): SolveEvent => {
    if (!resident) throw new Error('A problem that grows has no handle.');
    const model = resident.growingSolver.solve(assumptions, budget);
    return model ? { type: 'models', values: model } : { type: 'exhausted' };
  }),

  checkProof: (input: ProofInput, { budget }: Context) => checkProof(input, budget),

  /** In decimal, since printing a count of millions of digits is work too. */
  count: once(async (question: Question, context) => {
    using session = open(question, context);
    return (await settled(session, context)).shortage ? '0' : String(countModels(session));
  }),

  shares: once((question: Question, context) => {
    using session = open(question, context);
    return countShares(session);
  }),

  /** Nothing if there is a model. */
  groupCore: once((input: Question & { starts: readonly number[] }, context) => {
    using session = open(input, context);
    if (session.findModel()) return undefined;
    const clash = session.within(0.3, () => clashingAssumptions(session));
    return { clash, core: findGroupCore(session, input.starts, clash.assumptions) };
  }),
  whyForced: once((input: Question & { literal: Literal }, context) => {
    using session = open(input, context);
    return whyForced(session, input.literal);
  }),

  claims: (question: ClaimQuestion & Question, { engine, budget }: Context) =>
    decideClaimsUnder(engine, question, budget),

  standing: once((input: Question & { literal: Literal }, context) => {
    using session = open(input, context);
    return standingOf(session, input.literal);
  }),

  checkModel: once((question: ModelQuestion, { engine, budget }) => checkModel(engine, question, budget)),

  simplify: (question: Simplifying, { engine, budget }: Context) => simplify(engine, question, budget),

  slice: once((question: SliceQuestion, { engine, budget }) => findSlice(engine, question, budget)),
  rewrite: once((question: RewritingQuestion, { engine, budget }) => rewrite(engine, question, budget)),

  table: (question: TableQuestion, { budget }: Context) => tableRows(question, budget),

  differences: (question: DifferenceQuestion, { engine, budget }: Context) =>
    findDifferences(engine, question, budget),

  projectedDifferences: (question: ProjectedQuestion, { engine, budget }: Context) =>
    findProjectedDifferences(engine, question, budget),

  twoCompletions: once((question: DeterminedQuestion, { engine, budget }) =>
    findTwoCompletions(engine, question, budget),
  ),

  effects: (question: EffectQuestion, { engine, budget }: Context) => findEffects(engine, question, budget),

  renames: once(findRenames),

  assess: once(assess),

  moment: once(
    async (
      input: SolveInput & { solver: TextbookSolverName; index: WantedStep; mostClauses?: number },
      { budget },
    ): Promise<StepsMoment> => {
      const solver = (await algorithmNamed(input.solver)).with(input.choices);
      const task = taskOf(solver, input);
      const decides = traitsOf(input.solver).takes?.includes('phase');
      const moment = momentOf(traceRun(solver, task, budget), input.index, {
        mostClauses: input.mostClauses,
        decides,
      });
      return { ...moment, helpers: helpersOf(solver, task) };
    },
  ),

  load: once(async ({ file, root, given, ...options }: FileToLoad, { budget }) => {
    const source = await readSource(file, options);
    const linked = await linkOnDisk(source, file, () => root, { ...options, given });
    return readProblem(source, { ...options, linked, budget: () => budget });
  }),
  /** For the editor, which opens the files that a text needs by itself. It gets such a text in place of its problem. */
  loadAlone: once(async (file: FileToRead, { budget }): Promise<Problem | Source> => {
    const source = await readSource(file);
    return mayHavePaths(source) ? source : readProblem(source, { budget: () => budget });
  }),
  loadContent: once(({ file, ...purpose }: Purpose & { file: FileToRead }) => loadContent(file, purpose)),
  read: once(({ source, linked }: { source: Source; linked?: LinkedFiles }, { budget }) =>
    readProblem(source, { linked, budget: () => budget }),
  ),

  loadModel: once(async (file: FileToRead) => readModel(await readModelSource(file))),

  loadPins: once(async (file: FileToRead) => readPins(await readSource(file, { from: 'bool' }))),

  loadText: once(async ({ file, mostCharacters }: { file: FileToRead; mostCharacters: number }) => {
    const source = await readSource(file, { isLinked: true });
    return source.units.length > mostCharacters ? null : textOf(source);
  }),

  /** For the editor, which needs the tree too, and keeps a text that has errors. */
  readText: once(({ text, name, options, expansionMilliseconds }: TextToRead, { budget }) =>
    withOwnBuffers(
      readInput(sourceFromText(text, name), {
        ...options,
        beforeWork: () => budget.check(),
        budget: () => budget.atMost(expansionMilliseconds),
      }),
    ),
  ),

  expand: once((program: Program, { budget }) => expand(program, budget)),

  /** The number of clauses if these nodes are the only constraints. */
  clauseCount: once((input: { formula: Formula; roots: readonly number[] }) => {
    const { formula, variables } = subformula(input.formula, input.roots);
    return clauseCount(compactCnf({ kind: 'formula', formula, variableCount: variables.length }).clauses);
  }),

  ownClauses: once((input: { formula: Formula; node: number; variableCount: number }) =>
    ownClausesOf(input.formula, input.node, input.variableCount),
  ),

  encode: once((input: { logic: Logic; encoding: Encoding }) => encodeLogic(input.logic, input.encoding)),

  helperOrigins: once((input: { logic: Logic; encoding: Encoding }) =>
    helperOrigins(input.logic, input.encoding),
  ),

  encodeWeighted: once(encodeWeighted),

  layout: once((outline: Outline) => layOut(outline)),
};

export type JobName = keyof typeof jobCatalog;
export type InputOf<Name extends JobName> = Parameters<(typeof jobCatalog)[Name]>[0];
export type ItemOf<Name extends JobName> =
  (typeof jobCatalog)[Name] extends Job<never, infer Item> ? Item : never;
