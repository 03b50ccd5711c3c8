import type { Connection, InitializeParams } from 'vscode-languageserver';
import { unsavedTextRequest, type InitializationOptions } from '../../protocol.js';

/** The server follows only documents of its own languages. Of any other, such as UVL, it asks for the text. */
export class UnsavedTexts {
  private canAsk = false;

  constructor(private readonly connection: Connection) {}

  initialize({ initializationOptions }: InitializeParams): void {
    this.canAsk = (initializationOptions as InitializationOptions | undefined)?.hasUnsavedTexts === true;
  }

  async of(uri: string): Promise<string | null> {
    return this.canAsk ? this.connection.sendRequest(unsavedTextRequest, { uri }) : null;
  }
}
