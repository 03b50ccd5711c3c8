/** What an argument has established so far: the truth of some Booleans, and what is left of each domain. */
import type { Literal } from '../../cnf/clauses.js';
import {
  opposite,
  ownerOf,
  patternOf,
  restrictionOf,
  valueIn,
  type CodedVariable,
  type Codings,
  type Restriction,
} from '../../cnf/coding.js';
import { intersection, ofValues, type Domain, type Scalar } from '../../cnf/domain.js';
import { heldIn, isCoded, type UserVariable } from '../../cnf/user-variables.js';

/** What one step says about one variable. */
export interface Assertion {
  /** For a number or a choice, it is the assumption that says the same, or else the variable's first. */
  readonly literal: Literal;
  readonly restriction?: Restriction;
}

/** The variable that it is about, or the first that holds it. */
export function subjectOf({ literal, restriction }: Assertion): number {
  return restriction?.first ?? Math.abs(literal);
}

export function denial({ literal, restriction }: Assertion): Assertion {
  return restriction ? { literal: -literal, restriction: opposite(restriction) } : { literal: -literal };
}

export function among(variable: CodedVariable, values: Domain): Assertion {
  return { literal: variable.first, restriction: { first: variable.first, coding: variable.coding, values } };
}

/** Nothing unless the literals give each variable that holds it just the truth which one value has. */
function valueSpelledBy(given: ReadonlySet<Literal>, { first, coding }: CodedVariable): Scalar | undefined {
  const held = heldIn({ first, coding });
  if (held.some((each) => given.has(each) === given.has(-each))) return undefined;
  const pattern = Uint8Array.from(held, (each) => Number(given.has(each)));
  const value = valueIn(pattern, { first: 0, coding });
  return patternOf({ first, coding }, value).every((literal) => given.has(literal)) ? value : undefined;
}

/** Literals that spell out a variable's whole value become one assertion. Single bits say nothing, and are left out. */
export function assertionsOf(codings: Codings, literals: Iterable<Literal>): Assertion[] {
  const given = new Set(literals);
  const isSpelled = new Map<number, boolean>();
  return [...given].flatMap((literal): Assertion | Assertion[] => {
    const owner = ownerOf(codings, Math.abs(literal));
    if (owner && !isSpelled.has(owner.first)) {
      const value = valueSpelledBy(given, owner);
      isSpelled.set(owner.first, value !== undefined);
      if (value !== undefined) return { ...among(owner, ofValues([value])), literal };
    }
    const restriction = restrictionOf(codings, literal);
    if (owner && (isSpelled.get(owner.first) || !restriction)) return [];
    return restriction ? { literal, restriction } : { literal };
  });
}

export class Valuation {
  /** By variable: 1, -1, or 0 if it is not known. */
  readonly truths: Int8Array;
  private readonly restrictions = new Map<number, { all: Restriction[]; left?: Domain }>();

  constructor(variableCount: number, known: readonly Assertion[] = []) {
    this.truths = new Int8Array(variableCount + 1);
    for (const assertion of known) this.add(assertion);
  }

  add({ literal, restriction }: Assertion): void {
    if (!restriction) return void (this.truths[Math.abs(literal)] = Math.sign(literal));
    const { all = [], left } = this.restrictions.get(restriction.first) ?? {};
    all.push(restriction);
    this.restrictions.set(restriction.first, { all, left: left && intersection(left, restriction.values) });
  }

  remove({ literal, restriction }: Assertion): void {
    if (!restriction) return void (this.truths[Math.abs(literal)] = 0);
    const all = this.restrictions.get(restriction.first)?.all.filter((each) => each !== restriction) ?? [];
    this.restrictions.set(restriction.first, { all });
  }

  valuesLeft({ first, coding }: CodedVariable): Domain {
    const known = this.restrictions.get(first);
    if (!known) return coding.domain;
    return (known.left ??= known.all.reduce((left, { values }) => intersection(left, values), coding.domain));
  }

  isOpen(variable: UserVariable): boolean {
    return isCoded(variable) ? this.valuesLeft(variable).size > 1 : this.truths[variable.first] === 0;
  }

  /** Runs `work` as if these were all the values that a variable has left. */
  narrowedTo<T>({ first }: CodedVariable, left: Domain, work: () => T): T {
    const before = this.restrictions.get(first);
    this.restrictions.set(first, { all: [], left });
    const result = work();
    this.restrictions.set(first, before ?? { all: [] });
    return result;
  }
}
