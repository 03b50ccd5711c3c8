/** A port to hand to a worker in a browser. It answers each message with what `load` gives, or with `null`. */
export function servingPort(load: () => PromiseLike<Uint8Array | null>): MessagePort {
  const { port1, port2 } = new MessageChannel();
  const answer = (bytes: Uint8Array | null): void => port1.postMessage(bytes);
  port1.onmessage = () => void load().then(answer, () => answer(null));
  return port2;
}
