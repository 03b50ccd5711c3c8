/** The Langium grammar defines the language. These tests hold the scanner, the checker and the other parser to it. */
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { createDefaultCoreModule, createDefaultSharedCoreModule, EmptyFileSystem, inject } from 'langium';
import { expect, test } from 'vitest';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';
import { readFormulaFile } from '../../server/src/language/formula-file.js';
import {
  BoolGeneratedModule,
  SatlensGeneratedSharedModule,
} from '../../server/src/language/generated/module.js';
import {
  boolParserModule,
  editorParser,
  grammarParser,
} from '../../server/src/language/grammars/grammar-parser.js';
import { terminalNames } from '../../server/src/language/grammars/scanner-lexer.js';
import { findMistake } from '../../server/src/language/syntax/check.js';
import { scan } from '../../server/src/language/syntax/scanner.js';
import { splitStatements } from '../../server/src/language/syntax/statements.js';
import { latexSpellings, spellings, Token, tokenText } from '../../server/src/language/syntax/tokens.js';
import { anyFile } from '../support/formulas.js';
import { property } from '../support/property.js';

const shared = inject(createDefaultSharedCoreModule(EmptyFileSystem), SatlensGeneratedSharedModule);
const services = inject(createDefaultCoreModule({ shared }), BoolGeneratedModule, boolParserModule);
const { Lexer, LangiumParser } = services.parser;

const anyTokens = fc
  .array(
    fc.constantFrom(
      'a',
      'b',
      '"c"',
      '1',
      '7',
      '!',
      '&',
      '->',
      '==',
      '(',
      ')',
      ',',
      ':=',
      'atmost(1,',
      'exactly(',
      '\n',
      ';',
    ),
    { maxLength: 9 },
  )
  .map((words) => words.join(' '));

property(
  'both parsers give the same tree and the same findings',
  [
    fc.oneof(
      anyFile.map(({ text }) => text),
      anyTokens,
    ),
  ],
  (text) => {
    const [iterative, byGrammar] = [readFormulaFile(text), readFormulaFile(text, grammarParser(services))];
    expect(byGrammar.tree).toEqual(iterative.tree);
    expect(byGrammar.findings).toEqual(iterative.findings);
  },
  500,
);

property(
  'the checker finds a mistake in just the statements that the grammar rejects',
  [anyTokens],
  (text) => {
    const tokens = scan(text);
    for (const statement of splitStatements(tokens)) {
      Lexer.feed(tokens, [statement]);
      expect(findMistake(tokens, statement) !== undefined).toBe(
        LangiumParser.parse(text).parserErrors.length > 0,
      );
    }
  },
  3000,
);

/** By the grammar's own terminals: the longest match, and of equally long ones the first. */
function terminalAt(text, offset) {
  const lengthOf = ({ PATTERN }) => {
    if (typeof PATTERN === 'string') return text.startsWith(PATTERN, offset) ? PATTERN.length : 0;
    return (
      (typeof PATTERN === 'function'
        ? PATTERN(text, offset)
        : new RegExp(`^(?:${PATTERN.source})`, PATTERN.flags).exec(text.slice(offset)))?.[0].length ?? 0
    );
  };
  const best = Object.values(Lexer.definition).reduce((a, b) => (lengthOf(b) > lengthOf(a) ? b : a));
  return [best.name, text.slice(offset, offset + lengthOf(best))];
}

property("the scanner's tokens are the grammar's terminals", [anyFile], ({ text }) => {
  const tokens = scan(`${text}\nandroid | net.v6 | atmost | "\\""`);
  tokens.kinds.forEach((kind, token) =>
    expect([terminalNames[kind], tokenText(tokens, token)]).toEqual(
      terminalAt(tokens.text, tokens.starts[token]),
    ),
  );
});

test('the editor reads deep and long text without the grammar', () => {
  for (const text of [`${'('.repeat(1000)}a${')'.repeat(1000)}`, `${'a|'.repeat(50_000)}a`]) {
    expect(readFormulaFile(text, editorParser(services)).findings).toEqual([]);
  }
});

await oniguruma.loadWASM(readFileSync('node_modules/vscode-oniguruma/release/onig.wasm'));
const registry = new textmate.Registry({
  onigLib: Promise.resolve({
    createOnigScanner: (patterns) => new oniguruma.OnigScanner(patterns),
    createOnigString: (text) => new oniguruma.OnigString(text),
  }),
  loadGrammar: async (scope) =>
    JSON.parse(readFileSync(`syntaxes/${scope.split('.')[1]}.tmLanguage.json`, 'utf8')),
});

async function colours(language, line) {
  const { tokens } = (await registry.loadGrammar(`source.${language}`)).tokenizeLine(line, null);
  return tokens
    .filter(({ scopes }) => scopes.length > 1)
    .map(
      ({ startIndex, endIndex, scopes }) =>
        `${line.slice(startIndex, endIndex).trim()} ${scopes.at(-1).split('.')[0]}`,
    );
}

test('TextMate colours every spelling of every operator', async () => {
  const commands = latexSpellings.map(([kind, ...names]) => [kind, ...names.map((name) => `\\${name}`)]);
  const operators = [...spellings, ...commands]
    .filter(([kind]) => kind >= Token.Iff && kind <= Token.Not)
    .flatMap(([, ...texts]) => texts);
  expect(await colours('bool', operators.join(' '))).toEqual(operators.map((text) => `${text} keyword`));
});

test('TextMate tells names from keywords, and DIMACS apart', async () => {
  expect(await colours('bool', 'd := android AND or.x atmost(1 TRUE % or')).toEqual([
    'd entity',
    ':= keyword',
    'android variable',
    'AND keyword',
    'or.x variable',
    'atmost support',
    '1 constant',
    'TRUE constant',
    '% or comment',
  ]);
  expect(await colours('dimacs', 'p cnf 2 1')).toEqual(['p cnf keyword', '2 1 constant']);
  expect(await colours('dimacs', '10 -2 0 c 3')).toEqual([
    '10 constant',
    '-2 string',
    '0 keyword',
    'c 3 comment',
  ]);
});
