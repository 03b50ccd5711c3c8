/** The address's fragment says which project is open, so that reloading, Back and bookmarks work. */
import { GIVEN, type Project } from '../../../server/src/protocol.js';
import { messageOf } from '../../panel/ports.js';
import { fetchJson } from '../assets.js';
import type { Playground } from '../playground.js';
import { Autosave } from './autosave.js';
import { exampleProject, FIRST_EXAMPLE } from './examples.js';
import { LINK_KIND, packed, unpacked } from './links.js';
import { projectIn } from './projects.js';
import { allWork, deleteWork, findWork, type Revision } from './saved-work.js';

export const fragments = {
  blank: '#new',
  example: (path: string): string => `#example=${path}`,
  work: (id: string): string => `#work=${id}`,
};

const NOT_IN_THIS_BROWSER =
  'This address is that of work in another browser, or of work that was deleted. To pass work on, click Share, and send that link.';
const NOT_SERVED =
  "The file is no longer served. Run 'satlens playground FILE' again, and open the address that it prints.";
const UNKNOWN =
  'This link is damaged, or it is from a newer version of satlens. Ask its sender for it again, or for the files.';
const NOT_STORED =
  'This browser does not store your work, so it ends with this page. Download it, or keep a link from Share.';

interface Found {
  readonly project: Project;
  /** Absent unless it is the person's own work. */
  readonly base?: Revision;
}

export class Navigation {
  private autosave?: Autosave;
  /** Of the project that is open. */
  private fragment = '';
  private queue = Promise.resolve();

  constructor(
    private readonly playground: Playground,
    private readonly examples: Readonly<Record<string, string>>,
  ) {}

  get workId(): string | undefined {
    return this.autosave?.id;
  }

  start(): Promise<void> {
    const { workspace } = this.playground;
    workspace.onChange(() => this.autosave?.changed(() => this.playground.project(), workspace.characters));
    addEventListener('hashchange', () => void this.follow(location.hash));
    addEventListener('beforeunload', (event) => {
      if (this.autosave?.isSaved !== false) return;
      void this.autosave.settle();
      event.preventDefault();
    });
    // A phone ends a page in the background without a word.
    document.addEventListener('visibilitychange', () => void this.autosave?.settle());
    return this.follow(location.hash);
  }

  async link(): Promise<string> {
    return new URL(`#${LINK_KIND}=${await packed(this.playground.project())}`, location.href).href;
  }

  async deleteWork(id: string): Promise<void> {
    const isOpen = id === this.workId;
    if (isOpen) await this.follow(fragments.example(FIRST_EXAMPLE));
    await deleteWork(id);
  }

  private follow(fragment: string): Promise<void> {
    const step: Promise<void> = this.queue.then(async () => {
      try {
        await this.goTo(fragment || (await latestFragment()));
      } catch (error) {
        if (!this.autosave) await this.goTo(await latestFragment());
        void this.playground.dialogs.tell('This cannot be opened', messageOf(error));
      }
      // If another step waits, the browser is at that one's entry of the history.
      if (this.queue === step) history.replaceState(null, '', this.fragment);
    });
    return (this.queue = step);
  }

  private async canLeave(): Promise<boolean> {
    if (!this.autosave || (await this.autosave.settle())) return true;
    const question = 'This browser could not store your work. If you open something else, it is lost.';
    return this.playground.dialogs.confirm(question, 'Open anyway');
  }

  private async goTo(fragment: string): Promise<void> {
    if (fragment === this.fragment) return;
    const { project, base } = await this.find(fragment);
    // Nothing is awaited after this, so no key comes between the last storing and the next project.
    if (!(await this.canLeave())) return;
    this.autosave?.end();
    this.autosave = undefined;
    this.playground.open(project);
    this.fragment = fragment;
    this.autosave = new Autosave(base, {
      onSaved: (id) => this.onSaved(id),
      onFailure: () => this.playground.notice.set({ text: NOT_STORED, tone: 'warning' }),
    });
  }

  private onSaved(id: string): void {
    const before = this.fragment;
    this.fragment = fragments.work(id);
    // If the address is another, the person is on the way there.
    if (before !== this.fragment && location.hash === before) history.replaceState(null, '', this.fragment);
  }

  private async find(fragment: string): Promise<Found> {
    if (fragment === fragments.blank) return { project: { files: [] } };
    const [, kind, value] = /^#(\w+)=(.*)$/.exec(fragment) ?? [];
    switch (kind) {
      case LINK_KIND:
        return { project: await unpacked(value) };
      case 'example':
        return {
          project:
            exampleProject(value, this.examples) ??
            fail('There is no such example. Choose one under Examples.'),
        };
      case 'work': {
        const work = (await findWork(value).catch(() => undefined)) ?? fail(NOT_IN_THIS_BROWSER);
        return { project: work.project, base: { id: work.id, revision: work.revision } };
      }
      case GIVEN: {
        const json =
          /^\w+$/.test(value) && (await fetchJson(`${GIVEN}/${value}.json`).catch(() => undefined));
        return { project: projectIn(json) ?? fail(NOT_SERVED) };
      }
      default:
        return fail(UNKNOWN);
    }
  }
}

async function latestFragment(): Promise<string> {
  const latest = (await allWork().catch(() => [])).at(0);
  return latest ? fragments.work(latest.id) : fragments.example(FIRST_EXAMPLE);
}

function fail(message: string): never {
  throw new Error(message);
}
