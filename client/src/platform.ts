import type { Uri } from 'vscode';
import type { BaseLanguageClient, LanguageClientOptions } from 'vscode-languageclient';

/** All that the extension does in one way on the desktop, and in another in a browser. */
export interface Platform {
  newClient(options: LanguageClientOptions): BaseLanguageClient;
  /** A folder of the extension's own, in which the user can edit files. */
  readonly storage: Uri;
  /** A document with the file's text in the last commit. Throws, with the way out, if there is none. */
  readonly lastCommitOf: (file: Uri) => Promise<Uri>;
  /** For a file that such a version imports or reads, its bytes in the same commit. Nothing for any other URI. */
  readonly readCommitted?: (uri: Uri) => Promise<Uint8Array | undefined>;
}
