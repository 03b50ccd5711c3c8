import type { Project } from '../../../server/src/protocol.js';
import { type Revision, saveWork } from './saved-work.js';

/** Storing takes the page's thread, so a large project waits for a pause. A small one is stored at once. */
const CHARACTERS_PER_MILLISECOND = 5000;

interface Listener {
  onSaved(id: string): void;
  onFailure(error: unknown): void;
}

/** Stores one project after each change. An example or a link becomes the person's own work with the first. */
export class Autosave {
  /** Gives the project with the changes that are not stored yet. */
  private pending?: () => Project;
  private timer?: ReturnType<typeof setTimeout>;
  private queue = Promise.resolve();

  constructor(
    private base: Revision | undefined,
    private readonly listener: Listener,
  ) {}

  get id(): string | undefined {
    return this.base?.id;
  }

  get isSaved(): boolean {
    return !this.pending;
  }

  changed(project: () => Project, characters: number): void {
    this.pending = () => project();
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.flush(), characters / CHARACTERS_PER_MILLISECOND);
  }

  flush(): Promise<void> {
    return (this.queue = this.queue.then(() => this.save()));
  }

  private async save(): Promise<void> {
    const { pending } = this;
    if (!pending) return;
    try {
      this.base = await saveWork(pending(), this.base);
      if (this.pending === pending) this.pending = undefined;
      this.listener.onSaved(this.base.id);
    } catch (error) {
      this.listener.onFailure(error);
    }
  }
}
