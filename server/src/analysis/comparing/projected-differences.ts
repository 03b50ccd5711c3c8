/**
 * The assignments of some chosen variables that have a completion in only one of two versions. "None in the other"
 * is a universal statement, so this is 2QBF, and is solved by counterexample-guided refinement: propose an assignment
 * that one version completes, and if the other does too, rule out all the assignments that its completion serves.
 * Where the other's hidden variables are all defined, as in a Tseitin encoding, one refinement says everything.
 */
import { literalIn, type Clauses, type Literal, type Model } from '../../cnf/clauses.js';
import { brokenParts, variablesOfParts } from '../../formula/broken-parts.js';
import { encodeLogic } from '../../formula/encodings.js';
import { FALSE, TRUE } from '../../formula/gates.js';
import { modelTest, type Logic } from '../../formula/problem.js';
import { reasonIfInterrupted, type Budget } from '../../solvers/budget.js';
import type { CadicalEngine, Oracle } from '../../solvers/cadical.js';
import { filledOracle } from '../shared-solver.js';
import { findDefinitions, type Definitions } from './definitions.js';
import {
  directions,
  THINNING_MILLISECONDS,
  type DifferenceQuestion,
  type Differences,
  type Example,
} from './differences.js';
import { Miter, MiterSolver } from './miter.js';
import { clausesMissingFrom, type Pair } from './pair.js';

export interface ProjectedQuestion extends DifferenceQuestion {
  readonly chosen: readonly number[];
  /** The variables that both versions have. */
  readonly shared: readonly number[];
}

export interface Version extends Definitions {
  readonly logic: Logic;
}

type Versions = Record<keyof Pair, Version>;

/** Yields as `findDifferences` does. In an example, the variables that are not chosen are false. */
export function* findProjectedDifferences(
  engine: CadicalEngine,
  { pair, chosen, shared, patienceMilliseconds }: ProjectedQuestion,
  whole: Budget,
): Generator<Differences> {
  // Inclusion on more variables implies inclusion on fewer, and may be plain from the gates alone.
  const wider = [...new Set([...chosen, ...shared])];
  const onWider = versionsOf(pair, wider, whole);
  const versions = wider.length === chosen.length ? onWider : versionsOf(pair, chosen, whole);
  let witness: Model | undefined;
  for (const direction of ['lost', 'gained'] as const) {
    const { kept, broken } = directions[direction];
    const budget = witness ? whole.atMost(patienceMilliseconds) : whole;
    if (onWider[broken].free.length === 0 && distance(onWider[kept], onWider[broken], budget).clauses === 0) {
      yield { [direction]: null };
      continue;
    }
    using proposer = engine.oracle(pair.first.variableCount, budget);
    using keeper = solverOf(engine, versions[kept], budget);
    using completer = solverOf(engine, versions[broken], budget);
    const search = new Refinement(versions[kept], versions[broken], { proposer, keeper, completer });
    const model = search.find();
    if (!model) {
      yield { [direction]: null };
      continue;
    }
    yield { [direction]: exampleOf(model, versions[broken]), witness: (witness ??= model) };
    const brief = budget.share(0.1).atMost(THINNING_MILLISECONDS);
    for (const oracle of [proposer, keeper, completer]) oracle.budget = brief;
    yield { [direction]: exampleOf(search.thinned(model), versions[broken]) };
  }
}

/** A formula that is compared with clauses takes the encoding that is nearest to them. */
function versionsOf(pair: Pair, chosen: readonly number[], budget: Budget): Versions {
  const versionOf = (logic: Logic, encoding: 'compact' | 'classic'): Version => ({
    ...findDefinitions(encodeLogic(logic, encoding), chosen, 'some', budget),
    logic,
  });
  const nearest = (compact: Version, other: Version): Version => {
    if (compact.logic.kind === 'clauses' || other.logic.kind === 'formula') return compact;
    const far = (version: Version): number => {
      const [there, back] = [distance(other, version, budget), distance(version, other, budget)];
      return there.gates + there.clauses + back.gates + back.clauses;
    };
    const compactDistance = far(compact);
    if (compactDistance === 0) return compact;
    const classic = versionOf(compact.logic, 'classic');
    return far(classic) < compactDistance ? classic : compact;
  };
  const [first, second] = [pair.first, pair.second].map((logic) => versionOf(logic, 'compact'));
  return { first: nearest(first, second), second: nearest(second, first) };
}

/** How many gates and constraints `wanted` has that `known` lacks. */
function distance(known: Version, wanted: Version, budget: Budget): Record<'gates' | 'clauses', number> {
  const miter = new Miter(known.logic.variableCount);
  const { constraints } = miter.add(known, budget);
  const before = miter.gates.variableCount;
  const missing = clausesMissingFrom(constraints, miter.add(wanted, budget).constraints);
  return { gates: miter.gates.variableCount - before, clauses: missing.length };
}

export function solverOf(engine: CadicalEngine, { cnf }: Version, budget: Budget): Oracle {
  return filledOracle(engine, cnf.variableCount, budget, (oracle) => oracle.addAll(cnf.clauses));
}

/** `keeper` and `completer` hold the versions' own clauses, so an example does not rest on the extracted gates. */
type Solvers = Readonly<Record<'proposer' | 'keeper' | 'completer', Oracle>>;

export class Refinement {
  private readonly miter: Miter;
  private readonly proposals: MiterSolver;
  private readonly known: Clauses;

  constructor(
    private readonly kept: Version,
    private readonly broken: Version,
    private readonly solvers: Solvers,
  ) {
    const { variableCount } = kept.logic;
    this.miter = new Miter(variableCount);
    this.proposals = new MiterSolver(this.miter, solvers.proposer, variableCount);
    this.known = this.miter.add(kept, solvers.proposer.budget).constraints;
    this.proposals.requireAll(this.known);
    if (broken.free.length === 0) this.refine();
  }

  /** An assignment that `kept` completes and `broken` does not. */
  find(assumptions?: readonly Literal[], oneOf?: readonly Literal[]): Model | undefined {
    const { proposer, keeper, completer } = this.solvers;
    const { logic, chosen } = this.kept;
    while (proposer.solve(assumptions, oneOf)) {
      const model = new Uint8Array(logic.variableCount + 1);
      for (const variable of chosen) model[variable] = Number(proposer.holds(variable));
      const literals = chosen.map((variable) => literalIn(model, variable));
      if (completer.solve(literals)) {
        this.refine();
        continue;
      }
      if (keeper.solve(literals) && modelTest(logic)(keeper.model(logic.variableCount))) return model;
      throw new Error('The solver gave an assignment that neither problem completes.');
    }
    return undefined;
  }

  /** Makes as many variables false as it can, since an example is shown as the list of its true variables. */
  thinned(start: Model): Model {
    let model = start;
    const negations = (value: number): Literal[] =>
      this.kept.chosen.filter((variable) => model[variable] === value).map((variable) => -variable);
    for (const variable of this.kept.chosen) this.solvers.proposer.prefer(-variable);
    reasonIfInterrupted(() => {
      while (model.includes(1)) {
        const thinner = this.find(negations(0), negations(1));
        if (!thinner) return;
        model = thinner;
      }
    });
    return model;
  }

  /** From now on, `broken` must fail with the values that its free variables have in the last completion. */
  private refine(): void {
    const { miter } = this;
    const { completer } = this.solvers;
    const copy = miter.add(this.broken, completer.budget, (free) => (completer.holds(free) ? TRUE : FALSE));
    const targets = clausesMissingFrom(this.known, copy.constraints);
    this.proposals.require(targets.map((clause) => miter.gates.all(clause.map((literal) => -literal))));
  }
}

/** A part with a hidden variable is not false by itself, so only the others are cited. */
function exampleOf(model: Model, { logic, chosen }: Version): Example {
  const isChosen = new Set(chosen);
  const broken = Array.from(brokenParts(logic, model)).filter((part) =>
    variablesOfParts(logic, [part]).every((variable) => isChosen.has(variable)),
  );
  return { model, broken };
}
