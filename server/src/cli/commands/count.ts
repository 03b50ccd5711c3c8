import type { Command } from 'commander';
import type { Problem } from '../../formula/problem.js';
import { pool } from '../../jobs/pool.js';
import { countOf, sharesOf, type Asking } from '../../jobs/questions.js';
import { countsByLabel, perVariableLines } from '../../output/models/per-variable.js';
import { countNote } from '../../output/verdicts.js';
import { inChunks, type Chunks } from '../../text/byte-writer.js';
import { plural } from '../../text/wording.js';
import { loadAssuming } from '../assumptions.js';
import { emit, jsonText, onlyInput, withJsonIfUndecided } from '../io.js';
import { say, showProgress, stage } from '../messages.js';
import {
  assumeFileOption,
  assumeOption,
  COUNTING_SECONDS,
  formatOption,
  inputCommand,
  timeoutOption,
  type CommonOptions,
  type SearchFlags,
} from '../options.js';

interface Options extends CommonOptions, SearchFlags {
  readonly format: 'text' | 'json';
  readonly perVariable?: boolean;
}

export function addCount(program: Command): void {
  inputCommand(program, 'count', 'count the models exactly')
    .option('--per-variable', 'count, too, the models in which each variable is true')
    .addOption(assumeOption())
    .addOption(assumeFileOption())
    .addOption(timeoutOption().default(COUNTING_SECONDS))
    .addOption(formatOption(['text', 'json'], 'text'))
    .action(count);
}

/** What the count is a count of. */
function scopeOf({ logic: { projection, countFactor }, variables }: Problem): object {
  return {
    variables: projection?.length ?? variables.total,
    projected: projection !== undefined,
    ...(countFactor !== undefined && { multipliedBy: String(countFactor) }),
  };
}

async function count(path: string | undefined, options: Options): Promise<void> {
  const input = onlyInput(path, options);
  pool.warm();
  const { problem, assumptions } = await loadAssuming(input, options);
  const answer = options.perVariable ? countEachVariable : countAll;
  using _progress = showProgress(() => 'counting');
  const output = await withJsonIfUndecided(
    answer(problem, { assumptions, timeLimit: options.timeout }, options),
    { count: null, ...scopeOf(problem) },
    options,
    [input],
  );
  stage(options, 'counted');
  if (countNote(problem) && options.format === 'text')
    say(`satlens: the count is ${countNote(problem)}, as the file's comments ask.`);
  await emit(output, options, [input]);
}

async function countAll(problem: Problem, asking: Asking, { format }: Options): Promise<Chunks> {
  const count = await countOf(problem, asking);
  return format === 'json' ? jsonText({ count, ...scopeOf(problem) }) : [`${count}\n`];
}

async function countEachVariable(problem: Problem, asking: Asking, { format }: Options): Promise<Chunks> {
  const shares = await sharesOf(problem, asking);
  const { unheldCount, projection } = problem.logic;
  if (unheldCount && !projection) {
    say(
      `satlens: Left out, since no clause uses them: ${plural(unheldCount, 'variable')}. Each is true in half of the models.`,
    );
  }
  if (format === 'text') return inChunks(perVariableLines(problem, shares));
  const perVariable = Object.fromEntries(
    countsByLabel(problem, shares).map(([label, count]) => [label, String(count)]),
  );
  return jsonText({ count: String(shares.count), ...scopeOf(problem), perVariable });
}
