/** Which columns a truth table has, and how they are headed. */
import type { NodeColumn, TableQuestion, TableVariable } from '../analysis/listing/truth-table.js';
import { assertionsOf, Valuation } from '../analysis/reasons/valuation.js';
import { upTo } from '../analysis/session.js';
import type { Literal } from '../cnf/clauses.js';
import { valuesOf, type Scalar } from '../cnf/domain.js';
import { isCoded, userVariablesOf } from '../cnf/user-variables.js';
import { holding, numberOf, userLabelOf } from '../cnf/variables.js';
import {
  constraintCountOf,
  isCounting,
  isTerm,
  Op,
  operandsOf,
  opOf,
  rootsOfConstraint,
  spanOfNode,
  tablesOf,
  tallyOf,
  type Formula,
} from '../formula/formula.js';
import { formulaOf } from '../formula/normal-forms.js';
import { constraintSpan, withDisplayNames, withFreeNames, type Problem } from '../formula/problem.js';
import { nodeWriter } from '../language/node-writer.js';
import { scan } from '../language/syntax/scanner.js';
import { Token, tokenText } from '../language/syntax/tokens.js';
import { SatlensError } from '../text/errors.js';
import { textOf, type Span } from '../text/source.js';
import { grouped, plural } from '../text/wording.js';
import { Refusal } from './refusal.js';
import { assume, type Setting } from './subject.js';

/** Of a column of a truth table. */
export interface Heading {
  readonly text: string;
  readonly kind: 'variable' | 'step' | 'constraint' | 'prove' | 'possible' | 'all';
  /** Of a number or a choice. Its cells are places among these. */
  readonly values?: readonly Scalar[];
}

export interface TablePlan {
  readonly headings: readonly Heading[];
  readonly question: TableQuestion;
}

export interface TableRequest {
  readonly steps?: boolean;
  readonly trueFirst?: boolean;
  readonly settings?: readonly Setting[];
}

type Column = Heading & NodeColumn;

/** Variables without an assumed value. */
export const MOST_IN_TABLE = 24;
const MOST_STEPS = 1000;

/** On one line, and without its comments. */
function asWritten({ source }: Problem, { start, end }: Span): string {
  const tokens = scan(textOf(source, start, end));
  return Array.from(
    tokens.starts,
    (at, token) => (token > 0 && at > tokens.ends[token - 1] ? ' ' : '') + tokenText(tokens, token),
  ).join('');
}

/** Gives the distinct subformulas their columns, across the constraints and the claims. */
class Steps {
  /** A number for each shape of subformula, and by formula and node the number that it has. */
  private readonly shapes = new Map<string, number>();
  private readonly shapeOf: Int32Array[];
  private readonly shown = new Set<number>();
  private readonly write: ReturnType<typeof nodeWriter>;

  constructor(
    private readonly problem: Problem,
    private readonly formulas: readonly Formula[],
  ) {
    this.shapeOf = formulas.map((formula) => this.shapesIn(formula));
    this.write = nodeWriter(problem, true);
  }

  /** The columns that go before this one. */
  *before({ formula: index, nodes }: NodeColumn, isAsWritten: boolean): Generator<Column> {
    const formula = this.formulas[index];
    const shapeOf = this.shapeOf[index];
    const reached = new Set(Array.from(nodes));
    const bodies = new Set<number>();
    for (const node of reached) {
      if (this.shown.has(shapeOf[node])) continue;
      if (opOf(formula, node) === Op.Use) bodies.add(formula.left[node]);
      for (const operand of operandsOf(formula, node)) reached.add(operand);
    }
    for (const node of Int32Array.from(reached).sort()) {
      const op = opOf(formula, node);
      if (op <= Op.Constant || isTerm(op) || bodies.has(node) || this.shown.has(shapeOf[node])) continue;
      if (this.shown.add(shapeOf[node]).size > MOST_STEPS)
        throw new SatlensError(
          `A table has at most ${grouped(MOST_STEPS)} steps. Leave them out, or take a part of the formula.`,
        );
      if (nodes.length === 1 && node === nodes[0]) continue;
      const text = isAsWritten
        ? asWritten(this.problem, spanOfNode(formula, node))
        : this.write(formula, node);
      yield { text, kind: 'step', formula: index, nodes: [node] };
    }
  }

  private shapesIn(formula: Formula): Int32Array {
    const shapeOf = new Int32Array(formula.ops.length);
    for (let node = 0; node < shapeOf.length; node++) {
      const op = opOf(formula, node);
      const own =
        op <= Op.Constant
          ? formula.left[node]
          : isCounting(op)
            ? JSON.stringify(tallyOf(formula, node))
            : op === Op.Use
              ? asWritten(this.problem, spanOfNode(formula, node))
              : op > Op.Exactly
                ? JSON.stringify(detailOf(formula, node))
                : '';
      const key = `${op} ${own} ${Array.from(operandsOf(formula, node), (operand) => shapeOf[operand]).join()}`;
      if (!this.shapes.has(key)) this.shapes.set(key, this.shapes.size);
      shapeOf[node] = this.shapes.get(key) ?? 0;
    }
    return shapeOf;
  }
}

/** What tells a node about terms from another with the same operands. */
function detailOf(formula: Formula, node: number): unknown {
  const { constants, sets, lookups } = tablesOf(formula);
  const tables: Partial<Record<Op, readonly unknown[]>> = {
    [Op.Scalar]: constants,
    [Op.Member]: sets,
    [Op.Lookup]: lookups,
    [Op.Select]: lookups,
    [Op.Circuit]: lookups,
  };
  return tables[opOf(formula, node)]?.[formula.left[node]] ?? formula.left[node];
}

/** In the order of their columns. Throws if their values would make too many rows. */
function variablesWithValues({ variables }: Problem, assumptions: readonly Literal[]): TableVariable[] {
  if (!variables.coded)
    return upTo(variables.count, 1)
      .sort((a, b) => numberOf(variables, a) - numberOf(variables, b))
      .map((first) => ({ first }));
  const known = new Valuation(variables.count, assertionsOf(variables, assumptions));
  const all = userVariablesOf(variables, variables.count);
  const sizes = all.map((each) =>
    isCoded(each) ? known.valuesLeft(each).size : Number(known.isOpen(each)) + 1,
  );
  const excess = Math.ceil(sizes.reduce((bits, size) => bits + Math.log2(size || 1), 0) - MOST_IN_TABLE);
  if (excess > 0) {
    const message = `A table of these variables is too long: the limit is ${grouped(2 ** MOST_IN_TABLE)} rows.`;
    throw new Refusal(message, { code: 'table-too-long', excess: 0 });
  }
  return all.map((each) => (isCoded(each) ? { ...each, values: valuesOf(known.valuesLeft(each)) } : each));
}

/** The problem with every variable held, and the assumptions. Throws if there would be too many rows. */
function withAllVariables(
  given: Problem,
  settings: readonly Setting[],
): { problem: Problem; assumptions: Literal[] } {
  const { problem, assumptions } = assume(withFreeNames(given), settings);
  const { total, coded } = problem.variables;
  const open = total - new Set(assumptions.map(Math.abs)).size;
  if (open > MOST_IN_TABLE && !coded) {
    throw new Refusal(
      `A table of ${plural(open, assumptions.length > 0 ? 'open variable' : 'variable')} is too long: the limit is ${MOST_IN_TABLE}.`,
      { code: 'table-too-long', excess: open - MOST_IN_TABLE },
    );
  }
  return { problem: { ...problem, variables: holding(problem.variables, upTo(total, 1)) }, assumptions };
}

export function planTable(given: Problem, { steps, trueFirst, settings = [] }: TableRequest): TablePlan {
  const { problem, assumptions } = withAllVariables(withDisplayNames(given), settings);
  const { variables, claims, logic, format } = problem;
  const order = variablesWithValues(problem, assumptions);
  const rules = formulaOf(logic, problem.clauseSpans);
  const formulas = claims ? [rules, claims.formula] : [rules];
  const write = nodeWriter(given);
  const statements = upTo(constraintCountOf(rules)).map((constraint): Column & Span => {
    const span = constraintSpan(problem, constraint);
    const nodes = rootsOfConstraint(rules, constraint);
    const text = format === 'bool' ? asWritten(problem, span) : write(rules, nodes[0]);
    return { ...span, text, kind: 'constraint', formula: 0, nodes };
  });
  const all: Column[] =
    statements.length > 1 || (statements.length === 0 && !claims)
      ? [{ text: 'all', kind: 'all', formula: 0, nodes: rules.roots }]
      : [];
  for (const [claim, { kind, span }] of claims?.list.entries() ?? []) {
    if (span)
      statements.push({
        ...span,
        text: asWritten(problem, span),
        kind,
        formula: 1,
        nodes: rootsOfConstraint(formulas[1], claim),
      });
  }

  const stepper = steps ? new Steps(given, formulas) : undefined;
  // The text of a statement with values is a template, so its steps must be printed from the expansion, and not quoted.
  // So must those of clauses and sequents, whose commas stand for connectives.
  const hasValues = (text: string): boolean =>
    scan(text).kinds.some(
      (kind: Token) => kind === Token.Turnstile || (kind >= Token.OpenBracket && kind < Token.Prove),
    );
  const hasTemplates = [...(problem.definitionNames?.values() ?? [])].some((name) => name.endsWith(')'));
  const columns = statements
    .sort((a, b) => a.start - b.start)
    .flatMap((column) => [
      ...(stepper?.before(column, format === 'bool' && !hasTemplates && !hasValues(column.text)) ?? []),
      column,
    ])
    .concat(all);

  return {
    headings: [
      ...order.map((variable): Heading => ({
        text: userLabelOf(variables, variable),
        kind: 'variable',
        ...(variable.values && { values: variable.values }),
      })),
      ...columns.map(({ text, kind }) => ({ text, kind })),
    ],
    question: {
      variables: order,
      variableCount: variables.count,
      formulas,
      columns: columns.map(({ formula, nodes }) => ({ formula, nodes })),
      assumptions,
      isTrueFirst: trueFirst,
    },
  };
}
