import { DiagnosticSeverity, DiagnosticTag, type Diagnostic } from 'vscode-languageserver';
import type { Finding, Severity } from '../../text/diagnostic.js';
import type { Snapshot } from '../documents/snapshot.js';

const lspSeverities: Record<Severity, DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  information: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
};

/** Other hints mark text that can be removed, which the editor fades. */
const hintsToKeep: readonly Finding['code'][] = ['repeated-literal', 'unquoted-name'];

export function toLspDiagnostic(snapshot: Snapshot, found: Finding): Diagnostic {
  const { uri } = snapshot.textDocument;
  const { tags, haveRelated } = snapshot.client.diagnostics;
  const isRemovable = found.severity === 'hint' && !hintsToKeep.includes(found.code);
  return {
    range: snapshot.rangeOf(found),
    severity: lspSeverities[found.severity],
    code: found.code,
    source: 'satlens',
    message: found.whileTyping ?? found.message,
    tags: isRemovable && tags.includes(DiagnosticTag.Unnecessary) ? [DiagnosticTag.Unnecessary] : undefined,
    relatedInformation: (haveRelated ? found.related : undefined)?.map((other) => ({
      location: { uri, range: snapshot.rangeOf(other) },
      message: other.message,
    })),
  };
}
