import { expect, test } from 'vitest';
import { satlens } from '../support/cli.js';

const json = (...args) =>
  JSON.parse(satlens([...args, '--format', 'json', '-e', 'var q[1..2, 1..2]\nq[1, 2] or "a: b"']).stdout);

test.each([['solve'], ['solve', '--all'], ['count'], ['count', '--per-variable'], ['sample']])(
  'the JSON of %s %s says what was assumed, and only then',
  (...command) => {
    expect(json(...command, '--assume', 'q[1,2],!"a: b"').assumptions).toEqual({
      'q[1,2]': true,
      'a: b': false,
    });
    expect(json(...command)).not.toHaveProperty('assumptions');
  },
);
