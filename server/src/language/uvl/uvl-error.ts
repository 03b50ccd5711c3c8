import { finding, type DiagnosticCode, type Finding } from '../../text/diagnostic.js';
import type { Span } from '../../text/source.js';

/** A mistake past which the shape of the tree is unknown, so that reading ends at it. */
export class UvlError extends Error {
  readonly finding: Finding;

  constructor(code: DiagnosticCode, span: Span, message: string) {
    super(message);
    this.finding = finding(code, span, message);
  }
}
