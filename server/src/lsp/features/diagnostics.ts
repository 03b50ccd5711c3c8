import {
  DiagnosticSeverity,
  DiagnosticTag,
  Range,
  type Diagnostic,
  type Location,
} from 'vscode-languageserver';
import type { Finding, Related, Severity } from '../../text/diagnostic.js';
import { placeOf, placeText } from '../../text/places.js';
import { factsAt } from '../../text/source-map.js';
import type { Span } from '../../text/source.js';
import type { Snapshot } from '../documents/snapshot.js';

const lspSeverities: Record<Severity, DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  information: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
};

/** Other hints mark text that can be removed, which the editor fades. */
const hintsToKeep: readonly Finding['code'][] = ['repeated-literal', 'unquoted-name'];

/** What is in an imported file is marked at the path that imports it. */
export function spanInDocument({ jointSource: { map } }: Snapshot, found: Span): Span {
  return (map && factsAt(map, found.start).via) ?? found;
}

function locationOf(snapshot: Snapshot, place: Span & Pick<Related, 'elsewhere'>): Location {
  if (!place.elsewhere) return snapshot.locationOf(place);
  const { location: uri, line } = place.elsewhere;
  return { uri, range: Range.create(line - 1, 0, line, 0) };
}

export function toLspDiagnostic(snapshot: Snapshot, found: Finding): Diagnostic {
  const { tags, haveRelated } = snapshot.client.diagnostics;
  const isRemovable = found.severity === 'hint' && !hintsToKeep.includes(found.code);
  const place =
    found.elsewhere ?? (snapshot.has(found.start) ? undefined : placeOf(snapshot.jointSource, found.start));
  const related = place ? [{ ...found, message: 'It is here.' }, ...(found.related ?? [])] : found.related;
  return {
    range: snapshot.rangeOf(spanInDocument(snapshot, found)),
    severity: lspSeverities[found.severity],
    code: found.code,
    source: 'satlens',
    message: place ? `${placeText(place)}: ${found.message}` : (found.whileTyping ?? found.message),
    tags: isRemovable && tags.includes(DiagnosticTag.Unnecessary) ? [DiagnosticTag.Unnecessary] : undefined,
    relatedInformation: (haveRelated ? related : undefined)?.map((other) => ({
      location: locationOf(snapshot, other),
      message: other.message,
    })),
  };
}
