/** Files from the person's computer and to it, and the clipboard. */

/** No files if the person dismisses the chooser. */
export function chooseFiles({ multiple = false, accept = '' }): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple, accept });
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => resolve([...(input.files ?? [])]);
    input.click();
  });
}

const DOWNLOAD_MILLISECONDS = 60_000;

export function download(name: string, content: string | Uint8Array): void {
  // With this type, no browser shows it as a page or adds an ending to its name.
  const blob = new Blob([content as BlobPart], { type: 'application/octet-stream' });
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href, download: name.replace(/.*\//, '') }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MILLISECONDS);
}

/** A page that is not on HTTPS has no clipboard, and Safari allows it only right after a click. */
export async function tryToCopy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}
