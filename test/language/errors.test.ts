import { expect, test } from 'vitest';
import { applyEdits, findingsOf, withMarks, withoutMarks } from '../support/engine.js';

test.each([
  ['wrong-spelling', 'a and b «=» b and a', "'<->'", 'a and b <-> b and a'],
  ['wrong-spelling', 'a «=» 1 and b = c', "'=='", 'a == 1 and b == c'],
  ['wrong-spelling', 'a or !a «=» 1', "'<->'", 'a or !a <-> 1'],
  ['wrong-spelling', 'VERSION «>=» 4 and tls', 'not a number', 'var VERSION in 0..10\nVERSION >= 4 and tls'],
  ['wrong-spelling', 'a -> mode == «3»', 'not a number', 'var mode in 0..10\na -> mode == 3'],
  ['wrong-spelling', '«2.5» < v', 'not a number', '"2.5 < v"'],
  ['wrong-spelling', 'a «+» b >= 40', 'at most 2', '"a + b >= 40"'],
  ['wrong-spelling', 'p «>» q', '"implies"', 'p -> q'],
  ['wrong-spelling', '«$»\\neg \\left(p \\land q\\right)$', 'markup', '\\neg (p \\land q)'],
  ['wrong-spelling', 'a or «\\overline»{b \\lor c}', "'!'", 'a or !(b \\lor c)'],
  ['wrong-spelling', 'c -> !a «↑» (b or c)', "'not (a and b)'", 'c -> not (!a and (b or c))'],
  ['wrong-spelling', 'a «↓» b', "'not (a or b)'", 'not (a or b)'],
  ['wrong-spelling', 'a || b «?» c : d && e', 'if a then b else c', 'if a || b then c else d && e'],
  ['wrong-spelling', '«defined»(A) && !defined B', "write 'A'", 'A && !B'],
  ['wrong-spelling', 'C«+»+ or Java', 'double quotes', '"C++" or Java'],
  ['wrong-spelling', 'air«-»con-2 or b', 'double quotes', '"air-con-2" or b'],
  ['wrong-spelling', '«Pv»(Q & R)vS\n~Q «v» PvR', "'or'", 'P or (Q & R) or S\n~Q or P or R'],
  ['syntax-error', 'a«,» b -> c', "'and'", 'a and b -> c'],
  ['wrong-spelling', 'c <-> (a or d «<-» b)', "'b -> a'", 'c <-> (b -> a or d)'],
  ['wrong-spelling', 'a «+» b + c', "'||'", 'a || b || c'],
  ['wrong-spelling', 'x -> !a «+» b <= 1', 'atmost(1, !a, b)', 'x -> atmost(1, !a, b)'],
  ['wrong-spelling', 'a «+» b > 0', 'atleast(1, a, b)', 'atleast(1, a, b)'],

  ['wrong-spelling', 'a «-» 2 * !b >= 0', 'atleast', 'atleast(0, a, -2 * !b)'],
  ['wrong-spelling', 'a «–>» b', "'->'", 'a -> b'],
  ['wrong-spelling', 'a «≤» b', "'->'", 'a -> b'],
  ['wrong-spelling', 'a «nand» b', "'not (a and b)'", undefined],
  ['wrong-spelling', 'a «XNOR» b', "'not (a xor b)'", undefined],
  ['wrong-spelling', 'a «+» b != 1', 'not exactly(1, a, b)', 'not exactly(1, a, b)'],

  ['syntax-error', 'a -> b«,»b -> c', "';'", 'a -> b;b -> c'],
  ['syntax-error', 'atmost(1, a, b,«)»', 'remove the comma', 'atmost(1, a, b)'],
  ['syntax-error', 'a«@»b or c', 'not part of the language', '"a@b" or c'],
  ['wrong-spelling', 'a «*» b', "'&&'", 'a && b'],
  ['wrong-spelling', '«-»a or -b', "'!'", '!a or !b'],
  ['wrong-spelling', "c and (a or b)«'»", "'!a'", 'c and !(a or b)'],
  ['wrong-spelling', 'a «v» v v b', "'or'", 'a or v or b'],
  ['wrong-spelling', '«“air con”» or b', 'straight', '"air con" or b'],
  ['wrong-spelling', '«{»a or [b]} and c', 'parentheses', '(a or (b)) and c'],
  ['unclosed-parenthesis', 'a and «(»b or (c)\nd or e', 'never closed', 'a and (b or (c))\nd or e'],
  ['syntax-error', 'a or b«)»', "no '('", 'a or b'],
  ['syntax-error', 'a and b «c»', 'operator is missing', 'a and b and c'],
  ['syntax-error', 'f(a) := a; f«(»)', "parentheses after 'f' are empty"],
  ['syntax-error', 'a and «or» b', 'formula is missing', 'a and  b'],
  ['syntax-error', 'a «and»\nd := b\nd', 'formula is missing', undefined],
  ['syntax-error', '(a«;» b)', 'still open', undefined],
  ['syntax-error', 'atmost(«a», b)', 'starts with a number', undefined],
  ['syntax-error', '«2nd» or b', 'digit', '"2nd" or b'],
  ['syntax-error', 'a or «"b c»\nd', 'never closed', undefined],
  ['syntax-error', '«"a\\b"»', 'escapes', '"a\\\\b"'],
  ['syntax-error', 'a «/*» b', 'never closed', 'a /* b */'],
  ['syntax-error', 'a «$»', 'not part of the language', 'a '],
  ['reserved-name', '«phi3» or «"phi3"»', "'phi_3'", 'phi_3 or phi_3'],
  ['reserved-name', 'phi_3 or «phi3»', "'phi_3_2'", 'phi_3 or phi_3_2'],
  ['duplicate-definition', 'd := a\n«d» := b\nd', 'already defined', undefined],
  ['definition-cycle', 'd := e\ne := !«d»', "through 'e'", undefined],
  ['unused-definition', 'a\n«d» := b\nc', 'never used', 'a\nc'],
  ['looks-like-constant', 'p or «F»\nq or F', "'false'", 'p or false\nq or false'],
  ['looks-like-constant', 'rain -> «T»', "'true'", 'rain -> true'],
  ['looks-like-constant', 'p -> «_|_»', "'false'", 'p -> false'],
  ['operator-in-name', '(«PvQ») & ~P', "'P or Q'", '(P or Q) & ~P'],
  ['operator-in-name', '«pvq» -> «qvr»', "'p or q'", 'p or q -> q or r'],
  ['comment-in-name', '«C#» or Java or F# // C#', '"C#"', '"C#" or Java or "F#" // C#'],
  ['comment-in-name', '«tax_10%» -> invoice', '"tax_10%"', '"tax_10%" -> invoice'],
  ['caret-is-xor', 'a «^» b ^ c', 'exclusive or', 'a && b && c'],
  [
    'possible-typo',
    'a -> heated_seats\nb -> heated_seats\n«heated_seat»',
    "'heated_seats'",
    'a -> heated_seats\nb -> heated_seats\nheated_seats',
  ],
  ['possible-typo', 'rain or rain or «Rain»', "'rain'", 'rain or rain or rain'],
  ['possible-typo', 'petrol xor a\n«petorl» -> b', "'petrol'", 'petrol xor a\npetrol -> b'],
  ['possible-typo', 'sport -> a\n«Sport» -> b', "'sport'", 'sport -> a\nsport -> b'],
])('%s in %j', (code, marked, advice, fixed) => {
  const text = withoutMarks(marked);
  const findings = findingsOf(text);
  expect(withMarks(text, findings)).toBe(marked);
  expect(findings[0]).toMatchObject({ code, message: expect.stringContaining(advice) });
  if (fixed === undefined) return;
  expect(applyEdits(text, findings[0].fixes[0].edits)).toBe(fixed);
  expect(findingsOf(fixed)).toEqual([]);
});

test.each([
  'x1 or x1 or x2',
  'item10 or item10 or item1',
  'a or a or b',
  'seat_a or seat_a or seat_b',
  'red or red or bed',
  'a ^ b and c',
  'v or a',
  'S or T',
  'p or "F"',
  'T := a\nT',
  'eve or ava',
  'PvP or coop',
  'a# the first',
  'rain or train or left or lift or p or P',
])('%j is left alone', (text) => expect(findingsOf(text)).toEqual([]));

test.each([
  ['p <> q', ['p <-> q', 'p != q']],
  ['a + b', ['a || b', 'a ⊕ b']],
  ['age > limit', ['age -> limit', '"age > limit"']],
  ['a <= b', ['b -> a', 'a -> b', '"a <= b"']],
  ["a' or b", ['!a or b', '"a\'" or b']],
  ['a and -> b', ['a and  b', 'a  -> b']],
  ['!a or b) and c', ['!a or b and c', '(!a or b) and c']],
  ['air con', ['air and con', 'air or con', '"air con"']],
  ['a ↑ b and c', []],
  ['a ↑ b ↑ c', []],
  ['a and ˜b', []],
])('%j gets a fix for each likely meaning, and no guess beyond', (text, results) =>
  expect((findingsOf(text)[0].fixes ?? []).map(({ edits }) => applyEdits(text, edits))).toEqual(results),
);

test.each(['petrol or petorl', 'petrol or petrol or petorl', 'sport or Sport', 'towbar or towbars'])(
  'the typo in %j is no warning, since it passed a strict check',
  (text) => expect(findingsOf(text)).toMatchObject([{ code: 'possible-typo', severity: 'information' }]),
);
