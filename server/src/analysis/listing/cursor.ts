import type { Model } from '../../cnf/clauses.js';
import type { Session } from '../session.js';
import { listModels } from './models.js';

/** A listing that can be left, and taken up again under another budget. It owns its session. */
export class Cursor implements Disposable {
  /** How many models have been taken. */
  position = 0;
  /**
   * Whether the listing was interrupted. Its generator is then done, which must not be mistaken for the end of the
   * models.
   */
  isBroken = false;
  private ahead?: IteratorResult<Model>;

  constructor(
    readonly session: Session,
    private readonly models: Iterator<Model> = listModels(session),
  ) {}

  /** The model is overwritten by the next. */
  next(): Model | undefined {
    const next = this.peek();
    if (next.done) return undefined;
    this.ahead = undefined;
    this.position++;
    return next.value;
  }

  /** Searches for the next model, and keeps it. */
  isAtEnd(): boolean {
    return this.peek().done === true;
  }

  private peek(): IteratorResult<Model> {
    if (this.isBroken) throw new Error('A listing cannot go on after it was interrupted');
    this.isBroken = true;
    this.ahead ??= this.models.next();
    this.isBroken = false;
    return this.ahead;
  }

  [Symbol.dispose](): void {
    this.session[Symbol.dispose]();
  }
}
