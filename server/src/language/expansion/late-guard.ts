/** `x[i + 1] or i = n`, where the condition would keep the index in range if it came first. */
import { insert, replace } from '../../text/diagnostic.js';
import { quotedText, StatementError } from '../meaning/errors.js';
import { operatorAfter, sourceText, type NodeOf } from '../syntax/nodes.js';
import { tokenText } from '../syntax/tokens.js';
import type { Compiler } from './compiler.js';

/** `decides` tells whether a later operand is a condition that settles the chain under the bindings at fault. */
export function adviseOnLateGuard(
  { program }: Compiler,
  error: unknown,
  chain: NodeOf<'Connective'>,
  failed: number,
  decides: (operand: number) => boolean,
): void {
  const canBeGuarded =
    error instanceof StatementError &&
    !error.fixes &&
    ['index-out-of-range', 'invalid-value'].includes(error.code);
  if (!canBeGuarded) return;
  const index = chain.operands.findIndex((_, operand) => operand > failed && decides(operand));
  if (index < 0) return;
  const { tokens } = program;
  const [before, guard] = chain.operands.slice(index - 1);
  const text = guard.$type === 'Quantifier' ? `(${sourceText(program, guard)})` : sourceText(program, guard);
  const edits = [
    insert(tokens.starts[chain.first], `${text} ${tokenText(tokens, operatorAfter(before))} `),
    replace({ start: tokens.ends[before.last], end: tokens.ends[guard.last] }, ''),
  ];
  const it = quotedText(program, guard);
  error.advice = `A condition guards only what comes after it, so put ${it} first.`;
  error.fixes = [{ title: `Put ${it} first`, edits }];
}
