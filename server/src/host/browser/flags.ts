/**
 * A page without `SharedArrayBuffer` still shares its object URLs with its workers, and `importScripts` reads one
 * without waiting for messages. So a flag is the URL of an empty script, and to raise it is to revoke that. The
 * pool would end a worker that missed it, but Chromium lets such a worker run on for two seconds.
 */
import type { Flag } from '../host.js';

declare function importScripts(url: string): void;

/** A look takes about a millisecond. */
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

/** Under a page's policy that forbids such scripts, every flag would look raised. */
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
