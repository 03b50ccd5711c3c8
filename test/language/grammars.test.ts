/** The Langium grammar defines the language. These tests hold the scanner and the reader of flat statements to it. */
import { GrammarUtils } from 'langium';
import { expect, test } from 'vitest';
import { BoolGrammar } from '../../server/src/language/generated/grammar.js';
import { terminalNames } from '../../server/src/language/grammars/scanner-lexer.js';
import { scan } from '../../server/src/language/syntax/scanner.js';
import { latexSpellings, spellings, Token, tokenText } from '../../server/src/language/syntax/tokens.js';
import { problemOf, readModels } from '../support/engine.js';
import { anyFile, anyFormula, modelsOf, sorted } from '../support/formulas.js';
import { property } from '../support/property.js';
import { colours } from '../support/textmate.js';

property(
  'the grammar gives a flat formula the same meaning',
  [anyFormula],
  (formula) => {
    // The quantifier changes nothing, but takes the formula to the grammar's parser.
    expect(sorted(readModels(`forall i in {1}: ${formula.text}`))).toEqual(
      sorted(modelsOf({ ...formula, names: [...new Set(formula.names)] })),
    );
  },
  500,
);

const terminals = BoolGrammar().rules.filter(({ $type }) => $type === 'TerminalRule');

property("the scanner's tokens are the grammar's terminals", [anyFile], ({ text }) => {
  const tokens = scan(
    `${text}\nandroid | net.v6 | atmost | "\\"" | x[1, 2]\nlet n = −max(1) div 2 MOD 3 union {1..2}\nvar a\nshow a
     ∀ i ∈ N where i ≤ 1: Exists j in N: (a for k ∉ N) >= 10 * 2 + 1
     p₁, p_{12}, q₂[1] |- {{a}, {}} or {a} \\models ⊨ |=`,
  );
  tokens.kinds.forEach((kind, token) => {
    const [name, written] = [terminalNames[kind], tokenText(tokens, token)];
    const rule = terminals.find((terminal) => terminal.name === name);
    if (!rule) return expect(written).toBe(name ?? ';');
    const { source, flags } = GrammarUtils.terminalRegex(rule);
    expect(
      new RegExp(`^(?:${source})`, flags).exec(tokens.text.slice(tokens.starts[token]))?.[0],
    ).toBeTruthy();
    expect(written).toMatch(new RegExp(`^(?:${source.replace(/\(\?=.*/, '')})$`, flags));
  });
});

test('flat statements stay flat beside new syntax, however deep or long', () => {
  for (const text of [`${'('.repeat(1000)}d${')'.repeat(1000)}`, `${'a|'.repeat(200_000)}d`])
    expect(problemOf(`var x[1..2]\nd := exists i in 1..2: x[i]\n${text}`).findings).toEqual([]);
});

test('TextMate colours every spelling of every operator', async () => {
  const commands = latexSpellings.map(([kind, ...names]) => [kind, ...names.map((name) => `\\${name}`)]);
  const operators = [...spellings, ...commands]
    .filter(([kind]) => kind >= Token.Iff && kind <= Token.Not)
    .flatMap(([, ...texts]) => texts);
  expect(await colours('bool', operators.join(' '))).toEqual(operators.map((text) => `${text} keyword`));
});

test.each([
  ['let N = 1..n div 2', 'let = .. div'],
  ['var x[N]; show x', 'var show'],
  ['forall (u, v) in E where u not in S union {1}: x', 'forall in where not in union'],
  ['exactly(1, x[i] for i in N)', 'for in'],
  ['prove not a; possible(b); PROVE !c', 'prove not possible PROVE !'],
  ['prove or possible; prove != a; possible', 'or !='],
  ['maximize(2 * a); MINIMISE (b)', 'maximize * MINIMISE'],
  ['minimize or maximise', 'or'],
  ['let and var', 'and'],
  ['show -> in or exists', '-> or'],
  ['for := mod and index', ':= and'],
])('TextMate finds the keywords of %j', async (line, keywords) => {
  const found = (await colours('bool', line)).filter((each) => each.endsWith(' keyword'));
  expect(found.join(' ').replaceAll(' keyword', '')).toBe(keywords);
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
