import type { Program } from '../program.js';
import { inPlaceOf } from '../syntax/foreign-notation/functions.js';
import type { Located } from '../syntax/nodes.js';
import { tokenText } from '../syntax/tokens.js';
import { quotedText, rewriting, StatementError } from './errors.js';

/** For a name that is called, that nothing defines, and that is a function in other languages. */
export function foreignFunctionError(program: Program, name: Located): StatementError | undefined {
  const { advice, meant } = inPlaceOf(tokenText(program.tokens, name.first)) ?? {};
  if (!advice) return undefined;
  const fixes = meant ? [rewriting(program, name, meant, `Change to '${meant}'`)] : [];
  return new StatementError(
    'wrong-arguments',
    name,
    `There is no function ${quotedText(program, name)}`,
    advice,
    fixes,
  );
}
