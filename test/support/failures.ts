import { expect } from 'vitest';

/** The result of a command that fails with one line, which names the cause. */
export const oneLine = (cause) => ({
  status: 1,
  stdout: '',
  stderr: expect.stringMatching(`^.*${cause}.*\n$`),
});
