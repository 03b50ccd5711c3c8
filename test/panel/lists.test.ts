import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tellingOrder } from '../../client/panel/views/models/column-order.js';
import { linesOf, nodesOf, placeOfCursor } from '../../client/panel/views/explore/outline.js';
import { countPassing, filters, shareText, statesOf } from '../../client/panel/states.js';
import { property } from '../support/property.js';

const WIDTH = 40;
const anyRow = fc
  .uniqueArray(fc.nat(WIDTH - 1), { maxLength: 4 })
  .map((trues) => Array.from({ length: WIDTH }, (_, column) => Number(trues.includes(column))).join(''));

property(
  'n rows differ within the first n columns, or ten',
  [fc.uniqueArray(anyRow, { size: 'medium' })],
  (rows) => {
    const order = tellingOrder(rows, [...Array(WIDTH).keys()]);
    expect(order.toSorted((a, b) => a - b)).toEqual([...Array(WIDTH).keys()]);
    const differs = order.map((column) => rows.some((row) => row[column] !== rows[0][column]));
    expect(differs).toEqual(differs.toSorted().reverse());
    for (const count of [2, 10, 15]) {
      const inView = order.slice(0, Math.max(count, 10));
      const looks = rows.slice(0, count).map((row) => inView.map((column) => row[column]).join(''));
      expect(new Set(looks).size).toBe(looks.length);
    }
  },
);

test('a share is never rounded to none or all', () =>
  expect([0, 0.0001, 0.01, 0.425, 0.99, 0.9999, 1].map(shareText).join(' ')).toBe(
    '0% <1% 1% 43% 99% >99% 100%',
  ));

test('each filter has its variables', () => {
  const names = ['core', 'dead', 'old', 'new', 'needed', 'free'];
  const pins = Object.entries({ old: false, new: true });
  const standings = {
    now: statesOf({ names }, pins, '10011-'),
    before: statesOf({ names }, pins.slice(0, 1), '100---'),
    unpinned: { values: '10----' },
  };
  const passing = ({ passes }) => names.filter((_, column) => passes(standings, column)).join(' ');
  expect(
    Object.fromEntries(Object.entries(filters).map(([name, filter]) => [name, passing(filter)])),
  ).toEqual({
    all: names.join(' '),
    open: 'free',
    pinned: 'old new',
    follows: 'core dead needed',
    on: 'core new needed',
    changed: 'new needed',
    dead: 'dead',
    core: 'core',
  });
  expect(countPassing(standings, filters.follows, [...names.keys()])).toBe(3);
});

const features = ['Car', 'Engine', 'Petrol', 'Electric', 'Radio'];
const nodes = nodesOf(features.length, [
  { parent: 0, children: [1], rule: 'mandatory' },
  { parent: 1, children: [2, 3], rule: 'one' },
  { parent: 0, children: [4], rule: 'optional' },
]);
const linesFor = (pattern, folded = []) => linesOf(nodes, (i) => pattern.test(features[i]), new Set(folded));
const drawn = (lines) =>
  lines
    .map(({ column, isHeading, isContext, group }) =>
      isHeading ? `${group.rule}:` : isContext ? `(${features[column]})` : features[column],
    )
    .join(' ');

test('a tree folds, and a filter keeps the ancestors', () => {
  expect(drawn(linesFor(/./))).toBe('Car Engine one: Petrol Electric Radio');
  expect(drawn(linesFor(/./, [1]))).toBe('Car Engine Radio');
  expect(drawn(linesFor(/./, [0]))).toBe('Car');
  expect(drawn(linesFor(/Electric/))).toBe('(Car) (Engine) one: Electric');
});

test('a cursor whose line has gone moves to the next match', () => {
  const lines = linesFor(/Electric/);
  expect([-1, 1, 2, 4].map((cursor) => features[lines[placeOfCursor(lines, cursor)].column])).toEqual([
    'Electric',
    'Engine',
    'Electric',
    'Electric',
  ]);
});
