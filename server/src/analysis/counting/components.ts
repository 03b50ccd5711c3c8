/** Splits what is left of a problem into components that share no variable, whose counts therefore multiply. */
import { clauseCount } from '../../cnf/clauses.js';
import { findOccurrences, slotOf, type Occurrences } from '../../cnf/occurrences.js';
import { IntList } from '../../text/int-list.js';
import type { Propagator } from './propagator.js';

export interface Component {
  /**
   * The number of its variables, those variables ascending, and then its clauses that have lost a literal,
   * ascending. The clauses that are whole follow from the variables, so equal keys mean equal counts.
   */
  readonly key: IntList;
  /** The variable to decide next. */
  readonly choice: number;
  /** Whether it has a counted variable. If not, only whether it has a model matters. */
  readonly isCounted: boolean;
}

export interface Split {
  readonly components: Component[];
  /** The counted variables that no clause constrains any more. */
  readonly free: number;
}

export function variablesOf({ key }: Component): Int32Array {
  return key.items.subarray(1, 1 + key.items[0]);
}

export class Splitter {
  private readonly occurrences: Occurrences;
  /** What has the current `round` here has been visited in this split. */
  private readonly variableRounds: Float64Array;
  private readonly clauseRounds: Float64Array;
  private round = 0;
  private readonly degrees: Int32Array;
  private readonly variables = new IntList();
  private readonly shortened = new IntList();

  constructor(
    private readonly propagator: Propagator,
    private readonly isCounted: Uint8Array,
    /** Added to a variable's number of open clauses to choose the next decision. */
    private readonly priorities: Float64Array,
  ) {
    const { cnf } = propagator;
    this.occurrences = findOccurrences(cnf);
    this.variableRounds = new Float64Array(cnf.variableCount + 1);
    this.clauseRounds = new Float64Array(clauseCount(cnf.clauses));
    this.degrees = new Int32Array(cnf.variableCount + 1);
  }

  split(variables: Int32Array): Split {
    const components: Component[] = [];
    let free = 0;
    this.round++;
    for (let i = 0; i < variables.length; i++) {
      const variable = variables[i];
      if (this.variableRounds[variable] === this.round || this.propagator.isAssigned(variable)) continue;
      this.collectFrom(variable);
      if (this.variables.length === 1) free += this.isCounted[variable];
      else components.push(this.describe());
    }
    return { components, free };
  }

  private collectFrom(start: number): void {
    const { starts, clauses } = this.occurrences;
    const { variables, clauseRounds, round } = this;
    variables.length = this.shortened.length = 0;
    this.reach(start);
    for (let next = 0; next < variables.length; next++) {
      // The two signs of a variable have neighbouring slots.
      const slot = 2 * variables.items[next];
      for (let i = starts[slot], end = starts[slot + 2]; i < end; i++) {
        if (clauseRounds[clauses[i]] !== round) this.visitClause(clauses[i]);
      }
    }
  }

  private reach(variable: number): void {
    this.variableRounds[variable] = this.round;
    this.degrees[variable] = 0;
    this.variables.push(variable);
  }

  private visitClause(clause: number): void {
    const { values, cnf } = this.propagator;
    const { literals, offsets } = cnf.clauses;
    const start = offsets[clause];
    const end = offsets[clause + 1];
    this.clauseRounds[clause] = this.round;
    for (let i = start; i < end; i++) if (values[slotOf(literals[i])] > 0) return;
    let isWhole = true;
    for (let i = start; i < end; i++) {
      const variable = Math.abs(literals[i]);
      if (values[2 * variable] !== 0) isWhole = false;
      else {
        if (this.variableRounds[variable] !== this.round) this.reach(variable);
        this.degrees[variable]++;
      }
    }
    if (!isWhole) this.shortened.push(clause);
  }

  private describe(): Component {
    const { variables, shortened, isCounted } = this;
    const key = new IntList(1 + variables.length + shortened.length);
    key.length = 1 + variables.length + shortened.length;
    key.items[0] = variables.length;
    key.items.set(variables.view().sort(), 1);
    key.items.set(shortened.view().sort(), 1 + variables.length);

    let choice = 0;
    let best = -Infinity;
    for (let i = 0; i < variables.length; i++) {
      const variable = variables.items[i];
      const score = this.degrees[variable] + this.priorities[variable];
      // Counted variables must all be decided before any other is.
      if (
        isCounted[variable] > isCounted[choice] ||
        (isCounted[variable] === isCounted[choice] && score > best)
      ) {
        choice = variable;
        best = score;
      }
    }
    return { key, choice, isCounted: isCounted[choice] === 1 };
  }
}
