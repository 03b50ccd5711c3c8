import { expect, test } from 'vitest';
import { formatted, readInput } from '../../server/src/language/read.js';
import { joinChunks } from '../../server/src/text/byte-writer.js';
import { readModels, sourceOf } from '../support/engine.js';
import { anyFile, modelsOf, sorted } from '../support/formulas.js';
import { anyModel } from '../support/models.js';
import { property } from '../support/property.js';

const format = (text) => joinChunks(formatted(sourceOf(text, 'f.bool'), readInput(sourceOf(text, 'f.bool'))));

test.each([
  ['  a&&! b ;not( c )', 'a && !b; not (c)\n'],
  ['d:=atmost (1,a ,b)\n\n\n\nd   // why  \n', 'd := atmost(1, a, b)\n\nd // why\n'],
  [
    'a and (\nb or\n// note\n(c\nor d)\n)\nand e',
    'a and (\n  b or\n  // note\n  (c\n    or d)\n)\n  and e\n',
  ],
  ['a\r\n/* x */b', 'a\r\n/* x */ b\r\n'],
  ['\n\n', ''],
])('%j', (text, expected) => expect(format(text)).toBe(expected));

property(
  'formatting keeps the models, comments and spellings, and a second run changes nothing',
  [anyFile],
  (file) => {
    const once = format(file.text);
    expect(sorted(readModels(once))).toEqual(sorted(modelsOf(file)));
    expect(once.replace(/\s/g, '')).toBe(file.text.replace(/\s/g, ''));
    expect(format(once)).toBe(once);
  },
);

test.each([
  ['let N=1 .. n-1;let n=- 3*( 2+1 )', 'let N = 1..n - 1; let n = -3 * (2 + 1)\n'],
  [
    'var x [ { 1,2 } ]\n∀ i ∈{1}where i not  in{} :\nx[ i ]|x[ 1 ]',
    'var x[{1, 2}]\n∀i ∈ {1} where i not in {}:\n  x[i] | x[1]\n',
  ],
  ['f (a,b):=a\nf( c ,max (1)>0)\nlet S={\n1,\n}', 'f(a, b) := a\nf(c, max(1) > 0)\nlet S = {\n  1,\n}\n'],
])('%j is formatted', (text, expected) => expect(format(text)).toBe(expected));

property(
  'formatting a model keeps its meaning, and a second run changes nothing',
  [anyModel],
  ({ text }) => {
    expect(readModels(format(text))).toEqual(readModels(text));
    expect(format(format(text))).toBe(format(text));
  },
  100,
);
