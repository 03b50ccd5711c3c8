/** What is told without being asked. */
import type { ComparisonView } from '../output/comparing/diff.js';
import { notification } from './messages.js';
import type { ClaimView } from './reasons.js';
import type { Searcher } from './runs.js';

/** The server's notification of a document's verdict, which is empty if there is none to show. */
export const verdictNotification = notification<Verdict>('verdict');

export interface Verdict {
  readonly uri: string;
  readonly text: string;
  /** The number of models, if the text has it rounded. */
  readonly exactCount?: string;
}

/** The server's notification of an open document's claims, whenever they or their verdicts change. */
export const claimsNotification = notification<ClaimsNews>('claims');

export interface ClaimsNews {
  readonly uri: string;
  readonly version: number;
  readonly claims: readonly ClaimView[];
}

/** The server's notification of the value and the bound, as they move during a search. */
export const progressNotification = notification<ProgressNews>('progress');

export interface ProgressNews {
  readonly run: number;
  readonly searcher: Searcher;
  readonly text: string;
}

/** The server's notification of a comparison each time that more is known, and when the counting is cancelled. */
export const comparisonNotification = notification<ComparisonNews>('comparison');

export interface ComparisonNews {
  readonly id: number;
  readonly view: ComparisonView;
  readonly isLast: boolean;
}

/** The server's notification that a URI's problem is no longer what it was. It comes at once, and after the pause. */
export const changedNotification = notification<Change>('changed');

export interface Change {
  readonly uri: string;
  /** The user has stopped typing, so it is worth asking again. */
  readonly hasPaused: boolean;
}

/** The client's notification of an edit that the server cannot see: in another language, or on the disk. */
export const touchedNotification = notification<{ uri: string }>('touched');

/** The server's notification of all files that the open documents import and read. It wants `touched` for each. */
export const linkedNotification = notification<{ uris: readonly string[] }>('linked');
