import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { parse, parsePins } from '../../server/src/index.js';
import { nameAsComment } from '../../server/src/cnf/dimacs/names.js';
import { pinsText } from '../../server/src/language/given/pins.js';
import { folderWith, satlens } from '../support/cli.js';

const car = resolve('examples/tour.bool');
const withPins = (text, ...args) =>
  satlens([...args, '--assume-file', 'pins.bool'], { cwd: folderWith({ 'pins.bool': text }) });

test.each(['solve', 'count', 'explain', 'table'])('%s takes a file as it takes --assume', (command) =>
  expect(withPins('towbar // for the boat\n!"air con"\n', command, car, '--assume', 'red')).toEqual(
    satlens([command, car, '--assume', 'towbar,!air con,red']),
  ),
);

test('a name that is gone is reported, and the rest still load', () => {
  const { status, stdout, stderr } = withPins('not sunroof\ntowbar\n', 'count', car);
  expect([status, stdout]).toEqual([0, '12\n']);
  expect(stderr).toMatch(/^pins.bool:1:1: warning unknown-name: .*tour.bool has no variable 'sunroof'/);
});

test('a file without pins is reported, and assumes nothing', () =>
  expect(withPins('', 'count', '-e', 'a or b')).toMatchObject({
    status: 0,
    stdout: '3\n',
    stderr: expect.stringContaining('warning no-constraints: This file has no pins'),
  }));

test('a rule among the pins is an error at its line', () =>
  expect(withPins('towbar\nred or blue\n', 'count', car)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/^pins.bool:2:1: error syntax-error: A file of pins has one literal/),
  }));

test('the output does not replace the pins', () => {
  const cwd = folderWith({ 'pins.bool': 'towbar' });
  const { stderr } = satlens(['count', car, '--assume-file', 'pins.bool', '-o', 'pins.bool'], { cwd });
  expect(stderr).toContain('it is the input');
  expect(readFileSync(join(cwd, 'pins.bool'), 'utf8')).toBe('towbar');
});

test.each([
  ['a\n  or b', 1, 'one literal'],
  ['a\nnot', 2, 'one literal'],
  ['a\nx := b', 2, 'one literal'],
  ['prove a', 1, 'one literal'],
  ['true', 1, 'one literal'],
  ['x[1..2]', 1, 'one literal'],
  ['a\n-7', 2, `write 'not "7"'`],
  ['a\nb\n!a', 3, 'both on and off'],
])('%j is refused', (text, line, message) =>
  expect(() => parsePins(parse('a or b'), text)).toThrow(new RegExp(`^<pins>:${line}:1: .*${message}`)),
);

test('elements are written as in the model', () => {
  const model = parse('var paint[{wa, "New York"}, {red}], q[1..2, 1..2]');
  expect(parsePins(model, 'paint[wa, red]; not paint["New York", red]\nq[1, 2]')).toEqual({
    assume: { 'paint[wa,red]': true, 'paint["New York",red]': false, 'q[1,2]': true },
    diagnostics: [],
  });
});

test('pins with odd names are a .bool file, and come back as they were', () => {
  const names = [
    'or',
    'let',
    'prove',
    'in',
    'a b',
    'x"y\\',
    'phi3',
    'q[1,2]',
    'p[a,b]',
    '// c',
    '__proto__',
    'é',
  ];
  const comments = names.map((name, i) => `c ${i + 1} ${nameAsComment(name)}\n`).join('');
  const model = parse(`${comments}p cnf ${names.length + 1} 0\n`);
  expect(model.variables).toEqual([...names, String(names.length + 1)]);
  for (const value of [true, false]) {
    const pins = model.variables.map((name) => [name, value]);
    expect(parsePins(model, pinsText(pins))).toEqual({ assume: Object.fromEntries(pins), diagnostics: [] });
    expect(parse(pinsText(pins)).variables).toHaveLength(pins.length);
  }
});
