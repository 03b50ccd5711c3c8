/** The files beside the page. Their paths are relative, so that it works in any folder of a host. */

async function fetchAsset(path: string): Promise<Response> {
  const response = await fetch(path).catch(() => undefined);
  if (!response) throw new Error(`${path} could not be loaded. Check the connection, and reload the page.`);
  if (!response.ok) throw new Error(`The host answers ${response.status} for ${path}.`);
  return response;
}

export async function fetchBytes(path: string): Promise<Uint8Array<ArrayBuffer>> {
  return new Uint8Array(await (await fetchAsset(path)).arrayBuffer());
}

export async function fetchJson(path: string): Promise<unknown> {
  return (await fetchAsset(path)).json();
}
