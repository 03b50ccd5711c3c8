/**
 * The `direct` encoding, which has no helpers: remove the arrows, move the negations in, and distribute. It can be
 * exponentially larger than its formula, so it has a limit.
 */
import { clausesFrom, type Cnf, type Literal } from '../cnf/clauses.js';
import { atLeastClauses, atMostClauses, unequalClauses } from './forbidden-subsets.js';
import { countedOperands, Op, operandsOf, opOf, tallyOf, type Formula } from './formula.js';
import { partNodes } from './problem.js';

export const MOST_DIRECT_CLAUSES = 100_000;
/** In literals, for each clause that is allowed. Distributing can take long even where few clauses are left. */
const WORK_PER_CLAUSE = 300;

type Clause = readonly Literal[];
/** A node, or with `~` before it the node's negation. */
type Signed = number;

/** A conjunction or a disjunction, with all its operands however they are grouped. */
interface Junction {
  readonly isAll: boolean;
  readonly operands: readonly Signed[];
}

class TooLarge extends Error {}

const nodeOf = (signed: Signed): number => (signed < 0 ? ~signed : signed);

function withoutNegations(formula: Formula, signed: Signed): Signed {
  while (opOf(formula, nodeOf(signed)) === Op.Not)
    signed = signed < 0 ? formula.left[~signed] : ~formula.left[signed];
  return signed;
}

/** De Morgan's laws, and `a -> b` as `not a or b`. */
function pairOf(formula: Formula, signed: Signed): Junction | undefined {
  const node = nodeOf(signed);
  const op = opOf(formula, node);
  if (op !== Op.And && op !== Op.Or && op !== Op.Implies) return undefined;
  const operands = [op === Op.Implies ? ~formula.left[node] : formula.left[node], formula.right[node]];
  return {
    isAll: (op === Op.And) === signed >= 0,
    operands: operands.map((operand) => withoutNegations(formula, signed < 0 ? ~operand : operand)),
  };
}

function junctionOf(formula: Formula, signed: Signed): Junction | undefined {
  const top = pairOf(formula, signed);
  if (!top) return undefined;
  const operands: Signed[] = [];
  const pending = top.operands.toReversed();
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const inner = pairOf(formula, next);
    if (inner?.isAll === top.isAll) pending.push(inner.operands[1], inner.operands[0]);
    else operands.push(next);
  }
  return { isAll: top.isAll, operands };
}

class Distributor {
  private readonly known = new Map<Signed, readonly Clause[]>();
  private work = 0;

  constructor(
    private readonly formula: Formula,
    private readonly most: number,
  ) {}

  /** A part that is a clause already stays one, even if it always holds, so that a student finds it again. */
  clausesOfPart(part: number): readonly Clause[] {
    const { formula } = this;
    const top = withoutNegations(formula, part);
    const { isAll, operands } = junctionOf(formula, top) ?? { isAll: false, operands: [top] };
    if (!isAll && operands.every((operand) => opOf(formula, nodeOf(operand)) === Op.Variable))
      return [[...new Set(operands.map((operand) => this.literalOf(operand)))]];
    for (const signed of this.neededFor(top)) this.known.set(signed, this.distribute(signed));
    return this.of(top);
  }

  /** Those that are not known yet, operands first. */
  private neededFor(top: Signed): Signed[] {
    const { formula } = this;
    const needed = new Set([top]);
    for (const signed of needed) {
      if (this.known.has(signed)) continue;
      for (const operand of junctionOf(formula, signed)?.operands ?? this.otherOperandsOf(signed))
        needed.add(withoutNegations(formula, operand));
    }
    return [...needed].filter((signed) => !this.known.has(signed)).sort((a, b) => nodeOf(a) - nodeOf(b));
  }

  /** The clauses of a negation can be many more, so only the signs that are used are asked for. */
  private otherOperandsOf(signed: Signed): Signed[] {
    const node = nodeOf(signed);
    const op = opOf(this.formula, node);
    const { weights } = tallyOf(this.formula, node);
    return Array.from(operandsOf(this.formula, node)).flatMap((operand, i) => {
      if (op !== Op.Use && op !== Op.AtMost && op !== Op.AtLeast) return [operand, ~operand];
      const flips =
        Number(signed < 0) + Number(op === Op.AtMost) + Number(op !== Op.Use && (weights?.[i] ?? 1) < 0);
      return flips % 2 === 0 ? operand : ~operand;
    });
  }

  private of(signed: Signed): readonly Clause[] {
    return this.known.get(withoutNegations(this.formula, signed)) as readonly Clause[];
  }

  private literalOf(signed: Signed): Literal {
    return signed < 0 ? -this.formula.left[~signed] : this.formula.left[signed];
  }

  private distribute(signed: Signed): readonly Clause[] {
    const { formula } = this;
    const junction = junctionOf(formula, signed);
    if (junction)
      return this.all(junction.isAll ? junction.operands.map((operand) => [operand]) : [junction.operands]);
    const node = nodeOf(signed);
    const op = opOf(formula, node);
    const a = formula.left[node];
    const b = formula.right[node];
    if (op === Op.Variable) return [[this.literalOf(signed)]];
    if (op === Op.Constant) return (a === 1) === signed >= 0 ? [] : [[]];
    if (op === Op.Use) return this.of(signed < 0 ? ~a : a);
    if (op === Op.Iff || op === Op.Xor)
      return this.all(
        (op === Op.Iff) === signed >= 0
          ? [
              [~a, b],
              [a, ~b],
            ]
          : [
              [a, b],
              [~a, ~b],
            ],
      );
    return this.all(this.forbiddenBy(signed));
  }

  private *forbiddenBy(signed: Signed): Generator<Signed[]> {
    const node = nodeOf(signed);
    const op = opOf(this.formula, node);
    const operands = countedOperands(this.formula, node);
    const { bound, weights = Array.from(operands, () => 1) } = tallyOf(this.formula, node);
    const onWork = (): void => this.spend(1);
    const atMost = (most: number): Iterable<number[]> => atMostClauses(weights, most, onWork);
    const atLeast = (least: number): Iterable<number[]> => atLeastClauses(weights, least, onWork);
    const whenTrue = [
      ...(op === Op.AtMost ? [] : [atLeast(bound)]),
      ...(op === Op.AtLeast ? [] : [atMost(bound)]),
    ];
    const whenFalse =
      op === Op.Exactly
        ? unequalClauses(weights, bound, onWork)
        : op === Op.AtMost
          ? atLeast(bound + 1)
          : atMost(bound - 1);
    for (const clauses of signed < 0 ? [whenFalse] : whenTrue)
      for (const clause of clauses)
        yield clause.map((at) => (at > 0 ? operands[at - 1] : ~operands[-at - 1]));
  }

  /** The conjunction of some disjunctions, with each clause once. */
  private all(disjunctions: Iterable<readonly Signed[]>): Clause[] {
    const clauses = new Map<string, Clause>();
    for (const disjunction of disjunctions) {
      for (const clause of this.any(disjunction)) {
        const key = clause.toSorted((a, b) => a - b).join();
        if (!clauses.has(key)) clauses.set(key, clause);
      }
      if (clauses.size > this.most) throw new TooLarge();
    }
    return [...clauses.values()];
  }

  /** One clause for each way to take a clause from every operand. Those that always hold are left out. */
  private any(operands: readonly Signed[]): Clause[] {
    let products = [new Set<Literal>()];
    for (const operand of operands) {
      const clauses = this.of(operand);
      const longer: Set<Literal>[] = [];
      for (const product of products) {
        for (const clause of clauses) {
          this.spend(1 + clause.length + (clauses.length > 1 ? product.size : 0));
          if (clause.some((literal) => product.has(-literal))) continue;
          const joined = clauses.length > 1 ? new Set(product) : product;
          for (const literal of clause) joined.add(literal);
          if (longer.push(joined) > this.most) throw new TooLarge();
        }
      }
      products = longer;
    }
    return products.map((product) => [...product]);
  }

  private spend(work: number): void {
    if ((this.work += work) > WORK_PER_CLAUSE * this.most + this.formula.ops.length) throw new TooLarge();
  }
}

/** Nothing if that takes more than `most` clauses, on the way or in the end. The formula has no terms. */
export function directCnf(
  formula: Formula,
  variableCount: number,
  most = MOST_DIRECT_CLAUSES,
): Cnf | undefined {
  const distributor = new Distributor(formula, most);
  const clauses: Clause[] = [];
  try {
    for (const part of partNodes(formula))
      for (const clause of distributor.clausesOfPart(part)) if (clauses.push(clause) > most) return undefined;
  } catch (error) {
    if (error instanceof TooLarge) return undefined;
    throw error;
  }
  return { variableCount, clauses: clausesFrom(clauses) };
}
