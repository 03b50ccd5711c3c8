import { finding, type DiagnosticCode, type Finding, replace } from '../../text/diagnostic.js';
import type { Span } from '../../text/source.js';

/** A mistake past which a text, or a comparison, cannot be read. */
export class UvlError extends Error {
  readonly finding: Finding;

  /** `meant` is what a quick fix writes in the place of the span. */
  constructor(code: DiagnosticCode, span: Span, message: string, meant?: string) {
    super(message);
    this.finding = finding(code, span, message, fixWriting(span, meant));
  }

  static of(found: Finding): UvlError {
    return new UvlError(found.code, found, found.message);
  }
}

export function fixWriting(span: Span, meant: string | undefined): Pick<Finding, 'fixes'> {
  return meant ? { fixes: [{ title: `Write '${meant}'`, edits: [replace(span, meant)] }] } : {};
}
