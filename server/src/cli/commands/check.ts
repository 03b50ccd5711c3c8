import type { Command } from 'commander';
import { extensionsOf } from '../../formula/formats.js';
import type { Problem } from '../../formula/problem.js';
import { finalClaims } from '../../jobs/claims.js';
import { pool, type Limits } from '../../jobs/pool.js';
import { finalSurveyOf } from '../../jobs/questions.js';
import { findingsWithHints, hasErrors, problemOf, type InputFile } from '../../language/read.js';
import { isClaimWord } from '../../language/syntax/tokens.js';
import { claimMarks } from '../../output/reasons/claims.js';
import { headline, marksOf } from '../../output/marks.js';
import { emptinessNote, explainReason } from '../../output/verdicts.js';
import { inChunks } from '../../text/byte-writer.js';
import {
  finding,
  inTextOrder,
  isError,
  toDiagnostic,
  type Diagnostic,
  type Finding,
} from '../../text/diagnostic.js';
import { SatlensError } from '../../text/errors.js';
import { Exit } from '../exit.js';
import { isStray, withFoldersOpened } from '../folders.js';
import { checkSetOption, emit, inputsOf, jsonText, openInput, type Input } from '../io.js';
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
      const inputs = withFoldersOpened(inputsOf(paths, options), {
        extensions: extensionsOf(() => true),
        takesPacked: true,
      });
      pool.warm();
      const checks: Check[] = [];
      for (const input of inputs) checks.push(await diagnose(input, options));
      const diagnostics = checks.flatMap((check) => check.diagnostics);
      checkSetOption(options);
      const isColoured = options.output === undefined && hasColour(process.stdout);
      process.exitCode = statusOf(checks, options);
      await emit(
        options.format === 'json'
          ? jsonText(diagnostics)
          : inChunks(diagnostics.map((each) => diagnosticLine(each, isColoured))),
        options,
        inputs,
      );
    });
}

interface Check {
  readonly diagnostics: readonly Diagnostic[];
  readonly hasUndecidedClaim?: boolean;
}

/** CI must not pass a claim that nobody checked, so that counts without `--strict` too. */
function statusOf(checks: readonly Check[], { strict }: Options): Exit {
  const diagnostics = checks.flatMap((check) => check.diagnostics);
  if (diagnostics.some((each) => isError(each) || (strict && each.severity === 'warning')))
    return Exit.Failed;
  const isUndecided = strict
    ? diagnostics.some(({ code }) => code === 'undecided')
    : checks.some((check) => check.hasUndecidedClaim);
  return isUndecided ? Exit.Undecided : Exit.Done;
}

async function diagnose(input: Input, options: Options): Promise<Check> {
  using _progress = showProgress(() => `checking ${input.name}`);
  try {
    const { source, file } = await openInput(input, options);
    if (isStray(input, source, options)) return { diagnostics: [] };
    const findings = findingsWithHints(source, file);
    let hasUndecidedClaim = false;
    if (file.format === 'bool' && !file.isExpanded) {
      const message = `The file is not expanded yet. ${explainReason('timeout', '--timeout')}`;
      findings.push(finding('undecided', { start: 0, end: 0 }, message));
      hasUndecidedClaim = file.tokens.kinds.some(isClaimWord);
    } else if (!hasErrors(file)) {
      const problem = problemOf(source, file);
      const limits = { timeLimit: options.timeout };
      const [marks, claims] = await Promise.all([
        analyse(problem, file, findings, limits),
        finalClaims(problem, limits),
      ]);
      findings.push(...marks, ...claimMarks(problem, claims, '--timeout'));
      hasUndecidedClaim = claims.verdicts.size < (problem.claims?.list.length ?? 0);
    }
    stage(options, `checked ${input.name}`);
    return {
      diagnostics: inTextOrder(findings).map((found) => toDiagnostic(source, found)),
      hasUndecidedClaim,
    };
  } catch (error) {
    if (error instanceof SatlensError && error.diagnostics.length > 0)
      return { diagnostics: error.diagnostics };
    throw error;
  }
}

async function analyse(
  problem: Problem,
  file: InputFile,
  hints: readonly Finding[],
  limits: Limits,
): Promise<Finding[]> {
  const known = await finalSurveyOf(problem, ['core', 'constant', 'redundant', 'impliers'], limits);
  const findings = marksOf(problem, file, known, hints);
  const message = `Whether this is satisfiable is undecided. ${explainReason(known.reason, '--timeout')}`;
  if (!known.status) findings.push(finding('undecided', headline(problem, file), message));
  const emptiness = emptinessNote(problem);
  if (emptiness) findings.push(finding('no-constraints', headline(problem, file), emptiness));
  if (known.status === 'sat' && !(known.constant?.complete && known.redundant?.complete))
    say(
      `satlens: ${problem.source.name} is satisfiable, but time ran out before all hints were found. Raise --timeout to allow more.`,
    );
  return findings;
}
