/** The user's numbers and choices in an encoding. The definitions say which patterns of their literals are values. */
import type { Literal } from '../../cnf/clauses.js';
import { variablesOfRuns, type CodedVariable, type Codings } from '../../cnf/coding.js';
import { isSymbolic, leastOf, mostOf, valuesOf, type Domain } from '../../cnf/domain.js';
import { heldIn } from '../../cnf/user-variables.js';
import { onceEach } from '../../text/once-each.js';
import { isAtLeast } from '../adders.js';
import type { SharedGates } from '../shared-gates.js';
import { linearOf, type Linear } from './linear.js';
import { isAmong, type EncodedTerm } from './operations.js';
import { atMostOneClauses, MOST_PAIRWISE } from './relation.js';
import { Sums } from './sums.js';
import { directUnary, orderedUnary, type Unary } from './unary.js';

class CodedVariables {
  readonly sums: Sums;
  private readonly known = new Map<number, EncodedTerm>();

  constructor(private readonly gates: SharedGates) {
    this.sums = new Sums(gates);
  }

  termOf(variable: CodedVariable): EncodedTerm {
    const term = this.known.get(variable.first) ?? this.defined(variable);
    this.known.set(variable.first, term);
    return term;
  }

  /** Defines every coded variable and atom of a problem, whether or not a constraint has it. */
  defineAll({ coded, atoms = [] }: Codings): void {
    for (const variable of variablesOfRuns(coded)) this.termOf(variable);
    for (const atom of atoms) {
      const relation = isAmong(this.sums, this.termOf(atom), atom.values);
      for (const clause of relation.clauses(true)) this.gates.define([-atom.variable, ...clause]);
      for (const clause of relation.clauses(false)) this.gates.define([atom.variable, ...clause]);
    }
  }

  private defined(variable: CodedVariable): EncodedTerm {
    const { gates, sums } = this;
    const { domain, encoding } = variable.coding;
    const literals = heldIn(variable);
    switch (encoding) {
      case 'order':
        return linearOf(orderedUnary(gates, valuesOf(domain) as number[], literals));
      case 'binary':
        return this.definedInBits(domain, literals);
      case 'direct': {
        const unary = directUnary(gates, valuesOf(domain), literals);
        gates.define(literals);
        if (literals.length > MOST_PAIRWISE) unary.atLeastAt(1);
        else for (const clause of atMostOneClauses(gates, literals)) gates.define(clause);
        sums.addGroup(literals, true);
        return isSymbolic(domain) ? (unary as Unary<string>) : linearOf(unary as Unary<number>);
      }
    }
  }

  private definedInBits(domain: Domain, bits: readonly Literal[]): Linear {
    const least = leastOf(domain);
    const reaches = (value: number): Literal => isAtLeast(this.gates, bits, BigInt(value - least));
    domain.intervals
      .slice(1)
      .forEach(([from], i) => this.gates.define([-reaches(domain.intervals[i][1] + 1), reaches(from)]));
    // A number is too large if it has a 1 where the largest has a 0, and all the 1s above that.
    const largest = BigInt(mostOf(domain) - least);
    const ones: Literal[] = [];
    for (let bit = bits.length - 1; bit >= 0; bit--) {
      if ((largest >> BigInt(bit)) & 1n) ones.push(-bits[bit]);
      else this.gates.define([...ones, -bits[bit]]);
    }
    return linearOf({ bits, least, most: mostOf(domain) });
  }
}

/** All formulas that are encoded with the same gates share their variables and sums. */
export const codedVariablesIn = onceEach((gates: SharedGates) => new CodedVariables(gates));
