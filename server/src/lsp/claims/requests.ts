/** The requests behind the Testing view. */
import { requests } from '../../protocol/requests.js';
import type { Documents } from '../documents/documents.js';
import type { Answering } from '../requests.js';
import type { Problems } from '../problems.js';
import type { SettingsProvider } from '../settings.js';
import { claimsKnown, settleClaims } from './checking.js';
import { claimsOfSnapshot, claimViews, timeLimitNames } from './views.js';

/** A file without a match has no claim, and need not be read any further. */
const CLAIM_WORD = /(?:^|;|\*\/)[^\S\r\n]*(?:prove|possible)\b/im;

export function answerClaims(
  answer: Answering,
  documents: Documents,
  problems: Problems,
  settings: SettingsProvider,
): void {
  answer(requests.listClaims, async ({ uri }, { signal }) => {
    const snapshot = await documents.whenRead(uri);
    if (snapshot) return claimsOfSnapshot(snapshot);
    const closed = await documents.load(uri, (text) => CLAIM_WORD.test(text), signal);
    if (!closed) return [];
    const problem = await closed.wholeProblem({ signal, timeLimit: settings.timeLimit });
    return claimViews(problem, claimsKnown(problem, closed.store.known), timeLimitNames.asked);
  });

  answer(requests.checkClaims, async ({ uri, only }, cancel) => {
    // After an edit the verdicts would be of no use.
    const signal = AbortSignal.any([cancel.signal, documents.get(uri)?.signal ?? cancel.signal]);
    const studied = await problems.studiedAt(uri, signal);
    const known = await settleClaims(studied, { signal, only, timeLimit: settings.timeLimit });
    const asked = only && new Set(only);
    return claimViews(studied.problem, known, timeLimitNames.asked).map((view, index) =>
      view.standing === 'undecided' && (signal.aborted || asked?.has(index) === false)
        ? { range: view.range, text: view.text, standing: 'unchecked' }
        : view,
    );
  });
}
