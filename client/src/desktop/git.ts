/** Asks git for a file as the last commit has it. Each failure says what to do instead. */
import { execFile, type ExecFileException } from 'node:child_process';
import { basename, dirname } from 'node:path';
import { promisify } from 'node:util';
import { PACKED_ENDING } from '../../../server/src/protocol.js';

export const OTHERWISE = 'use "Compare with…" to choose a file.';
export const NOT_FOUND = `git was not found. Install it, name it in the setting 'git.path', or ${OTHERWISE}`;
/** VS Code shows no larger text to an extension. */
const MOST_MEGABYTES = 50;
export const GIT_MILLISECONDS = 30_000;

export interface Committed {
  /** Of the file on disk. */
  readonly path: string;
  readonly commit: string;
}

export class Git {
  constructor(private readonly program: string) {}

  async lastCommitOf(path: string): Promise<Committed> {
    const name = basename(path);
    if (PACKED_ENDING.test(name))
      throw new Error(`${name} is packed. Save its old version with 'git show', and ${OTHERWISE}`);
    const head = await this.run(
      path,
      ['rev-parse', '--verify', '--quiet', '--short', 'HEAD'],
      (complaint) => {
        if (complaint.includes('not a git repository'))
          return `${name} is not in a git repository. Commit it to one, or ${OTHERWISE}`;
        return complaint
          ? passOn(complaint)
          : `The repository has no commit yet. Commit ${name}, or ${OTHERWISE}`;
      },
    );
    const committed = { path, commit: String(head).trim() };
    const size = await this.run(
      path,
      ['cat-file', '-s', objectOf(committed)],
      () => `${name} is not in the last commit. Commit it, or ${OTHERWISE}`,
    );
    if (Number(String(size)) > MOST_MEGABYTES << 20)
      throw new Error(
        `The committed file is larger than ${MOST_MEGABYTES} MB. Save it with 'git show', and ${OTHERWISE}`,
      );
    return committed;
  }

  /** As a checkout would write them. */
  bytesOf(committed: Committed): Promise<Buffer> {
    return this.run(committed.path, ['cat-file', '--filters', '--', objectOf(committed)], passOn);
  }

  /** Runs in the folder of a file. If git itself refuses, `explain` gets its words and gives the message. */
  private async run(path: string, args: string[], explain: (complaint: string) => string): Promise<Buffer> {
    try {
      // Not `cwd`, since Windows would look for the program there.
      const { stdout } = await promisify(execFile)(this.program, ['-C', dirname(path), ...args], {
        encoding: 'buffer',
        maxBuffer: Infinity,
        timeout: GIT_MILLISECONDS,
        env: { ...process.env, LC_ALL: 'C' },
      });
      return stdout;
    } catch (error) {
      const { code, stderr } = error as ExecFileException;
      const failure = code ? NOT_FOUND : `git did not answer in time. Try again, or ${OTHERWISE}`;
      throw new Error(typeof code === 'number' ? explain(String(stderr).trim()) : failure, { cause: error });
    }
  }
}

function passOn(complaint: string): string {
  return `git failed: ${complaint}`;
}

function objectOf({ path, commit }: Committed): string {
  return `${commit}:./${basename(path)}`;
}
