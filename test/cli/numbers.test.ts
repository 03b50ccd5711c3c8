import { describe, expect, test } from 'vitest';
import { explain, load, parse, solve } from '../../server/src/index.js';
import { folderWith, satlens } from '../support/cli.js';

const PLAN = 'examples/plan.bool';
const printed = (...args) => satlens(args).stdout;

describe('known answers', () => {
  test.each([
    [6, '17'],
    [7, '25'],
  ])('the shortest ruler with %i marks has the length %s', async (n, length) =>
    expect(await solve(await load('examples/ruler.bool', { set: { n } }))).toMatchObject({
      objectives: [length],
      optimal: true,
    }),
  );

  test('SEND + MORE is 9567 + 1085', () =>
    expect(printed('solve', 'examples/send-more.bool', '--all', '--format=csv')).toBe(
      'S,E,N,D,M,O,R,Y\n9,5,6,7,1,0,8,2\n',
    ));
});

describe('assumptions', () => {
  test.each([
    ['plan=pro,seats>=10,!sso', '41'],
    ['plan != team', '103'],
    ['plan>=pro,seats=1', '4'],
  ])('%s leaves %s models', (assumed, models) =>
    expect(printed('count', PLAN, '--assume', assumed)).toBe(`${models}\n`),
  );

  test('a name that looks like a comparison stays a name', () =>
    expect(printed('count', '-e', 'var x in 1..5; "x>=2" or b', '--assume', 'x>=2')).toBe('10\n'));

  test('a value outside the domain is refused, with the domain', () =>
    expect(satlens(['solve', PLAN, '--assume', 'plan=por']).stderr).toMatch(/por.*pro/));

  test.each([
    ['sso=true', "Write 'sso' or '!sso'"],
    ['10<=seats', 'Write one variable, a sign'],
  ])('%s is refused, with what to write', (assumed, advice) =>
    expect(satlens(['solve', PLAN, '--assume', assumed]).stderr).toContain(advice),
  );

  test.each(
    ['y=2,y<1', 'y=0,y=2', 'y>=2,y<=1'].flatMap((assumed) => [2, 5000].map((most) => [assumed, most])),
  )('%s over 0..%i leaves no row of a table, and is no part of a model', (assumed, most) => {
    const given = ['-e', `var y in 0..${most}, on; on -> y > 0`, '--assume', assumed];
    expect(printed('table', ...given, '--format=csv')).toBe('y,on,on -> y > 0\n');
    expect(satlens(['verify', ...given]).stderr).toContain('Keep one value');
  });

  test('the library takes values, and gives values', async () => {
    const problem = await load(PLAN);
    const { model } = await solve(problem, { assume: { plan: 'pro', seats: 12, sso: true } });
    expect(model).toEqual({ plan: 'pro', seats: 12, sso: true });
  });
});

test('explain tells what is left of each domain', async () => {
  expect(printed('explain', PLAN, '--assume', 'seats>=10')).toContain(
    '  plan in {pro, team}\n  seats in 10..500\n',
  );
  expect((await explain(parse('var x in 1..9; x * x = 49'))).forced).toEqual({ x: 7 });
});

test('a model that solve wrote is verified, and a changed one is not', () => {
  const cwd = folderWith({
    'right.json': printed('solve', PLAN, '--format=json'),
    'wrong.json': '{"plan": "free", "seats": 4, "sso": false}',
  });
  const verified = (name) => satlens(['verify', PLAN, '--model', `${cwd}/${name}.json`]);
  expect(verified('right').status).toBe(0);
  expect(verified('wrong').stdout).toContain('plan = free -> seats <= 3 and not sso');
});

test('the report names the encoding that was used', () =>
  expect(printed('report', PLAN)).toMatch(/^Encoding: +compact$/m));

test('simplify refuses a term, and says so', () =>
  expect(satlens(['simplify', PLAN]).stderr).toContain('this has numbers, choices or sums'));

test.each([
  [[], 'x in 1..4 and y in 1..9, as declared\n  y <= 3'],
  [['--assume', 'y=9', '--why', 'a'], 'x in 1..4, as declared\n'],
])('an argument starts with the domains of what is not given, with %j', (flags, start) => {
  const text = `var x in 1..4, y in 1..9, z in 1..2\n${flags.length > 0 ? 'a or x > y' : 'x > y; y >= 4'}`;
  expect(printed('explain', '-e', text, ...flags)).toContain(`Why:\n  ${start}`);
});
