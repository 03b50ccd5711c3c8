import { ByteWriter, type Chunks } from '../../text/byte-writer.js';
import { LINE_FEED } from '../../text/source.js';
import { clauseCount, type Clauses, type Cnf, type Literal } from '../clauses.js';
import { nameAsComment } from './names.js';

const SPACE = 32;

export interface DimacsOptions {
  readonly names?: Iterable<readonly [number: number, name: string]>;
  readonly projection?: Iterable<number>;
  /** Whole lines, written above the header. */
  readonly comments?: readonly string[];
  /** The number to write for each variable. To renumber millions of clauses beforehand would copy them. */
  readonly numbers?: Int32Array;
  /** A further clause, written as it is. */
  readonly lastClause?: readonly Literal[];
}

export function* writeDimacs(
  { variableCount, clauses }: Cnf,
  { names, projection, comments = [], numbers, lastClause }: DimacsOptions = {},
): Chunks {
  const out = new ByteWriter();
  for (const [number, name] of names ?? []) {
    out.text('c ');
    out.integer(number, SPACE);
    out.text(`${nameAsComment(name)}\n`);
    if (out.isFull) yield out.take();
  }
  for (const comment of comments) out.text(`${comment}\n`);
  if (projection) out.text(`c p show ${[...projection, 0].join(' ')}\n`);
  out.text(`p cnf ${variableCount} ${clauseCount(clauses) + (lastClause ? 1 : 0)}\n`);
  yield* writeClauseLines(clauses, numbers, out);
  if (lastClause) yield `${lastClause.join(' ')} 0\n`;
}

/** A line for each clause, after what `out` holds already. */
export function* writeClauseLines(clauses: Clauses, numbers?: Int32Array, out = new ByteWriter()): Chunks {
  for (let clause = 0; clause < clauseCount(clauses);) {
    clause = writeClauses(out, clauses, clause, numbers);
    if (out.isFull) yield out.take();
  }
  yield out.take();
}

/** Writes until the writer is full. V8 optimises this loop much better outside a generator. */
function writeClauses(
  out: ByteWriter,
  { literals, offsets }: Clauses,
  clause: number,
  numbers?: Int32Array,
): number {
  for (; clause < offsets.length - 1 && !out.isFull; clause++) {
    for (let i = offsets[clause], end = offsets[clause + 1]; i < end; i++) {
      const literal = literals[i];
      out.integer(!numbers ? literal : literal > 0 ? numbers[literal] : -numbers[-literal], SPACE);
    }
    out.integer(0, LINE_FEED);
  }
  return clause;
}

/** The clauses must have from one to three literals each. */
export function* writeThreeSat({ variableCount, clauses }: Cnf): Chunks {
  const { literals, offsets } = clauses;
  const out = new ByteWriter();
  out.text(`${variableCount} ${clauseCount(clauses)}\n`);
  for (let clause = 0; clause < clauseCount(clauses); clause++) {
    const end = offsets[clause + 1];
    for (let i = offsets[clause]; i < end; i++) out.integer(literals[i], i === end - 1 ? LINE_FEED : SPACE);
    if (out.isFull) yield out.take();
  }
  yield out.take();
}
