/** All that goes to standard error: warnings, errors, stages and progress. */
import { host } from '#host';
import { explainReason } from '../output/verdicts.js';
import { advised } from '../questions/refusal.js';
import { Interrupted, type Reason } from '../solvers/budget.js';
import {
  formatDiagnostic,
  hasPlace,
  toDiagnostic,
  type Diagnostic,
  type Finding,
  type Severity,
} from '../text/diagnostic.js';
import { SatlensError, stackOf, UsageError } from '../text/errors.js';
import { isLineBreak, textOf, type Source } from '../text/source.js';
import { printable } from '../text/wording.js';
import { adviceOnCommandLine } from './advice.js';
import { Exit } from './exit.js';

const colours: Record<Severity, number> = { error: 31, warning: 33, information: 36, hint: 2 };
const CLEAR_LINE = '\r\x1b[K';
const CONTEXT_LENGTH = 60;
let isProgressShown = false;

export function hasColour(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
}

function painted(text: string, severity: Severity, isColoured: boolean): string {
  return isColoured ? `\x1b[${colours[severity]}m${text}\x1b[0m` : text;
}

export function clearProgress(): void {
  if (isProgressShown) process.stderr.write(CLEAR_LINE);
  isProgressShown = false;
}

export function say(line: string): void {
  clearProgress();
  process.stderr.write(`${line}\n`);
}

export function diagnosticLine(diagnostic: Diagnostic, isColoured: boolean): string {
  const label = `${diagnostic.severity} ${diagnostic.code}`;
  return printable(formatDiagnostic(diagnostic)).replace(
    label,
    painted(label, diagnostic.severity, isColoured),
  );
}

/** Each finding, with the part of its line around it and a caret. */
export function showFindings(source: Source, findings: readonly Finding[]): void {
  const { units } = source;
  for (const found of findings) {
    const isColoured = hasColour(process.stderr);
    if (!hasPlace(found) && found.elsewhere) {
      say(diagnosticLine(toDiagnostic(source, found), isColoured));
      continue;
    }
    if (!hasPlace(found)) {
      const label = painted(`${found.severity} ${found.code}`, found.severity, isColoured);
      say(`satlens: ${label}: ${printable(found.message)}`);
      continue;
    }
    let start = found.start;
    let end = found.start;
    while (start > 0 && start > found.start - CONTEXT_LENGTH && !isLineBreak(units[start - 1])) start--;
    while (end < units.length && end < found.start + CONTEXT_LENGTH && !isLineBreak(units[end])) end++;
    const before =
      (start > 0 && !isLineBreak(units[start - 1]) ? '…' : '') + textOf(source, start, found.start);
    const after =
      textOf(source, found.start, end) + (end < units.length && !isLineBreak(units[end]) ? '…' : '');
    const caret = painted(
      '^'.repeat(Math.max(1, Math.min(found.end, end) - found.start)),
      found.severity,
      isColoured,
    );
    say(diagnosticLine(toDiagnostic(source, found), isColoured));
    if (start < end && found.code !== 'not-a-problem')
      say(`  ${printable(before + after)}\n  ${before.replace(/[^\t]/gu, ' ')}${caret}`);
  }
}

export function sayUndecided(reason: Reason | undefined): void {
  say(`satlens: ${explainReason(reason, '--timeout')}`);
}

const shown = new WeakSet<object>();

/** Marks an error whose findings have been shown with their excerpts. */
export function alreadyShown(error: unknown): unknown {
  if (error instanceof SatlensError) shown.add(error);
  return error;
}

export function sayBug(bug: unknown): void {
  say('satlens: internal error. Please report it, with the input and these lines:');
  for (const line of host.inSources(stackOf(bug)).split('\n')) say(`  ${printable(line)}`);
}

/** Tells the user what went wrong, and returns the exit status. Only a bug gets a stack trace. */
export function reportFailure(failure: unknown): Exit {
  const error = advised(failure, adviceOnCommandLine);
  if (error instanceof Interrupted) {
    sayUndecided(error.reason);
    return Exit.Undecided;
  }
  if (!(error instanceof SatlensError)) sayBug(error);
  else if (error.diagnostics.length === 0) say(`satlens: ${printable(error.message)}`);
  else if (!shown.has(error))
    for (const diagnostic of error.diagnostics) say(diagnosticLine(diagnostic, hasColour(process.stderr)));
  return error instanceof UsageError ? Exit.Usage : Exit.Failed;
}

export function stage({ verbose }: { verbose?: boolean }, text: string): void {
  if (verbose) say(`[${(performance.now() / 1000).toFixed(3)} s] ${text}`);
}

/** On a terminal, shows what is going on once it has taken a second. */
export function showProgress(describe: () => string): Disposable {
  const started = Date.now();
  const timer = setInterval(() => {
    if (!process.stderr.isTTY || process.env.TERM === 'dumb') return;
    process.stderr.write(`${CLEAR_LINE}${describe()}… ${Math.round((Date.now() - started) / 1000)} s`);
    isProgressShown = true;
  }, 1000).unref();
  return {
    [Symbol.dispose]() {
      clearInterval(timer);
      clearProgress();
    },
  };
}
