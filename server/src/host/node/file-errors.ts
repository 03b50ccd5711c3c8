import { messageOf } from '../../text/errors.js';

const causes: Record<string, string | undefined> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'part of the path is not a folder',
  EISDIR: 'it is a folder, not a file',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'your disk quota is used up',
  EFBIG: "the file would be larger than the file system or 'ulimit -f' allows",
  EBUSY: 'another program, such as Excel, holds it open. Close it there, and try again',
  EBADF: 'it is not open for that',
  EPIPE: 'its reader has closed it',
  ELOOP: 'its links lead in a circle',
  ENAMETOOLONG: 'the name is too long',
  ERR_INVALID_ARG_VALUE: 'the name has a null character',
};

export function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? '';
}

/** Whether the system refused a call. */
export function isSystemError(error: unknown): boolean {
  return (error as NodeJS.ErrnoException).syscall !== undefined;
}

/** Why a file operation failed, as the end of a sentence. */
export function causeOf(error: unknown): string {
  return causes[codeOf(error)] ?? messageOf(error);
}
