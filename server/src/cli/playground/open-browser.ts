import { spawn } from 'node:child_process';

const openers: Partial<Record<NodeJS.Platform, readonly string[]>> = {
  darwin: ['open'],
  // The empty word is the title of a window.
  win32: ['cmd', '/c', 'start', ''],
};

/** The address is printed too, so it is no failure if there is no browser. It has no sign that a shell would read. */
export function openBrowser(address: string): void {
  const [program, ...words] = openers[process.platform] ?? ['xdg-open'];
  spawn(program, [...words, address], {
    stdio: 'ignore',
    detached: process.platform !== 'win32',
    windowsHide: true,
  })
    .on('error', () => {})
    .unref();
}
