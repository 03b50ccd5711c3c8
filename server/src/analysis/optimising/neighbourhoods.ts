/** Large neighbourhood search: most variables keep their values in the best model, and the solver chooses the others. */
import { literalIn, type Literal, type Model } from '../../cnf/clauses.js';
import { ownerOf, widthOf } from '../../cnf/coding.js';
import { Random } from '../../cnf/random.js';
import { Op, opOf, type Formula } from '../../formula/formula.js';
import type { Logic } from '../../formula/problem.js';
import { upTo } from '../session.js';

const FIRST_SHARE = 0.1;
const GROWTH = 1.1;

export class Neighbourhoods {
  private readonly random = new Random();
  /** Of the Boolean variables that are set free. */
  private share = FIRST_SHARE;

  constructor(private readonly logic: Logic & { formula: Formula }) {}

  /** Frees the variables of a few constraints, since those must change together, and keeps the rest. */
  keptOf(model: Model): Literal[] {
    const { logic, random } = this;
    const { formula, variableCount } = logic;
    const { roots } = formula;
    const end = variableCount - (logic.atoms?.length ?? 0);
    const free = new Set<number>();
    const wanted = Math.ceil(this.share * end);
    const setFree = (variable: number): void => {
      const owner = ownerOf(logic, variable);
      for (const each of owner ? upTo(widthOf(owner.coding), owner.first) : [variable]) free.add(each);
    };
    for (let tries = 0; tries < wanted && free.size < wanted; tries++) {
      setFree(1 + random.below(end));
      if (roots.length === 0) continue;
      // A root's nodes stand just before it. Of a long one, a stretch is taken.
      const root = random.below(roots.length);
      const [first, last] = [root === 0 ? 0 : roots[root - 1] + 1, roots[root]];
      const start = random.below(last - first + 1);
      for (let i = 0; i <= last - first && free.size < wanted; i++) {
        const node = first + ((start + i) % (last - first + 1));
        const op = opOf(formula, node);
        if (op === Op.Variable || op === Op.DomainVariable) setFree(formula.left[node]);
      }
    }
    return upTo(end, 1).flatMap((variable) => (free.has(variable) ? [] : literalIn(model, variable)));
  }

  /** One that had no better model was too small, and one that the solver could not finish too large. */
  resize(wasExhausted: boolean): void {
    this.share = Math.min(1, wasExhausted ? this.share * GROWTH : this.share / GROWTH);
  }
}
