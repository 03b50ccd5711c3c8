/**
 * Writes a proof as DRAT text while it is found. The verdict waits until the file is in place, so whoever reads
 * `unsat` can read the proof.
 */
import { writeClauseLines } from '../cnf/dimacs/write.js';
import type { Problem } from '../formula/problem.js';
import type { InputPath } from '../host/host.js';
import { theDisk } from '../files/disk.js';
import type { SolveEvent } from '../jobs/solving.js';

export interface ProofFile {
  readonly path: string;
  readonly inputs: readonly InputPath[];
}

/** Thrown when there is no refutation, so that the draft of the proof file is discarded. */
class NotRefuted extends Error {}

/** Passes on all events but the lemmas. The first is `encoded`, and the lemmas come before any model. */
export async function* withProofFile(
  events: AsyncGenerator<SolveEvent>,
  { logic, variables }: Problem,
  { path, inputs }: ProofFile,
): AsyncGenerator<SolveEvent> {
  // The compact encoding of a formula is written in the engine's own numbers.
  const numbers = logic.kind === 'clauses' ? variables.numbers : undefined;
  const held: SolveEvent[] = [];

  async function* text(): AsyncGenerator<Uint8Array | string, void, void> {
    for (let next = await events.next(); !next.done; next = await events.next()) {
      const event = next.value;
      if (event.type === 'lemmas') yield* writeClauseLines(event.lemmas, numbers);
      else held.push(event);
      if (event.type === 'exhausted') return yield '0\n';
      if (event.type === 'models') break;
    }
    throw new NotRefuted();
  }

  for await (const event of events) {
    yield event;
    if (event.type !== 'encoded') continue;
    try {
      await theDisk().write(path, text(), inputs);
    } catch (error) {
      if (!(error instanceof NotRefuted)) throw error;
    }
    yield* held;
  }
}
