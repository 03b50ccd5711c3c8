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
  private queue = Promise.resolve(true);
  private hasEnded = false;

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

  /** Resolves with whether all is stored, including what is typed meanwhile. */
  async settle(): Promise<boolean> {
    while (this.pending) if (!(await this.flush())) return false;
    return true;
  }

  /** From here on the page has another project, which must never get into this one's record. */
  end(): void {
    this.hasEnded = true;
    this.pending = undefined;
  }

  private flush(): Promise<boolean> {
    return (this.queue = this.queue.then(() => this.save()));
  }

  private async save(): Promise<boolean> {
    const { pending } = this;
    if (!pending) return true;
    try {
      this.base = await saveWork(pending(), this.base);
      if (this.pending === pending) this.pending = undefined;
      if (!this.hasEnded) this.listener.onSaved(this.base.id);
      return true;
    } catch (error) {
      if (!this.hasEnded) this.listener.onFailure(error);
      return false;
    }
  }
}
