/** The playground's links. Their checksum stops nearly all damage, so the JSON inside is damaged too. */
import { deepStrictEqual } from 'node:assert';
import { deflateSync } from 'node:zlib';
import { packed, unpacked } from '../../client/playground/work/links.js';
import { SatlensError } from '../../server/src/text/errors.js';
import type { Target } from './child.js';

const contents = [
  { files: [{ name: 'a.bool', text: 'p -> q' }] },
  {
    files: [
      { name: 'plan.bool', text: 'var seats in 1..9', pins: [['seats >= 3', true]] },
      { name: 'data/staff.csv', text: 'name\nLéa\n' },
    ],
    main: 'plan.bool',
    tab: 'explore',
  },
].map((project) => JSON.stringify(project));

const linkOf = (json: string): string => deflateSync(json).toString('base64url');

/** What opens can be shared again, and is then the same. */
async function useLink(link: string): Promise<void> {
  const project = await unpacked(link).catch((error: Error) => {
    throw /^The link is (damaged|too large)/.test(error.message) ? new SatlensError(error.message) : error;
  });
  deepStrictEqual(await unpacked(await packed(project)), project);
}

export const links: Target = { seeds: contents.map(linkOf), use: useLink };
export const linkContents: Target = { seeds: contents, use: (json) => useLink(linkOf(json)) };
