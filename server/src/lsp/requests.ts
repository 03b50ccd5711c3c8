import { type CancellationToken, type Connection, LSPErrorCodes, ResponseError } from 'vscode-languageserver';
import { spelled } from '../formula/spelling.js';
import { explainReason } from '../output/verdicts.js';
import type { FailureData, Request } from '../protocol/messages.js';
import { type Advice, advised } from '../questions/refusal.js';
import { Interrupted, type Reason } from '../solvers/budget.js';
import { isError } from '../text/diagnostic.js';
import { messageOf, SatlensError } from '../text/errors.js';
import { grouped, plural } from '../text/wording.js';
import { logBug } from './crash-log.js';
import type { SettingsProvider } from './settings.js';

export function reasonInEditor(reason: Reason | undefined): string {
  return explainReason(reason, "the setting 'satlens.timeLimit'");
}

const adviceInEditor: Advice = (cause) => {
  switch (cause.code) {
    case 'cannot-optimise': {
      const remedy = cause.isCommand
        ? "clear the setting 'satlens.solverCommand'"
        : "set 'satlens.solver' to 'cadical'";
      return `For a best model, choose 'cadical' in "Solve formula with…", or ${remedy}.`;
    }
    case 'table-too-long':
      return `Pin ${grouped(cause.excess)} of them in Explore. Models lists the true rows.`;
    case 'table-too-large':
      return 'Pin some of the variables.';
    case 'nothing-to-keep':
      return "Name them in a line such as 'show a, b'.";
    case 'too-many-combinations':
      return "Choose fewer variables, with 'show' in a .bool file or with 'satlens cover --on'.";
    case 'why-of-definition':
      return `To see whether it follows, and why, add the line 'prove ${spelled(cause.name)}'.`;
  }
};

/** Time has run out, under another limit than the one that `reasonInEditor` names. */
export class OutOfTime extends SatlensError {}

function isBug(error: unknown): boolean {
  return !(error instanceof Interrupted || error instanceof SatlensError || error instanceof ResponseError);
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

/**
 * Runs a request's work once the settings have arrived, with a signal for its cancellation. Turns any failure into
 * words for the user.
 */
export async function respond<T>(
  connection: Connection,
  token: CancellationToken,
  settings: SettingsProvider,
  work: (cancel: AbortController) => T | Promise<T>,
): Promise<T> {
  const cancel = new AbortController();
  if (token.isCancellationRequested) cancel.abort();
  const listener = token.onCancellationRequested(() => cancel.abort());
  try {
    await settings.upToDate();
    return await work(cancel);
  } catch (error) {
    if (isBug(error)) logBug(connection, 'A request failed', error);
    const data: FailureData = { isFinal: error instanceof SatlensError && !(error instanceof OutOfTime) };
    throw new ResponseError(
      LSPErrorCodes.RequestFailed,
      messageForUser(advised(error, adviceInEditor)),
      data,
    );
  } finally {
    listener.dispose();
  }
}

/** Sets the handler of one of satlens's own requests. */
export type Answering = <Params, Result>(
  type: Request<Params, Result>,
  work: (params: Params, cancel: AbortController) => NoInfer<Result> | Promise<NoInfer<Result>>,
) => void;

export function answering(connection: Connection, settings: SettingsProvider): Answering {
  return (type, work) =>
    connection.onRequest(type, (params, token) =>
      respond(connection, token, settings, (cancel) => work(params, cancel)),
    );
}
