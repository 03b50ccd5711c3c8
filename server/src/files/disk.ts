import { host } from '#host';
import type { Disk } from '../host/host.js';
import { SatlensError } from '../text/errors.js';

/** The host's disk. Throws in a browser, which has none. */
export function theDisk(): Disk {
  if (!host.disk) throw new SatlensError('A browser has no disk. This needs the desktop.');
  return host.disk;
}
