import { type CancellationToken, type Disposable, Uri } from 'vscode';
import { LiveViews } from './live-views.js';
import type { Server } from './server.js';
import { nameOf } from './user.js';

/** A live view of one source, whose URI is its query. */
export abstract class Preview implements Disposable {
  protected readonly views: LiveViews<{ text: string }>;

  constructor(
    protected readonly server: Server,
    private readonly scheme: string,
    private readonly title: string,
  ) {
    this.views = new LiveViews(server, {
      scheme,
      language: () => this.language,
      sourcesOf: ({ query }) => [query],
      work: async ({ query }, token, show) => {
        const text = await this.textFor(query, token);
        if (!token.isCancellationRequested) show({ text });
      },
    });
  }

  protected abstract get language(): string;

  protected abstract textFor(source: string, token: CancellationToken): Promise<string>;

  async show(source: Uri): Promise<void> {
    const path = `${this.title} of ${nameOf(source)}`;
    await this.views.show(Uri.from({ scheme: this.scheme, path, query: source.toString() }), path);
  }

  dispose(): void {
    this.views.dispose();
  }
}
