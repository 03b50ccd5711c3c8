import { finding, type DiagnosticCode, type Finding } from '../../text/diagnostic.js';
import type { Span } from '../../text/source.js';

/** A mistake past which a text, or a comparison, cannot be read. */
export class UvlError extends Error {
  readonly finding: Finding;

  constructor(code: DiagnosticCode, span: Span, message: string) {
    super(message);
    this.finding = finding(code, span, message);
  }

  static of(found: Finding): UvlError {
    return new UvlError(found.code, found, found.message);
  }
}
