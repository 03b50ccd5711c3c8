/** A client gets each URI back as it wrote it. A parsed one is only for finding a document or a file. */
import type { Location } from 'vscode-languageserver';
import { URI } from 'langium';
import type { LinkedFiles } from '../../data/linked-files.js';

/** Some editors write a network share as `file:////host/share`, which `URI.parse` refuses. */
export function parseUri(written: string): URI {
  return URI.parse(written.replace(/^([^:/]+:)\/{4,}/, '$1//'));
}

/** The same for all spellings of a URI. */
export function uriKey(written: string): string {
  return parseUri(written).toString();
}

/** A path that leads nowhere keeps its text as its location. */
export function isUri(location: string): boolean {
  return /^[a-z][\w+.-]+:\//i.test(location);
}

/** Of the files that a text imports and reads, as far as their paths lead anywhere. */
export function linkedUris(linked: LinkedFiles | undefined): ReadonlySet<string> {
  return new Set(Array.from(linked?.targets.values() ?? [], ({ location }) => location).filter(isUri));
}

/** The same for two locations that start at one place. */
export function placeKey({ uri, range: { start } }: Location): string {
  return `${uriKey(uri)} ${start.line} ${start.character}`;
}
