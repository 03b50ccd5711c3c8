const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** Turns the first Ctrl-C or SIGTERM into a cancel, so that what was found can still be written. A second one ends the process. */
export function cancelOnInterrupt(controller: AbortController): Disposable {
  const stopListening = (): void => SIGNALS.forEach((name) => process.off(name, cancel));
  function cancel(): void {
    controller.abort();
    // The other listeners of this signal must still see that it is handled.
    setImmediate(stopListening);
  }
  for (const name of SIGNALS) process.on(name, cancel);
  return { [Symbol.dispose]: stopListening };
}
