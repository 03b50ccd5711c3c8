/** Exact model counting. The rules are reduced, and then searched by a `Counter`. */
import type { Literal, Model } from '../../cnf/clauses.js';
import { Random } from '../../cnf/random.js';
import { hasTerms, type Logic } from '../../formula/problem.js';
import { reasonIfInterrupted } from '../../solvers/budget.js';
import { findForced } from '../consequences/forced.js';
import { listModels } from '../listing/models.js';
import type { Session } from '../session.js';
import { Counter } from './counter.js';
import type { Ddnnf } from './ddnnf.js';
import { reduce, type Reduction } from './reduction.js';
import { rulesOf } from './rules.js';
import { samplesOf } from './sampling.js';
import { sharesIn, type Shares } from './shares.js';

const WORK_PER_TURN = 500_000;
/** Listing models starts after this long. */
const HEAD_START_MILLISECONDS = 1500;
/**
 * Its time as a multiple of the counter's, while it is the slower and the faster of the two. Arithmetic seldom falls
 * into components, so there listing gets more.
 */
const SHARES = { plain: { trailing: 0.1, leading: 1 }, withTerms: { trailing: 1, leading: 4 } };

/** Counts the assignments of the projection, or of all the user's variables. `forced` are known to be forced. */
export function countModels(session: Session, forced?: readonly Literal[]): bigint {
  const prepared = prepare(session, forced);
  if (!prepared) return 0n;
  using counter = new Counter(prepared, prepared.isCounted, false, session.engine, session.budget);
  return raceWithListing(counter, session) * factorOf(session.logic);
}

/** The count, and in how many of the models each variable is true. */
export function countShares(session: Session): Shares {
  return sharesIn(compile(session), session.logic, factorOf(session.logic), session.budget);
}

/** Models drawn uniformly, without end unless there is none. Each is checked, and overwritten by the next. */
export function* sampleModels(session: Session, seed: number): Generator<Model> {
  const ddnnf = compile(session);
  for (const model of ddnnf ? samplesOf(ddnnf, session.logic.variableCount, new Random(seed)) : []) {
    session.check(model);
    session.budget.tick(1 + (model.length >> 4));
    yield model;
  }
}

/** The problem as a decision-DNNF, or nothing if there is no model. */
function compile(session: Session): Ddnnf | undefined {
  const prepared = prepare(session);
  if (!prepared) return undefined;
  using counter = new Counter(prepared, prepared.isCounted, true, session.engine, session.budget);
  counter.advance(Infinity);
  return { nodes: counter.nodes, images: prepared.images };
}

/** The factor for the variables that the logic leaves out: unheld ones, and those that a preprocessor removed. */
function factorOf({ projection, unheldCount = 0, countFactor = 1n }: Logic): bigint {
  return countFactor << BigInt(projection ? 0 : unheldCount);
}

function prepare(
  session: Session,
  forced?: readonly Literal[],
): (Reduction & { isCounted: Uint8Array }) | undefined {
  const { logic, assumptions } = session;
  const model = session.findModel();
  if (!model) return undefined;
  const given = [
    ...assumptions,
    ...(forced ?? session.within(0.5, () => findForced(session, model).literals)),
  ];
  const rules = rulesOf(logic);
  // Without a projection the helpers can be counted too, since each model gives them one value.
  const isCounted = new Uint8Array(rules.variableCount + 1).fill(logic.projection ? 0 : 1, 1);
  for (const variable of logic.projection ?? []) isCounted[variable] = 1;
  return { ...reduce(rules, given, isCounted, session.budget), isCounted };
}

/** Runs the counter and model listing in turns, since listing is faster when the counter's variable order is poor. */
function raceWithListing(counter: Counter, session: Session): bigint {
  const { budget } = session;
  const started = Date.now();
  let models: Iterator<unknown> | undefined = listModels(session);
  let listed = 0n;
  let listingTime = 0;
  const shares = hasTerms(session.logic) ? SHARES.withTerms : SHARES.plain;
  for (;;) {
    const count = counter.advance(WORK_PER_TURN);
    if (count !== undefined) return count;
    const countingTime = Date.now() - started - listingTime;
    if (!models || countingTime < HEAD_START_MILLISECONDS) continue;
    const isListingFaster = listed * BigInt(countingTime) > counter.progress * BigInt(listingTime);
    const due = isListingFaster
      ? shares.leading * countingTime
      : shares.trailing * (countingTime - HEAD_START_MILLISECONDS);
    const allowed = Math.min(due, listingTime + countingTime);
    const turnStarted = Date.now();
    // Listing cannot pause in its search for a model, so it is abandoned if one model takes too long.
    session.budget = budget.atMost(2 * countingTime);
    let isDone = false;
    const interruption = reasonIfInterrupted(() => {
      while (!isDone && listingTime + Date.now() - turnStarted < allowed) {
        if (models?.next().done) isDone = true;
        else listed++;
      }
    });
    session.budget = budget;
    if (isDone) return listed;
    if (interruption) models = undefined;
    listingTime += Date.now() - turnStarted;
  }
}
