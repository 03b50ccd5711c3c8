/** Operands that must be of one sort. */
import { quotedText, rewriting, StatementError } from '../meaning/errors.js';
import { sourceText, type Expression } from '../syntax/nodes.js';
import type { Compiled, Compiler } from './compiler.js';
import { sortName, ValueSet, valueText, type Value } from './values.js';

const SET_ADVICE =
  "'size(…)' is the number of its elements, 'union' joins sets, and '{x for x in A where x not in B}' takes one from another.";

function factAbout({ program }: Compiler, expression: Expression, value: Value, wanted: string): string {
  const it = quotedText(program, expression);
  return `${it} is ${sortName(value)}${it === `'${valueText(value)}'` ? '' : `, ${valueText(value, 4)}`}, but ${wanted} belongs here`;
}

export function compileNumber(compiler: Compiler, expression: Expression, advice = ''): Compiled<number> {
  const compiled = compiler.value(expression);
  return (frame) => {
    const value = compiled(frame);
    if (typeof value === 'number') return value;
    const hint = value instanceof ValueSet ? SET_ADVICE : advice;
    throw new StatementError(
      'wrong-sort',
      expression,
      factAbout(compiler, expression, value, 'a number'),
      hint,
    );
  };
}

export function setOf(compiler: Compiler, expression: Expression): Compiled<ValueSet> {
  const compiled = compiler.value(expression);
  return (frame) => {
    const value = compiled(frame);
    if (value instanceof ValueSet) return value;
    const text = sourceText(compiler.program, expression);
    const isWrittenTuple = expression.$type === 'Group' && expression.items.length > 1;
    const meant = typeof value === 'number' ? `1..${text}` : `{${isWrittenTuple ? text.slice(1, -1) : text}}`;
    throw new StatementError(
      'wrong-sort',
      expression,
      factAbout(compiler, expression, value, 'a set'),
      `Write '${meant}'.`,
      [rewriting(compiler.program, expression, meant)],
    );
  };
}
