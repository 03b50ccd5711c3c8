import { expect, test } from 'vitest';
import { useEditor } from '../support/editor.js';

const editor = useEditor();
const HEAD = 'var plan in {free, pro, team}\nvar seats in 1..500\nplan = free -> seats <= 3\n';
const open = (text) => editor.open(HEAD + text);

test.each([
  ['¦seats >= 10', 'seats in 10..500'],
  ['seats >= 10\n¦plan != team', 'plan = pro'],
  ['seats >= 10\na -> ¦plan = pro', 'plan in {pro, team}'],
  ['a -> seats ¦>= 10', 'seats >= 10'],
  ['var y in 0..1000000\nseats * 1000 ¦< y', 'clauses'],
  ['var q[1..3] in 1..3\n¦alldifferent(q)', 'no two'],
  ['var q[1..3] in 1..3\nq[1] > q[2] and q[2] > 1\n¦q[1] != 1', 'q[1] = 3'],
  ['let price = {free: 0, pro: 9, team: 20}\n¦price[plan] < 10', 'A map'],
])('the hover in %j', async (text, expected) => {
  const document = open(text);
  await expect.poll(() => document.hover(), { timeout: 10_000 }).toContain(expected);
});

test('a choice that no model has is marked in its declaration', async () => {
  const document = open('seats >= 10');
  await expect.poll(() => document.markedWith('dead-value')).toContain('{«free», pro, team}');
});

test('hints tell what is left of each domain', async () => {
  const document = open('seats >= 10');
  const range = { start: { line: 0, character: 0 }, end: { line: 9, character: 0 } };
  const labels = async () => JSON.stringify(await document.askAboutAll('inlayHint', { range }));
  await expect.poll(labels).toMatch(/\{pro, team\}.*10\.\.500/);
});

test('after a choice and a sign, its values come first', async () => {
  const { items } = await open('plan = ¦').ask('completion');
  const labels = items.toSorted((a, b) => (a.sortText < b.sortText ? -1 : 1)).map(({ label }) => label);
  expect(labels.slice(0, 3).sort()).toEqual(['free', 'pro', 'team']);
});

test.each([
  ['¦seats > 2', 'seats', 'users'],
  ['plan != ¦free', 'free', 'trial'],
  ['let ¦price = [1, 2]\nseats > price[2]', 'price', 'cost'],
  ['forall i in 1..3, ¦j = 4 - i: seats != j', 'j', 'k'],
])('rename in %j', async (text, oldName, newName) => {
  const document = open(text);
  expect(document.edited(await document.ask('rename', { newName }))).toBe(
    (HEAD + text).replace('¦', '').replaceAll(oldName, newName),
  );
});

test("the preview says that its clauses are not in 'classic'", async () =>
  expect(await open('').execute('satlens.showCnf')).toMatch(/^\/\/ Numbers and choices have no 'classic'/));
