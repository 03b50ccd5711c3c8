import { Option, type Command } from 'commander';
import { forms, type Form } from '../../analysis/marking/forms.js';
import { markFormats, markOf, type Mark } from '../../output/marking.js';
import * as ask from '../../questions/ask.js';
import { MARKING_SECONDS } from '../../questions/mark.js';
import { UsageError } from '../../text/errors.js';
import { plural } from '../../text/wording.js';
import { emit, inputsOf, isFormulaFirst, loadOnlyInput } from '../io.js';
import { showProgress, stage } from '../messages.js';
import { formatOption, timeoutOption, withInput, type CommonOptions } from '../options.js';

interface Options extends CommonOptions {
  readonly form?: Form;
  readonly format: keyof typeof markFormats;
}

export function defineMark(command: Command): void {
  withInput(command, '[KEY ANSWERS...]', 'the right formula, and then the files or folders to mark')
    .usage('[options] KEY ANSWERS...')
    .addOption(new Option('--form <form>', 'the form that the answers must have').choices(forms))
    .addOption(timeoutOption('how long each answer may take').default(MARKING_SECONDS))
    .addOption(formatOption(markFormats, 'text'))
    .action(async (paths: string[], options: Options) => {
      const inputs = inputsOf(paths, options);
      if (inputs.length < 2)
        throw new UsageError(
          "'mark' takes a key, and then the answers. Each is a file, a folder or '-e FORMULA'.",
        );
      const isKeyInPlace = options.expression !== undefined && paths.length > 0 && isFormulaFirst(paths[0]);
      const keyInput = inputs[isKeyInPlace ? inputs.findIndex(({ formula }) => formula !== undefined) : 0];
      const answers = inputs
        .filter((input) => input !== keyInput)
        .map(({ name, path, formula }) => {
          if (formula !== undefined) return { name, text: formula };
          if (path !== undefined) return path;
          throw new UsageError('An answer cannot come from standard input. Save it to a file.');
        });
      const key = await loadOnlyInput(keyInput, options);
      const { form, timeout: timeLimit } = options;
      const marks: Mark[] = [];
      {
        using _progress = showProgress(() => `marking, ${plural(marks.length, 'answer')} done`);
        for await (const marked of ask.mark(key, answers, { form, timeLimit }))
          marks.push(markOf(marked, { key, form, timeLimitName: '--timeout' }));
      }
      stage(options, `marked ${plural(marks.length, 'answer')}`);
      const read = marks.map(({ file }) => ({ name: file, path: file }));
      await emit(markFormats[options.format](marks), options, [...inputs, ...read]);
    });
}
