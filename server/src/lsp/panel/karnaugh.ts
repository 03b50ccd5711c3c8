/** The Karnaugh map of the constraints under the pins, with the groups of a minimal form. */
import type { Literal } from '../../cnf/clauses.js';
import { familyOf } from '../../cnf/families.js';
import { applied, formulaOfExpression } from '../../formula/expression.js';
import { type Formula, Op, withAssumed } from '../../formula/formula.js';
import { hasTerms, withFreeNames, type Problem } from '../../formula/problem.js';
import { spellerFor } from '../../formula/spelling.js';
import { formulaPieces } from '../../formula/writing.js';
import { notationOfProblem } from '../../language/node-writer.js';
import { loopsOf, mapAxes, type MapAxis } from '../../output/tables/karnaugh.js';
import type { KarnaughAxis, KarnaughMap, Params } from '../../protocol.js';
import * as ask from '../../questions/ask.js';
import type { Limits } from '../../questions/asking.js';
import { grouped } from '../../text/wording.js';
import { planInPanel } from './table.js';

const [FEWEST_VARIABLES, MOST_VARIABLES] = [2, 6];

/** The conjunction of some nodes, under the assumptions. */
function restricted(formula: Formula, nodes: ArrayLike<number>, assumptions: readonly Literal[]): Formula {
  return { ...withAssumed(formula, assumptions), roots: Int32Array.from(nodes), grouping: undefined };
}

function whyNoMap(open: number, hasPins: boolean): string {
  const rule = `A Karnaugh map has ${FEWEST_VARIABLES} to ${MOST_VARIABLES} variables, and here ${open === 1 ? 'is' : 'are'} ${grouped(open)}${hasPins ? ' without a pin' : ''}.`;
  return open > MOST_VARIABLES ? `${rule} Pin ${grouped(open - MOST_VARIABLES)} of them to get one.` : rule;
}

export async function karnaughMap(
  problem: Problem,
  params: Params<'karnaugh'>,
  limits: Limits,
): Promise<KarnaughMap | string> {
  if (hasTerms(problem.logic) || problem.claims?.formula.terms)
    return 'A Karnaugh map is of variables that are true or false, and this problem has numbers, choices or sums.';
  const { headings, question } = planInPanel(problem, { ...params, steps: false, trueFirst: false });
  const { assumptions, formulas, columns } = question;
  const variables = question.variables.map(({ first }) => first);
  const assumed = new Set(assumptions.map(Math.abs));
  const open = variables.filter((variable) => !assumed.has(variable));
  if (open.length < FEWEST_VARIABLES || open.length > MOST_VARIABLES)
    return whyNoMap(open.length, assumed.size > 0);

  // A file without constraints gets the map of its first claim.
  const kinds = headings.map(({ kind }) => kind);
  const at = Math.max(kinds.indexOf('all'), kinds.indexOf('constraint'), variables.length);
  const column = columns[at - variables.length];
  const [{ rows }, { lists = [], isMinimal }] = await Promise.all([
    ask.table(
      {
        headings: [...headings.slice(0, variables.length), headings[at]],
        question: { ...question, columns: [column] },
      },
      limits,
    ),
    ask.simplifyFormula(
      {
        variableCount: variables.length,
        formula: restricted(formulas[column.formula], column.nodes, assumptions),
        form: params.form,
      },
      limits,
    ),
  ]);

  const nameOf = (variable: number): string => headings[variables.indexOf(variable)].text;
  const { families = [] } = problem.variables;
  const spellName = spellerFor(withFreeNames(problem).variables);
  const spell = (variable: number): string => (familyOf(families, variable) ? nameOf : spellName)(variable);
  const named = ({ variables: places, labels }: MapAxis): KarnaughAxis => ({
    names: places.map((place) => nameOf(open[place])),
    labels,
  });
  const axes = mapAxes(open.length);
  const vocabulary = { spell, nameOf: () => undefined, notation: notationOfProblem(problem) };
  const isDnf = params.form === 'dnf';
  return {
    title: kinds[at] === 'all' ? 'all constraints' : headings[at].text,
    sheets: named(axes.sheets),
    rows: named(axes.rows),
    columns: named(axes.columns),
    values: axes.sheets.labels.map((sheet) =>
      axes.rows.labels.map((row) =>
        axes.columns.labels.map((label) => rows[parseInt(sheet + row + label, 2)][variables.length] === true),
      ),
    ),
    groups: lists.map((list) => {
      const formula = formulaOfExpression(applied(isDnf ? Op.And : Op.Or, list));
      // A clause's loop is around the cells that it makes false.
      const cube = open.map((variable) =>
        list.includes(variable) ? isDnf : list.includes(-variable) ? !isDnf : undefined,
      );
      return {
        text: [...formulaPieces(formula, formula.roots[0], vocabulary)].join(''),
        loops: loopsOf(cube),
      };
    }),
    form: params.form,
    isMinimal,
  };
}
