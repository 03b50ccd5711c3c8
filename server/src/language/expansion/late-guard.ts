/** `x[i + 1] or i = n`, where the condition would keep the index in range if it came first. */
import { insert, replace } from '../../text/diagnostic.js';
import { Abandoned, quotedText, StatementError } from '../meaning/errors.js';
import type { Program } from '../program.js';
import { nodeAt, operatorAfter, sourceText, type Expression, type NodeOf } from '../syntax/nodes.js';
import { tokenText } from '../syntax/tokens.js';
import type { Compiler, Frame } from './compiler.js';
import { decisiveFor, type NodeOrTruth } from './target.js';

/** `path` has the nodes from a formula down to the operand that threw. */
export function adviseOnLateGuard(
  compiler: Compiler,
  error: unknown,
  path: readonly number[],
  frame: Frame,
): void {
  if (!(error instanceof StatementError) || !['index-out-of-range', 'invalid-value'].includes(error.code))
    return;
  for (let level = path.length - 2; level >= 0 && !error.fixes; level--) {
    const chain = nodeAt(compiler.program, path[level]);
    const decisive = chain.$type === 'Connective' ? decisiveFor(chain.operators[0]) : undefined;
    if (chain.$type !== 'Connective' || decisive === undefined) continue;
    const index = chain.operands.findIndex(
      (later) => later.id > path[level + 1] && conditionOf(compiler, later, frame) === decisive,
    );
    if (index > 0) adviseToMove(compiler.program, error, chain, index);
  }
}

/** What a formula comes to under these bindings, if it is a condition. */
function conditionOf(compiler: Compiler, formula: Expression, frame: Frame): NodeOrTruth | undefined {
  try {
    return compiler.target.asCondition(compiler.formula(formula), frame);
  } catch (error) {
    if (error instanceof StatementError || error instanceof Abandoned) return undefined;
    throw error;
  }
}

function adviseToMove(
  program: Program,
  error: StatementError,
  chain: NodeOf<'Connective'>,
  index: number,
): void {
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
