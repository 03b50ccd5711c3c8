/** A problem over only some of its variables. */
import { upTo } from '../analysis/session.js';
import { MOST_LITERALS } from '../analysis/slicing/slice.js';
import { clausesFrom } from '../cnf/clauses.js';
import { isCoded, userVariablesAmong } from '../cnf/user-variables.js';
import { forDisplay, labelOf, userLabelOf, userTotalOf } from '../cnf/variables.js';
import { withRenumberedVariables, type Formula } from '../formula/formula.js';
import { formulaOfClauses } from '../formula/normal-forms.js';
import type { Problem } from '../formula/problem.js';
import { spelledAnywhere } from '../formula/spelling.js';
import type { Limits } from '../jobs/limits.js';
import { pool } from '../jobs/pool.js';
import { SatlensError, UsageError } from '../text/errors.js';
import { grouped, listed } from '../text/wording.js';
import { choose, type Projection } from './projection.js';
import { Refusal } from './refusal.js';

/** At most one of `keep` and `drop`. Without either, the problem's own projection is kept. */
export interface SliceRequest extends Limits {
  readonly keep?: Projection;
  readonly drop?: Projection;
}

export interface Slice {
  /** The kept variables, with the input's constraints that are over them alone. */
  readonly problem: Problem;
  /** What the other constraints come to, over the same variables. */
  readonly derived: Formula;
  /** How many variables the input has. */
  readonly inputTotal: number;
  readonly isSatisfiable: boolean;
  /** It is false if time ran out in the search for redundant rules. */
  readonly isIrredundant: boolean;
}

function keptOf(
  given: Problem,
  { keep, drop }: SliceRequest,
): { problem: Problem; chosen: readonly number[] } {
  if (keep) return choose(given, keep, 'keep');
  if (!drop) {
    const { projection } = given.logic;
    if (projection) return { problem: given, chosen: projection };
    throw new Refusal(`${given.source.name} does not say which variables to keep.`, {
      code: 'nothing-to-keep',
    });
  }
  const { problem, chosen } = choose(given, drop, 'drop');
  if (problem.logic.unheldCount)
    throw new UsageError(
      `${given.source.name} declares far more variables than it uses. Name those to keep, or lower the number in its header.`,
    );
  const dropped = new Set(chosen);
  return { problem, chosen: upTo(problem.variables.count, 1).filter((variable) => !dropped.has(variable)) };
}

function refuseCoded({ variables }: Problem, kept: readonly number[], { drop }: SliceRequest): void {
  const names = userVariablesAmong(variables, kept)
    .filter(isCoded)
    .map((each) => `'${userLabelOf(variables, each)}'`);
  if (names.length === 0) return;
  const [what, them] =
    names.length === 1 ? ['is a number or a choice', 'it'] : ['are numbers or choices', 'them'];
  throw new UsageError(
    `A slice keeps only variables that are true or false, and ${listed(names)} ${what}. ${drop ? `Drop ${them} too` : `Leave ${them} out`}. To keep a fact about ${them}, give that a variable, as in 'large <-> size >= 10'.`,
  );
}

function needsQuotes(name: string): boolean {
  return spelledAnywhere(name) !== name;
}

/** Throws `Interrupted` if the limits leave no checked result. */
export async function slice(given: Problem, request: SliceRequest): Promise<Slice> {
  const { problem, chosen } = keptOf(given, request);
  const kept = [...new Set(chosen)].sort((a, b) => a - b);
  refuseCoded(problem, kept, request);
  const shown = forDisplay(problem.variables);
  const labels = kept.map((variable) => labelOf(shown, variable));
  const quoted = new Set(kept.filter((_, index) => needsQuotes(labels[index])));
  const treeFactCount = problem.treeFacts?.length ?? 0;
  const answer = await pool.result('slice', { logic: problem.logic, kept, quoted, treeFactCount }, request);
  if (answer.status === 'too-large')
    throw new SatlensError(
      `The slice would be too large: its rules need more than ${grouped(MOST_LITERALS)} literals. Keep fewer variables, or also keep the others of a sum or count that these are in. To count, list or compare on these variables, project on them instead.`,
    );
  const isSatisfiable = answer.status === 'sliced';
  const { retained, derived, isIrredundant } = isSatisfiable
    ? answer
    : {
        retained: { formula: formulaOfClauses(clausesFrom([])), nodes: [] },
        derived: formulaOfClauses(clausesFrom([[]])),
        isIrredundant: true,
      };
  const numbers = new Map(kept.map((variable, index) => [variable, index + 1]));
  const renumbered = (formula: Formula): Formula =>
    withRenumberedVariables(formula, (variable) => numbers.get(variable) ?? 0);
  const definitionNames = new Map<number, string>();
  retained.nodes.forEach((original, node) => {
    const name = problem.definitionNames?.get(original);
    if (name !== undefined && !(retained.formula.terms && needsQuotes(name))) definitionNames.set(node, name);
  });
  const count = kept.length;
  return {
    problem: {
      source: problem.source,
      format: 'bool',
      variables: {
        count,
        total: count,
        prefix: '',
        names: new Map(labels.map((label, index) => [index + 1, label])),
      },
      logic: { kind: 'formula', variableCount: count, formula: renumbered(retained.formula) },
      definitionNames,
      findings: [],
    },
    derived: renumbered(derived),
    inputTotal: userTotalOf(problem.variables),
    isSatisfiable,
    isIrredundant,
  };
}
