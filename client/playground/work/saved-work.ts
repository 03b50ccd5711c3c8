/** The person's own projects, in the browser's IndexedDB. Each has a record of its own. */
import { createStore, del, get, promisifyRequest, type UseStore, values } from 'idb-keyval';
import type { Project } from '../../../server/src/protocol.js';

/** Which record, and which state of it. */
export interface Revision {
  readonly id: string;
  readonly revision: number;
}

export interface Work extends Revision {
  readonly savedAt: number;
  readonly project: Project;
}

let store: UseStore | undefined;

/** It is opened on first use, since a browser that stores nothing throws here. */
function records(): UseStore {
  return (store ??= createStore('satlens-playground', 'work'));
}

export async function findWork(id: string): Promise<Work | undefined> {
  return get<Work>(id, records());
}

/** The newest first. */
export async function allWork(): Promise<Work[]> {
  return (await values<Work>(records())).sort((a, b) => b.savedAt - a.savedAt);
}

export async function deleteWork(id: string): Promise<void> {
  return del(id, records());
}

/** It replaces only the revision that it was made from. If another tab has changed that meanwhile, both are kept. */
export async function saveWork(project: Project, base: Revision | undefined): Promise<Revision> {
  return records()('readwrite', async (table) => {
    const stored = base && (await promisifyRequest(table.get(base.id) as IDBRequest<Work | undefined>));
    const next =
      base && stored?.revision === base.revision
        ? { id: base.id, revision: base.revision + 1 }
        : { id: newId(), revision: 1 };
    table.put({ ...next, savedAt: Date.now(), project } satisfies Work, next.id);
    await promisifyRequest(table.transaction);
    return next;
  });
}

function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join('');
}
