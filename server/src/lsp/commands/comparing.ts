/** The request behind "Compare with…" and "Compare with the last commit". */
import type { Connection } from 'vscode-languageserver';
import type { Problem } from '../../formula/problem.js';
import { comparisonView } from '../../output/comparing/diff.js';
import { comparisonNotification, type ComparisonView } from '../../protocol.js';
import { requests } from '../../protocol/requests.js';
import * as ask from '../../questions/ask.js';
import type { Comparison } from '../../questions/compare.js';
import { parseUri } from '../documents/uris.js';
import { type Answering, reasonInEditor } from '../requests.js';
import type { Problems } from '../problems.js';
import type { SettingsProvider } from '../settings.js';

export function answerComparing(
  connection: Connection,
  answer: Answering,
  problems: Problems,
  settings: SettingsProvider,
): void {
  answer(requests.compare, async ({ first, second, id }, { signal }) => {
    const versionAt = async (uri: string, other: string): Promise<Problem> => {
      const problem = await problems.problemAt(uri, signal);
      return { ...problem, source: { ...problem.source, name: shortName(uri, other) } };
    };
    const [old, changed] = [await versionAt(first, second), await versionAt(second, first)];
    const comparison = await ask.compare(old, changed, {
      signal,
      timeLimit: settings.timeLimit,
      varnames: true,
      skipsHelpers: true,
    });
    const tell = async (known: Comparison, isLast = false): Promise<ComparisonView> => {
      const view = comparisonView(known, reasonInEditor);
      if (id !== undefined) await connection.sendNotification(comparisonNotification, { id, view, isLast });
      return view;
    };
    await tell(comparison);
    // The user has the relation, and can cancel. So the counts get all the time that is left.
    return tell(await ask.withEffects(comparison, Infinity, tell), true);
  });
}

/** The end of a file's path, with as many folders as it takes to tell it from the other. */
function shortName(uri: string, other: string): string {
  const [mine, theirs] = [uri, other].map((each) => parseUri(each).path.split('/').reverse());
  const differing = mine.findIndex((name, depth) => name !== theirs[depth]);
  return mine
    .slice(0, Math.max(differing, 0) + 1)
    .reverse()
    .join('/');
}
