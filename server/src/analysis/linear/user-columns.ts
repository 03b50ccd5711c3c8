/** The user's variables as the first columns of a program. */
import type { Literal, Model } from '../../cnf/clauses.js';
import {
  restrictionOf,
  setValues,
  variablesOfRuns,
  widthOf,
  ownerOf,
  type CodedVariable,
} from '../../cnf/coding.js';
import { firstOf, hasValue, leastOf, mostOf, valuesOf, type Scalar } from '../../cnf/domain.js';
import type { Logic } from '../../formula/problem.js';
import { complement, constantForm, type Form, type ProgramBuilder, type Row } from './program.js';

/** A function of a variable that has a column for each value. It is `values[i]` if the column `first + i` is 1. */
export interface Table {
  readonly first: number;
  readonly values: readonly Scalar[];
}

export class UserColumns {
  readonly count: number;
  /** By Boolean variable, and by the first of those that hold a number or a choice. */
  private readonly firstColumns: Int32Array;
  private readonly booleans: number[] = [];
  /** The rows which say that a variable has one of its values. No two share a column. */
  readonly choices: readonly Row[];

  constructor(
    private readonly program: ProgramBuilder,
    private readonly logic: Logic,
  ) {
    const end = logic.variableCount - (logic.atoms?.length ?? 0);
    const coded = variablesOfRuns(logic.coded);
    this.firstColumns = new Int32Array(logic.variableCount + 1);
    for (let variable = 1, next = coded.next(); variable <= end;) {
      this.firstColumns[variable] = program.lower.length;
      if (!next.done && next.value.first === variable) {
        this.addCoded(next.value);
        variable += widthOf(next.value.coding);
        next = coded.next();
      } else {
        program.newColumn();
        this.booleans.push(variable++);
      }
    }
    this.count = program.lower.length;
    this.choices = [...program.rows];
  }

  private addCoded({ coding: { domain, encoding } }: CodedVariable): void {
    const { program } = this;
    if (encoding === 'direct')
      program.require(program.sum(valuesOf(domain).map(() => program.newColumn())), 1, 1);
    else program.newColumn(leastOf(domain), mostOf(domain));
  }

  tableOf({ first, coding }: CodedVariable): Table | undefined {
    return coding.encoding === 'direct'
      ? { first: this.firstColumns[first], values: valuesOf(coding.domain) }
      : undefined;
  }

  /** Of a Boolean variable, or of a number that has no table. */
  formOf(variable: number): Form {
    return this.program.column(this.firstColumns[variable]);
  }

  /** Of a table of numbers. */
  formOfTable({ first, values }: Table): Form {
    const weights: number[] = [];
    const columns: number[] = [];
    let size = 0;
    (values as number[]).forEach((value, i) => {
      if (value === 0) return;
      columns.push(first + i);
      weights.push(value);
      size += Math.abs(value);
    });
    return columns.length === 0 ? constantForm(0) : { columns, weights, constant: 0, size };
  }

  /** Adds what the literals say, as far as rows can. */
  assume(literals: readonly Literal[], isGiven: boolean): void {
    const { program, logic } = this;
    const assumed = new Set(literals);
    for (const literal of literals) {
      const origin = isGiven ? {} : { assumptions: [literal] };
      const variable = Math.abs(literal);
      const restriction = restrictionOf(logic, literal);
      const owner = ownerOf(logic, variable);
      const table = restriction && this.tableOf(restriction);
      if (restriction && table) {
        const values = table.values.map((value) => Number(hasValue(restriction.values, value)));
        program.require(this.formOfTable({ ...table, values }), 1, Infinity, origin);
      } else if (restriction) {
        const { first, values } = restriction;

        if (values.size > 0) program.require(this.formOf(first), leastOf(values), mostOf(values), origin);
      } else if (!owner) {
        const form = this.formOf(variable);
        program.require(literal > 0 ? form : complement(form), 1, Infinity, origin);
      } else if (variable === owner.first) this.assumeBits(owner, assumed, isGiven);
    }
  }

  /** Single bits say nothing that is linear, and all of them a value.  */
  private assumeBits(
    { first, coding }: CodedVariable,
    assumed: ReadonlySet<Literal>,
    isGiven: boolean,
  ): void {
    const bits = Array.from({ length: widthOf(coding) }, (_, bit) => first + bit);
    if (!bits.every((bit) => assumed.has(bit) || assumed.has(-bit))) return;
    const value =
      bits.reduceRight((high, bit) => 2 * high + Number(assumed.has(bit)), 0) + leastOf(coding.domain);
    this.program.require(
      this.formOf(first),
      value,
      value,
      isGiven ? {} : { assumptions: bits.map((bit) => (assumed.has(bit) ? bit : -bit)) },
    );
  }

  /** The assignment at a point whose values are whole. Nothing if a number is not in its domain. */
  modelAt(point: ArrayLike<number>): Model | undefined {
    const model = new Uint8Array(this.logic.variableCount + 1);
    for (const variable of this.booleans) model[variable] = point[this.firstColumns[variable]];
    let isInDomains = true;
    setValues(this.logic, model, (variable) => {
      const { domain } = variable.coding;
      const first = this.firstColumns[variable.first];
      const value =
        variable.coding.encoding === 'direct'
          ? valuesOf(domain).find((_, i) => point[first + i] === 1)
          : point[first];
      if (value !== undefined && hasValue(domain, value)) return value;
      isInDomains = false;
      return firstOf(domain);
    });
    return isInDomains ? model : undefined;
  }
}
