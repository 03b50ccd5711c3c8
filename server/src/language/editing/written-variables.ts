/** The one variable that a name stands for, if the text alone tells: `rain`, `queen[1,2]` or `paint[wa, red]`. */
import { numberFinder } from '../../cnf/variables.js';
import { spelled } from '../../formula/spelling.js';
import { onceEach } from '../../text/once-each.js';
import { hasIndices } from './brackets.js';
import type { FormulaFile } from '../formula-file.js';
import { hasRole, Role } from '../meaning/symbols.js';
import { statementAround } from '../syntax/nodes.js';
import { isName, kindOf, Token, tokenText } from '../syntax/tokens.js';

const finderOf = onceEach(numberFinder);

export interface WrittenVariable {
  readonly variable: number;
  /** The tokens that it starts and ends with. */
  readonly first: number;
  readonly last: number;
}

export function variableAt(file: FormulaFile, token: number): WrittenVariable | undefined {
  const { tokens, symbols } = file;
  const symbol = symbols.ofToken[token];
  if (symbol < 0) return undefined;
  if (!hasIndices(file, token)) {
    const variable = file.variableOf[symbol];
    // A symbol can share its name with a variable. Only a declaration and a flat statement are sure to mean the variable.
    const statement = hasRole(symbols, symbol, Role.Listed) ? statementAround(file, token) : undefined;
    const isDeclared =
      statement?.$type === 'Declaration' && statement.items.some(({ first }) => first === token);
    const mayBeSymbol = statement && !file.isFlat[statement.index] && !isDeclared;
    return variable > 0 && !mayBeSymbol ? { variable, first: token, last: token } : undefined;
  }
  const indices: string[] = [];
  let last = token + 1;
  do {
    const index = writtenIndex(file, last + 1);
    if (index === undefined) return undefined;
    indices.push(index);
  } while (kindOf(tokens, (last += 2)) === Token.Comma);
  if (kindOf(tokens, last) !== Token.CloseBracket) return undefined;
  const variable = finderOf(file.variables)(`${symbols.names[symbol]}[${indices.join()}]`, 'name-only');
  return variable === undefined ? undefined : { variable, first: token, last };
}

function writtenIndex({ tokens, symbols, notes }: FormulaFile, token: number): string | undefined {
  const kind = kindOf(tokens, token);
  if (kind === Token.Number || kind === Token.Bit) return tokenText(tokens, token);
  const symbol = symbols.ofToken[token];
  if (!isName(kind) || hasRole(symbols, symbol, Role.Local)) return undefined;
  if (kind === Token.QuotedName || !hasRole(symbols, symbol, Role.Value))
    return spelled(symbols.names[symbol]);
  const note = notes.values.get(symbols.origins.get(symbol) ?? -1);
  return note?.size === undefined ? note?.text : undefined;
}
