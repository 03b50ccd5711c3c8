import type { Command } from 'commander';
import type { Shares } from '../../analysis/counting/shares.js';
import { countFormats, scopeOf, uncountedNote } from '../../output/models/counts.js';
import { countNote } from '../../output/verdicts.js';
import * as ask from '../../questions/ask.js';
import { plural, printable } from '../../text/wording.js';
import { loadAssuming } from '../assumptions.js';
import { emit, onlyInput, withJsonIfUndecided } from '../io.js';
import { say, showProgress, stage } from '../messages.js';
import {
  COUNTING_SECONDS,
  formatOption,
  timeoutOption,
  withAssumptions,
  withInput,
  type CommonOptions,
  type SearchFlags,
} from '../options.js';
import { projectedAsAsked, type ProjectionFlags, withProjection } from '../projection.js';

interface Options extends CommonOptions, SearchFlags, ProjectionFlags {
  readonly format: keyof typeof countFormats;
  readonly perVariable?: boolean;
}

export function defineCount(command: Command): void {
  withProjection(withAssumptions(withInput(command)))
    .option('--per-variable', 'count the models with each value too')
    .addOption(timeoutOption().default(COUNTING_SECONDS))
    .addOption(formatOption(countFormats, 'text'))
    .action(count);
}

async function count(path: string | undefined, options: Options): Promise<void> {
  const input = onlyInput(path, options);
  const subject = projectedAsAsked(await loadAssuming(input, options), options);
  const { problem } = subject;
  const countIn = options.perVariable ? ask.shares : ask.count;
  using _progress = showProgress(() => 'counting');
  const counted = await withJsonIfUndecided<string | Shares>(
    countIn(subject, { timeLimit: options.timeout }),
    { count: null, ...scopeOf(subject) },
    options,
    [input],
  );
  stage(options, 'counted');
  const { unheldCount, projection } = problem.logic;
  if (options.perVariable && unheldCount && !projection) {
    say(
      `satlens: Left out, since no clause uses them: ${plural(unheldCount, 'variable')}. Each is true in half of the models.`,
    );
  }
  const uncounted = options.perVariable && uncountedNote(problem);
  if (uncounted) say(`satlens: ${printable(uncounted)}`);
  const asker = problem.format === 'bool' ? "'show' asks" : "the file's comments ask";
  if (countNote(problem) && !options.on && !options.ignoreAbstract && options.format === 'text')
    say(`satlens: the count is ${countNote(problem)}, as ${asker}.`);
  await emit(countFormats[options.format](subject, counted), options, [input]);
}
