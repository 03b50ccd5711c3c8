/** The Langium grammar defines the syntax. These tests hold the quick parser, the tree and its views to it. */
import fc from 'fast-check';
import { AstUtils, isAstNode } from 'langium';
import { expect, test } from 'vitest';
import { parseAst, parseStatement, ruleFor } from '../../server/src/language/grammars/grammar-parser.js';
import { dataIn } from '../../server/src/language/syntax/data-parser.js';
import { sourceText, statementAt, statementsOf } from '../../server/src/language/syntax/nodes.js';
import { parseText } from '../../server/src/language/syntax/parse.js';
import { QuickParser } from '../../server/src/language/syntax/quick-parser.js';
import { scan } from '../../server/src/language/syntax/scanner.js';
import { splitStatements } from '../../server/src/language/syntax/statements.js';
import { anyFile } from '../support/formulas.js';
import { anyModel } from '../support/models.js';
import { property } from '../support/property.js';
import { anySheetText } from '../support/sheets.js';
import { callsOf, recorder } from '../support/trees.js';

const flatWords = 'a b "c" x[1] 1 true ! & | -> <-> == != ( ( ) ) , atmost(1, exactly('.split(' ');
const otherWords = `7 := ; @ [ ] { } : = < + - * .. in div union for where forall exists min( let var show prove minimize( |= |- [a] {a,!b} {} {{a},{}}`;
const anyTokens = fc
  .array(
    fc.oneof(
      { arbitrary: fc.constantFrom(...flatWords, '\n'), weight: 5 },
      fc.constantFrom(...otherWords.split(' ')),
    ),
    { maxLength: 9 },
  )
  .map((words) => words.join(' '));
const anyText = fc.oneof(
  { arbitrary: anyTokens, weight: 8 },
  anyFile.map(({ text }) => text),
  anySheetText,
);

/** What the quick parser says of each statement, having checked that the grammar says the same. */
function outcomesOf(text) {
  const tokens = scan(text);
  return splitStatements(tokens).map((statement) => {
    const sink = recorder();
    const outcome = new QuickParser(tokens, sink).parse(statement);
    if (outcome === 'parsed') expect(sink.calls).toEqual(callsOf(parseStatement(tokens, statement)));
    else expect(sink.calls).toEqual([]);
    if (typeof outcome === 'object') expect(outcome).toEqual(parseStatement(tokens, statement));
    return typeof outcome === 'object' ? 'rejected' : outcome;
  });
}

property('both parsers give the same nodes, or stop at the same token', [anyText], outcomesOf, 4000);

test('the quick parser takes flat statements, and their plain mistakes', () =>
  expect(outcomesOf('d := a -> !b -> c; prove atmost(2, d, (e)); var a, b; a b; (a or\nlet n = 1')).toEqual([
    ...Array(3).fill('parsed'),
    'rejected',
    'rejected',
    'not flat',
  ]));

const anyData = fc
  .array(fc.constantFrom(...'a "b" x[1] 1 27 true - ( ( ) ) , , , , { } [ ] : + \n'.split(' ')), {
    maxLength: 8,
  })
  .map((words) => words.join(' '));
const anyElement = fc.letrec((tie) => ({
  element: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom('a', '"b c"', '-1', '27', 'true'),
    fc.array(tie('element'), { minLength: 1, maxLength: 3 }).map((parts) => `(${parts.join(', ')})`),
    fc.array(tie('element'), { maxLength: 3 }).map((items) => `[${items.join(', ')}]`),
    fc.tuple(tie('element'), tie('element')).map(([key, value]) => `{${key}: ${value}}`),
  ),
})).element;

property(
  'a set, a list or a map of data has the nodes that the grammar gives it',
  [
    fc.array(fc.oneof({ arbitrary: anyElement, weight: 4 }, anyData), { maxLength: 3 }),
    fc.constantFrom('', ','),
    fc.constantFrom(['{', '', '}'], ['[', '', ']'], ['{', 'k: ', '}']),
  ],
  (items, comma, [open, key, close]) => {
    const tokens = scan(
      `let S = ${open}${items.map((item) => key + item).join(', ')}${comma}${close} union {1}`,
    );
    const [statement] = splitStatements(tokens);
    const [quickly, slowly] = [dataIn(tokens, statement), new Map()].map((data) =>
      parseStatement(tokens, statement, data),
    );
    if ('expected' in slowly) expect(quickly.token).toBe(slowly.token);
    else expect(callsOf(quickly)).toEqual(callsOf(slowly));
  },
  1500,
);

test('data is found wherever it stands, and nothing else is taken for it', () => {
  const tokens = scan('forall e in {(1, -2), (a, 3),} union {n + 1} union {{7}}: x[e]');
  expect([...dataIn(tokens, splitStatements(tokens)[0]).keys()].map((token) => tokens.starts[token])).toEqual(
    [12, 52],
  );
});

/** A view has each child under the name that Langium's node has it. */
function expectSameNode(view, node) {
  expect([view.$type, view.first, view.last + 1]).toEqual([
    node.$type,
    node.$cstNode.offset,
    node.$cstNode.end,
  ]);
  expect(view.children).toHaveLength(AstUtils.streamContents(node).count());
  for (const [name, value] of Object.entries(node).filter(([key]) => !key.startsWith('$'))) {
    if (Array.isArray(value)) expect(view[name]).toHaveLength(value.length);
    [value].flat().forEach((child, i) => isAstNode(child) && expectSameNode([view[name]].flat()[i], child));
  }
}

property(
  "the tree's views have the properties of Langium's nodes",
  [anyModel],
  ({ text }) => {
    const syntax = parseText(`${text}\nshow x[1 + 1]; possible spare; maximize(2 * spare)
       {{spare, !x[1 + 1]}, {}}; [spare], spare |= spare; |- spare`);
    const { tokens } = syntax;
    splitStatements(tokens).forEach((statement, index) =>
      expectSameNode(
        statementAt(syntax, index),
        parseAst(ruleFor(tokens, statement), tokens, statement).value,
      ),
    );
  },
  40,
);

test.each([
  ['f(a, b) := a or', 'Definition(f a b «a or»)'],
  ['let n = 1 +', 'Let(n «1 +»)'],
  ['var x[N, 1..], y, z[', 'Declaration(Indexed(x «N» «1..») y Indexed(z «»))'],
  ['prove a or', 'Claim(«a or»)'],
  ['forall i in', 'Constraint(«forall i in»)'],
])('a half-typed statement keeps its kind and its names: %s', (text, outline) => {
  const syntax = parseText(text);
  const written = (node) => {
    if (node.$type === 'Malformed') return `«${node.last < node.first ? '' : sourceText(syntax, node)}»`;
    return node.children.length > 0
      ? `${node.$type}(${node.children.map(written).join(' ')})`
      : sourceText(syntax, node);
  };
  expect([...statementsOf(syntax)].map(written)).toEqual([outline]);
});
