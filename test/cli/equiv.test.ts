import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { folderWith, satlens } from '../support/cli.js';
import { HOUR, outOfTimeOnce } from '../support/clocks.js';
import { pigeonhole } from '../support/engine.js';

const json = (args, options) => JSON.parse(satlens([...args, '--format', 'json'], options).stdout);
const equiv = (old, changed, ...flags) =>
  satlens(['equiv', 'old', 'new', ...flags], { cwd: folderWith({ old, new: changed }) });

test('equivalent versions get one word, and anything else goes to standard error', () =>
  expect(equiv('a -> b', 'b or !a; c or !c')).toEqual({
    status: 0,
    stdout: 'equivalent\n',
    stderr:
      "satlens: Only in new: c.\nsatlens: A variable that a version lacks is free in it. To take it as off, add '--absent off'.\n",
  }));

test('JSON has the verdict with its assignment, and what changed', () =>
  expect(json(['equiv', '-e', 'a or b', '-e', 'a xor b'])).toEqual({
    equivalent: false,
    assignment: { a: true, b: true },
    first: true,
    second: false,
    relation: 'stricter',
    firstCount: '3',
    secondCount: '2',
    lost: '1',
    gained: '0',
    onlyFirst: [],
    onlySecond: [],
    renames: [],
    becameDead: [],
    becameCore: [],
    lostExample: {
      assignment: { a: true, b: true },
      breaks: [{ line: 1, column: 1, text: 'a xor b' }],
      breakCount: 1,
    },
  }));

test('the text names the variables first, and has an example for each direction', () => {
  const { status, stdout } = equiv('colour\nx -> colour', 'color\nx -> color\n!x');
  expect(status).toBe(3);
  expect(stdout).toBe(`not equivalent
Only in old: colour.
Only in new: color.
Likely renamed: colour to color.
A variable that a version lacks is free in it. To take it as off, add '--absent off'.
old and new are incomparable. old allows 4 models and new 2: 3 are lost, 1 is gained.
The counts are over the 3 variables of both.
Became dead (false in every model): x.
Became core (true in every model): color.
Lost, for example:
  colour = true
  x = false
  color = false
  It breaks new:1:1  color
Gained, for example:
  colour = false
  x = false
  color = true
  It breaks old:1:1  colour
`);
});

test('an example among 1,000 options shows what decides it, and the instance that it breaks', () => {
  const old = 'var x[1..1000]\nx[1] and x[2]\nx[700] -> x[30]\n';
  expect(equiv(old, `${old}forall i in 700..700: x[i] -> x[i + 1]`).stdout).toContain(`Lost, for example:
  x[700] = true
  x[701] = false
  Also true: x[30].
  2 more are true, as in every model.
  The other 995 are false.
  It breaks new:4:1  x[i] -> x[i + 1]  with i = 700
`);
});

test('a feature model speaks of its tree', () => {
  const phone = (group) => `features\n  Phone\n    ${group}\n      Basic\n      Retina\n`;
  expect(equiv(phone('or'), phone('alternative')).stdout).toContain(
    'It breaks new:3:5  Phone needs exactly one of Basic, Retina',
  );
});

test('a line is cited once, however many of its parts are broken', () =>
  expect(equiv('p dnf 2 2\n1 2 0\n-1 -2 0', 'p dnf 2 1\n1 2 0').stdout.match(/It breaks.*/g)).toEqual([
    'It breaks new:2:1  1 2 0',
  ]));

test('versions that differ only in their objectives are equivalent, with a note', () =>
  expect(equiv('a or b\nminimize(a)', 'a or b\nmaximize(a)')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('not the objectives'),
  }));

const hardUnlessEasy = pigeonhole(13).replace(/^/gm, 'easy | ');

test('counts that take too long are left out, and the relation stays', () => {
  const versions = [hardUnlessEasy, `${hardUnlessEasy}\n!easy | extra`, '--count-timeout', '0.01'];
  const { status, stdout } = equiv(...versions);
  expect(status).toBe(3);
  expect(stdout).toMatch(
    /new is stricter\.\nThe counts.* left out\. .* --count-timeout .*\nLost, for example/,
  );
  const result = JSON.parse(equiv(...versions, '--format', 'json').stdout);
  expect(result).toMatchObject({ relation: 'stricter', reason: 'timeout' });
  const counted = json(['equiv', '-e', 'a or b', '-e', 'a']);
  expect([counted.lost, result.lost]).toEqual(['1', undefined]);
});

test('a direction that takes too long does not cost the verdict', () => {
  const build = outOfTimeOnce((items) => items.at(-1).lost);
  const cwd = folderWith({ old: 'easy', new: hardUnlessEasy.replace('easy | ', 'easy & other | ') });
  const { status, stdout } = build.satlens(['equiv', 'old', 'new', `--timeout=${HOUR}`], { cwd });
  expect(status).toBe(3);
  expect(stdout).toContain(
    'new loses models.\nWhether it gains any is not known. Time ran out. Raise --timeout',
  );
});

test("names from 'c varname' are shown, and matched on request", () => {
  const named = 'c varname 1 rain\nc varname 2 wet\np cnf 2 1\n-1 2 0\n';
  expect(equiv(named, 'p cnf 2 1\n2 0\n').stdout).toContain('Became core (true in every model): wet.');
  expect(equiv(named, 'rain -> wet')).toMatchObject({
    status: 3,
    stderr: expect.stringContaining('--varnames'),
  });
  expect(equiv(named, 'rain -> wet', '--varnames')).toMatchObject({ status: 0, stderr: '' });
});

test('exported CNF is matched by name, and its helpers are pointed out', () => {
  const exported = (...args) => satlens(['cnf', ...args]).stdout;
  expect(equiv('b -> a', exported('-e', 'a or !b', '--encoding', 'compact')).status).toBe(0);
  expect(equiv('a or b', exported('-e', 'a or b')).stderr).toContain('new has 1 variable without a name.');
});

test.each([
  ['c 1 x\nc 2 y\np cnf 2 1\n1 -2 0', 'p cnf 2 1\n1 -2 0', true],
  ['c 1 x\nc 2 y\np cnf 2 1\n1 -2 0', 'c 1 y\nc 2 x\np cnf 2 1\n2 -1 0', true],
  ['c 1 x\nc 2 y\np cnf 2 1\n1 -2 0', 'c 2 x\np cnf 2 1\n1 -2 0', false],
  ['c 1 x\np cnf 1 1\n1 0', 'c 1 y\np cnf 1 1\n1 0', false],
  ['p cnf 2 1\n1 2 0', 'p dnf 2 2\n1 0\n2 0', true],
])('equiv of %j and %j is %s', (a, b, equivalent) => {
  expect(json(['equiv', 'a', 'b'], { cwd: folderWith({ a, b }) })).toMatchObject({ equivalent });
});

test('equiv takes its inputs in the order that they are given', () => {
  const cwd = folderWith({ never: 'a and !a' });
  expect(json(['equiv', '-e', 'a', 'never'], { cwd }).first).toBe(true);
  expect(json(['equiv', 'never', '-e', 'a'], { cwd }).first).toBe(false);
});

describe('a variable that only one version has', () => {
  const bicycle = readFileSync('examples/bicycle.uvl', 'utf8');
  const addingAfter = (sibling, name) =>
    bicycle.replace(new RegExp(`^( +)${sibling}\\b.*\n`, 'm'), `$&$1${name}\n`);
  const withBell = addingAfter('Motor', 'Bell');
  const comparison = (...args) => JSON.parse(equiv(...args, '--format', 'json').stdout);

  test.each([
    ['an optional feature', withBell, 'looser', '216'],
    ['a further alternative', addingAfter('Steel', 'Titanium'), 'looser', '154'],
    ['a feature less', bicycle.replace(/^.*Basket.*\n/gm, ''), 'stricter', '56'],
  ])('is off between feature models: %s', (_, changed, relation, secondCount) =>
    expect(comparison(bicycle, changed)).toMatchObject({
      relation,
      absent: 'off',
      firstCount: '108',
      secondCount,
      becameDead: [],
    }),
  );

  test('an example says what the other version lacks', () => {
    expect(equiv(bicycle, withBell).stdout).toContain('It has Bell, which old lacks.');
    expect(comparison(bicycle, withBell).gainedExample).toMatchObject({ breaks: [], lacked: ['Bell'] });
  });

  test('--absent chooses the other reading', () => {
    expect(equiv(bicycle, withBell, '--absent', 'free').stdout).toBe('equivalent\n');
    for (const [old, changed] of [
      ['var x[1..2]; forall i in 1..2: x[i]', 'x[1]; x[2]; b or not b'],
      ['p cnf 1 1\n1 0\n', 'p cnf 2 1\n1 0\n'],
    ]) {
      expect(comparison(old, changed)).toMatchObject({ relation: 'equivalent', absent: 'free' });
      expect(comparison(old, changed, '--absent', 'off')).toMatchObject({ relation: 'looser', gained: '1' });
    }
  });

  test('variables that are only declared are not taken as free under --absent off', () =>
    expect(equiv('p cnf 900000 1\n1 0\n', 'p cnf 900001 1\n1 0\n', '--absent', 'off')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Lower the number in its header'),
    }));
});
