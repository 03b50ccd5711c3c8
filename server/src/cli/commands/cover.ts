import { InvalidArgumentError, type Command } from 'commander';
import { DEFAULT_SEED } from '../../cnf/random.js';
import { readSource } from '../../files/read-file.js';
import { inputFormats } from '../../formula/formats.js';
import { coveredShare, startLines } from '../../output/models/coverage.js';
import { type ModelFormatName, modelFormats } from '../../output/models/formats.js';
import { writeSolution } from '../../output/models/solution.js';
import * as ask from '../../questions/ask.js';
import {
  DEFAULT_STRENGTH,
  GREATEST_STRENGTH,
  type CoverRequest,
  type TestPlan,
} from '../../questions/cover.js';
import { rowsInCsv } from '../../questions/earlier-rows.js';
import { replayed } from '../../questions/search.js';
import type { Subject } from '../../questions/subject.js';
import { plural, printable } from '../../text/wording.js';
import { loadAssuming } from '../assumptions.js';
import { cancelOnInterrupt } from '../interrupt.js';
import { emit, onlyInput } from '../io.js';
import { say, sayUndecided, showProgress, stage } from '../messages.js';
import { checkNested, exitOf, forDestination, onNoGrid, sayRemarks } from '../model-output.js';
import {
  formatOption,
  nestedOption,
  timeoutOption,
  wholeNumber,
  withAssumptions,
  withInput,
  type CommonOptions,
  type SearchFlags,
} from '../options.js';
import { projectedAsAsked, withProjection, type ProjectionFlags } from '../projection.js';

interface Options extends CommonOptions, SearchFlags, ProjectionFlags {
  readonly strength: number;
  readonly start?: string;
  readonly limit?: number;
  readonly seed: number;
  readonly nested?: boolean;
  readonly format?: ModelFormatName;
}

export function defineCover(command: Command): void {
  withProjection(withAssumptions(withInput(command)))
    .option(
      '--strength <n>',
      `combine this many values, 1 to ${GREATEST_STRENGTH}`,
      strengthIn,
      DEFAULT_STRENGTH,
    )
    .option('--start <file>', 'keep the valid rows of this earlier CSV')
    .option('--limit <n>', 'give at most this many rows', wholeNumber(1))
    .option('--seed <n>', 'the same seed gives the same rows', wholeNumber(0), DEFAULT_SEED)
    .addOption(timeoutOption('give the rows so far after this long'))
    .addOption(formatOption(modelFormats))
    .addOption(nestedOption())
    .action(cover);
}

function strengthIn(text: string): number {
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= GREATEST_STRENGTH) return Number(text);
  throw new InvalidArgumentError(`It must be a whole number from 1 to ${GREATEST_STRENGTH}.`);
}

async function cover(path: string | undefined, options: Options): Promise<void> {
  const { strength, limit, seed, timeout, nested } = options;
  const input = onlyInput(path, options);
  checkNested(options);
  const subject = projectedAsAsked(await loadAssuming(input, options), options);
  const start =
    options.start === undefined
      ? undefined
      : await rowsInCsv(await readSource(options.start, { from: 'bool' }));
  const plan = await planFor(subject, { strength, limit, seed, start, timeLimit: timeout });
  const format = options.format ?? inputFormats[subject.problem.format].answer;
  stage(options, `found ${plural(plan.found, 'row')}`);
  if (start && plan.coverage.start)
    for (const line of startLines(plan.coverage.start)) say(`satlens: ${printable(start.name)}: ${line}`);
  // The output may not replace the earlier rows, since a plan that is cut short would lose some.
  const inputs =
    options.start === undefined ? [input] : [input, { name: options.start, path: options.start }];
  await emit(
    forDestination(writeSolution(replayed(plan), { format, nested, onNoGrid }), options),
    options,
    inputs,
  );
  sayRemarks(plan, format);
  if (plan.reason && plan.isComplete)
    say('satlens: The search for fewer rows was cut short, so another run may give other rows.');
  else if (plan.reason) sayUndecided(plan.reason);
  process.exitCode = exitOf(plan.isComplete ? { ...plan, reason: undefined } : plan, format);
}

async function planFor(subject: Subject, request: CoverRequest): Promise<TestPlan> {
  const cancel = new AbortController();
  let progress = 'solving';
  using _interrupt = cancelOnInterrupt(cancel);
  using _progress = showProgress(() => progress);
  return await ask.cover(subject, {
    ...request,
    signal: cancel.signal,
    onProgress: (rowCount, counts) =>
      (progress = `${plural(rowCount, 'row')}, ${coveredShare(counts)} covered`),
  });
}
