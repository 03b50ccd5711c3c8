/** On what is known before solving: a value, a set, a symbol, a binder or a parameter. */
import { spelled } from '../../formula/spelling.js';
import type { ValueNote } from '../../language/expansion/notes.js';
import type { FormulaFile } from '../../language/formula-file.js';
import { walk, type Located } from '../../language/grammars/ast.js';
import type { Local } from '../../language/meaning/scopes.js';
import { statementOf } from '../../language/syntax/statements.js';
import { tokenSpan } from '../../language/syntax/tokens.js';
import { excerptOf } from '../../text/source.js';
import { plural } from '../../text/wording.js';
import type { Snapshot } from '../documents/snapshot.js';
import { codeBlock, wrapped } from './markdown.js';
import type { Note } from './note.js';

export const NOT_EXPANDED = 'The model is not expanded yet. The lens on the first line tells how far it is.';

export function quotation(
  { source }: Snapshot,
  { tokens }: FormulaFile,
  { first, last }: Located,
  head = '',
): string {
  return codeBlock([head + excerptOf(source, tokenSpan(tokens, first, last), 120)], 'bool');
}

export function statementAround(file: FormulaFile, token: number): Located {
  const { first, end } = file.statements[statementOf(file, token)];
  return { first, last: end - 1 };
}

export function valueParagraphs({ text, size, varies }: ValueNote, head = ''): Note['paragraphs'] {
  return [
    codeBlock(wrapped(head + text), 'bool'),
    size !== undefined && `A set of ${plural(size, 'element')}.`,
    varies && 'It depends on the bindings, and this is its first value.',
  ];
}

export function letParagraphs(snapshot: Snapshot, file: FormulaFile, symbol: number): Note['paragraphs'] {
  const origin = file.symbols.origins.get(symbol) ?? 0;
  const note = file.notes.values.get(origin);
  if (note) return valueParagraphs(note, `let ${file.symbols.names[symbol]} = `);
  return [
    quotation(snapshot, file, statementAround(file, origin)),
    file.isExpanded ? 'An error keeps its value from being worked out.' : NOT_EXPANDED,
  ];
}

export function symbolParagraphs(snapshot: Snapshot, file: FormulaFile, symbol: number): Note['paragraphs'] {
  const { names, origins } = file.symbols;
  return [
    codeBlock([spelled(names[symbol])], 'bool'),
    'A symbol: a value that stands for itself. It is first listed in:',
    quotation(snapshot, file, statementAround(file, origins.get(symbol) ?? 0)),
  ];
}

export function localParagraphs(
  snapshot: Snapshot,
  file: FormulaFile,
  { token, isParameter, set }: Local,
): Note['paragraphs'] {
  const index = statementOf(file, token);
  const { first, body } = file.statements[index];
  if (isParameter)
    return [
      quotation(snapshot, file, { first, last: body - 2 }),
      'A parameter. Each use gives it a value or a formula.',
    ];
  let binder: Located = { first: token, last: token };
  const statement = file.parsed.get(index);
  if (statement)
    walk(statement, (node) => {
      if (node.$type === 'Binder' && node.first <= token && token < node.set.first) binder = node;
    });
  const origin =
    set?.$type === 'NameUse' ? file.symbols.origins.get(file.symbols.ofToken[set.first]) : undefined;
  const values = file.notes.values.get(origin ?? -1);
  return [
    quotation(snapshot, file, binder),
    `A bound name. It takes each value in turn${values ? ', from:' : '.'}`,
    values && codeBlock(wrapped(values.text), 'bool'),
  ];
}
