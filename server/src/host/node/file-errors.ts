import { messageOf } from '../../text/errors.js';

const causes: Record<string, string | undefined> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'part of the path is not a folder',
  EISDIR: 'it is a folder, not a file',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
  ENAMETOOLONG: 'the name is too long',
};

/** Why a file operation failed, as the end of a sentence. */
export function causeOf(error: unknown): string {
  return causes[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
}
