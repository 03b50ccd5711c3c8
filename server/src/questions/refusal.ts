/** A refused question. The advice for it differs between the front ends, so each adds its own. */
import { SatlensError, UsageError } from '../text/errors.js';

export type Cause =
  | { readonly code: 'cannot-optimise'; readonly isCommand: boolean }
  /** `excess` is how many variables it has too many, or 0 if that depends on which. */
  | { readonly code: 'table-too-long'; readonly excess: number }
  | { readonly code: 'table-too-large' }
  | { readonly code: 'nothing-to-keep' }
  | { readonly code: 'too-many-combinations'; readonly canLowerStrength: boolean }
  | { readonly code: 'why-of-definition'; readonly name: string };

/** Its message says what is wrong, and not yet what to do. */
export class Refusal extends SatlensError {
  constructor(
    message: string,
    readonly about: Cause,
  ) {
    super(message);
  }
}

/** A front end's own words on what to do. */
export type Advice = (cause: Cause) => string;

/** Turns a refusal into the error that a user gets, and leaves any other as it is. */
export function advised(error: unknown, advice: Advice): unknown {
  if (!(error instanceof Refusal)) return error;
  const isOfInput = error.about.code.startsWith('table-') || error.about.code === 'too-many-combinations';
  return new (isOfInput ? SatlensError : UsageError)(`${error.message} ${advice(error.about)}`);
}
