/**
 * Cancellation flags for a page without `SharedArrayBuffer`. A flag is the object URL of an empty script, and raising
 * it revokes the URL. A busy worker can test that with `importScripts`, which is synchronous. Terminating the worker is
 * not enough, since Chromium lets it run on for two seconds.
 */
import type { Flag } from '../host.js';

declare function importScripts(url: string): void;

/** Testing a flag takes about a millisecond, so it is done only this often. */
const MILLISECONDS_PER_LOOK = 50;

export function scriptUrl(parts: BlobPart[]): string {
  return URL.createObjectURL(new Blob(parts, { type: 'text/javascript' }));
}

export function newFlag(): Flag & { token: string } {
  const token = scriptUrl([]);
  return { token, raise: () => URL.revokeObjectURL(token) };
}

function canLoad(url: string): boolean {
  try {
    importScripts(url);
    return true;
  } catch {
    return false;
  }
}

/** Whether flags work here. If the page's content security policy forbids such scripts, every flag looks raised. */
function canSeeFlags(): boolean {
  const flag = newFlag();
  const isSeen = canLoad(flag.token);
  flag.raise();
  return isSeen;
}

export function watch(token: unknown): () => boolean {
  let nextLook = Date.now() + MILLISECONDS_PER_LOOK;
  let isRaised = false;
  return () => {
    if (isRaised || Date.now() < nextLook) return isRaised;
    isRaised = !canLoad(token as string) && canSeeFlags();
    nextLook = Date.now() + MILLISECONDS_PER_LOOK;
    return isRaised;
  };
}
