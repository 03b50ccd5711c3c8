/** SARIF 2.1.0, the OASIS format for the results of static analysis. The section numbers are those of the standard. */
import type * as Sarif from 'sarif';
import { version } from '../../../../../package.json';
import type { Chunks } from '../../../text/byte-writer.js';
import { severities, type Severity } from '../../../text/diagnostic.js';
import { jsonText } from '../../json.js';
import type { Check } from '../checking.js';
import type { PlacedFinding, PlacedMessage } from '../placed-findings.js';
import type { Policy } from './policy.js';
import { levelOf, reportedFindings, repositoryPath, type Level } from './reported.js';

const SCHEMA = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';
const levels: Record<Severity, Level> = {
  error: 'error',
  warning: 'warning',
  information: 'note',
  hint: 'note',
};

/** Braces would be placeholders (3.11.5), and `[a](b)` a link (3.11.6). */
function messageOf(text: string): Sarif.Message {
  return { text: text.replace(/[{}]/g, '$&$&').replace(/\[([^[\]]*)\]\(/g, '\\[$1\\](') };
}

function artifactLocationOf(name: string): Sarif.ArtifactLocation {
  // Half a surrogate pair has no encoding in a URI.
  const path = repositoryPath(name).replace(/\p{Cs}/gu, '\ufffd');
  const uri = path.split('/').map(encodeURIComponent).join('/');
  if (/^[a-z]:\//i.test(path)) return { uri: `file:///${uri.replace('%3A', ':')}` };
  if (path.startsWith('/')) return { uri: `file:${path.startsWith('//') ? '' : '//'}${uri}` };
  return { uri, uriBaseId: '%SRCROOT%' };
}

function locationOf({ file, line, column, endLine, endColumn }: PlacedMessage): Sarif.Location {
  const region = { startLine: line, startColumn: column, endLine, endColumn };
  return { physicalLocation: { artifactLocation: artifactLocationOf(file), region } };
}

function ruleOf(code: string): Sarif.ReportingDescriptor {
  return {
    id: code,
    shortDescription: { text: code[0].toUpperCase() + code.slice(1).replaceAll('-', ' ') },
    help: { text: `The manual of satlens describes '${code}' in docs/reference/diagnostics.md.` },
    defaultConfiguration: { level: levels[severities[code as keyof typeof severities]] },
  };
}

export function sarifText(checks: readonly Check[], policy: Policy): Chunks {
  const findings = checks.flatMap(reportedFindings);
  const codes = [...new Set(findings.map(({ code }) => code))].sort();
  const reportOf = (found: PlacedFinding): Sarif.Result & Sarif.Notification => ({
    level: levelOf(found, policy),
    message: messageOf(found.message),
    locations: [locationOf(found)],
  });
  const resultOf = (found: PlacedFinding): Sarif.Result => ({
    ruleId: found.code,
    ruleIndex: codes.indexOf(found.code),
    ...reportOf(found),
    ...(found.related?.length && {
      relatedLocations: found.related.map((other, id) => ({
        id,
        ...locationOf(other),
        message: messageOf(other.message),
      })),
    }),
  });
  const paths = new Set(checks.map(({ name }) => repositoryPath(name)));
  const run: Sarif.Run = {
    tool: { driver: { name: 'satlens', semanticVersion: version, rules: codes.map(ruleOf) } },
    invocations: [
      {
        // Where time ran out, the other results still hold, and a reader may discard those of a failed run.
        executionSuccessful: true,
        toolExecutionNotifications: findings.filter(({ code }) => code === 'undecided').map(reportOf),
      },
    ],
    columnKind: 'utf16CodeUnits',
    artifacts: Array.from(paths, (path) => ({
      location: artifactLocationOf(path),
      roles: ['analysisTarget'],
    })),
    results: findings.map(resultOf),
  };
  return jsonText({ $schema: SCHEMA, version: '2.1.0', runs: [run] } satisfies Sarif.Log);
}
