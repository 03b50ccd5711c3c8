import { expect, test } from 'vitest';
import { problemOf, readModels } from '../support/engine.js';
import { anyFile, modelsOf, sorted } from '../support/formulas.js';
import { property } from '../support/property.js';

test.each([
  ['(a || b) && c || !(d && e)', 27],
  ['(! (p && (q || !r)))', 5],
  ['(a && b) or ((c || d) and e)', 17],
  ['!x1 and x2 or x1 and !x2 or !x2 and x3', 5],
  ['not (var_1 and (var_2 or var_3)) and not var_4 or var_5 == false', 21],
  ['a and !a', 0],
  ['a -> b -> c', 7],
  ['(a -> b) -> c', 5],
  ['a == b or c', 6],
  ['a <-> b or c', 4],
  ['not atmost(1, a, b, c)', 4],
  ['atleast(99999999999999999999, a)', 0],
  [
    'electric xor petrol\ntowbar -> petrol && !sport\ncomfort := heated_seats and "air con"\nexactly(1, red, blue, black)\nsport -> comfort',
    42,
  ],
  ['// nothing\n', 1],
  ['a\n\n// on\n  or b', 3],
  ['a\n!b', 1],
  ['(a\nor b); c', 3],
  ['a /* two\nlines */ b', 1],
])('%j has %i models', (text, count) => expect(readModels(text)).toHaveLength(count));

test.each([
  [
    'android or order or notify or true1 or net.ipv6 or __proto__',
    ['android', 'order', 'notify', 'true1', 'net.ipv6', '__proto__'],
  ],
  ['"a" or a or A', ['a', 'A']],
  ['café or cafe\u0301 or 変数', ['café', '変数']],
  ['"or" or "x[1]" or "\\"\\\\"', ['or', 'x[1]', '"\\']],
  ['atmost or exactly\n(b)', ['atmost', 'exactly', 'b']],
  ['phi or phi_1 or Phi1 or phi1a', ['phi', 'phi_1', 'Phi1', 'phi1a']],
  ['unused := x\nused := b\na and used and true or true', ['b', 'a']],
])('the variables of %j', (text, names) =>
  expect([...problemOf(text).variables.names.values()]).toEqual(names),
);

property(
  'a file has the models of its truth table',
  [anyFile],
  (file) => {
    expect(sorted(readModels(file.text))).toEqual(sorted(modelsOf(file)));
  },
  500,
);
