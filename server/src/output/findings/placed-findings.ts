/** Findings with their files, lines and columns. Every format of `check` is written from one list of these. */
import { toDiagnostic, type Diagnostic, type Finding } from '../../text/diagnostic.js';
import type { Source } from '../../text/source.js';

export type PlacedMessage = Omit<Diagnostic, 'severity' | 'code'>;

export interface PlacedFinding extends Diagnostic, Pick<Finding, 'omitted'> {
  readonly related?: readonly PlacedMessage[];
  /** The index of the claim whose verdict it gives. */
  readonly claim?: number;
}

export function placed(source: Source, found: Finding, claim?: number): PlacedFinding {
  const { code, severity, omitted } = found;
  const related = found.related?.map((other) => toDiagnostic(source, { ...other, code, severity }));
  return { ...toDiagnostic(source, found), omitted, related, claim };
}

/** Only the public fields. */
export function diagnosticOf(found: PlacedFinding): Diagnostic {
  const { file, line, column, endLine, endColumn, severity, code, message } = found;
  return { file, line, column, endLine, endColumn, severity, code, message };
}
