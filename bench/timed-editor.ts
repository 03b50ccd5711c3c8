/** One document in an editor, with what it takes to time the language server. */
import { readFileSync } from 'node:fs';
import { LanguageClient, OpenDocument, type Server } from '../scripts/lsp/client.js';
import type { NodeServer } from '../scripts/lsp/node-server.js';
import { verdictNotification, type Verdict } from '../server/src/protocol.js';

export class TimedEditor<Started extends Server = NodeServer> extends LanguageClient<Started> {
  static async on<Started extends Server>(
    server: Started,
    analysis: object = {},
  ): Promise<TimedEditor<Started>> {
    const editor = new TimedEditor(server);
    await editor.initialize({ initializationOptions: { hasPanel: true } });
    await editor.configure({ analysis });
    return editor;
  }

  /** The server's peak resident memory, workers included. Only Linux tells it. */
  megabytes(this: TimedEditor): number {
    if (process.platform !== 'linux') return NaN;
    const status = readFileSync(`/proc/${this.server.child.pid}/status`, 'utf8');
    return Number(/VmHWM:\s*(\d+)/.exec(status)?.[1]) / 1024;
  }

  open(languageId: string, text: string): OpenDocument {
    return new OpenDocument(this, 'untitled:bench', languageId, text);
  }

  nextVerdict(pattern: RegExp): Promise<Verdict> {
    return this.next(verdictNotification, ({ text }: Verdict) => pattern.test(text));
  }
}

export function typeAtStart(document: OpenDocument, text: string): void {
  const start = { line: 0, character: 0 };
  document.change(text, { start, end: start });
}
