/** `verify --drat`. */
import { isatty } from 'node:tty';
import { proofVerdictFormats } from '../../output/reasons/proof-verdict.js';
import * as ask from '../../questions/ask.js';
import { UsageError } from '../../text/errors.js';
import { Exit } from '../exit.js';
import {
  emit,
  inputsOf,
  loadOnlyInput,
  refuseStandardInputTwice,
  withJsonIfUndecided,
  type Input,
} from '../io.js';
import { say, showProgress, stage } from '../messages.js';
import type { CommonOptions } from '../options.js';

interface Options extends CommonOptions {
  readonly format: keyof typeof proofVerdictFormats;
}

export async function verifyProof(input: Input, drat: string, options: Options): Promise<void> {
  const [proof, ...others] = inputsOf([drat], {});
  if (drat === '' || others.length > 0)
    throw new UsageError("'--drat' needs one file, such as 'proof.drat'.");
  const inputs = [input, proof];
  refuseStandardInputTwice(inputs, 'Name a file for the problem or for the proof.');
  const problem = await loadOnlyInput(input, options);
  if (proof.path === undefined && isatty(0)) say('satlens: reading the proof from standard input.');
  using _progress = showProgress(() => 'checking the proof');
  const checking = ask.verifyProof(problem, proof.path, { timeLimit: options.timeout });
  const verdict = await withJsonIfUndecided(checking, { valid: null }, options, inputs);
  stage(options, 'checked');
  process.exitCode = verdict.valid ? Exit.Done : Exit.Failed;
  await emit(proofVerdictFormats[options.format](problem, verdict), options, inputs);
}
