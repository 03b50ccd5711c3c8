import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { panelRequests, type Pin, type Scope, type States } from '../../../server/src/protocol.js';
import { type Answer, useAnswer } from '../host.js';
import { follows, type Standings, statesOf } from './states.js';

/** Enough for undo and redo to be answered at once. */
const MOST_KEPT = 50;
/** Other questions leave the cores to the states for this long. */
const HEAD_START_MILLISECONDS = 1000;

export interface Configuration extends Standings {
  readonly answer: Answer<States>;
  /** Only the pins in `now` are current. The rest is from the last pins that had a model. */
  readonly isStale: boolean;
  /** Whether the count and the rows may be asked for. */
  readonly areOthersDue: boolean;
}

/** Asks only once it is due, and only if the answer is not kept. */
function useKeptStates(kept: Map<string, States>, scope: Scope, isDue: boolean): Answer<States> {
  const key = JSON.stringify(scope.pins);
  const known = kept.get(key);
  const answer = useAnswer(panelRequests.states, isDue && !known ? scope : undefined);
  const result = known ?? answer.result;
  if (!result || result.status === 'unknown') return answer;
  // A map keeps its order, so the first entry is the one that was used longest ago.
  kept.delete(key);
  kept.set(key, result);
  if (kept.size > MOST_KEPT) kept.delete([...kept.keys()][0]);
  return { result, isLoading: false };
}

function useHasWaited(subject: unknown): boolean {
  const [waitedFor, setWaitedFor] = useState<unknown>();
  useEffect(() => {
    const timer = setTimeout(() => setWaitedFor(subject), HEAD_START_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [subject]);
  return waitedFor === subject;
}

/** The pins before the last change. Pins that clash have no states to compare with, so they are passed over. */
function useEarlierPins(pins: readonly Pin[], hasClash: boolean): readonly Pin[] {
  const seen = useRef({ pins, hasClash, earlier: pins.length > 0 ? pins.slice(0, -1) : pins });
  const last = seen.current;
  seen.current = { pins, hasClash, earlier: last.pins === pins || last.hasClash ? last.earlier : last.pins };
  return seen.current.earlier;
}

/** The state of each variable under the pins. `scope` must be the same object for as long as the pins are. */
export function useStates(scope: Scope, names: readonly string[]): Configuration {
  const { run, pins } = scope;
  const [kept] = useState(() => new Map<string, States>());
  const answer = useKeptStates(kept, scope, true);
  const areOthersDue = useHasWaited(scope) || !answer.isLoading;
  const earlierPins = useEarlierPins(pins, answer.result?.status === 'unsat');
  const earlier = useKeptStates(kept, { run, pins: earlierPins }, !answer.isLoading).result;
  const unpinned = useKeptStates(kept, { run, pins: [] }, !answer.isLoading).result;

  const isStale = answer.result?.status !== 'sat';
  const settled = useRef({ pins, values: '' });
  if (answer.result && !isStale) settled.current = { pins, values: answer.result.values };
  const now = useMemo(() => {
    // The old value of a variable that has just lost its pin came from that pin.
    const wasPinned = new Map(settled.current.pins);
    return statesOf(names, pins, settled.current.values).map((state, column) =>
      follows(state) && wasPinned.has(names[column]) ? 'open' : state,
    );
  }, [names, pins, answer.result]);
  const before = useMemo(
    () => (earlier?.status === 'sat' ? statesOf(names, earlierPins, earlier.values) : undefined),
    [names, earlierPins, earlier],
  );
  return useMemo(
    () => ({ now, before, unpinned, answer, isStale, areOthersDue }),
    [now, before, unpinned, answer.error, areOthersDue],
  );
}
