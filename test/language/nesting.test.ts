import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseStatement } from '../../server/src/language/grammars/grammar-parser.js';
import { scan } from '../../server/src/language/syntax/scanner.js';
import { splitStatements } from '../../server/src/language/syntax/statements.js';
import { limits } from '../../server/src/text/limits.js';
import { satlensProcess } from '../support/cli.js';
import { anyModel } from '../support/models.js';
import { nestings } from '../support/nestings.js';
import { property } from '../support/property.js';
import { callsOf } from '../support/trees.js';

property(
  'a statement that is parsed in pieces has the tree of the whole, or is refused too',
  [anyModel, fc.nat(), fc.boolean()],
  ({ text }, place, isDamaged) => {
    const at = place % text.length;
    const tokens = scan(isDamaged ? text.slice(0, at) + text.slice(at + 1) : text);
    for (const statement of splitStatements(tokens)) {
      const [whole, inPieces] = [Infinity, 1].map((levels) =>
        parseStatement(tokens, statement, new Map(), levels),
      );
      if ('expected' in whole) expect(inPieces.token).toBeTypeOf('number');
      else expect(callsOf(inPieces)).toEqual(callsOf(whole));
    }
  },
  60,
);

// In a new process, since code that has run often takes less stack.
test('each kind of nesting reaches the limit', () =>
  expect(satlensProcess(['count', '-e', nestings(limits.modellingNesting)])).toMatchObject({
    stdout: '1\n',
  }));
