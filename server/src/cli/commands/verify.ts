import type { Command } from 'commander';
import { proofVerdictFormats } from '../../output/reasons/proof-verdict.js';
import { UsageError } from '../../text/errors.js';
import { type CommonOptions, formatOption, timeoutOption, withInput } from '../options.js';
import { verifyProof } from './verify-proof.js';

interface Options extends CommonOptions {
  readonly drat?: string;
  readonly format: keyof typeof proofVerdictFormats;
}

export function defineVerify(command: Command): void {
  withInput(command)
    .option('--drat <file>', 'check this DRAT proof that there is no model')
    .addOption(timeoutOption())
    .addOption(formatOption(proofVerdictFormats, 'text'))
    .action((path: string | undefined, options: Options) => {
      if (options.drat !== undefined) return verifyProof(path, options.drat, options);
      throw new UsageError("Name the answer to check, with '--drat FILE'.");
    });
}
