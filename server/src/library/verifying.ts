/** Checking another solver's answer. */
import { UsageError } from '../text/errors.js';
import { limitKeys, type Limits } from './options.js';
import type { Problem } from './problem.js';
import { knownOptions } from './unknown-options.js';
import { type Drat, type ProofVerdict, verifyProof } from './verifying-proof.js';

export interface VerifyOptions extends Limits {
  /** A DRAT proof that there is no model: its path, or its bytes. */
  readonly drat?: Drat;
}

export type Verification = ProofVerdict;

/** Whether an answer is right. Throws `UndecidedError` if that is not known within the limits. */
export async function verify(problem: Problem, options: VerifyOptions = {}): Promise<Verification> {
  const { drat, ...limits } = knownOptions('verify', options, ['drat', ...limitKeys]);
  if (drat !== undefined) return verifyProof(problem, drat, limits);
  throw new UsageError("Name the answer to check, with 'drat'.");
}
