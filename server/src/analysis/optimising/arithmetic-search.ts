/** The search that adds up. It works on the linear structure of a problem, one objective after another. */
import { holds, type Model } from '../../cnf/clauses.js';
import { costOf, objectiveValues, ranksOf, type Rank } from '../../formula/objectives.js';
import { modelTest } from '../../formula/problem.js';
import type { Budget } from '../../solvers/budget.js';
import type { OpenLp } from '../../solvers/linear-solver.js';
import { BranchAndBound } from '../linear/branch-and-bound.js';
import { costsOf, floorDivided, type Cost } from '../linear/costs.js';
import type { Columns } from '../linear/node-forms.js';
import type { Row } from '../linear/program.js';
import { withRelaxation } from '../linear/relaxation.js';
import { Scheduling } from '../linear/scheduling.js';
import type { Searching, Stage, StageSearch } from '../linear/stage.js';
import type { Goal, MaxSatState } from './maxsat-state.js';

/** Past this, one iteration of the simplex method takes too long for a search. */
const MOST_ROWS_AND_COLUMNS = 200_000;

export class ArithmeticSearch {
  private readonly satisfies: (model: Model) => boolean;
  private readonly ranks: readonly Rank[];
  private bound?: bigint;
  private readonly searches: StageSearch[] = [];

  private constructor(
    private readonly state: MaxSatState,
    private readonly goal: Goal,
    private readonly budget: Budget,
    private readonly columns: Columns,
    private readonly costs: readonly Cost[],
  ) {
    this.satisfies = modelTest(goal.logic);
    this.ranks = ranksOf(goal.objectives);
  }

  /** Nothing if the problem has no linear structure that it can use. */
  static open(state: MaxSatState, goal: Goal, budget: Budget): ArithmeticSearch | undefined {
    return withRelaxation(goal.logic, goal.assumptions, budget, (columns) => {
      const costs = costsOf(columns, goal.objectives, ranksOf(goal.objectives));
      const { rows, lower } = columns.program;
      return rows.length + lower.length > MOST_ROWS_AND_COLUMNS
        ? undefined
        : new ArithmeticSearch(state, goal, budget, columns, costs);
    });
  }

  /** Whether no other search has a better bound, or it has had no time for one yet. */
  get isLeading(): boolean {
    return this.bound === undefined || this.bound >= this.state.lowerBound;
  }

  get needsLp(): boolean {
    return this.columns.program.disjunctions.length === 0;
  }

  get effort(): number {
    return this.searches.reduce((sum, { effort }) => sum + effort, 0);
  }

  /** It ends when no model is better than the incumbent. Without `openLp` it has only propagation. */
  *run(openLp?: OpenLp): Searching {
    const { program } = this.columns;
    const rows: Row[] = [...program.rows];
    for (const [rank, { costs }] of this.costs.entries()) {
      const stage = this.stageOf(rank, rows);
      {
        using lp = openLp?.(costs);
        const search = lp ? new BranchAndBound(stage, lp) : new Scheduling(stage);
        this.searches.push(search);
        yield* search.run();
      }
      if (!this.state.hasIncumbent) return;
      const distance = this.distanceOfIncumbent(rank);
      this.raiseBound(rank, distance);
      const columns = [...costs.keys()].filter((column) => costs[column] !== 0);
      rows.push({
        columns,
        weights: columns.map((column) => costs[column]),
        lower: -Infinity,
        upper: this.mostCostAt(rank, distance),
      });
    }
  }

  private stageOf(rank: number, rows: readonly Row[]): Stage {
    const { state, budget } = this;
    const { program, users } = this.columns;
    const { lower, upper, disjunctions, circuits } = program;
    const { costs, unit, offset } = this.costs[rank];
    let known = { upperBound: -1n, cutoff: Infinity };
    return {
      program: { lower, upper, disjunctions, circuits, rows },
      costs,
      userColumns: users.count,
      budget,
      cutoff: () => {
        if (state.hasIncumbent && known.upperBound !== state.upperBound)
          known = {
            upperBound: state.upperBound,
            cutoff: this.mostCostAt(rank, this.distanceOfIncumbent(rank) - 1n),
          };
        return known.cutoff;
      },
      offer: (point) => this.offer(point),
      raiseBound: (bound) => this.raiseBound(rank, offset + unit * BigInt(bound)),
    };
  }

  private offer(point: ArrayLike<number>): boolean {
    const { state, goal } = this;
    const model = this.columns.users.modelAt(point);
    if (!model || !goal.assumptions.every((literal) => holds(literal, model)) || !this.satisfies(model))
      return false;
    return state.offerModel(model, costOf(this.ranks, objectiveValues(goal.objectives, model)) - state.fixed);
  }

  private distanceOfIncumbent(rank: number): bigint {
    const { factor, range } = this.ranks[rank];
    return ((this.state.fixed + this.state.upperBound) / factor) % (range + 1n);
  }

  private mostCostAt(rank: number, distance: bigint): number {
    const { unit, offset } = this.costs[rank];
    return Number(floorDivided(distance - offset, unit));
  }

  /** The objectives before `rank` are at their best in the incumbent. */
  private raiseBound(rank: number, distance: bigint): void {
    const { state } = this;
    const { factor, range } = this.ranks[rank];
    const whole = state.fixed + state.upperBound;
    const settled = rank === 0 ? 0n : whole - (whole % (factor * (range + 1n)));
    const reached = state.hasIncumbent ? this.distanceOfIncumbent(rank) : range;
    this.bound = settled + factor * (distance < reached ? distance : reached) - state.fixed;
    state.raiseLowerBound(this.bound);
  }
}
