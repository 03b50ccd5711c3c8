/** Hovers in `.bool`: on a name what it is, and on an operator or a parenthesis its gate. */
import { hasErrors } from '../../language/read.js';
import type { FormulaFile } from '../../language/formula-file.js';
import { nodeOfToken, tokenAt } from '../../language/navigate.js';
import { tokenSpan } from '../../language/syntax/tokens.js';
import { nodeSpan } from '../../language/syntax/tree.js';
import { spelled } from '../../formula/spelling.js';
import { excerptOf } from '../../text/source.js';
import { plural } from '../../text/wording.js';
import type { Snapshot } from '../snapshot.js';
import { forcedParagraphs } from './forced.js';
import { classicOf, gateParagraphs } from './gates.js';
import { codeBlock } from './markdown.js';
import type { Note } from './provider.js';

const NOT_ENCODED = 'No constraint uses this, so it has no clauses.';

export async function formulaHover(
  snapshot: Snapshot,
  file: FormulaFile,
  offset: number,
): Promise<Note | undefined> {
  const token = tokenAt(file, offset);
  if (token === undefined) return undefined;
  const symbol = file.symbols.ofToken[token];
  if (symbol >= 0) {
    const isVariable = file.symbols.definitions[symbol] < 0;
    const paragraphs = isVariable
      ? await variableParagraphs(snapshot, file, symbol)
      : definitionParagraphs(snapshot, file, symbol);
    return { span: tokenSpan(file.tokens, token), paragraphs };
  }
  const node = nodeOfToken(file, token);
  if (node === undefined) return undefined;
  const caveat = hasErrors(file) && 'The numbering leaves out the statements with errors.';
  return {
    span: nodeSpan(file, node),
    paragraphs:
      file.nodeOf[node] < 0 ? [NOT_ENCODED] : [...gateParagraphs(snapshot, file, file.nodeOf[node]), caveat],
  };
}

async function variableParagraphs(
  snapshot: Snapshot,
  file: FormulaFile,
  symbol: number,
): Promise<Note['paragraphs']> {
  const variable = file.variableOf[symbol];
  const name = codeBlock([spelled(file.symbols.names[symbol])], 'bool');
  if (variable === 0)
    return [
      name,
      `No constraint${hasErrors(file) ? ' without an error' : ''} uses this, so it has no number.`,
    ];
  const number = classicOf(snapshot, file).numbers[variable];
  return [
    name,
    `DIMACS variable ${number} in the classic encoding, written ${plural(file.symbols.counts[symbol], 'time')}.`,
    ...(await forcedParagraphs(snapshot, variable)),
  ];
}

function definitionParagraphs(snapshot: Snapshot, file: FormulaFile, symbol: number): Note['paragraphs'] {
  const index = file.symbols.definitions[symbol];
  const { first, end } = file.statements[index];
  const root = file.tree.roots[index];
  return [
    codeBlock([excerptOf(snapshot.source, tokenSpan(file.tokens, first, end - 1), 120)], 'bool'),
    `A definition, used ${plural(file.symbols.counts[symbol] - 1, 'time')}. It is not a variable.`,
    ...(root < 0
      ? []
      : file.nodeOf[root] < 0
        ? [NOT_ENCODED]
        : gateParagraphs(snapshot, file, file.nodeOf[root])),
  ];
}
