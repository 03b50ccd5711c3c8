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

test.each([
  ['b', 'b is true in every model under the assumptions.'],
  ['c', 'c is true in every model.'],
])('why %s is forced says whether that rests on the assumptions', (name, verdict) => {
  const { stdout } = satlens(['explain', '-e', 'a -> b; c', '--assume', 'a', '--why', name]);
  expect(stdout.split('\n')[0]).toBe(verdict);
});
