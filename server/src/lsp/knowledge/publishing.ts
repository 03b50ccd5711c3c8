/** Sends the client what a store has to show, when it is due and has changed. */
import { CodeLensRefreshRequest, type Connection, InlayHintRefreshRequest } from 'vscode-languageserver';
import { hasErrors } from '../../language/read.js';
import { exactText } from '../../output/verdicts.js';
import { claimsNotification, verdictNotification } from '../../protocol/notifications.js';
import type { Finding } from '../../text/diagnostic.js';
import { isTooLongToRead } from '../../text/wording.js';
import { claimsOfSnapshot } from '../claims/views.js';
import type { Documents } from '../documents/documents.js';
import type { Snapshot } from '../documents/snapshot.js';
import { toLspDiagnostic } from '../features/diagnostics.js';
import { isDecided, isWhole } from './settling.js';
import type { Known } from './store.js';
import { marksIn, shownSurvey, verdictOf } from './views.js';

export function publishKnowledge(connection: Connection, documents: Documents): void {
  const latest = new Map<string, Publisher>();
  documents.onEvent(({ kind, snapshot }) => {
    const { uri } = snapshot.textDocument;
    const before = latest.get(uri);
    if (kind === 'closed') {
      before?.withdraw();
      latest.delete(uri);
    } else if (kind !== 'saved') latest.set(uri, new Publisher(connection, snapshot, before?.shownMarks));
  });
}

/** For one text. */
class Publisher {
  /** What was sent last, by its kind. */
  private readonly sent = new Map<string, readonly unknown[]>();
  /** The kinds of marks that the editor still shows from before the analyses began. */
  private carried: readonly Finding['code'][];

  constructor(
    private readonly connection: Connection,
    private readonly snapshot: Snapshot,
    /** The kinds of marks that the editor shows. */
    public shownMarks: readonly Finding['code'][] = [],
  ) {
    this.carried = shownMarks;
    snapshot.store.onNews((known) => snapshot.signal.aborted || this.follow(known));
  }

  withdraw(): void {
    const {
      textDocument: { uri },
      client,
    } = this.snapshot;
    void this.connection.sendDiagnostics({ uri, diagnostics: [] });
    if (client.hasPanel) void this.connection.sendNotification(verdictNotification, { uri, text: '' });
  }

  private follow({ analysing }: Known): void {
    const { snapshot } = this;
    if (!analysing || analysing.stage === 'reading') {
      this.carried = this.shownMarks;
      return;
    }
    const { stage, isLate } = analysing;
    if (stage === 'expanding' && !isLate && !hasErrors(snapshot.file)) return;
    // One hard claim must not hold back all the other marks.
    const isOverdue = isLate && snapshot.problem?.claims !== undefined;
    if (isOverdue || this.carried.every((code) => isDecided(snapshot, code))) this.sendMarks();
    if (stage !== 'running' || isLate || isWhole(snapshot)) this.sendVerdict();
  }

  private isNews(kind: string, ...parts: readonly unknown[]): boolean {
    const before = this.sent.get(kind);
    this.sent.set(kind, parts);
    return !before || parts.some((part, i) => part !== before[i]);
  }

  private sendMarks(): void {
    const { snapshot } = this;
    const marks = marksIn(snapshot);
    const diagnostics = [...snapshot.diagnostics, ...marks.map((mark) => toLspDiagnostic(snapshot, mark))];
    this.shownMarks = [...new Set(marks.map(({ code }) => code))];
    if (!this.isNews('marks', JSON.stringify(diagnostics))) return;
    const version = snapshot.client.diagnostics.haveVersions ? snapshot.version : undefined;
    void this.connection.sendDiagnostics({ uri: snapshot.textDocument.uri, version, diagnostics });
  }

  private sendVerdict(): void {
    const { snapshot, connection } = this;
    const {
      client,
      version,
      store: { known },
      textDocument: { uri },
    } = snapshot;
    const survey = shownSurvey(known);
    const text = verdictOf(snapshot);
    if (!this.isNews('verdict', text, survey?.forced, known.verdicts, known.best)) return;
    if (client.hasPanel) {
      const count = survey?.count ?? '';
      const exactCount = isTooLongToRead(count) ? exactText(count) : undefined;
      void connection.sendNotification(verdictNotification, { uri, text, exactCount });
      const claims = claimsOfSnapshot(snapshot, known.analysing?.claims);
      if (this.isNews('claims', JSON.stringify(claims)))
        void connection.sendNotification(claimsNotification, { uri, version, claims });
    }
    if (client.refreshes.lens) connection.sendRequest(CodeLensRefreshRequest.type).catch(() => {});
    if (client.refreshes.hints) connection.sendRequest(InlayHintRefreshRequest.type).catch(() => {});
  }
}
