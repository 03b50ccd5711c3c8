const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** Turns the first Ctrl-C or SIGTERM into a cancel, so that what was found can still be written. A second one ends the process. */
export function cancelOnInterrupt(controller: AbortController): Disposable {
  const stopListening = (): void => SIGNALS.forEach((name) => process.off(name, cancel));
  function cancel(): void {
    controller.abort();
    // Keep this listener until the signal's other listeners have run, so that they see that it is handled (see
    // on-exit.ts).
    setImmediate(stopListening);
  }
  for (const name of SIGNALS) process.on(name, cancel);
  return { [Symbol.dispose]: stopListening };
}
