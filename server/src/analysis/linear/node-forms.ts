/** The nodes of a formula as linear forms. A node that is not linear gets a column that is free to take its value. */
import {
  firstOf,
  hasValue,
  isSymbolic,
  leastOf,
  mostOf,
  ofValues,
  positionIn,
  valuesOf,
  type Domain,
  type Scalar,
} from '../../cnf/domain.js';
import { reachedNodes, splitConjunction, splitDisjunction, type Signed } from '../../formula/compact.js';
import {
  type BooleanOp,
  codedVariableAt,
  type ComparisonOp,
  type Formula,
  isComparison,
  isCounting,
  isTerm,
  Op,
  operandsOf,
  opOf,
  type RelationOp,
  tablesOf,
  tallyOf,
  type TermOp,
} from '../../formula/formula.js';
import { rangeOfOperation, rangesOf } from '../../formula/terms/ranges.js';
import { upTo } from '../session.js';
import type { HelperColumns } from './helper-columns.js';
import {
  complement,
  constantForm,
  isExact,
  ONE,
  plus,
  times,
  ZERO,
  type Form,
  type ProgramBuilder,
} from './program.js';
import type { Table, UserColumns } from './user-columns.js';

/** What the formulas of one program share. */
export interface Columns {
  readonly program: ProgramBuilder;
  readonly users: UserColumns;
  readonly helpers: HelperColumns;
}

/** `least ≤ sum ≤ most`. An end can be infinite. */
export interface Bounded {
  readonly sum: Form;
  readonly least: number;
  readonly most: number;
  /** Whether the sum and its bound are those that were written, so that a person can check a total of such bounds. */
  readonly isAsWritten: boolean;
}

/** The differences between two numbers for which they compare so. */
const differences: Record<Exclude<ComparisonOp, Op.Unequal>, readonly [number, number]> = {
  [Op.Equal]: [0, 0],
  [Op.Less]: [-Infinity, -1],
  [Op.LessOrEqual]: [-Infinity, 0],
  [Op.Greater]: [1, Infinity],
  [Op.GreaterOrEqual]: [0, Infinity],
};

export class NodeForms {
  private readonly forms: (Form | undefined)[];
  private readonly tables: (Table | undefined)[];
  private readonly ranges: readonly Domain[];

  /** It makes the forms of the wanted nodes. */
  constructor(
    private readonly columns: Columns,
    readonly formula: Formula,
    wanted: Iterable<Signed>,
  ) {
    this.forms = new Array<Form>(formula.ops.length);
    this.tables = new Array<Table>(formula.ops.length);
    this.ranges = formula.terms ? rangesOf(formula) : [];
    reachedNodes(formula, Int32Array.from(wanted)).forEach((isWanted, node) => isWanted && this.add(node));
  }

  /** Of a formula, or of a term that is a number. */
  formAt(node: Signed): Form {
    if (node < 0) return complement(this.formAt(~node));
    return (this.forms[node] ??= this.columns.users.formOfTable(this.tables[node] as Table));
  }

  /** Whether the term has this value. */
  hasValue(node: number, value: Scalar): Form {
    const { users, helpers, program } = this.columns;
    const table = this.tables[node];
    if (!hasValue(this.ranges[node], value)) return ZERO;
    if (this.ranges[node].size === 1) return ONE;
    program.spend(table?.values.length ?? 1);
    if (table)
      return users.formOfTable({ ...table, values: table.values.map((each) => Number(each === value)) });
    return typeof value === 'number'
      ? helpers.isBetween(this.formAt(node), value, value)
      : program.newColumn();
  }

  /** For each value that one of the terms can have, whether each has it. Nothing unless they all have tables. */
  takersOf(nodes: readonly number[]): Map<Scalar, Form[]> | undefined {
    const takers = new Map<Scalar, Form[]>();
    const note = (value: Scalar, truth: Form): unknown =>
      takers.get(value)?.push(truth) ?? takers.set(value, [truth]);
    for (const node of nodes) {
      const table = this.tables[node];
      if (table)
        table.values.forEach((value, i) => note(value, this.columns.program.column(table.first + i)));
      else if (this.ranges[node].size === 1) note(firstOf(this.ranges[node]), ONE);
      else return undefined;
    }
    return takers;
  }

  /** What a count or a comparison of numbers says. Its operands must be wanted. For `!=` it is what `=` says. */
  boundedAt(node: number): Bounded | undefined {
    const { formula, ranges } = this;
    const { program } = this.columns;
    const op = opOf(formula, node);
    const operands = Array.from(operandsOf(formula, node));
    if (isCounting(op)) {
      const { bound, weights } = tallyOf(formula, node);
      const items = operands.map((operand, i) =>
        weights ? times(this.formAt(operand), weights[i]) : this.formAt(operand),
      );
      return {
        sum: program.sum(items),
        least: op === Op.AtMost ? -Infinity : bound,
        most: op === Op.AtLeast ? Infinity : bound,
        // A bound that is out of reach is kept only as one more than there are items.
        isAsWritten: weights !== undefined || op === Op.AtMost || bound <= items.length,
      };
    }
    if (!isComparison(op) || operands.some((operand) => isSymbolic(ranges[operand]))) return undefined;
    const [a, b] = operands.map((operand) => this.formAt(operand));
    const [least, most] = differences[op === Op.Unequal ? Op.Equal : op];
    if (!isExact(a) || !isExact(b)) return undefined;
    if (b.columns.length === 0)
      return { sum: a, least: least + b.constant, most: most + b.constant, isAsWritten: true };
    if (a.columns.length === 0)
      return { sum: b, least: a.constant - most, most: a.constant - least, isAsWritten: true };
    return { sum: program.difference(a, b), least, most, isAsWritten: false };
  }

  /** The node as a function of one variable's values, if it is that. Its operands must be wanted. */
  tableAt(node: number): Table | undefined {
    const { formula, tables, ranges } = this;
    const op = opOf(formula, node);
    if (op === Op.DomainVariable) {
      const variable = codedVariableAt(formula, node);
      return variable.within ? undefined : this.columns.users.tableOf(variable);
    }
    if (op === Op.Use || op === Op.Indicator) return tables[operandsOf(formula, node)[0]];
    const apply = formula.terms && this.functionAt(node);
    if (!apply) return undefined;
    const operands = Array.from(operandsOf(formula, node));
    const open = operands.filter((operand) => opOf(formula, operand) !== Op.Scalar);
    const table = tables[open[0]];
    if (!table || !open.every((operand) => tables[operand]?.first === table.first)) return undefined;
    this.columns.program.spend(table.values.length * open.length);
    const valuesAt = (i: number) => (place: number) =>
      tables[operands[place]]?.values[i] ?? firstOf(ranges[operands[place]]);
    return { first: table.first, values: table.values.map((_, i) => apply(valuesAt(i))) };
  }

  /** The value of a node, from that of each operand by its place. */
  private functionAt(node: number): ((operand: (place: number) => Scalar) => Scalar) | undefined {
    const { formula } = this;
    const op = opOf(formula, node);
    const { sets, lookups } = tablesOf(formula);
    if (op === Op.Member) return (operand) => Number(hasValue(sets[formula.left[node]], operand(0)));
    if (op === Op.Equal || op === Op.Unequal)
      return (operand) => Number((operand(0) === operand(1)) === (op === Op.Equal));
    if (isComparison(op)) {
      const [least, most] = differences[op as keyof typeof differences];
      return (operand) => {
        const difference = Number(operand(0)) - Number(operand(1));
        return Number(least <= difference && difference <= most);
      };
    }
    if (op === Op.Lookup) {
      const { keys } = lookups[formula.left[node]];
      return (operand) =>
        operand(
          keys.length +
            keys.reduce((offset, axis, i) => offset * axis.size + positionIn(axis, operand(i)), 0),
        );
    }
    if (!isTerm(op) || op === Op.Scalar || op === Op.DomainVariable) return undefined;
    const places = upTo(operandsOf(formula, node).length);
    return (operand) =>
      firstOf(
        rangeOfOperation(
          op,
          places.map((place) => ofValues([operand(place)])),
        ),
      );
  }

  private add(node: number): void {
    if ((this.tables[node] = this.tableAt(node))) return;
    const op = opOf(this.formula, node);
    if (!isTerm(op)) return void (this.forms[node] = this.truthAt(node, op));
    const range = this.ranges[node];
    if (isSymbolic(range)) return;
    const form = range.size === 1 ? constantForm(leastOf(range)) : this.numberAt(node, op);
    this.forms[node] =
      form && (isExact(form) || range.size === 1)
        ? form
        : this.columns.program.newColumn(leastOf(range), mostOf(range));
  }

  private truthAt(node: number, op: BooleanOp | RelationOp): Form {
    const { formula } = this;
    const { program, helpers, users } = this.columns;
    if (op === Op.Variable) return users.formOf(formula.left[node]);
    const operands = Array.from(operandsOf(formula, node));
    const formAt = (each: Signed): Form => this.formAt(each);
    switch (op) {
      case Op.Constant:
        return constantForm(formula.left[node]);
      case Op.Not:
        return formAt(~operands[0]);
      case Op.Use:
        return formAt(operands[0]);
      case Op.And:
        return helpers.all(splitConjunction(formula, node).map(formAt));
      case Op.Or:
      case Op.Implies:
        return helpers.any(splitDisjunction(formula, node).map(formAt));
      case Op.Xor:
      case Op.Iff:
        return helpers.xor(formAt(operands[0]), formAt(op === Op.Xor ? operands[1] : ~operands[1]));
      case Op.Member: {
        const { intervals } = tablesOf(formula).sets[formula.left[node]];
        if (isSymbolic(this.ranges[operands[0]])) return program.newColumn();
        return program.sum(intervals.map(([from, to]) => helpers.isBetween(formAt(operands[0]), from, to)));
      }
      case Op.Select:
        return helpers.chosen(this.casesAt(node), 0, 1);
      case Op.AllDifferent:
      case Op.Circuit:
        return program.newColumn();
      default: {
        const bounded = this.boundedAt(node);
        const truth = bounded ? this.isWithin(bounded) : this.areSameSymbol(operands);
        return op === Op.Unequal ? complement(truth) : truth;
      }
    }
  }

  private isWithin({ sum, least, most }: Bounded): Form {
    const { helpers } = this.columns;
    if (most === Infinity) return helpers.isNotNegative(plus(sum, -least));
    return least === -Infinity
      ? helpers.isNotNegative(plus(times(sum, -1), most))
      : helpers.isBetween(sum, least, most);
  }

  private areSameSymbol([a, b]: readonly number[]): Form {
    const { program } = this.columns;
    if (!this.tables[a] || !this.tables[b] || !isSymbolic(this.ranges[a])) return program.newColumn();
    const same = program.newColumn();
    for (const value of valuesOf(this.ranges[a])) {
      const [x, y] = [this.hasValue(a, value), this.hasValue(b, value)];
      program.require(program.difference(same, program.sum([x, y])), -1);
      program.require(program.difference(program.sum([same, x]), y), -Infinity, 1);
    }
    return same;
  }

  private numberAt(node: number, op: TermOp): Form | undefined {
    const { formula } = this;
    const { program, helpers, users } = this.columns;
    const [least, most] = [leastOf(this.ranges[node]), mostOf(this.ranges[node])];
    if (op === Op.Lookup) return helpers.chosen(this.casesAt(node), least, most);
    const operands = Array.from(operandsOf(formula, node), (operand) => this.formAt(operand));
    const [a, b, c] = operands;
    switch (op) {
      case Op.DomainVariable:
        return codedVariableAt(formula, node).within ? undefined : users.formOf(formula.left[node]);
      case Op.Indicator:
        return a;
      case Op.Add:
        return program.sum(operands);
      case Op.Negate:
        return times(a, -1);
      case Op.Multiply:
        return this.product(node, least, most);
      case Op.If:
        return helpers.chosen(
          [
            [a, b],
            [complement(a), c],
          ],
          least,
          most,
        );
      case Op.Abs:
      case Op.Max:
      case Op.Min: {
        // Only the convex side, which is all that minimising a maximum needs.
        const result = program.newColumn(least, most);
        for (const operand of op === Op.Abs ? [a, times(a, -1)] : operands)
          program.require(times(program.difference(result, operand), op === Op.Min ? -1 : 1), 0);
        return result;
      }
      case Op.Scalar:
      case Op.Divide:
      case Op.Modulo:
        return undefined;
    }
  }

  private product(node: number, least: number, most: number): Form | undefined {
    const [a, b] = Array.from(operandsOf(this.formula, node));
    for (const [factor, other] of [
      [a, b],
      [b, a],
    ])
      if (this.ranges[factor].size === 1) return times(this.formAt(other), leastOf(this.ranges[factor]));
    for (const [bit, other] of [
      [a, b],
      [b, a],
    ])
      if (leastOf(this.ranges[bit]) === 0 && mostOf(this.ranges[bit]) === 1)
        return this.columns.helpers.chosen(
          [
            [this.formAt(bit), this.formAt(other)],
            [this.formAt(~bit), ZERO],
          ],
          least,
          most,
        );
    return undefined;
  }

  /** For each entry of a lookup, whether its indices point at it. */
  private casesAt(node: number): [Form, Form][] {
    const { formula } = this;
    const { keys } = tablesOf(formula).lookups[formula.left[node]];
    const operands = operandsOf(formula, node);
    const conditions = keys.reduce<Form[][]>(
      (before, axis, i) => {
        const matches = valuesOf(axis).map((key) => this.hasValue(operands[i], key));
        return before.flatMap((truths) => matches.map((match) => [...truths, match]));
      },
      [[]],
    );
    return conditions.flatMap((truths, offset): [Form, Form][] =>
      truths.includes(ZERO)
        ? []
        : [[this.columns.helpers.all(truths), this.formAt(operands[keys.length + offset])]],
    );
  }
}
