/** The grammar is the one definition of the words and signs. The scanner, the editor's help and TextMate must have just those. */
import { AstUtils, GrammarUtils } from 'langium';
import { expect, test } from 'vitest';
import { BoolGrammar } from '../../server/src/language/generated/grammar.js';
import { terminalNames } from '../../server/src/language/grammars/scanner-lexer.js';
import {
  countingWords,
  latexSpellings,
  modellingWords,
  spellings,
  Token,
  yieldingWords,
} from '../../server/src/language/syntax/tokens.js';
import { builtInNamed, phrases } from '../../server/src/lsp/features/built-ins.js';
import { colours } from '../support/textmate.js';

/** These stand for any number of texts, or for a sign in a certain place. grammars.test.ts holds the scanner to them. */
const OPEN_ENDED = `BIT NUMBER PLAIN_NAME QUOTED_NAME TEXT ELEMENT CALL LAST_COMMA
  GROUP_START GROUP_END CLAUSE_START CLAUSE_SET_START`.split(/\s+/);

/** All texts that a pattern of alternatives, groups, classes and `?` matches. A look-ahead adds nothing to them. */
function textsOf(pattern) {
  const parts = pattern
    .replace(/\(\?=.*/, '')
    .replace('[ \\t]+', ' ')
    .match(/\\.|\[.*?\]|./gu);
  const choice = () => {
    const texts = [];
    do {
      let prefixes = [''];
      while (parts.length > 0 && !'|)'.includes(parts[0])) {
        const part = parts.shift();
        const own = part === '(' ? choice() : part[0] === '[' ? [...part.slice(1, -1)] : [part.at(-1)];
        if (parts[0] === '?') own.push(parts.shift() && '');
        prefixes = prefixes.flatMap((prefix) => own.map((text) => prefix + text));
      }
      texts.push(...prefixes);
    } while (parts.shift() === '|');
    return texts;
  };
  return choice();
}

const grammar = BoolGrammar();
const inGrammar = [
  ...grammar.rules
    .filter(({ $type, hidden, name }) => $type === 'TerminalRule' && !hidden && !OPEN_ENDED.includes(name))
    .flatMap((rule) => textsOf(GrammarUtils.terminalRegex(rule).source).map((text) => [rule.name, text])),
  ...AstUtils.streamAllContents(grammar)
    .filter(({ $type }) => $type === 'Keyword')
    .map(({ value }) => [value, value]),
];
const words = inGrammar.filter(([, text]) => /^[a-z]+$/.test(text)).map(([, text]) => text);

test("the scanner has the grammar's spellings, and no other", () => {
  const inScanner = [
    ...spellings.flatMap(([kind, ...texts]) => texts.map((text) => [kind, text])),
    ...latexSpellings.flatMap(([kind, ...names]) => names.map((name) => [kind, `\\${name.toLowerCase()}`])),
    ...[...modellingWords, ...countingWords, ...yieldingWords].map(([word, kind]) => [kind, word]),
    [Token.NotIn, 'not in'],
    [Token.Turnstile, '|-'],
  ].flatMap(([kind, text]) => (kind === Token.Semicolon ? [] : [[terminalNames[kind], text]]));
  const listed = (pairs) => [...new Set(pairs.map((pair) => pair.join(' ')))].sort();
  // A bracket opens an index after a name, and else a list.
  expect(listed([...inScanner, ['[', '[']])).toEqual(listed(inGrammar));
});

test('the editor explains each word of the grammar, and no other', () => {
  const plain = spellings.map(([, word]) => word);
  const labels = phrases.map(({ label }) => label);
  expect(
    words.filter((word) => !plain.includes(word) && !labels.includes(word) && !builtInNamed(word)),
  ).toEqual([]);
  expect(labels.filter((label) => !words.includes(label))).toEqual(['define']);
});

test.each(words)('TextMate colours %s where it is no name', async (word) => {
  const lines = [
    `${word}(a)`,
    `${word} a = 1`,
    `${word} i in N: a`,
    `{a ${word} i in N}`,
    `forall i in N ${word} i > 1: a`,
    'if a then b else c',
  ];
  const found = (await Promise.all(lines.map((line) => colours('bool', line)))).flat();
  expect(found).toContainEqual(expect.stringMatching(`^${word} (keyword|support|constant)$`));
});
