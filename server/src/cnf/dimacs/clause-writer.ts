import { ByteWriter, INTEGER_BYTES, putInteger } from '../../text/byte-writer.js';
import type { Clauses, ClauseSink, Literal } from '../clauses.js';

const SPACE = 32;
const ZERO_AND_LINE_FEED = 0x300a;

/** Writes a line of DIMACS for each clause. */
export class ClauseWriter extends ByteWriter implements ClauseSink {
  add(clause: ArrayLike<Literal>): void {
    for (let i = 0; i < clause.length; i++) this.integer(clause[i], SPACE);
    this.reserve(INTEGER_BYTES);
    this.endLine(this.length);
  }

  addShort(first: Literal, second: Literal, third: Literal = 0): void {
    this.reserve(4 * INTEGER_BYTES);
    const { view } = this;
    const end = putLiteral(view, putLiteral(view, this.length, first), second);
    this.endLine(third === 0 ? end : putLiteral(view, end, third));
  }

  /** Writes from the clause `next` on until the writer is full, and returns the one to go on with. */
  addFrom({ literals, offsets }: Clauses, next: number, numbers?: Int32Array): number {
    for (; next < offsets.length - 1 && !this.isFull; next++) {
      const end = offsets[next + 1];
      this.reserve(INTEGER_BYTES * (end - offsets[next] + 1));
      let position = this.length;
      for (let i = offsets[next]; i < end; i++) {
        const literal = literals[i];
        const number = !numbers ? literal : literal > 0 ? numbers[literal] : -numbers[-literal];
        position = putLiteral(this.view, position, number);
      }
      this.endLine(position);
    }
    return next;
  }

  private endLine(position: number): void {
    this.view.setUint16(position, ZERO_AND_LINE_FEED);
    this.length = position + 2;
  }
}

function putLiteral(view: DataView, position: number, literal: Literal): number {
  const end = putInteger(view, position, literal);
  view.setUint8(end, SPACE);
  return end + 1;
}
