/**
 * Bounded variable elimination. Replacing the clauses of a variable by all their resolvents on it forgets that
 * variable, and changes nothing else. The cheapest goes first, which takes a feature tree apart from its leaves. A
 * variable that would make the clauses grow too much is left.
 */
import { clauseAt, clauseCount, type Cnf, type Literal } from '../../cnf/clauses.js';
import { LiteralSet } from '../../cnf/literal-sets.js';
import type { Budget } from '../../solvers/budget.js';
import { MinHeap } from '../../solvers/min-heap.js';
import { ClauseSet } from '../../solvers/textbook/clause-set.js';
import type { Clause } from '../../solvers/textbook/steps.js';
import { Subsumption } from '../../solvers/textbook/subsumption.js';

/** A variable, with the clauses that had it when it went. */
export interface Eliminated {
  readonly variable: number;
  readonly clauses: readonly Clause[];
}

export interface Elimination {
  readonly steps: readonly Eliminated[];
  readonly remainder: readonly Clause[];
}

const MOST_PAIRS = 100_000;
/** How many more clauses with hidden variables one step may leave than it takes away. */
const MOST_GROWTH = 100;
/** The literals that may be added in all, beyond some for each one of the input. */
const SPARE_LITERALS = 1_000_000;
/** So few kept variables have few assignments, so search is quicker than resolving a circuit for arithmetic. */
const FEW_KEPT = 10;
/** With few kept variables, the pairs that may be resolved in all, beyond some for each literal of the input. */
const SPARE_PAIRS = 20_000;

/** The clauses must have a model. */
export function eliminateHidden(cnf: Cnf, kept: ReadonlySet<number>, budget: Budget): Elimination {
  return new Eliminator(cnf, kept, budget).run();
}

class Eliminator {
  private readonly clauses: ClauseSet;
  private readonly subsumption: Subsumption;
  private readonly steps: Eliminated[] = [];
  private readonly keptUnits: Clause[] = [];
  private readonly agenda = new MinHeap();
  private readonly touched = new Set<number>();
  /** A variable is tried only while it has fewer pairs to resolve than this. */
  private readonly bounds: Int32Array;
  private readonly set = new LiteralSet();
  private pairs = 0;

  constructor(
    cnf: Cnf,
    private readonly kept: ReadonlySet<number>,
    private readonly budget: Budget,
  ) {
    this.clauses = new ClauseSet(cnf.variableCount);
    this.subsumption = new Subsumption(this.clauses, cnf.variableCount, budget);
    this.bounds = new Int32Array(cnf.variableCount + 1).fill(MOST_PAIRS);
    for (const variable of kept) this.bounds[variable] = 0;
    for (let index = 0; index < clauseCount(cnf.clauses); index++) {
      budget.tick();
      const clause = this.normal(clauseAt(cnf.clauses, index));
      if (!clause) continue;
      this.clauses.add(clause);
      this.touch(clause);
    }
  }

  run(): Elimination {
    const { clauses } = this;
    const mostStored = 10 * clauses.stored + SPARE_LITERALS;
    const mostPairs = this.kept.size <= FEW_KEPT ? 2 * clauses.stored + SPARE_PAIRS : Infinity;
    for (let variable; (variable = this.next()) && clauses.stored < mostStored && this.pairs < mostPairs;)
      this.eliminate(variable);
    return { steps: this.steps, remainder: [...this.keptUnits, ...clauses.firstClauses(Infinity)] };
  }

  /** Tidies the clauses up, and gives the cheapest variable. */
  private next(): number | undefined {
    const { clauses, agenda, bounds } = this;
    for (let unit; (unit = clauses.takeUnit());) this.assign(unit);
    for (const place of this.subsumption.find()) this.remove(place);
    const keyOf = (variable: number): number => clauses.pairsOn(variable) * bounds.length + variable;
    const isDue = (variable: number): boolean => clauses.pairsOn(variable) < bounds[variable];
    for (const variable of this.touched) if (isDue(variable)) agenda.push(keyOf(variable));
    this.touched.clear();
    const key = agenda.popFirst(
      (each) => isDue(each % bounds.length) && keyOf(each % bounds.length) === each,
    );
    return key && key % bounds.length;
  }

  private assign(unit: Literal): void {
    const { clauses } = this;
    const variable = Math.abs(unit);
    this.budget.tick();
    for (const literal of [unit, -unit])
      for (const place of clauses.placesWith(literal)) this.touch(clauses.at(place));
    clauses.assign(unit);
    this.bounds[variable] = 0;
    if (this.kept.has(variable)) this.keptUnits.push([unit]);
    else this.steps.push({ variable, clauses: [[unit]] });
  }

  private eliminate(variable: number): void {
    const { clauses } = this;
    const [positive, negative] = [variable, -variable].map((literal) => clauses.placesWith(literal));
    const resolvents = this.resolvents(variable, positive, negative);
    // After a failure, it is worth another try only once it has become much cheaper.
    this.bounds[variable] = resolvents ? 0 : clauses.pairsOn(variable) >> 1;
    if (!resolvents) return;
    const places = [...positive, ...negative];
    this.steps.push({ variable, clauses: places.map((place) => clauses.at(place)) });
    for (const place of places) this.remove(place);
    for (const resolvent of resolvents) clauses.add(resolvent);
  }

  /** Those that say something new, or nothing if they are too many. */
  private resolvents(
    variable: number,
    positive: readonly number[],
    negative: readonly number[],
  ): Clause[] | undefined {
    const restOf = (place: number): Clause =>
      this.clauses.at(place).filter((literal) => Math.abs(literal) !== variable);
    const others = negative.map(restOf);
    const found: Clause[] = [];
    let room = positive.length + negative.length + MOST_GROWTH;
    for (const one of positive.map(restOf)) {
      for (const other of others) {
        this.budget.tick();
        this.pairs++;
        const resolvent = this.normal([...one, ...other]);
        if (!resolvent || this.subsumption.trie.subsumes(resolvent)) continue;
        found.push(resolvent);
        if (resolvent.some((literal) => !this.kept.has(Math.abs(literal))) && --room < 0) return undefined;
      }
    }
    return found;
  }

  /** With each literal once. Nothing if it always holds. */
  private normal(literals: ArrayLike<Literal>): Clause | undefined {
    return this.set.of(literals).clash ? undefined : Array.from(this.set.view());
  }

  private remove(place: number): void {
    this.touch(this.clauses.at(place));
    this.clauses.delete(place);
  }

  private touch(clause: Clause): void {
    for (const literal of clause) this.touched.add(Math.abs(literal));
  }
}
