/** Hovers in `.bool`: on a name what it is, on a set or a quantifier its expansion, and on an operator its gate. */
import { sizeOfFamily } from '../../cnf/families.js';
import { spelled, spellerFor } from '../../formula/spelling.js';
import { signatureOf } from '../../language/editing/brackets.js';
import { type LoweredSubformula, subformulaAt, subformulaOf } from '../../language/editing/lowered.js';
import { familyAt } from '../../language/editing/mentions.js';
import { tokenAt } from '../../language/editing/navigate.js';
import { variableAt } from '../../language/editing/written-variables.js';
import type { FormulaFile } from '../../language/formula-file.js';
import { definitionOf, hasRole, Role } from '../../language/meaning/symbols.js';
import { hasErrors } from '../../language/read.js';
import { type NodeOf, spanOf } from '../../language/syntax/nodes.js';
import { isQuantifier, kindOf, Token, tokenSpan, tokenText } from '../../language/syntax/tokens.js';
import { plural } from '../../text/wording.js';
import type { Snapshot } from '../documents/snapshot.js';
import { builtInNamed } from '../features/built-ins.js';
import { forcedParagraphs } from './forced.js';
import { classicOf, gateParagraphs, isQuickToEncode } from './gates.js';
import { loopParagraphs } from './loops.js';
import { code, codeBlock, prose } from './markup.js';
import type { Note } from './note.js';
import { codedParagraphs, relationParagraphs } from './numbers.js';
import { truthTable } from './truth-table.js';
import {
  letParagraphs,
  localParagraphs,
  NOT_EXPANDED,
  quotation,
  symbolParagraphs,
  valueParagraphs,
} from './values.js';

export async function formulaHover(
  snapshot: Snapshot,
  file: FormulaFile,
  offset: number,
): Promise<Note | undefined> {
  const token = tokenAt(file, offset);
  if (token === undefined) return undefined;
  const isNamed = file.symbols.ofToken[token] >= 0;
  const piece = isNamed ? undefined : subformulaAt(file, token);
  if (piece) return { span: spanOf(file, piece), paragraphs: nodeParagraphs(snapshot, file, piece) };
  const paragraphs = await (isNamed ? nameParagraphs : signParagraphs)(snapshot, file, token);
  return paragraphs && { span: tokenSpan(file.tokens, token), paragraphs };
}

/** For a node of a flat statement. Any other statement has as many gates as instances, and shows none. */
function nodeParagraphs(
  snapshot: Snapshot,
  file: FormulaFile,
  { node }: LoweredSubformula,
): Note['paragraphs'] {
  if (!file.isExpanded) return [NOT_EXPANDED];
  if (node === undefined) return ['No constraint uses this as a formula, so it has no clauses.'];
  if (file.formula.terms ?? file.variables.coded)
    return [
      'With numbers, choices or sums, a problem has only the compact encoding. "Show CNF" has its clauses.',
      truthTable(file, node, false, 'value'),
    ];
  if (!isQuickToEncode(file))
    return ['The problem is too large to number its gates here. "Export CNF" has them.'];
  return [
    ...gateParagraphs(snapshot, file, node),
    hasErrors(file) && 'The numbering leaves out the statements with errors.',
  ];
}

async function signParagraphs(
  snapshot: Snapshot,
  file: FormulaFile,
  token: number,
): Promise<Note['paragraphs'] | undefined> {
  const { tokens, notes, symbols } = file;
  const kind = kindOf(tokens, token);
  const [value, loop] = [notes.values.get(token), notes.loops.get(token)];
  if (value) return valueParagraphs(value);
  if (loop) return loopParagraphs(snapshot, file, token, loop);
  if (kind === Token.Let && hasRole(symbols, symbols.ofToken[token + 1], Role.Value))
    return letParagraphs(snapshot, file, symbols.ofToken[token + 1]);
  if (!file.isExpanded && (isQuantifier(kind) || kind === Token.For)) return [NOT_EXPANDED];
  const word = tokenText(tokens, token).toLowerCase();
  const builtIn = builtInNamed(word);
  const meaning = builtIn && prose`${code(`${word}(${builtIn.parameters.join(', ')})`)}: ${builtIn.meaning}.`;
  const clauses = await relationParagraphs(snapshot, file, token);
  return clauses ? [meaning, ...clauses] : meaning ? [meaning] : undefined;
}

async function nameParagraphs(
  snapshot: Snapshot,
  file: FormulaFile,
  token: number,
): Promise<Note['paragraphs']> {
  const { symbols, tokens } = file;
  const symbol = symbols.ofToken[token];
  const local = symbols.localAt.get(token);
  if (local) return localParagraphs(snapshot, file, local);
  if (hasRole(symbols, symbol, Role.Value))
    return kindOf(tokens, token) === Token.QuotedName
      ? ['In quotes this is a symbol, and not the value of that name.']
      : letParagraphs(snapshot, file, symbol);
  const definition = definitionOf(file, symbol);
  if (definition?.$type === 'Definition') return definitionParagraphs(snapshot, file, definition);
  const coded = await codedParagraphs(snapshot, file, token);
  if (coded) return coded;
  const variable = variableAt(file, token)?.variable;
  const family = familyAt(file, token);
  if (family !== undefined)
    return [
      ...familyParagraphs(snapshot, file, family),
      ...(variable === undefined ? [] : await variableParagraphs(snapshot, file, variable)),
    ];
  if (variable !== undefined) return variableParagraphs(snapshot, file, variable, symbols.counts[symbol]);
  if (hasRole(symbols, symbol, Role.Listed))
    return [
      ...symbolParagraphs(snapshot, file, symbol),
      hasRole(symbols, symbol, Role.Declared) && 'Where a formula belongs, it is the variable of that name.',
    ];
  return [
    codeBlock([spelled(symbols.names[symbol])], 'bool'),
    file.isExpanded
      ? `No constraint${hasErrors(file) ? ' without an error' : ''} uses this as a variable, so it has no number.`
      : NOT_EXPANDED,
  ];
}

function familyParagraphs(snapshot: Snapshot, file: FormulaFile, symbol: number): Note['paragraphs'] {
  const declaration = signatureOf(file, symbol);
  const family = file.variables.families?.find(({ name }) => name === file.symbols.names[symbol]);
  const sizes =
    family && family.axes.length > 1 ? `, ${family.axes.map(({ size }) => size).join(' × ')}` : '';
  return [
    declaration && quotation(snapshot, file, declaration, 'var '),
    `A family of ${family ? plural(sizeOfFamily(family), 'variable') : 'variables'}${sizes}.`,
  ];
}

async function variableParagraphs(
  snapshot: Snapshot,
  file: FormulaFile,
  variable: number,
  timesWritten?: number,
): Promise<Note['paragraphs']> {
  const written = timesWritten === undefined ? '' : `, written ${plural(timesWritten, 'time')}`;
  const what = isQuickToEncode(file)
    ? `DIMACS variable ${classicOf(snapshot, file).numbers[variable]} in the classic encoding`
    : 'A variable';
  return [
    codeBlock([spellerFor(file.variables)(variable)], 'bool'),
    `${what}${written}.`,
    ...(await forcedParagraphs(snapshot, variable)),
  ];
}

function definitionParagraphs(
  snapshot: Snapshot,
  file: FormulaFile,
  definition: NodeOf<'Definition'>,
): Note['paragraphs'] {
  const { name, parameters, formula, index } = definition;
  const times = plural(file.symbols.counts[file.symbols.ofToken[name.first]] - 1, 'time');
  return [
    quotation(snapshot, file, definition),
    parameters.length === 0
      ? `A definition, used ${times}. It is not a variable.`
      : `A definition with parameters, used ${times}. Equal uses are expanded once.`,
    ...(file.isFlat[index] ? nodeParagraphs(snapshot, file, subformulaOf(file, definition, formula)) : []),
  ];
}
