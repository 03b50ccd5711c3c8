/** What a terminal, a launcher or a limit ends a process with. A system ignores those that it lacks. */
const SIGNALS = [
  'SIGINT',
  'SIGTERM',
  'SIGHUP',
  'SIGQUIT',
  'SIGBREAK',
  'SIGALRM',
  'SIGXCPU',
  'SIGUSR2',
] as const;
const pending = new Set<() => void>();

function cleanUpAll(): void {
  for (const cleanUp of [...pending].reverse()) cleanUp();
  pending.clear();
  listen('off');
}

/**
 * If the program has its own handler for the signal, leave the decision to that. Otherwise clean up, and die of the
 * signal.
 */
function onSignal(signal: NodeJS.Signals): void {
  if (process.listenerCount(signal) > 1) return;
  cleanUpAll();
  // Windows can receive SIGHUP and SIGBREAK, and cannot send them.
  process.kill(process.pid, process.platform === 'win32' ? 'SIGTERM' : signal);
}

/**
 * The listener is prepended, so that it runs before a handler that was added with `once` is removed, and still counts
 * it.
 */
function listen(method: 'prependListener' | 'off'): void {
  process[method]('exit', cleanUpAll);
  for (const signal of SIGNALS) process[method](signal, onSignal);
}

/** Runs `cleanUp` once: when the result is disposed of, or before that if the process ends or is told to. */
export function onExit(cleanUp: () => void): Disposable {
  if (pending.size === 0) listen('prependListener');
  pending.add(cleanUp);
  return {
    [Symbol.dispose]() {
      if (pending.delete(cleanUp)) cleanUp();
      if (pending.size === 0) listen('off');
    },
  };
}
