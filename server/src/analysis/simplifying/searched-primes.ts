/** With many variables the solver finds the prime terms, and only those at the points that turn out to matter. */
import { holds, literalIn, type Literal, type Model } from '../../cnf/clauses.js';
import { FormTooLarge } from '../../formula/expression.js';
import type { Cover, CoverRow, Term } from './cover.js';
import type { EncodedTarget, TargetFunction } from './target.js';

const covers = (term: Term, point: Model): boolean => term.every((literal) => holds(literal, point));

export class PrimeSearch implements Disposable {
  private readonly encoding: EncodedTarget;
  private readonly known = new Map<string, Term>();

  constructor(
    private readonly target: TargetFunction,
    private readonly mostLiterals: number,
  ) {
    this.encoding = target.encode();
  }

  /** Adds prime terms until the whole function is covered. Also returns the points that were uncovered. */
  completed(start: Cover): { cover: Cover; missed: Model[] } {
    using own = this.target.encode();
    const { oracle, on } = own;
    const cover: Term[] = [...start];
    const missed: Model[] = [];
    oracle.add([on]);
    for (const term of start) oracle.add(term.map((literal) => -literal));
    for (let literals = start.flat().length; oracle.solve();) {
      const point = oracle.model(this.target.goal.variableCount);
      const prime = this.primeWithin(this.termAt(point), point) ?? [];
      if ((literals += prime.length) > this.mostLiterals) throw new FormTooLarge();
      oracle.add(prime.map((literal) => -literal));
      cover.push(prime);
      missed.push(point);
    }
    return { cover, missed };
  }

  /** The cover without its spare terms, and for each of the others a point that only it covers. */
  irredundant(cover: Cover): { cover: Cover; points: Model[] } {
    using own = this.target.encode();
    const { oracle, on } = own;
    const { goal, variables, valueAt, budget } = this.target;
    // Prefer the values that few terms ask for, since such a point is likely to lie in only one term.
    const leanings = new Int32Array(goal.variableCount + 1);
    for (const literal of cover.flat()) leanings[Math.abs(literal)] += Math.sign(literal);
    const rare = Uint8Array.from(leanings, (leaning) => Number(leaning < 0));
    for (const variable of variables) oracle.prefer(literalIn(rare, variable));

    const avoiding = new Map(cover.map((term) => [term, oracle.newVariable()]));
    for (const [term, avoids] of avoiding) oracle.add([-avoids, ...term.map((literal) => -literal)]);
    const points: Model[] = [];
    for (const term of cover.toSorted((a, b) => b.length - a.length)) {
      const others = cover.filter((other) => other !== term && avoiding.has(other));
      const guess = rare.slice();
      for (const literal of term) guess[Math.abs(literal)] = Number(literal > 0);
      budget.tick(cover.length >> 3);
      if (valueAt(guess) && !others.some((other) => covers(other, guess))) points.push(guess);
      else if (oracle.solve([on, ...term, ...others.map((other) => avoiding.get(other) ?? 0)]))
        points.push(oracle.model(goal.variableCount));
      else avoiding.delete(term);
    }
    return { cover: [...avoiding.keys()], points };
  }

  /**
   * All prime terms that cover a point. Any further prime lacks some literal of one that was found, so the search
   * branches on the first literal that it lacks.
   */
  rowAt(point: Model): CoverRow {
    const row = new Set<Term>();
    const pending = [{ term: this.termAt(point), kept: [] as Literal[] }];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const available = new Set(next.term);
      const prime =
        [...row].find((found) => found.every((literal) => available.has(literal))) ??
        this.primeWithin(next.term, point);
      this.target.budget.tick(row.size);
      if (!prime) continue;
      row.add(prime);
      const kept = [...next.kept];
      for (const literal of prime.filter((each) => !kept.includes(each))) {
        if (!this.isNeeded(literal, point))
          pending.push({ term: next.term.filter((other) => other !== literal), kept: [...kept] });
        kept.push(literal);
      }
    }
    return [...row];
  }

  private termAt(point: Model): Term {
    return this.target.variables.map((variable) => literalIn(point, variable));
  }

  /**
   * A quick test: if the function must be false once this literal is flipped, every implicant at the point has the
   * literal.
   */
  private isNeeded(literal: Literal, point: Model): boolean {
    point[Math.abs(literal)] ^= 1;
    const value = this.target.valueAt(point);
    point[Math.abs(literal)] ^= 1;
    return value === false;
  }

  /** Shrinks a term to a prime implicant. Returns nothing if the term is not an implicant. */
  private primeWithin(term: Term, point: Model): Term | undefined {
    const { oracle, off } = this.encoding;
    const sufficient = (literals: Term): Term | undefined =>
      oracle.solve([off, ...literals]) ? undefined : literals.filter((literal) => oracle.failed(literal));
    let prime = sufficient(term);
    if (!prime) return undefined;
    for (const literal of prime) {
      if (prime.includes(literal) && !this.isNeeded(literal, point))
        prime = sufficient(prime.filter((other) => other !== literal)) ?? prime;
    }
    const key = prime.join();
    if (!this.known.has(key)) this.known.set(key, prime);
    return this.known.get(key);
  }

  [Symbol.dispose](): void {
    this.encoding[Symbol.dispose]();
  }
}
