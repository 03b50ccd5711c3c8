import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { useEditor } from '../support/editor.js';
import { withoutMarks } from '../support/engine.js';

const editor = useEditor();

async function expectMarked(code, marked, name) {
  const document = editor.open(withoutMarks(marked), name);
  await expect.poll(() => document.markedWith(code)).toBe(marked);
  return document;
}

describe('errors and warnings', () => {
  test.each([
    ['reserved-name', '«phi0» and a'],
    ['syntax-error', 'a «b»\nc or d'],
    ['unclosed-parenthesis', 'a and «(»b or (c)\nd'],
    ['wrong-spelling', 'żółć «=» b'],
    ['possible-typo', 'heated_seats -> a\nheated_seats or b\n«heated_seat»'],
    ['caret-is-xor', 'a «^» b'],
    ['definition-cycle', 'd := a or «d»\nd'],
    ['duplicate-definition', 'd := a\n«d» := b\nd'],
    ['unused-definition', '«d» := a'],
  ])('%s in .bool', (code, marked) => expectMarked(code, marked));

  test.each([
    ['invalid-token', 'p cnf 2 1\r\n1 «x2» 0'],
    ['header-mismatch', '«p cnf 1 1»\n1 2 0'],
    ['stray-zero', 'p cnf 1 1\n1 0\n«0»'],
    ['repeated-clause', 'p cnf 2 2\n1 2 0\n«2 1 0»'],
    ['tautological-clause', 'p cnf 2 1\n«1 -1 0»'],
  ])('%s in DIMACS', (code, marked) => expectMarked(code, marked, 'test.cnf'));

  test.each([
    ['¦phi0 and a or phi0', 'test.bool', 'Rename', 'phi_0 and a or phi_0'],
    ['a ¦+ b <= 1', 'test.bool', 'Write', 'atmost(1, a, b)'],
    ['¦p cnf 1 5\n1 2 0\n', 'test.cnf', 'Change the header', 'p cnf 2 1\n1 2 0\n'],
    ['p cnf 2 2\n¦1 2\n-1\n', 'test.cnf', 'Add all', 'p cnf 2 2\n1 2 0\n-1 0\n'],
    ['¦1 -2 0\n', 'test.cnf', "Add 'p cnf", 'p cnf 2 1\n1 -2 0\n'],
  ])('the fix for %j', async (text, name, title, fixed) =>
    expect(await editor.open(text, name).afterAction(title)).toBe(fixed),
  );

  test('an error withholds the verdict, and leaves the other lines their hovers', async () => {
    const document = editor.open('a and and d\nb ¦or c');
    expect(await document.lens()).toBe('fix the errors to get a verdict');
    expect(await document.hover()).toContain('phi0 = b OR c');
    await expect(document.execute('satlens.solve')).rejects.toThrow('test.bool, line 1, column 7');
  });

  test('an INI file named .cnf gets nothing', async () => {
    const document = editor.open(readFileSync('test/cases/openssl-like.cnf', 'utf8'), 'server.cnf');
    expect([await document.diagnostics(), await document.lens()]).toEqual([[], undefined]);
  });

  test('an untitled document works like a saved one', async () => {
    const document = editor.open('p cnf 2 1\n1 2 0', 'test.cnf', 'untitled:Untitled-1');
    await expect.poll(() => document.lens()).toBe('satisfiable · 3 models');
  });
});

describe('inline satisfiability', () => {
  test.each([
    ['(a || b) && c || !(d && e)', 'satisfiable · 27 models'],
    ['a or not a', 'valid'],
    ['a and !a', 'unsatisfiable'],
    ['', 'no constraints'],
  ])('the lens of %j', async (text, verdict) => {
    const document = editor.open(text);
    await expect.poll(() => document.lens()).toBe(verdict);
  });

  test('only the constraints that clash are marked, linked to each other', async () => {
    const document = await expectMarked('unsatisfiable', '«rain -> wet»\nsun or wind\n«rain»\n«not wet»');
    const diagnostics = await document.diagnostics();
    expect(diagnostics.map(({ severity }) => severity)).toEqual([2, 2, 2]);
    expect(diagnostics[0].relatedInformation.map(({ location }) => location.range.start.line)).toEqual([
      2, 3,
    ]);
    expect(await document.afterAction('Comment out')).toBe('rain -> wet\nsun or wind\nrain\n// not wet');
  });

  test('in DIMACS a core is information, and its fix keeps the header right', async () => {
    const document = await expectMarked('unsatisfiable', 'p cnf 2 3\n«1 0»\n1 2 0\n«-1 0»\n', 'test.cnf');
    expect((await document.diagnostics()).map(({ severity }) => severity)).toEqual([3, 3]);
    expect(await editor.open('p cnf 1 2\n¦1 0\n-1 0\n', 'test.cnf').afterAction('Comment out')).toBe(
      'p cnf 1 1\n1 0\nc -1 0\n',
    );
  });

  test.each([
    ['unsatisfiable', '«a» and b and «!a»'],
    ['always-true', 'c and («b or not b»)'],
    ['always-false', 'c or «b and not b»'],
    ['redundant', 'a -> b\nb -> c\n«a -> c»'],
  ])('%s: %j', (code, marked) => expectMarked(code, marked));

  test('a redundant constraint names what implies it, and can be removed', async () => {
    const document = editor.open('a -> b\nb -> c\n¦a -> c\n');
    expect(await document.afterAction('Remove the redundant')).toBe('a -> b\nb -> c\n');
    expect(await document.diagnostics()).toMatchObject([
      { severity: 4, tags: [1], message: expect.stringContaining('lines 1 and 2') },
    ]);
  });

  test('ordinary rules get no mark', async () => {
    const document = editor.open(readFileSync('examples/tour.bool', 'utf8'));
    await expect.poll(() => document.lens()).toBe('satisfiable · 42 models');
    expect(await document.diagnostics()).toEqual([]);
  });

  test('a forced variable gets one hint, unless it is first written as a bare literal', async () => {
    const document = editor.open('rain\nrain -> wet\nwet -> not dry\nsun or dry or wind');
    const hints = async () =>
      (await document.askAboutAll('inlayHint')).map(({ position, label }) => [position, label]);
    await expect.poll(hints).toEqual([
      [{ line: 1, character: 11 }, '‹always true›'],
      [{ line: 2, character: 14 }, '‹dry: always false›'],
    ]);
  });

  test('a burst of edits leaves only the marks of the last text', async () => {
    const document = await expectMarked('unsatisfiable', '«a»\n«!a»');
    for (let i = 0; i < 50; i++) document.change(i % 2 ? `x${i}\n!x${i}` : `a or\n(${i}`);
    document.change('b\nc\n!c');
    await expect.poll(() => document.markedWith('unsatisfiable')).toBe('b\n«c»\n«!c»');
    const versions = document.history.map(({ version }) => version);
    expect(versions).toEqual(versions.toSorted((a, b) => a - b));
    expect(await document.lens()).toBe('unsatisfiable');
  });

  test('marks that stay true do not flicker', async () => {
    const document = await expectMarked('unsatisfiable', '«a»\n«!a»');
    const before = document.history.length;
    document.change('a\n!a\nb');
    await document.diagnostics();
    expect(document.history.slice(before).map(({ diagnostics }) => diagnostics.length)).not.toContain(0);
  });
});
