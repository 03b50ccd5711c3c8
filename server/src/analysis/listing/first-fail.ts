/** Which choice to decide next: the one with the fewest values left for the conflicts it has had (dom/wdeg). */
import { holds, type Literal, type Model } from '../../cnf/clauses.js';
import { ownerOf, type Codings } from '../../cnf/coding.js';
import type { Propagator } from '../counting/propagator.js';

/** Each decision looks at all values. With more of them, that costs more than it saves. */
const MOST_VALUES = 4096;

interface Choice {
  readonly first: number;
  readonly size: number;
  conflicts: number;
}

export class FirstFail {
  private readonly choices: Choice[] = [];
  private readonly byVariable = new Map<number, Choice>();

  /** It orders those of the variables that each stand for one value. */
  constructor(codings: Codings, variables: readonly number[]) {
    for (const first of codings.coded ? variables : []) {
      const owner = ownerOf(codings, first);
      if (owner?.first !== first || owner.coding.encoding !== 'direct') continue;
      const choice = { first, size: owner.coding.domain.size, conflicts: 0 };
      if (this.byVariable.size + choice.size > MOST_VALUES) break;
      this.choices.push(choice);
      for (let i = 0; i < choice.size; i++) this.byVariable.set(first + i, choice);
    }
  }

  get hasChoices(): boolean {
    return this.choices.length > 0;
  }

  /** A value that is still open, the one of `phases` if it can be. Nothing once all choices are made. */
  next(propagator: Propagator, phases: Model): Literal | undefined {
    let best: Literal | undefined;
    let bestScore = Infinity;
    for (const { first, size, conflicts } of this.choices) {
      let [open, value] = [0, 0];
      for (let variable = first; variable < first + size; variable++)
        if (!propagator.isAssigned(variable) && (open++ === 0 || holds(variable, phases))) value = variable;
      const score = open / (1 + conflicts);
      if (open > 0 && score < bestScore) [best, bestScore] = [value, score];
    }
    return best;
  }

  blame(decision: Literal): void {
    const choice = this.byVariable.get(Math.abs(decision));
    if (choice) choice.conflicts++;
  }
}
