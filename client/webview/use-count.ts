import { type Count, panelRequests, type Pin, type Run } from '../../server/src/protocol.js';
import { type Answer, useAnswer } from './host.js';

/** The number of models under some pins, once it is due. Without pins, it is the best known, wherever that was found. */
export function useCount(run: Run, pins: readonly Pin[], isDue = true): Answer<Count> {
  const answer = useAnswer(panelRequests.count, isDue ? { run: run.id, pins } : undefined);
  const { count } = run.known;
  if (count && pins.length === 0) return { result: count, isLoading: false };
  return isDue ? answer : { isLoading: true };
}
