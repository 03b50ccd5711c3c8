import { readModelSource } from '../../files/read-model.js';
import { readModel, type WrittenModel } from '../../language/given/model-file.js';
import { modelCheckFormats } from '../../output/reasons/model-check.js';
import * as ask from '../../questions/ask.js';
import { assume } from '../../questions/subject.js';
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
import { showProgress, stage } from '../messages.js';
import type { CommonOptions, SearchFlags } from '../options.js';

export interface ModelOptions extends CommonOptions, Pick<SearchFlags, 'assume'> {
  readonly model?: string;
  readonly format: keyof typeof modelCheckFormats;
}

export async function verifyModel(input: Input, options: ModelOptions): Promise<void> {
  const answers = options.model === undefined ? [] : inputsOf([options.model], {});
  const inputs = [input, ...answers];
  if (answers.length > 1) throw new UsageError("'--model' takes one file.");
  refuseStandardInputTwice(inputs, 'Name the file of the problem.');
  const problem = await loadOnlyInput(input, options);
  const settings = options.assume ?? [];
  // An unknown name here is wrong usage, as it is for the other commands.
  assume(problem, settings);
  const written: WrittenModel =
    answers.length > 0
      ? readModel(await readModelSource(answers[0].path))
      : { kind: 'names', name: '--assume', settings, claimsModel: false };
  using _progress = showProgress(() => 'checking the model');
  const checking = ask.verifyModel(problem, written, { timeLimit: options.timeout });
  const check = await withJsonIfUndecided(checking, { valid: null }, options, inputs);
  stage(options, 'checked');
  process.exitCode = check.verdict.kind === 'right' ? Exit.Done : Exit.Failed;
  await emit(modelCheckFormats[options.format](check), options, inputs);
}
