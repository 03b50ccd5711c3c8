/** Paths as text, the same on every system. */

/** With its last separator. It is empty for a name alone. */
export function folderOf(path: string): string {
  return path.replace(/[^\\/]*$/, '');
}

/** A path with `/` between its parts, seen from a folder, with `.` and `..` worked out as far as they can be. */
export function joinedPath(folder: string, path: string): string {
  const whole = /^(\/|[a-z]:)/i.test(path) ? path : folder + path;
  const parts: string[] = [];
  for (const part of whole.split(/[\\/]/)) {
    if (part === '..' && parts.length > 0 && !['..', ''].includes(parts[parts.length - 1])) parts.pop();
    else if (part !== '.' && (part !== '' || parts.length === 0)) parts.push(part);
  }
  return parts.join(folder.includes('\\') ? '\\' : '/');
}

/** The ending of a packed file, which follows that of its format. */
export const PACKED_ENDING = /\.(gz|xz|bz2)$/i;
