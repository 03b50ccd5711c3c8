/** What the readers of text and binary DRAT share. Each takes chunks that may end anywhere. */
import { withRoom } from './arrays.js';

export const HIGHEST_VARIABLE = 2 ** 31 - 1;

/** A proof that cannot be read. The message says why, and what to do. */
export class MalformedProof extends Error {}

export const CUT_OFF =
  'The proof is cut off in the middle of a clause. Let the solver run to its end, and check that the disk is not full.';
export const HUGE_VARIABLE = 'This number is too large for a variable. Check that the file is a DRAT proof.';

/** A step of a proof. It holds only during the call that it is given to. */
export interface Step {
  isDeletion: boolean;
  literals: Int32Array<ArrayBuffer>;
  size: number;
}

export abstract class DratReader {
  abstract readonly unit: 'line' | 'byte';
  /** In units, from 1: where the latest step starts, or where the proof is malformed. */
  position = 1;
  protected readonly step: Step = { isDeletion: false, literals: new Int32Array(64), size: 0 };

  constructor(private readonly take: (step: Step) => void) {}

  abstract read(chunk: Uint8Array): void;
  abstract end(): void;

  protected addLiteral(literal: number): void {
    const { step } = this;
    if (step.size === step.literals.length) step.literals = withRoom(step.literals, step.size + 1);
    step.literals[step.size++] = literal;
  }

  protected endStep(): void {
    this.take(this.step);
    this.step.isDeletion = false;
    this.step.size = 0;
  }
}
