/** How the server knows the page's files. */
import { URI } from 'vscode-uri';

const SCHEME = 'playground';

export const ROOT_URI = `${SCHEME}:/`;

/** The query tells the projects apart, so that nothing that is known of one is taken for a namesake in the next. */
export function uriOf(name: string, project: string): string {
  return URI.from({ scheme: SCHEME, path: `/${name}`, query: project }).toString();
}

export function nameIn(uri: string): string {
  return URI.parse(uri).path.slice(1);
}

export function projectKeyIn(uri: string): string {
  return URI.parse(uri).query;
}
