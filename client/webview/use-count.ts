import type { Count, Pin, Run } from '../../server/src/protocol.js';
import { useAnswer, type Answer } from './host.js';

/** The number of models under some pins. Without pins, it is the best known, wherever that was found. */
export function useCount(run: Run, pins: readonly Pin[]): Answer<Count> {
  const answer = useAnswer('satlens/count', { run: run.id, pins });
  const { count } = run.known;
  return count && pins.length === 0 ? { result: count, isLoading: false } : answer;
}
