const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const pending = new Set<() => void>();

function cleanUpAll(): void {
  for (const cleanUp of [...pending].reverse()) cleanUp();
  pending.clear();
  listen('off');
}

/** If the program has a handler of its own, whether it ends is up to that. Else it ends as it would have. */
function onSignal(signal: NodeJS.Signals): void {
  if (process.listenerCount(signal) > 1) return;
  cleanUpAll();
  process.kill(process.pid, signal);
}

function listen(method: 'on' | 'off'): void {
  process[method]('exit', cleanUpAll);
  for (const signal of SIGNALS) process[method](signal, onSignal);
}

/** Runs `cleanUp` once: when the result is disposed of, or before that if the process ends or is told to. */
export function onExit(cleanUp: () => void): Disposable {
  if (pending.size === 0) listen('on');
  pending.add(cleanUp);
  return {
    [Symbol.dispose]() {
      if (pending.delete(cleanUp)) cleanUp();
      if (pending.size === 0) listen('off');
    },
  };
}
