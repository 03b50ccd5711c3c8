/** Clauses cannot count. So where the solver gets stuck on a problem with sums, this looks for a shortage. */
import type { Literal } from '../../cnf/clauses.js';
import { hasSums, type Logic } from '../../formula/problem.js';
import { reasonIfInterrupted, type Budget } from '../../solvers/budget.js';
import type { Attempt } from '../../solvers/cadical.js';
import type { LoadLp } from '../../solvers/linear-solver.js';
import { shortageAmongLines } from './line-sums.js';
import type { Columns } from './node-forms.js';
import type { LinearProgram } from './program.js';
import { withRelaxation } from './relaxation.js';
import { shortageBy, type Shortage } from './shortage.js';

/** The solver's conflicts before each way of looking. */
const CONFLICTS = { lines: 300, relaxation: 10_000 };
/** From this size on, even those first conflicts take longer than adding up the lines. */
const MANY_NODES = 20_000;
/** For the simplex method: its iterations times the rows and columns. */
const MOST_LP_WORK = 200_000_000;
const MOST_LP_LINES = 200_000;
/** With fewer, a person sees the clash without a total. */
const FEWEST_SUMS_TO_TELL = 3;
/** The multipliers are scaled so that the smallest is the first of these that proves the shortage. */
const SMALLEST_MULTIPLIERS = [1, 2, 3, 4, 6, 12, 60, 1000, 1e6];
const NOISE = 1e-9;

export interface Inquiry {
  readonly logic: Logic;
  readonly assumptions: readonly Literal[];
  readonly budget: Budget;
}

export class AddingUp {
  /** If that is how `decide` knows that there is no model. */
  shortage?: Shortage;
  private relaxed?: { readonly columns?: Columns; readonly amongLines?: Shortage };

  constructor(
    private readonly inquiry: Inquiry,
    private readonly loadLp: LoadLp,
  ) {}

  /** Whether there is a model, if the solver tells soon or there is a shortage. A problem without sums is not tried. */
  readonly decide = async (attempt: Attempt): Promise<boolean | undefined> => {
    if (!hasSums(this.inquiry.logic)) return undefined;
    if (this.refutesAtOnce()) return false;
    const unless = (shortage?: Shortage): false | undefined => {
      this.shortage = shortage;
      return shortage && false;
    };
    return (
      attempt(CONFLICTS.lines) ??
      unless(this.relax().amongLines) ??
      attempt(CONFLICTS.relaxation) ??
      unless(await this.inRelaxation())
    );
  };

  /** The lines of a large problem are added up before its clauses are even loaded. */
  refutesAtOnce(): boolean {
    const { logic } = this.inquiry;
    const isLarge = logic.kind === 'formula' && logic.formula.ops.length > MANY_NODES;
    return isLarge && hasSums(logic) && (this.shortage = this.relax().amongLines) !== undefined;
  }

  /** For a problem that has no model: a shortage that is worth telling, if one is quick to find. */
  explanation(): Shortage | undefined {
    let found: Shortage | undefined;
    if (!this.shortage && hasSums(this.inquiry.logic))
      reasonIfInterrupted(() => (found = this.relax().amongLines));
    return this.shortage ?? worthTelling(found);
  }

  /** The same, with the LP solver if need be. */
  async thoroughExplanation(): Promise<Shortage | undefined> {
    return (
      this.explanation() ??
      (hasSums(this.inquiry.logic) ? worthTelling(await this.inRelaxation()) : undefined)
    );
  }

  private relax(): NonNullable<typeof this.relaxed> {
    const { logic, assumptions, budget } = this.inquiry;
    return (this.relaxed ??=
      withRelaxation(logic, assumptions, budget, (columns, formula) => ({
        columns,
        amongLines: shortageAmongLines(columns, formula, budget),
      })) ?? {});
  }

  private async inRelaxation(): Promise<Shortage | undefined> {
    const program = this.relax().columns?.program;
    const lines = program ? program.rows.length + program.lower.length : Infinity;
    if (
      !program ||
      lines > MOST_LP_LINES ||
      !program.rows.some(({ offset, isClause }) => offset !== undefined && !isClause)
    )
      return undefined;
    using lp = (await this.loadLp())?.(new Float64Array(program.lower.length));
    lp?.addRows(program.rows);
    for (let work = 0; lp && work < MOST_LP_WORK;) {
      this.inquiry.budget.check();
      const outcome = lp.solve(program);
      if (outcome.status !== 'paused')
        return outcome.status === 'infeasible' ? shortageAlong(program, outcome.multipliers) : undefined;
      work += (1 + outcome.iterations) * lines;
    }
    return undefined;
  }
}

function worthTelling(shortage?: Shortage): Shortage | undefined {
  return shortage && shortage.sumCount >= FEWEST_SUMS_TO_TELL ? shortage : undefined;
}

/** Rounds a ray of the dual to whole numbers, as small as will do. */
function shortageAlong(program: LinearProgram, ray: Float64Array): Shortage | undefined {
  const used = program.rows.flatMap((row, i) => (Math.abs(ray[i]) > NOISE ? [[row, ray[i]] as const] : []));
  const smallest = used.reduce((least, [, each]) => Math.min(least, Math.abs(each)), Infinity);
  for (const scale of SMALLEST_MULTIPLIERS.flatMap((each) => [each / smallest, -each / smallest])) {
    const shortage = shortageBy(program, new Map(used.map(([row, each]) => [row, Math.round(each * scale)])));
    if (shortage) return shortage;
  }
  return undefined;
}
