/** The page's only link to the outside. */
import { useEffect, useState } from 'preact/hooks';
import type { LoadedPins, Params, Pin, Request, Result } from '../../server/src/protocol.js';
import type { FromPage, PanelState, SavedPanel, ToPage } from '../src/panel-messages.js';

declare function acquireVsCodeApi(): {
  postMessage(message: FromPage): void;
  setState(saved: SavedPanel): void;
};

const host = acquireVsCodeApi();
const waiting = new Map<number, (reply: Reply<unknown>) => void>();
let nextId = 0;
let onState: (state: PanelState) => void = () => {};
let onLoadedPins: (loaded: LoadedPins) => void = () => {};

window.addEventListener('message', ({ data }: MessageEvent<ToPage>) => {
  if (data.type === 'state') onState(data.state);
  else if (data.type === 'loadedPins') onLoadedPins(data.loaded);
  else waiting.get(data.id)?.(data);
});

export function tell(message: FromPage): void {
  host.postMessage(message);
}

export function save(saved: SavedPanel): void {
  host.setState(saved);
}

/** The extension's state, and a function that changes its pins. */
export function usePanelState(): [PanelState | undefined, (pins: readonly Pin[]) => void] {
  const [state, setState] = useState<PanelState>();
  useEffect(() => {
    // Within a run the page has the newest pins: a state may have been on its way while one was set.
    onState = (next) =>
      setState((old) =>
        old?.run && old.serial === next.serial ? { ...next, pins: old.pins, lostPins: old.lostPins } : next,
      );
    tell({ type: 'ready' });
  }, []);
  const setPins = (pins: readonly Pin[]): void => {
    setState((old) => old && { ...old, pins, lostPins: undefined });
    tell({ type: 'pins', pins });
  };
  return [state, setPins];
}

/** Has the user choose a file of pins. If they choose none, or it has an error, nothing is called. */
export function loadPins(onLoaded: (loaded: LoadedPins) => void): void {
  onLoadedPins = onLoaded;
  tell({ type: 'loadPins' });
}

export interface Reply<T> {
  readonly result?: T;
  readonly error?: string;
}

/** Asks the server. Returns a function that cancels the question. */
export function ask<Params, Result>(
  type: Request<Params, Result>,
  params: NoInfer<Params>,
  onReply: (reply: Reply<Result>) => void,
): () => void {
  const id = nextId++;
  waiting.set(id, (reply) => {
    waiting.delete(id);
    onReply(reply as Reply<Result>);
  });
  tell({ type: 'request', id, method: type.method, params });
  return () => waiting.delete(id) && tell({ type: 'cancel', id });
}

export interface Answer<T> extends Reply<T> {
  /** While this is true, there is neither a result nor an error. */
  readonly isLoading: boolean;
  /** The result of the question before, while this one is open. A view that shows it must mark it. */
  readonly stale?: T;
}

/** The answer to a question, asked again whenever its parameters change. Without any, nothing is asked. */
export function useAnswer<Params, Result>(
  type: Request<Params, Result>,
  params: NoInfer<Params> | undefined,
): Answer<Result> {
  const key = JSON.stringify(params);
  const [last, setLast] = useState<Reply<Result> & { key?: string }>({});
  useEffect(() => params && ask(type, params, (reply) => setLast({ ...reply, key })), [key]);
  if (!params) return { isLoading: false };
  return last.key === key
    ? { result: last.result, error: last.error, isLoading: false }
    : { stale: last.result, isLoading: true };
}
