/** The questions that the page asks, one at a time. Each has no answer if the person dismisses it. */
import { Observable } from './observable.js';

export interface Choice {
  readonly label: string;
  readonly description?: string;
}

export type Question =
  | { readonly kind: 'message'; readonly title: string; readonly text: string }
  | { readonly kind: 'confirm'; readonly title: string; readonly consent: string }
  | { readonly kind: 'choice'; readonly title: string; readonly choices: readonly Choice[] }
  | {
      readonly kind: 'text';
      readonly title: string;
      readonly value: string;
      readonly consent: string;
      readonly faultOf?: (value: string) => string | undefined;
    };

/** A choice is answered with its index. */
export type Reply = string | number | true | undefined;

export interface Asked {
  readonly question: Question;
  readonly answer: (reply: Reply) => void;
}

export class Dialogs {
  readonly asked = new Observable<Asked | undefined>(undefined);

  async tell(title: string, text: string): Promise<void> {
    await this.ask({ kind: 'message', title, text });
  }

  async confirm(question: string, consent: string): Promise<boolean> {
    return (await this.ask({ kind: 'confirm', title: question, consent })) === true;
  }

  async choose<Chosen extends Choice>(
    title: string,
    choices: readonly Chosen[],
  ): Promise<Chosen | undefined> {
    const index = await this.ask({ kind: 'choice', title, choices });
    return typeof index === 'number' ? choices[index] : undefined;
  }

  async askText(question: Omit<Extract<Question, { kind: 'text' }>, 'kind'>): Promise<string | undefined> {
    const text = await this.ask({ kind: 'text', ...question });
    return typeof text === 'string' ? text : undefined;
  }

  dismiss(): void {
    this.asked.value?.answer(undefined);
  }

  private ask(question: Question): Promise<Reply> {
    this.dismiss();
    return new Promise((resolve) => {
      const asked: Asked = {
        question,
        answer: (reply) => {
          if (this.asked.value === asked) this.asked.set(undefined);
          resolve(reply);
        },
      };
      this.asked.set(asked);
    });
  }
}
