import { LSPErrorCodes, ResponseError, type CancellationToken, type Connection } from 'vscode-languageserver';
import { explainReason } from '../output/verdicts.js';
import type { Params, Requests, Result } from '../protocol.js';
import { Interrupted, type Reason } from '../solvers/budget.js';
import { isError } from '../text/diagnostic.js';
import { messageOf, SatlensError } from '../text/errors.js';
import { plural } from '../text/wording.js';

export function reasonInEditor(reason: Reason | undefined): string {
  return explainReason(reason, "the setting 'satlens.timeLimit'");
}

function messageForUser(error: unknown): string {
  if (error instanceof Interrupted) return `There is no answer. ${reasonInEditor(error.reason)}`;
  if (!(error instanceof SatlensError))
    return `Internal error: ${messageOf(error)}. Please report it, with the input.`;
  const [first, ...others] = error.diagnostics.filter(isError);
  if (!first) return error.message;
  const more = others.length > 0 ? ` (and ${plural(others.length, 'more error')})` : '';
  return `${first.file}, line ${first.line}, column ${first.column}: ${first.message}${more}`;
}

/** Runs a request's work with a signal for its cancellation, and turns any failure into words for the user. */
export async function respond<T>(
  token: CancellationToken,
  work: (cancel: AbortController) => T | Promise<T>,
): Promise<T> {
  const cancel = new AbortController();
  if (token.isCancellationRequested) cancel.abort();
  const listener = token.onCancellationRequested(() => cancel.abort());
  try {
    return await work(cancel);
  } catch (error) {
    throw new ResponseError(LSPErrorCodes.RequestFailed, messageForUser(error));
  } finally {
    listener.dispose();
  }
}

export function answer<Method extends keyof Requests>(
  connection: Connection,
  method: Method,
  work: (params: Params<Method>, cancel: AbortController) => Result<Method> | Promise<Result<Method>>,
): void {
  connection.onRequest(method, (params: Params<Method>, token: CancellationToken) =>
    respond(token, (cancel) => work(params, cancel)),
  );
}
