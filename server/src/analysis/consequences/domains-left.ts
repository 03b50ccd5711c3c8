/**
 * The values that each number or choice has in some model. Every model that is found settles one value of each
 * variable, and most others are found near it. Of a domain that is too large to try, only the ends are found.
 */
import { holds, literalIn, type Literal, type Model } from '../../cnf/clauses.js';
import {
  literalsOfValue,
  valueIn,
  variablesOfRuns,
  type CodedVariable,
  type Restriction,
} from '../../cnf/coding.js';
import { intersection, ofValues, range, valuesOf, type Scalar } from '../../cnf/domain.js';
import { heldIn } from '../../cnf/user-variables.js';
import { reasonIfInterrupted } from '../../solvers/budget.js';
import type { NearbySolver } from '../../solvers/nearby.js';
import type { Session } from '../session.js';
import type { Forced } from './forced.js';

export interface DomainLeft extends Restriction {
  /** If false, no model has a value outside `values`, but some inside may be in no model either. */
  readonly isExact: boolean;
}

const MOST_TRIED = 2000;

/** In the order of the variables. The session must have a model. If time runs out, the rest are not exact. */
export function findDomainsLeft(session: Session, forced?: Forced): DomainLeft[] {
  const { logic } = session;
  const variables = [...variablesOfRuns(logic.coded)];
  const left = variables.map((variable): DomainLeft => ({
    ...variable,
    values: variable.coding.domain,
    isExact: false,
  }));
  reasonIfInterrupted(() => {
    const prober = new Prober(session, variables, forced);
    variables.forEach((variable, i) => {
      const { domain, encoding } = variable.coding;
      if (encoding !== 'binary') return;
      const values = intersection(domain, range(prober.extreme(variable, -1), prober.extreme(variable, 1)));
      left[i] = { ...variable, values, isExact: values.size <= 2 };
    });
    left.forEach((known, i) => {
      if (known.values.size > MOST_TRIED && known.coding.encoding === 'binary') return;
      const values = ofValues(valuesOf(known.values).filter((value) => prober.canHave(i, value)));
      left[i] = { ...known, values, isExact: true };
    });
  });
  return left;
}

class Prober {
  /** By variable, the values that a model has shown. */
  private readonly seen: Set<Scalar>[];
  private readonly forced: ReadonlySet<Literal>;
  private readonly isBackboneWhole: boolean;
  private nearby?: NearbySolver;

  constructor(
    private readonly session: Session,
    private readonly variables: readonly CodedVariable[],
    forced?: Forced,
  ) {
    this.isBackboneWhole = forced?.complete === true;
    this.seen = variables.map(() => new Set());

    this.forced = new Set(forced?.literals);
    this.note(session.findModel() as Model);
  }

  canHave(index: number, value: Scalar): boolean {
    const { session } = this;
    const variable = this.variables[index];
    if (this.seen[index].has(value)) return true;
    const literals = literalsOfValue(variable, value);
    if (literals.some((literal) => this.forced.has(-literal))) return false;
    // The backbone has tried each single literal already.
    if (literals.length === 1 && this.isBackboneWhole) return true;
    session.budget.tick(10);
    const isNear = (this.nearby ??= session.nearbySolver()).attempt(literals);
    if (isNear !== undefined) return isNear;
    if (!session.oracle.solve(literals)) return false;
    this.note(session.oracle.model(session.logic.variableCount));
    return true;
  }

  /** The least or the largest value of a variable in bits, which are settled from the highest down. */
  extreme(variable: CodedVariable, sign: 1 | -1): number {
    const { oracle, logic } = this.session;
    const settled: Literal[] = [];
    let model = this.session.findModel() as Model;
    for (const bit of heldIn(variable).reverse()) {
      const wanted = sign * bit;
      if (!holds(wanted, model) && oracle.solve([...settled, wanted]))
        model = oracle.model(logic.variableCount);
      settled.push(literalIn(model, bit));
    }
    this.session.check(model);
    return Number(valueIn(model, variable));
  }

  private note(model: Model): void {
    this.variables.forEach((variable, i) => this.seen[i].add(valueIn(model, variable)));
  }
}
