/** How a message is declared. Its method is its name after `satlens/`. */
import { NotificationType, RequestType } from 'vscode-jsonrpc';

/** A failure's message is meant for the user. */
export type Request<Params, Result> = RequestType<Params, Result, void>;

/** The `data` of a failure. */
export interface FailureData {
  /** The cause is in the question or the text, so asking again would fail again. */
  readonly isFinal: boolean;
}

export type ParamsOf<Type> = Type extends { _?: [infer Params, ...unknown[]] } ? Params : never;
export type ResultOf<Type> = Type extends { _?: [unknown, infer Result, ...unknown[]] } ? Result : never;

export function request<Params, Result>(name: string): Request<Params, Result> {
  return new RequestType(`satlens/${name}`);
}

export function notification<Params>(name: string): NotificationType<Params> {
  return new NotificationType(`satlens/${name}`);
}
