/** The commands of the server and the extension, and links that call them. */
import type { Range } from '../text/places.js';
import type { NormalForm } from './rewriting.js';

/** The commands that the server carries out. Each takes a document's URI, and then `SolveArguments`. */
export const serverCommands = {
  solve: 'satlens.solve',
  allModels: 'satlens.allModels',
  showCnf: 'satlens.showCnf',
  showExpansion: 'satlens.showExpansion',
  showRewriting: 'satlens.showRewriting',
} as const;

/** The server's command behind "Simplify" and the other rewritings. Only their code actions call it. */
export const rewriteCommand = 'satlens.rewrite';

/** The extension's command that opens a claim in the panel. It takes a document's URI and the claim's index. */
export const showClaimCommand = 'satlens.showClaim';

/** The extension's command that opens the panel on a tab. It takes a document's URI, and `table` or `steps`. */
export const showWorkingCommand = 'satlens.showWorking';

/** Brackets would end a link in Markdown, and `encodeURIComponent` leaves them. */
export function commandUri(command: string, args: readonly unknown[]): string {
  // VS Code decodes the query twice, which would undo the escapes within a URI.
  const query = encodeURIComponent(JSON.stringify(args).replaceAll('%', '\\u0025'));
  return `command:${command}?${query.replaceAll('(', '%28').replaceAll(')', '%29')}`;
}

/** A link in Markdown that shows a claim. */
export function claimLink(title: string, uri: string, index: number): string {
  return `[${title}](${commandUri(showClaimCommand, [uri, index])})`;
}

/** The extension's command that writes name comments to fill in. It takes a URI, an offset and their number. */
export const nameVariablesCommand = 'satlens.nameVariables';

export interface SolveArguments {
  readonly solver?: string;
  /** Solve only the formulas in this range. */
  readonly range?: Range;
  /** Asks for any model, or all, where objectives would give the best. */
  readonly ignoreObjectives?: boolean;
}

export interface RewritingArguments extends SolveArguments {
  /** `cnf` by default. */
  readonly to?: NormalForm;
}
