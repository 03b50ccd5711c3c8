/** What each item adds to an objective, and which wishes were not met. */
import type { Model } from '../../cnf/clauses.js';
import { familyOf } from '../../cnf/families.js';
import { labelOf } from '../../cnf/variables.js';
import { breakdownOf, type Contribution } from '../../formula/breakdown.js';
import { isTerm, Op, operandsOf, opOf, spanOfNode, tablesOf } from '../../formula/formula.js';
import type { Objectives } from '../../formula/objectives.js';
import type { Problem } from '../../formula/problem.js';
import { codedSpellerFor, spelled } from '../../formula/spelling.js';
import { subformula } from '../../formula/subformula.js';
import { formulaPieces } from '../../formula/writing.js';
import { decimalText } from '../../text/decimal.js';
import { placeOf, placeText } from '../../text/places.js';
import { excerptOf, type Span } from '../../text/source.js';
import { grouped, printable } from '../../text/wording.js';
import { settingsAmong } from './columns.js';
import { objectiveName } from './scores.js';
import { settingsText } from './settings.js';

/** An item of an objective. The numbers are in decimal. */
export interface BreakdownItem {
  /** It is there only if the problem has several files. */
  readonly file?: string;
  readonly line: number;
  readonly column: number;
  readonly text: string;
  readonly weight: string;
  readonly adds: string;
  /** For a formula: whether it has the truth that the objective prefers. */
  readonly met?: boolean;
}

/** One objective in one model. Its value is `fixed` and all that its items add. */
export interface ObjectiveBreakdown {
  readonly items: readonly BreakdownItem[];
  readonly fixed: string;
}

const LONGEST_ITEM = 100;
const MOST_NODES = 200;
const MOST_VALUES = 3;

/** A list or a map has no name here, and would be written out entry by entry. A definition goes by its name. */
function isReadable({ formula, definitionNames }: Objectives, top: number): boolean {
  const reached = new Set([top]);
  for (const node of reached) {
    const op = opOf(formula, node);
    const left = formula.left[node];
    if (op === Op.Use && definitionNames?.has(left)) continue;
    if ((op === Op.Lookup || op === Op.Select) && !tablesOf(formula).lookups[left].family) return false;
    for (const operand of operandsOf(formula, node)) if (reached.add(operand).size > MOST_NODES) return false;
  }
  return true;
}

/** A number comes with the values that make it, and so does an item that is only quoted. */
function rowText(
  problem: Problem,
  objectives: Objectives,
  { node, weight }: Contribution,
  model: Model,
  places = 0,
): string {
  const { formula } = objectives;
  const text = itemText(problem, objectives, node);
  const isNumber = isTerm(opOf(formula, node));
  if (!isNumber && (problem.format === 'wcnf' || isReadable(objectives, node))) return text;
  const settings = settingsText(
    settingsAmong(problem.variables, subformula(formula, [node]).variables, model),
    MOST_VALUES,
  );
  if (opOf(formula, node) !== Op.DomainVariable) return `${text}, with ${settings}`;
  return weight === 10n ** BigInt(places) ? settings : `${settings}, at ${decimalText(weight, places)} each`;
}

/** In the user's names, with the real indices of an instance. */
function itemText({ format, source, variables }: Problem, objectives: Objectives, node: number): string {
  const { formula, definitionNames } = objectives;
  if (format === 'wcnf' || !isReadable(objectives, node))
    return excerptOf(source, spanOfNode(formula, node), LONGEST_ITEM);
  const spell = (variable: number): string => {
    const label = labelOf(variables, variable);
    // The text writes an element without the quotes that a flat file needs.
    return familyOf(variables.families ?? [], variable) ? label : spelled(label);
  };
  let text = '';
  for (const piece of formulaPieces(formula, node, {
    spell,
    spellCoded: codedSpellerFor(variables),
    nameOf: (body) => definitionNames?.get(body),
  }))
    if ((text += piece).length > LONGEST_ITEM) return `${text.slice(0, LONGEST_ITEM)}…`;
  return text;
}

export function breakdownJson(problem: Problem, model: Model): ObjectiveBreakdown[] {
  const { objectives, source } = problem;
  if (!objectives) return [];
  const { list, formula } = objectives;
  return breakdownOf(objectives, model).map(({ items, fixed }, i) => ({
    items: items.map(({ node, weight, amount, isMet }) => ({
      ...placeOf(source, formula.starts[node]),
      text: itemText(problem, objectives, node),
      weight: decimalText(weight, list[i].places),
      adds: decimalText(amount, list[i].places),
      ...(isMet !== undefined && { met: isMet }),
    })),
    fixed: decimalText(fixed, list[i].places),
  }));
}

export interface BreakdownList {
  readonly title: string;
  readonly rows: readonly { readonly amount: string; readonly text: string; readonly span?: Span }[];
  /** With those that `rows` leaves out. */
  readonly total: number;
}

/** For each objective, what is not met and what adds something, each the largest first. No list is empty. */
export function breakdownLists(problem: Problem, model: Model, most = Infinity): BreakdownList[][] {
  const { objectives } = problem;
  if (!objectives) return [];
  const { list, formula } = objectives;
  const size = (amount: bigint): bigint => (amount < 0n ? -amount : amount);
  return breakdownOf(objectives, model).map(({ items, fixed }, i) => {
    const listOf = (title: string, some: Contribution[], field: 'amount' | 'weight'): BreakdownList => ({
      title,
      total: some.length,
      rows: some
        .sort((a, b) => Number(size(b[field]) - size(a[field])))
        .slice(0, most)
        .map((item) => ({
          amount: decimalText(item[field], list[i].places),
          text: rowText(problem, objectives, item, model, list[i].places),
          span: spanOfNode(formula, item.node),
        })),
    });
    const adding = items.filter(({ amount }) => amount !== 0n);
    const unmet = items.filter(({ amount, isMet }) => amount === 0n && isMet === false);
    return [
      listOf('Not met', unmet, 'weight'),
      listOf(problem.format === 'wcnf' ? 'Soft clauses that are not met' : 'Adds', adding, 'amount'),
      {
        title: 'Fixed',
        total: Number(fixed !== 0n),
        rows: [{ amount: decimalText(fixed, list[i].places), text: 'in every model' }],
      },
    ].filter(({ total }) => total > 0);
  });
}

/** The rows of a list, with their amounts lined up. */
export function breakdownRows({ format, source }: Problem, { rows, total }: BreakdownList): string[] {
  const width = rows.reduce((widest, { amount }) => Math.max(widest, amount.length), 0);
  const lines = rows.map(({ amount, text, span }) => {
    const place = format === 'wcnf' && span ? `${placeText(placeOf(source, span.start))}  ` : '';
    return printable(`${amount.padStart(width)}  ${place}${text}`);
  });
  return total > rows.length ? [...lines, `…and ${grouped(total - rows.length)} more`] : lines;
}

export function* breakdownLines(problem: Problem, model: Model): Generator<string> {
  const objectives = problem.objectives?.list ?? [];
  for (const [i, lists] of breakdownLists(problem, model).entries()) {
    yield '';
    yield printable(
      `${objectiveName(problem, objectives[i])}:${lists.length === 0 ? ' no item adds anything.' : ''}`,
    );
    for (const list of lists) {
      yield `  ${list.title}:`;
      for (const row of breakdownRows(problem, list)) yield `    ${row}`;
    }
  }
}
