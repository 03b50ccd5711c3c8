/** Keeps the answers in step with the state: it asks what has become due, and cancels what no longer applies. */
import type { FailureData } from '../../server/src/protocol.js';
import { messageOf, type Messages } from './ports.js';
import { type Question, questionNames, questions } from './questions.js';
import { type Answer, isLoaded, NO_ANSWER, type QuestionName, type State } from './state.js';

type Update = (change: (state: State) => State) => void;

export function withAnswer(state: State, name: QuestionName, answer: Answer<unknown>): State {
  return { ...state, answers: { ...state.answers, [name]: answer } };
}

function isSame(first: object | undefined, second: object | undefined): boolean {
  if (!first || !second) return first === second;
  const others = new Map(Object.entries(second));
  return (
    Object.keys(first).length === others.size &&
    Object.entries(first).every(([key, value]) => others.get(key) === value)
  );
}

export class Asking {
  private readonly underWay = new Map<QuestionName, AbortController>();

  constructor(
    private readonly messages: Messages,
    private readonly update: Update,
  ) {}

  /** The state with each answer brought up to date, which for a question that has changed means loading. */
  reconciled(given: State): State {
    let state = given;
    for (const name of questionNames) {
      const params = (isLoaded(state) && questions[name].params(state)) || undefined;
      const { result, stale, params: asked } = state.answers[name];
      if (isSame(params, asked)) continue;
      this.abort(name);
      state = withAnswer(
        state,
        name,
        params ? { params, isLoading: true, stale: result ?? stale } : NO_ANSWER,
      );
    }
    for (const name of questionNames) {
      const answer = state.answers[name];
      const isWaiting = answer.isLoading && !this.underWay.has(name) && state.lag?.kind !== 'opening';
      if (!isWaiting || !isLoaded(state) || !questions[name].isDue(state)) continue;
      void this.send(name, answer);
      state = withAnswer(state, name, { ...answer, since: Date.now() });
    }
    return state;
  }

  isUnderWay(name: QuestionName): boolean {
    return this.underWay.has(name);
  }

  abort(name: QuestionName): void {
    this.underWay.get(name)?.abort();
    this.underWay.delete(name);
  }

  private async send(name: QuestionName, { params, isPatient }: Answer<unknown>): Promise<void> {
    const { type, onResult } = questions[name] as Question<unknown>;
    const cancel = new AbortController();
    this.underWay.set(name, cancel);
    const reply = await this.messages.request(type, { ...params, isPatient }, cancel.signal).then(
      (result) => ({ result }),
      (error: unknown) => ({
        error: messageOf(error),
        isFinal: (error as { data?: FailureData }).data?.isFinal,
      }),
    );
    if (cancel.signal.aborted) return;
    this.underWay.delete(name);
    this.update((state) => {
      const answered = withAnswer(state, name, { params, isLoading: false, ...reply });
      return onResult && 'result' in reply && isLoaded(answered)
        ? onResult(answered, reply.result)
        : answered;
    });
  }
}
