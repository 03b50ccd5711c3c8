import { Asking } from './asking.js';
import type { Messages } from './ports.js';
import { questionNames } from './questions.js';
import { type Answer, firstView, NO_ANSWER, type QuestionName, type State } from './state.js';

/** Holds the state. Each change is followed by the questions that it makes due, and then told to the listeners. */
export class Store {
  readonly asking: Asking;
  private current = blankState();
  private readonly listeners = new Set<(state: State) => void>();

  constructor(messages: Messages) {
    this.asking = new Asking(messages, (change) => this.update(change));
  }

  get state(): State {
    return this.current;
  }

  update(change: (state: State) => State): void {
    this.current = this.asking.reconciled(change(this.current));
    for (const listener of [...this.listeners]) listener(this.current);
  }

  set(news: Partial<State>): void {
    this.update((state) => ({ ...state, ...news }));
  }

  /** Returns a function that ends the listening. */
  subscribe(listener: (state: State) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** The first state, from now on, of which something holds. */
  until(holds: (state: State) => boolean): Promise<State> {
    return new Promise((resolve) => {
      const check = (state: State): void => {
        if (!holds(state)) return;
        unsubscribe();
        resolve(state);
      };
      const unsubscribe = this.subscribe(check);
      check(this.current);
    });
  }
}

export function blankState(): State {
  const answers = Object.fromEntries(questionNames.map((name) => [name, NO_ANSWER])) as Record<
    QuestionName,
    Answer<never>
  >;
  return {
    isAsked: false,
    pins: [],
    dormant: [],
    past: [],
    future: [],
    held: [],
    hasModel: false,
    view: firstView,
    answers,
  };
}
