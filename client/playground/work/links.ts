/**
 * A project in an address's fragment: `v1=`, and its JSON, deflated and in base64url. A browser sends the fragment to
 * no server. Links outlive releases, so another encoding needs another prefix.
 */
import { fromWire, type Project, toWire } from '../../../server/src/protocol.js';
import { projectIn } from './projects.js';

export const LINK_KIND = 'v1';

/** The browsers take longer addresses, but hardly a program that one is sent with does. */
export const LONGEST_LINK = 100_000;
/** A few characters can unpack to a thousand times as much. */
const MOST_MEGABYTES = 2;
const MOST_PINS = 10_000;

const LIMITS = `A link can have ${LONGEST_LINK.toLocaleString('en')} characters, which unpack to at most ${MOST_MEGABYTES} MB with ${MOST_PINS.toLocaleString('en')} pins.`;
const TOO_LARGE_TO_SHARE = `This is too much for a link. ${LIMITS} Download the files, and send those.`;
const TOO_LARGE = `The link is too large. ${LIMITS} Ask its sender for the files, and drop them on this page.`;
const DAMAGED =
  'The link is damaged. Mail and chat programs can cut a long one short: check that you have all of it, or ask its sender for it again.';

/** Nothing as soon as there are more bytes than a link may hold. */
async function through(transform: GenericTransformStream, bytes: Uint8Array): Promise<Blob | undefined> {
  const input = new Blob([bytes as Uint8Array<ArrayBuffer>]).stream();
  const reader = input.pipeThrough<Uint8Array<ArrayBuffer>>(transform).getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > MOST_MEGABYTES * 1e6) return void (await reader.cancel());
    chunks.push(next.value);
  }
  return new Blob(chunks);
}

function hasTooManyPins({ files }: Project): boolean {
  return files.reduce((sum, { pins = [] }) => sum + pins.length, 0) > MOST_PINS;
}

/** What follows `v1=`. */
export async function packed(project: Project): Promise<string> {
  const json = new TextEncoder().encode(JSON.stringify(project));
  const fits = json.length <= MOST_MEGABYTES * 1e6 && !hasTooManyPins(project);
  const deflated = fits && (await through(new CompressionStream('deflate'), json));
  if (!deflated) throw new Error(TOO_LARGE_TO_SHARE);
  const base64 = btoa(toWire(new Uint8Array(await deflated.arrayBuffer())));
  const text = base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  if (text.length > LONGEST_LINK) throw new Error(TOO_LARGE_TO_SHARE);
  return text;
}

/** The format has a checksum, so a link that was cut or changed never opens as another problem. */
export async function unpacked(text: string): Promise<Project> {
  if (text.length > LONGEST_LINK) throw new Error(TOO_LARGE);
  let json: unknown;
  try {
    const deflated = fromWire(atob(text.replaceAll('-', '+').replaceAll('_', '/')));
    const inflated = await through(new DecompressionStream('deflate'), deflated);
    json = inflated && JSON.parse(await inflated.text());
  } catch {
    throw new Error(DAMAGED);
  }
  if (json === undefined) throw new Error(TOO_LARGE);
  const project = projectIn(json);
  if (!project) throw new Error(DAMAGED);
  if (hasTooManyPins(project)) throw new Error(TOO_LARGE);
  return project;
}
