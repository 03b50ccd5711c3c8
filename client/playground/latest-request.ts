import type { Request } from '../../server/src/protocol.js';
import type { Messages } from '../panel/ports.js';

/** A request that each edit makes obsolete. Only the last one is answered, and a failure leaves what is on screen. */
export class LatestRequest<Params, Result> {
  private underWay?: AbortController;

  constructor(
    private readonly messages: Messages,
    private readonly type: Request<Params, Result>,
  ) {}

  ask(params: Params, use: (result: Result) => void, onFailure?: (error: unknown) => void): void {
    this.cancel();
    const { signal } = (this.underWay = new AbortController());
    this.messages.request(this.type, params, signal).then(
      (result) => signal.aborted || use(result),
      (error: unknown) => signal.aborted || onFailure?.(error),
    );
  }

  cancel(): void {
    this.underWay?.abort();
  }
}
