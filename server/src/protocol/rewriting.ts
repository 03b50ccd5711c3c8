/** Normal forms, with their laws. */
import type { NormalForm } from '../analysis/rewriting/method.js';
import type { Rewriting } from '../analysis/rewriting/rewrite.js';
import type { Scope } from './scope.js';

export type { NormalForm };
export type { RewritingStep } from '../analysis/rewriting/rewrite.js';

/** The pins play no part in it. */
export interface RewritingScope extends Scope {
  readonly form: NormalForm;
  readonly isCanonical: boolean;
}

export type RewritingFormat = 'text' | 'markdown' | 'latex' | 'json';

export interface RewritingView extends Rewriting {
  /** Why it stopped early, and what to do. */
  readonly warning?: string;
}
