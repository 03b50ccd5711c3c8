import { Option, type Command } from 'commander';
import { modelCheckFormats } from '../../output/reasons/model-check.js';
import { UsageError } from '../../text/errors.js';
import { onlyInput } from '../io.js';
import { assumeOption, formatOption, timeoutOption, withInput } from '../options.js';
import { verifyModel, type ModelOptions } from './verify-model.js';
import { verifyProof } from './verify-proof.js';

interface Options extends ModelOptions {
  readonly drat?: string;
}

export function defineVerify(command: Command): void {
  withInput(command)
    .option('--model <file>', 'check this model, or a part of one')
    .addOption(assumeOption("check this part of a model: 'a,!b' or '1,-2'").conflicts('model'))
    .addOption(
      new Option('--drat <file>', 'check this DRAT proof that there is no model').conflicts([
        'model',
        'assume',
      ]),
    )
    .addOption(timeoutOption())
    .addOption(formatOption(modelCheckFormats, 'text'))
    .action((path: string | undefined, options: Options) => {
      const input = onlyInput(path, options);
      if (options.drat !== undefined) return verifyProof(input, options.drat, options);
      if (options.model !== undefined || options.assume) return verifyModel(input, options);
      throw new UsageError("Give the answer to check, with '--model FILE' or '--drat FILE'.");
    });
}
