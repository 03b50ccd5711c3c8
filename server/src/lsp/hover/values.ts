/** On what is known before solving: a value, a set, a symbol, a binder or a parameter. */
import { spelled } from '../../formula/spelling.js';
import type { ValueNote } from '../../language/expansion/notes.js';
import type { FormulaFile } from '../../language/formula-file.js';
import { type Local, domainOf } from '../../language/meaning/scopes.js';
import { EMPTY } from '../../language/meaning/symbols.js';
import { atToken, headOf, type Located, nodeAt, statementAround } from '../../language/syntax/nodes.js';
import { readsData } from '../../language/syntax/paths.js';
import { tokenSpan } from '../../language/syntax/tokens.js';
import { lineText, placeOf } from '../../text/places.js';
import { excerptOf } from '../../text/source.js';
import { plural } from '../../text/wording.js';
import type { Snapshot } from '../documents/snapshot.js';
import { codeBlock, type Markup, wrapped } from './markup.js';
import type { Note } from './note.js';

export const NOT_EXPANDED = 'The file is not expanded yet. The lens on the first line tells how far it is.';

export function quotation(
  snapshot: Snapshot,
  { tokens }: FormulaFile,
  { first, last }: Located,
  head = '',
): Markup {
  const { jointSource: source } = snapshot;
  const span = tokenSpan(tokens, first, last);
  const origin = snapshot.has(span.start) ? [] : [`// ${lineText(placeOf(source, span.start))}`];
  return codeBlock([...origin, head + excerptOf(source, span, 120)], 'bool');
}

export function valueParagraphs({ text, size, kind, varies }: ValueNote, head = ''): Note['paragraphs'] {
  return [
    codeBlock(wrapped(head + text), 'bool'),
    size !== undefined &&
      `A ${kind ?? 'set'} of ${plural(size, kind === 'list' ? 'item' : kind ? 'key' : 'element')}.`,
    varies && 'It depends on the bindings, and this is its first value.',
  ];
}

export function letParagraphs(snapshot: Snapshot, file: FormulaFile, symbol: number): Note['paragraphs'] {
  const origin = file.symbols.origins.get(symbol) ?? 0;
  const note = file.notes.values.get(origin);
  if (note) return valueParagraphs(note, `let ${file.symbols.names[symbol]} = `);
  return [
    quotation(snapshot, file, statementAround(file, origin) ?? atToken(origin)),
    file.isExpanded ? 'An error keeps its value from being worked out.' : NOT_EXPANDED,
  ];
}

export function symbolParagraphs(snapshot: Snapshot, file: FormulaFile, symbol: number): Note['paragraphs'] {
  const { names, origins } = file.symbols;
  const origin = origins.get(symbol) ?? 0;
  if (names[symbol] === EMPTY && readsData(file))
    return [codeBlock([EMPTY], 'bool'), "The symbol for a cell with nothing in it, and for JSON's null."];
  return [
    codeBlock([spelled(names[symbol])], 'bool'),
    'A symbol: a value that stands for itself. It is first listed in:',
    quotation(snapshot, file, statementAround(file, origin) ?? atToken(origin)),
  ];
}

export function localParagraphs(snapshot: Snapshot, file: FormulaFile, local: Local): Note['paragraphs'] {
  const statement = statementAround(file, local.token);
  if (local.isParameter && statement?.$type === 'Definition')
    return [
      quotation(snapshot, file, headOf(statement)),
      'A parameter. Each use gives it a value or a formula.',
    ];
  const binder = local.binder === undefined ? atToken(local.token) : nodeAt(file, local.binder);
  const range = domainOf(file, local);
  const set = range?.pattern.$type === 'Identifier' ? range.set : undefined;
  const origin =
    set?.$type === 'NameUse' ? file.symbols.origins.get(file.symbols.ofToken[set.first]) : undefined;
  const values = file.notes.values.get(origin ?? -1);
  return [
    quotation(snapshot, file, binder),
    `A bound name. It takes each value in turn${values ? ', from:' : '.'}`,
    values && codeBlock(wrapped(values.text), 'bool'),
  ];
}
