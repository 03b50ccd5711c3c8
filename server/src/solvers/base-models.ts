/**
 * The models from which the `NearbySolver` starts. In a large feature model one question turns a whole subsystem off,
 * and the next needs it on. With several models that are far apart, neither has to change much.
 */
import type { Model } from '../cnf/clauses.js';
import { IntList } from '../text/int-list.js';
import type { LearningTrail } from './learning-trail.js';

const MOST_BASES = 128;
/** A literal whose negation is in this many clauses soon tells a far base from a near one. */
const TELLING = 32;
const MOST_BYTES = 32 << 20;
/**
 * A new model is stored as a further base if it differs in this many variables, and in one for each `BYTES_PER_CHANGE`
 * that must be copied. Otherwise it replaces its base.
 */
const FAR_APART = 16;
const BYTES_PER_CHANGE = 4096;

export interface ClauseRange {
  readonly first: number;
  readonly end: number;
}

export interface Base {
  /** Indexed by a literal's slot: 1 if the literal is true in this model. */
  readonly isInModel: Uint8Array;
  /** The clauses that were left out when this model was found. It may falsify them. */
  readonly unmet: ClauseRange;
  /** The first `agreed` literals of the trail are at the root level, and are known to be true in this model. */
  agreed: number;
}

export function baseOf(model: Model): Base {
  const isInModel = new Uint8Array(2 * model.length).map((_, slot) => model[slot >> 1] ^ (slot & 1));
  return { isInModel, unmet: { first: 0, end: 0 }, agreed: 0 };
}

export function flip({ isInModel }: Pick<Base, 'isInModel'>, variables: readonly number[]): void {
  for (const variable of variables) {
    isInModel[2 * variable] ^= 1;
    isInModel[2 * variable + 1] ^= 1;
  }
}

export class BaseModels {
  /** The one that was used last comes first. */
  private readonly bases: Base[];
  private readonly tellingFirst = new IntList();

  constructor(
    model: Model,
    private readonly state: LearningTrail,
  ) {
    this.bases = [baseOf(model)];
  }

  get current(): Base {
    return this.bases[0];
  }

  /** To be called when the root has been propagated anew. */
  forgetRoot(): void {
    for (const base of this.bases) base.agreed = 0;
  }

  /** Switches to the base in which the assumptions and their consequences can falsify the fewest clauses. */
  chooseNearest(): Base {
    const { bases, state } = this;
    const { trail, rootLength } = state;
    const { items, length } = this.assumedTellingFirst();
    let nearest = 0;
    let least = Infinity;
    for (let i = 0; i < bases.length && least > 0; i++) {
      const { isInModel } = bases[i];
      let cost = 0;
      for (let at = 0; at < length && cost < least; at++)
        if (!isInModel[items[at]]) cost += state.clausesAgainst(items[at]);
      if (cost < least) {
        nearest = i;
        least = cost;
      }
    }
    if (nearest > 0) bases.unshift(...bases.splice(nearest, 1));
    const [base] = bases;
    while (base.agreed < rootLength && base.isInModel[trail.items[base.agreed]]) base.agreed++;
    return base;
  }

  /** The trail above the root. */
  private assumedTellingFirst(): IntList {
    const { state, tellingFirst: list } = this;
    const { trail, rootLength } = state;
    list.length = 0;
    for (let at = rootLength; at < trail.length; at++)
      if (state.clausesAgainst(trail.items[at]) >= TELLING) list.push(trail.items[at]);
    for (let at = rootLength; at < trail.length; at++)
      if (state.clausesAgainst(trail.items[at]) < TELLING) list.push(trail.items[at]);
    return list;
  }

  /** The variables in which the trail differs from a base. */
  changesTo({ isInModel, agreed }: Base): number[] {
    const { trail } = this.state;
    const changed: number[] = [];
    for (let at = agreed; at < trail.length; at++)
      if (!isInModel[trail.items[at]]) changed.push(trail.items[at] >> 1);
    return changed;
  }

  /** Overlays the current base with the trail, and makes the result current. Returns the variables that changed. */
  adoptTrail(unmet: ClauseRange): number[] {
    const { bases, current } = this;
    const { rootLength } = this.state;
    const changed = this.changesTo(current);

    const bytes = current.isInModel.length;
    const isFar = changed.length >= Math.max(FAR_APART, bytes / BYTES_PER_CHANGE);
    const isInModel = isFar ? current.isInModel.slice() : current.isInModel;
    flip({ isInModel }, changed);
    bases.splice(0, isFar ? 0 : 1, { isInModel, unmet, agreed: rootLength });
    if (bases.length > Math.min(MOST_BASES, 1 + MOST_BYTES / bytes)) bases.pop();
    return changed;
  }
}
