/** "Show expansion": a model as the flat file that `satlens expand` writes. */
import type { CancellationToken } from 'vscode';
import { requests } from '../../server/src/protocol.js';
import { absenceOf } from '../common/previews.js';
import { Preview } from './preview.js';
import { viewSchemes } from './schemes.js';
import type { Server } from './server.js';

export class ExpansionView extends Preview {
  protected readonly language = 'bool';

  constructor(server: Server) {
    super(server, viewSchemes.expansion, 'Expansion');
  }

  protected textFor(uri: string, token: CancellationToken): Promise<string> {
    return this.server
      .request(requests.expansion, { uri }, token)
      .catch((error: unknown) => absenceOf('expansion', this.language, error));
  }
}
