/** What a path leads to: a file by another name, a descriptor of this process, or a device of Windows. */
import { fstatSync, readlinkSync, statSync, type BigIntStats } from 'node:fs';
import { dirname, isAbsolute, resolve, sep } from 'node:path';

/** As on Linux. */
const MOST_LINKS = 40;

/** A path in the same folder. `join` would resolve `..` as text, which is wrong after a link to a folder. */
export function beside(path: string, name: string): string {
  const folder = dirname(path);
  return folder.endsWith(sep) ? folder + name : folder + sep + name;
}

/** Where a chain of links ends, whether or not a file is there. It stops at a descriptor. */
export function followLinks(path: string): string {
  for (let links = 0; links < MOST_LINKS && descriptorAt(path) === undefined; links++) {
    try {
      const target = readlinkSync(path);
      path = isAbsolute(target) ? target : beside(path, target);
    } catch {
      // It is no link.
      break;
    }
  }
  return path;
}

function descriptorAt(path: string): number | undefined {
  const match = /^\/(?:dev|proc\/self)\/fd\/(\d+)$/.exec(resolve(path));
  return match ? Number(match[1]) : undefined;
}

/** The descriptor that a path such as `/dev/stdout` or `/dev/fd/3` stands for. */
export function descriptorOf(path: string): number | undefined {
  return descriptorAt(followLinks(path));
}

/** The full name of a device or a named pipe of Windows. Node would take a bare `NUL` for a file. */
export function windowsDeviceOf(path: string): string | undefined {
  if (process.platform !== 'win32') return undefined;
  const match = /^(?:\\\\\.\\)?(nul|con|prn|aux|com[1-9]|lpt[1-9]):?$|^\\\\\.\\(pipe\\.+)/i.exec(path);
  return match ? `\\\\.\\${match[1] ?? match[2]}` : undefined;
}

/** Whether two paths or descriptors are one regular file that exists. */
export function isSameFile(first: string | number, second: string | number): boolean {
  const a = statsOf(first);
  const b = statsOf(second);
  return a !== undefined && b !== undefined && a.isFile() && a.dev === b.dev && a.ino === b.ino;
}

function statsOf(file: string | number): BigIntStats | undefined {
  // Windows has 64-bit file ids, so two different ones can round to the same `number`.
  const exactly = { bigint: true } as const;
  try {
    return typeof file === 'number' ? fstatSync(file, exactly) : statSync(file, exactly);
  } catch {
    return undefined;
  }
}
