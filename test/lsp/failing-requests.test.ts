import { expect, test } from 'vitest';
import { CancellationToken } from 'vscode-languageserver';
import { respond } from '../../server/src/lsp/requests.js';
import { Interrupted } from '../../server/src/solvers/budget.js';
import { SatlensError } from '../../server/src/text/errors.js';

test.each([
  [new TypeError('x is undefined'), 'Internal error', [expect.stringContaining('failing-requests.test.ts')]],
  [new SatlensError('No such solver.'), 'No such solver.', []],
  [new Interrupted('timeout'), 'There is no answer.', []],
])('only the stack of a bug goes to the log: %s', async (error, message, expected) => {
  const logged = [];
  const connection = { console: { error: (text) => logged.push(text) } };
  const response = respond(connection, CancellationToken.None, { upToDate() {} }, () =>
    Promise.reject(error),
  );
  await expect(response).rejects.toThrow(message);
  expect(logged).toEqual(expected);
});
