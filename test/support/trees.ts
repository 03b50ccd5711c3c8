import { Kind } from '../../server/src/language/syntax/tree.js';

/** A sink that keeps what a parser writes, readably. */
export function recorder() {
  const calls = [];
  return { calls, add: (kind, ...numbers) => calls.push([Kind[kind], ...numbers].join(' ')) };
}

export function callsOf(nodeList) {
  const sink = recorder();
  nodeList.addTo(sink);
  return sink.calls;
}
