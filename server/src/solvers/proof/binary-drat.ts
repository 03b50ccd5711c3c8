/**
 * Binary DRAT. A step is `a` or `d`, its literals, and a zero. A literal is twice its variable, plus 1 if it is
 * negative, in groups of seven bits with the lowest first.
 */
import { CUT_OFF, DratReader, HIGHEST_VARIABLE, HUGE_VARIABLE, MalformedProof } from './drat-reader.js';

const ADDITION = 0x61;
const DELETION = 0x64;
const MORE = 0x80;
const MOST_SCALE = MORE ** 4;
/** A proof that is cut off in its first clause has no zero, but is likely to have other bytes that text has not. */
const TELLING_BYTES = 8;

/** Text can start with `d` too, but it has no zero byte. */
export function isBinaryDrat(start: Uint8Array): boolean {
  if (start[0] !== ADDITION && start[0] !== DELETION) return false;
  return start.includes(0) || /[^\t\n\r -~]/.test(String.fromCharCode(...start.subarray(0, TELLING_BYTES)));
}

export class BinaryDratReader extends DratReader {
  readonly unit = 'byte';
  private bytesBefore = 0;
  private isInStep = false;
  /** The part of a literal that has been read, and the weight of its next byte. */
  private value = 0;
  private scale = 1;

  read(chunk: Uint8Array): void {
    let { value, scale } = this;
    for (let at = 0; at < chunk.length; at++) {
      const byte = chunk[at];
      if (!this.isInStep) this.startStep(byte, at);
      else if (byte >= MORE) {
        value += (byte - MORE) * scale;
        if ((scale *= MORE) > MOST_SCALE) throw new MalformedProof(HUGE_VARIABLE);
      } else if (byte === 0 && scale === 1) {
        this.isInStep = false;
        this.endStep();
      } else {
        value += byte * scale;
        if (value > 2 * HIGHEST_VARIABLE + 1) throw new MalformedProof(HUGE_VARIABLE);
        if (value < 2) throw damaged('This clause has the variable 0');
        this.addLiteral(value & 1 ? -(value >>> 1) : value >>> 1);
        value = 0;
        scale = 1;
      }
    }
    this.value = value;
    this.scale = scale;
    this.bytesBefore += chunk.length;
  }

  end(): void {
    if (this.isInStep) throw new MalformedProof(CUT_OFF);
  }

  private startStep(byte: number, at: number): void {
    this.position = this.bytesBefore + at + 1;
    if (byte !== ADDITION && byte !== DELETION)
      throw damaged("A step of binary DRAT starts with 'a' or 'd', and this does not");
    this.isInStep = true;
    this.step.isDeletion = byte === DELETION;
  }
}

function damaged(fault: string): MalformedProof {
  return new MalformedProof(
    `${fault}. The proof is damaged, or in another format such as LRAT. Have the solver write DRAT to a file of its own.`,
  );
}
