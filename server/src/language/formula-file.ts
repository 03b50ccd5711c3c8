import { Findings, type Finding } from '../text/diagnostic.js';
import { lower, type Lowered } from './meaning/lower.js';
import { checkDefinitions, checkReservedNames } from './meaning/names.js';
import { checkSlips } from './meaning/slips.js';
import { findSymbols, type Symbols } from './meaning/symbols.js';
import { checkTypos } from './meaning/typos.js';
import { findMistake } from './syntax/check.js';
import { parseIteratively } from './syntax/iterative-parser.js';
import { explainMistake } from './syntax/messages.js';
import { scan } from './syntax/scanner.js';
import { splitStatements } from './syntax/statements.js';
import { tokenSpan } from './syntax/tokens.js';
import type { Parser, Syntax } from './syntax/tree.js';

/** All that is known of a `.bool` text. With errors among the findings, it covers the sound statements. */
export interface FormulaFile extends Syntax, Lowered {
  readonly format: 'bool';
  readonly symbols: Symbols;
  readonly findings: readonly Finding[];
}

/** Reads a `.bool` text. It never throws: faults are among the findings. */
export function readFormulaFile(text: string, parse: Parser = parseIteratively): FormulaFile {
  const findings = new Findings();
  const tokens = scan(text);
  const statements = splitStatements(tokens);
  const isSound = Uint8Array.from(statements, (statement) => {
    const mistake = findMistake(tokens, statement);
    if (mistake) findings.add(explainMistake(tokens, statement, mistake));
    return Number(!mistake);
  });
  const syntax = { tokens, statements, tree: parse(tokens, statements, isSound) };
  const symbols = findSymbols(syntax);
  checkReservedNames(syntax, symbols, findings);
  checkDefinitions(syntax, symbols, findings);
  checkSlips(syntax, symbols, findings);
  checkTypos(
    {
      names: symbols.names,
      isFrequent: (symbol) => symbols.counts[symbol] > 1 || symbols.definitions[symbol] >= 0,
      spanOf: (symbol) => tokenSpan(tokens, symbols.firstTokens[symbol]),
    },
    findings,
  );
  return { format: 'bool', ...syntax, symbols, ...lower(syntax, symbols), findings: findings.list() };
}
