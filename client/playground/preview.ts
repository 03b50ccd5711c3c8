/** "Show CNF" and "Show expansion": a text that is made from the main file, and follows it. */
import { changedNotification, type Exported, requests } from '../../server/src/protocol.js';
import type { Language } from '../common/file-names.js';
import { absenceOf, cnfStyles, exportEndings, exportStyles, languageOfStyle } from '../common/previews.js';
import { exportAsking } from '../panel/exporting.js';
import type { Dialogs } from './dialogs.js';
import { LatestRequest } from './latest-request.js';
import { Observable } from './observable.js';
import { downloadUri } from './server-files.js';
import type { Server } from './server.js';
import { nameIn } from './uris.js';

export interface Shown {
  readonly uri: string;
  readonly what: 'CNF' | 'expansion';
  readonly style: (typeof cnfStyles)[number];
  readonly language: Language;
  readonly text: string;
  readonly isStale: boolean;
}

export class Preview {
  readonly shown = new Observable<Shown | undefined>(undefined);
  private readonly cnf;
  private readonly expansion;

  constructor(
    private readonly server: Server,
    private readonly dialogs: Dialogs,
  ) {
    this.cnf = new LatestRequest(server, requests.cnf);
    this.expansion = new LatestRequest(server, requests.expansion);
    server.on(changedNotification, ({ uri, hasPaused }) => {
      const shown = this.shown.value;
      if (shown?.uri !== uri) return;
      if (hasPaused) this.show(uri, shown.what);
      else this.outdate(shown);
    });
  }

  show(uri: string, what: Shown['what'], style = this.shown.value?.style ?? cnfStyles[0]): void {
    const language = what === 'CNF' ? languageOfStyle(style) : 'bool';
    const old = this.shown.value;
    const text = old?.uri === uri && old.what === what ? old.text : '';
    const next = { uri, what, style, language, text, isStale: true };
    const fill = (made: string): void => this.shown.set({ ...next, text: made, isStale: false });
    const explain = (error: unknown): void => fill(absenceOf(what, language, error));
    this.outdate(next);
    if (what === 'CNF') this.cnf.ask({ uri, format: style.format, encoding: style.encoding }, fill, explain);
    else this.expansion.ask({ uri }, fill, explain);
  }

  close(): void {
    this.outdate(undefined);
  }

  /** Returns what to tell the person, unless they called it off. */
  async exportCnf(uri: string): Promise<string | undefined> {
    const style = await this.dialogs.choose('Export the CNF as', exportStyles);
    if (!style) return undefined;
    const file = downloadUri(uri, exportEndings[style.format]);
    const write = (warnsIfHuge: boolean): Promise<Exported> =>
      this.server.request(requests.exportCnf, { ...style, uri, file, warnsIfHuge });
    const exported = await exportAsking(write, (question, consent) =>
      this.dialogs.confirm(question, consent),
    );
    return exported && `Saved ${nameIn(file)}. ${exported.note ?? ''}`.trim();
  }

  private outdate(shown: Shown | undefined): void {
    this.cnf.cancel();
    this.expansion.cancel();
    this.shown.set(shown && { ...shown, isStale: true });
  }
}
