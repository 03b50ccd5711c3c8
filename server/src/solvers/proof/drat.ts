/** Checks a DRAT proof that comes in chunks, and tells the result in the proof's own numbers and lines. */
import { SatlensError } from '../../text/errors.js';
import { grouped } from '../../text/wording.js';
import { withRoom } from './arrays.js';
import { BinaryDratReader, isBinaryDrat } from './binary-drat.js';
import { type ClauseList, ProofChecker } from './checker.js';
import { type DratReader, MalformedProof, type Step } from './drat-reader.js';
import { Numbering } from './numbering.js';
import { TextDratReader } from './text-drat.js';

export interface Refuted {
  readonly variableCount: number;
  readonly inputs: readonly ClauseList[];
  /** The proof's number for each variable, if the two differ. */
  readonly numbers?: Int32Array;
}

export interface WrongLemma {
  /** From 1. Deletions do not count. */
  readonly number: number;
  /** In a proof that is text. */
  readonly line?: number;
  /** Its first literal, and then the others by their variables. */
  readonly literals: readonly number[];
}

export interface ProofVerdict {
  readonly valid: boolean;
  readonly lemmas: number;
  readonly deletions: number;
  /** How many deletions name a clause that is not there. That is harmless, but a sign of another file's proof. */
  readonly unmatchedDeletions: number;
  /** A lemma that does not follow. If a proof that is not valid has none, it ends before it refutes anything. */
  readonly lemma?: WrongLemma;
}

const BYTE_ORDER_MARK = [0xef, 0xbb, 0xbf];
/** Bytes that are read in a microsecond, roughly. */
const BYTES_PER_TICK = 64;
const TOO_LARGE =
  'The proof is too large: the lemmas up to here fill the memory that the checker can get. Use a native checker, such as drat-trim.';

export class DratCheck {
  private readonly checker: ProofChecker;
  private readonly numbering: Numbering;
  private reader?: DratReader;
  /** By the number of a lemma, in a proof that is text. */
  private lines = new Int32Array(1024);
  private readonly counts = { lemmas: 0, deletions: 0, unmatchedDeletions: 0 };

  /** `name` is what messages call the proof. `tick` is that of `ProofChecker`. */
  constructor(
    { variableCount, inputs, numbers }: Refuted,
    private readonly name: string,
    private readonly tick: (work: number) => void,
  ) {
    this.checker = new ProofChecker(variableCount, inputs, tick);
    this.numbering = new Numbering(variableCount, numbers);
  }

  /** The first chunk must be long enough to tell text from binary. */
  read(chunk: Uint8Array): void {
    this.tick(chunk.length / BYTES_PER_TICK);
    const hasMark = !this.reader && BYTE_ORDER_MARK.every((byte, i) => chunk[i] === byte);
    const reader = (this.reader ??= new (isBinaryDrat(chunk) ? BinaryDratReader : TextDratReader)((step) =>
      this.take(step),
    ));
    this.placingErrors(() => reader.read(hasMark ? chunk.subarray(BYTE_ORDER_MARK.length) : chunk));
  }

  /** Ask once, after the last chunk. */
  verdict(): ProofVerdict {
    this.placingErrors(() => this.reader?.end());
    const outcome = this.checker.check();
    const verdict = { valid: outcome.kind === 'refuted', ...this.counts };
    if (outcome.kind !== 'wrong-lemma') return verdict;
    const { number } = outcome;
    const literals = outcome.literals.map((literal) => this.numbering.inProof(literal));
    const others = literals.splice(1).sort((a, b) => Math.abs(a) - Math.abs(b));
    const place = this.reader?.unit === 'line' && { line: this.lines[number] };
    return { ...verdict, lemma: { number, ...place, literals: literals.concat(others) } };
  }

  private take({ isDeletion, literals, size }: Step): void {
    const { checker, counts, reader } = this;
    this.numbering.translate(literals, size);
    if (isDeletion) {
      counts.deletions++;
      if (!checker.delete(literals, 0, size)) counts.unmatchedDeletions++;
      return;
    }
    counts.lemmas++;
    checker.addLemma(literals, 0, size);
    if (reader?.unit !== 'line') return;
    this.lines = withRoom(this.lines, counts.lemmas + 1);
    this.lines[counts.lemmas] = reader.position;
  }

  private placingErrors(work: () => void): void {
    try {
      work();
    } catch (error) {
      // An array or a map that cannot grow throws a `RangeError`.
      if (!this.reader || !(error instanceof MalformedProof || error instanceof RangeError)) throw error;
      const { unit, position } = this.reader;
      const place = unit === 'line' ? `${this.name}:${position}` : `${this.name}, byte ${grouped(position)}`;
      throw new SatlensError(`${place}: ${error instanceof MalformedProof ? error.message : TOO_LARGE}`);
    }
  }
}
