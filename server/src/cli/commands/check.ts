import type { Command } from 'commander';
import { pool } from '../../jobs/pool.js';
import { finalSurveyOf } from '../../jobs/questions.js';
import { findingsWithHints, hasErrors, problemOf } from '../../language/read.js';
import { headline, marksOf } from '../../output/marks.js';
import { emptinessNote, explainReason } from '../../output/verdicts.js';
import { finding, inTextOrder, isError, toDiagnostic, type Diagnostic } from '../../text/diagnostic.js';
import { SatlensError } from '../../text/errors.js';
import { Exit } from '../exit.js';
import { isStray, withFoldersOpened } from '../folders.js';
import { checkSetOption, emit, inChunks, inputsOf, jsonText, openInput, type Input } from '../io.js';
import { diagnosticLine, hasColour, say, showProgress, stage } from '../messages.js';
import { formatOption, inputCommand, timeoutOption, type CommonOptions } from '../options.js';

interface Options extends CommonOptions {
  readonly strict?: boolean;
  readonly timeout: number;
  readonly format: 'text' | 'json';
}

export function addCheck(program: Command): void {
  inputCommand(program, 'check', "give the editor's diagnostics for files and folders", '[files...]')
    .option('--strict', 'fail on warnings too, and if a file is undecided')
    .addOption(timeoutOption('how long to analyse each file').default(2))
    .addOption(formatOption(['text', 'json'], 'text'))
    .action(async (paths: string[], options: Options) => {
      const inputs = withFoldersOpened(inputsOf(paths, options), { takesPacked: true });
      pool.warm();
      const diagnostics: Diagnostic[] = [];
      for (const input of inputs) diagnostics.push(...(await diagnose(input, options)));
      checkSetOption(options);
      const isColoured = options.output === undefined && hasColour(process.stdout);
      process.exitCode = statusOf(diagnostics, options);
      await emit(
        options.format === 'json'
          ? jsonText(diagnostics)
          : inChunks(diagnostics.map((each) => diagnosticLine(each, isColoured))),
        options,
        inputs,
      );
    });
}

function statusOf(diagnostics: readonly Diagnostic[], { strict }: Options): Exit {
  if (diagnostics.some((each) => isError(each) || (strict && each.severity === 'warning')))
    return Exit.Failed;
  return strict && diagnostics.some(({ code }) => code === 'undecided') ? Exit.Undecided : Exit.Done;
}

async function diagnose(input: Input, options: Options): Promise<readonly Diagnostic[]> {
  using _progress = showProgress(() => `checking ${input.name}`);
  try {
    const { source, file } = await openInput(input, options);
    if (isStray(input, source, options)) return [];
    const findings = findingsWithHints(source, file);
    if (file.format === 'bool' && !file.isExpanded) {
      findings.push(
        finding(
          'undecided',
          { start: 0, end: 0 },
          `The file is not expanded yet. ${explainReason('timeout', '--timeout')}`,
        ),
      );
    } else if (!hasErrors(file)) {
      const problem = problemOf(source, file);
      const known = await finalSurveyOf(problem, ['core', 'constant', 'redundant'], {
        timeLimit: options.timeout,
      });
      findings.push(...marksOf(problem, file, known, findings));
      const message = `Whether this is satisfiable is undecided. ${explainReason(known.reason, '--timeout')}`;
      if (!known.status) findings.push(finding('undecided', headline(problem, file), message));
      const emptiness = emptinessNote(problem);
      if (emptiness) findings.push(finding('no-constraints', headline(problem, file), emptiness));
      const isPartial = known.status === 'sat' && !(known.constant?.complete && known.redundant?.complete);
      if (isPartial)
        say(
          `satlens: ${input.name} is satisfiable, but time ran out before all hints were found. Raise --timeout to allow more.`,
        );
    }
    stage(options, `checked ${input.name}`);
    return inTextOrder(findings).map((found) => toDiagnostic(source, found));
  } catch (error) {
    if (error instanceof SatlensError && error.diagnostics.length > 0) return error.diagnostics;
    throw error;
  }
}
