import {
  finding,
  formatDiagnostic,
  isError,
  NOWHERE,
  toDiagnostic,
  type Diagnostic,
  type DiagnosticCode,
  type Finding,
} from './diagnostic.js';
import type { Place, Source } from './source.js';

/** A failure that is not a fault of satlens. Its message tells the user what to do. */
export class SatlensError extends Error {
  override readonly name: string = 'SatlensError';

  constructor(
    message: string,
    /** What is wrong with the text, if the text is the cause. */
    readonly diagnostics: readonly Diagnostic[] = [],
    options?: { readonly cause?: unknown },
  ) {
    super(message, options);
  }
}

/** A request that cannot be met as it was put, such as an unknown solver or variable. */
export class UsageError extends SatlensError {}

export function inputError(source: Source, findings: readonly Finding[]): SatlensError {
  const diagnostics = findings.map((found) => toDiagnostic(source, found));
  return new SatlensError(diagnostics.filter(isError).map(formatDiagnostic).join('\n'), diagnostics);
}

/** An error about a file whose text is not at hand. Without a place it is about the whole. */
export function fileError(name: string, code: DiagnosticCode, message: string, place?: Place): SatlensError {
  const elsewhere = place && { ...place, file: name, location: name };
  return inputError({ name, units: new Uint8Array() }, [finding(code, NOWHERE, message, { elsewhere })]);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The stack trace, starting with the message. Firefox and Safari leave the message out of `stack`. */
export function stackOf(error: unknown): string {
  const stack = (error instanceof Error && error.stack) || '';
  return stack && stack.includes(messageOf(error)) ? stack : `${String(error)}\n${stack}`.trimEnd();
}

export const IS_THE_INPUT = 'it is the input. Choose another name';

export function unwritable(name: string, cause: string): SatlensError {
  return new SatlensError(`'${name}' cannot be written: ${cause}.`);
}
