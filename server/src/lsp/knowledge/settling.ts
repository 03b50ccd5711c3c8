/**
 * When an answer is worth showing. Until then the editor keeps what it showed for the text before, which moves along
 * with the text, so that nothing flickers while the user types.
 */
import type { Finding } from '../../text/diagnostic.js';
import type { Snapshot } from '../documents/snapshot.js';
import type { Known } from './store.js';
import { shownClaims, shownSurvey } from './views.js';

/** The survey and the claims wait for each other. */
export function isWhole(snapshot: Snapshot): boolean {
  const survey = shownSurvey(snapshot.store.known);
  return (
    shownClaims(snapshot)?.isFinal === true && (survey?.status !== undefined || survey?.isFinal === true)
  );
}

/** Whether the analysis behind a kind of mark has spoken on this text. */
export function isDecided(snapshot: Snapshot, code: Finding['code']): boolean {
  const survey = shownSurvey(snapshot.store.known);
  if (!survey || code === 'broken-by-model') return true;
  if (code === 'claim-fails' || code === 'vacuous-claim' || code === 'undecided')
    return shownClaims(snapshot)?.isFinal === true;
  if (survey.isFinal) return true;
  if (code === 'unsatisfiable') return survey.status === 'sat' || survey.core !== undefined;
  if (code === 'dead-feature' || code === 'false-optional')
    return survey.status === 'unsat' || survey.causes !== undefined;
  return code === 'redundant'
    ? survey.status === 'unsat' || survey.redundant !== undefined
    : survey.constant !== undefined;
}

/** Nothing more will be known unless the user asks. */
function isOver({ analysing }: Known): boolean {
  return !analysing || analysing.stage === 'unexpanded' || (analysing.isDone && !analysing.isOptimising);
}

function isLensDue(snapshot: Snapshot): boolean {
  const { analysing, survey } = snapshot.store.known;
  if (!analysing || analysing.isLate || analysing.isDone) return true;
  // Ticks do not wait for the search for redundant lines, which changes neither the lens nor a hint.
  return isWhole(snapshot) && snapshot.problem?.claims !== undefined && survey.count !== undefined;
}

function areHintsDue(snapshot: Snapshot): boolean {
  const { analysing } = snapshot.store.known;
  return !analysing || analysing.isLate || (isLensDue(snapshot) && !analysing.isOptimising);
}

/** The snapshot, once there is something to show. If the text changes meanwhile, the client is told to ask again. */
export async function settled(snapshot: Snapshot, view: 'lens' | 'hints'): Promise<Snapshot> {
  const isDue = view === 'lens' ? isLensDue : areHintsDue;
  // An editor that cannot be told to ask again would keep the first answer, so it gets the last.
  const holds = snapshot.client.refreshes[view] ? () => isDue(snapshot) : isOver;
  await snapshot.store.until(holds, snapshot.signal);
  return snapshot.ifCurrent();
}
