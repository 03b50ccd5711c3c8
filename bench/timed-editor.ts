/** Trials that time the language server from the editor's side of the connection. */
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import type { Position } from 'vscode-languageserver/node.js';
import { LanguageClient, OpenDocument, type Server } from '../scripts/lsp/client.js';
import { startInNode, type NodeServer } from '../scripts/lsp/node-server.js';
import { verdictNotification, type Verdict } from '../server/src/protocol.js';
import type { Trial } from './trials.js';

export class TimedEditor extends LanguageClient<Server | NodeServer> {
  /** The server's peak resident memory, workers included. Only Linux tells it, and not for a worker of a browser. */
  megabytes(): number {
    if (process.platform !== 'linux' || !('child' in this.server)) return NaN;
    const status = readFileSync(`/proc/${this.server.child.pid}/status`, 'utf8');
    return Number(/VmHWM:\s*(\d+)/.exec(status)?.[1]) / 1024;
  }

  open(languageId: string, text: string, name = 'bench'): OpenDocument {
    return new OpenDocument(this, `untitled:${name}`, languageId, text);
  }

  nextDiagnostics(document: OpenDocument): Promise<unknown> {
    return this.next('textDocument/publishDiagnostics', ({ uri }: { uri: string }) => uri === document.uri);
  }

  nextVerdict(pattern: RegExp): Promise<Verdict> {
    return this.next(verdictNotification.method, ({ text }: Verdict) => pattern.test(text));
  }
}

/** Uses an editor, and returns the seconds that count. */
export type Scenario = (editor: TimedEditor) => Promise<number>;

interface Setup {
  /** The `satlens.analysis` settings. */
  readonly analysis?: object;
  readonly start?: (dist: string) => Server | Promise<Server>;
}

/** Each run has a new server. */
export function editorTrial(name: string, setup: Setup, scenario: Scenario): Trial {
  const { analysis = {}, start = (dist) => startInNode([], dist) } = setup;
  const play: Scenario = async (editor) => {
    await editor.initialize({ initializationOptions: { hasPanel: true } });
    await editor.configure({ analysis });
    return scenario(editor);
  };
  return {
    name,
    async run({ dist }, signal) {
      await using editor = new TimedEditor(await start(dist));
      const seconds = await Promise.race([play(editor), once(signal, 'abort').then(() => NaN)]);
      signal.throwIfAborted();
      return { seconds, megabytes: editor.megabytes() };
    },
  };
}

export function typeAt(document: OpenDocument, position: Position, text: string): void {
  document.change(text, { start: position, end: position });
}

export function typeAtStart(document: OpenDocument, text: string): void {
  typeAt(document, { line: 0, character: 0 }, text);
}
