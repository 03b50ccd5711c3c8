import { ByteWriter, type Chunks } from '../../text/byte-writer.js';
import { LINE_FEED } from '../../text/source.js';
import { clauseCount, type Clauses, type ClauseSink, type Cnf, type Literal } from '../clauses.js';
import { ClauseWriter } from './clause-writer.js';
import { nameAsComment } from './names.js';

const SPACE = 32;

/** A generated name, such as `phi7`, comes as its stem and its index, since millions of strings are slow to make. */
export type NumberedName = readonly [number: number, name: string, index?: number];

export interface DimacsOptions {
  readonly names?: Iterable<NumberedName>;
  readonly projection?: Iterable<number>;
  /** Whole lines, written above the header. */
  readonly comments?: readonly string[];
  /**
   * The number to write for each variable. Renumbering while writing avoids a copy of millions of clauses. A
   * `ClauseFeed` ignores it.
   */
  readonly numbers?: Int32Array;
  /** A further clause, written as it is. */
  readonly lastClause?: readonly Literal[];
}

/** Clauses that are produced on demand and never stored. `feed` gives them to a sink, and yields now and then. */
export interface ClauseFeed {
  readonly count: number;
  feed(sink: ClauseSink): Iterator<void>;
}

export function* writeDimacs(
  { variableCount, clauses }: { readonly variableCount: number; readonly clauses: Clauses | ClauseFeed },
  { names = [], projection, comments = [], numbers, lastClause }: DimacsOptions = {},
): Chunks {
  const out = new ClauseWriter();
  const pending = names[Symbol.iterator]();
  while (writeNames(out, pending)) yield out.lend();
  for (const comment of comments) out.text(`${comment}\n`);
  if (projection) out.text(`c p show ${[...projection, 0].join(' ')}\n`);
  const count = 'feed' in clauses ? clauses.count : clauseCount(clauses);
  out.text(`p cnf ${variableCount} ${count + (lastClause ? 1 : 0)}\n`);
  yield* 'feed' in clauses ? writeFeed(clauses, out) : writeClauseLines(clauses, numbers, out);
  if (lastClause) yield `${lastClause.join(' ')} 0\n`;
}

/** A line for each clause, after what `out` holds already. */
export function* writeClauseLines(clauses: Clauses, numbers?: Int32Array, out = new ClauseWriter()): Chunks {
  for (let clause = 0; clause < clauseCount(clauses);) {
    clause = out.addFrom(clauses, clause, numbers);
    if (out.isFull) yield out.lend();
  }
  yield out.lend();
}

function* writeFeed(clauses: ClauseFeed, out: ClauseWriter): Chunks {
  const feeding = clauses.feed(out);
  while (!feeding.next().done) if (out.isFull) yield out.lend();
  yield out.lend();
}

/** Returns whether it stopped because the writer is full. V8 optimises loops much better outside a generator. */
function writeNames(out: ByteWriter, names: Iterator<NumberedName>): boolean {
  while (!out.isFull) {
    const next = names.next();
    if (next.done) return false;
    const { 0: number, 1: name, 2: index } = next.value;
    out.text('c ');
    out.integer(number, SPACE);
    out.text(index === undefined ? `${nameAsComment(name)}\n` : name);
    if (index !== undefined) out.integer(index, LINE_FEED);
  }
  return true;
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
