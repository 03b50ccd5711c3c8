/** Columns that stand for a connective or a comparison, with the rows that define them. Equal ones are made once. */
import { complement, isExact, ONE, plus, times, ZERO, type Form, type ProgramBuilder } from './program.js';

/** A truth is a form that is 1 or 0. */
export class HelperColumns {
  private readonly known = new Map<string, Form>();
  /** By column: the form that is not negative just if it is 1. */
  readonly comparisons = new Map<number, Form>();

  constructor(private readonly program: ProgramBuilder) {}

  all(truths: readonly Form[]): Form {
    const { program } = this;
    if (truths.length === 1) return truths[0];
    const total = program.sum(truths);
    return this.shared(`&${truths.length}`, total, (all) => {
      for (const truth of truths) program.require(program.difference(truth, all), 0);
      program.require(program.difference(all, total), 1 - truths.length);
    });
  }

  any(truths: readonly Form[]): Form {
    return complement(this.all(truths.map(complement)));
  }

  xor(a: Form, b: Form): Form {
    return this.program.sum([a, b, times(this.all([a, b]), -2)]);
  }

  isNotNegative(form: Form): Form {
    const { program } = this;
    if (!isExact(form)) return program.newColumn();
    const [least, most] = program.boundsOf(form);
    if (least >= 0 || most < 0) return least >= 0 ? ONE : ZERO;
    return this.shared('>', form, (holds) => {
      this.comparisons.set(holds.columns[0], form);
      program.requireIf(holds, form);
      program.requireIf(complement(holds), plus(times(form, -1), -1));
    });
  }

  isBetween(form: Form, least: number, most: number): Form {
    return this.program.difference(
      this.isNotNegative(plus(form, -least)),
      this.isNotNegative(plus(form, -most - 1)),
    );
  }

  /** The term of the one case whose truth is 1. */
  chosen(cases: readonly (readonly [truth: Form, term: Form])[], least: number, most: number): Form {
    const { program } = this;
    if (cases.every(([, term]) => term.columns.length === 0))
      return program.sum(cases.map(([truth, term]) => times(truth, term.constant)));
    const result = program.newColumn(least, most);
    for (const [truth, term] of cases) {
      program.requireIf(truth, program.difference(result, term));
      program.requireIf(truth, program.difference(term, result));
    }
    return result;
  }

  private shared(kind: string, { columns, weights, constant }: Form, define: (helper: Form) => void): Form {
    const key = `${kind} ${constant} ${columns.join()} ${weights.join()}`;
    let helper = this.known.get(key);
    if (!helper) {
      this.known.set(key, (helper = this.program.newColumn()));
      define(helper);
    }
    return helper;
  }
}
