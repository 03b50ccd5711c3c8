/** Checking an answer that came from elsewhere. */
import type { ModelVerification } from '../output/reasons/model-check.js';
import { UsageError } from '../text/errors.js';
import { limitKeys, type Limits, type ModelValue } from './options.js';
import type { AnyProblem, Problem } from './problem.js';
import { knownOptions } from './unknown-options.js';
import { verifyModel, type GivenModel } from './verifying-model.js';
import { verifyProof, type Drat, type ProofVerification } from './verifying-proof.js';

export type { ModelVerification, ProofVerification };

/** It has either `model` or `drat`. */
export interface VerifyOptions extends Limits {
  /** Values by name, literals, or the text of any file that `--model` takes. */
  readonly model?: GivenModel;
  /** A DRAT proof that there is no model: its path, or its bytes. */
  readonly drat?: Drat;
}

/** Whether an answer is right. Throws `UndecidedError` if that is not known within the limits. */
export function verify<V extends ModelValue = boolean>(
  problem: Problem<V>,
  options: VerifyOptions & { readonly model: GivenModel },
): Promise<ModelVerification<V>>;
export function verify(
  problem: AnyProblem,
  options: VerifyOptions & { readonly drat: Drat },
): Promise<ProofVerification>;
export function verify<V extends ModelValue = boolean>(
  problem: Problem<V>,
  options: VerifyOptions,
): Promise<ModelVerification<V> | ProofVerification>;
export async function verify(
  problem: AnyProblem,
  options: VerifyOptions,
): Promise<ModelVerification<ModelValue> | ProofVerification> {
  const { model, drat, ...limits } = knownOptions('verify', { ...options }, ['model', 'drat', ...limitKeys]);
  if (model !== undefined && drat === undefined) return verifyModel(problem, model, limits);
  if (drat !== undefined && model === undefined) return verifyProof(problem, drat, limits);
  throw new UsageError("Give one answer to check, as 'model' or as 'drat'.");
}
