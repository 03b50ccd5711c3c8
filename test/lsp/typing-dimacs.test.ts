import { describe, expect, test } from 'vitest';
import { useEditor } from '../support/editor.js';

const editor = useEditor();
const open = (text, name = 'f.cnf') => editor.open(text, name);

describe('a new file', () => {
  test.each(['', '\n', 'c rain\n', 'p', 'p c', 'c my file\r\np cnf', 'p cnf 3 '])(
    '%j has no mark and no verdict',
    async (text) => {
      const document = open(text);
      expect(await document.diagnostics()).toEqual([]);
      expect(await document.lens()).toContain('start with a header');
    },
  );

  test('a broken header above clauses is still an error', async () => {
    expect(await open('p cnf 3\n1 0\n').markedWith('invalid-header')).toBe('«p cnf 3»\n1 0\n');
  });

  test.each([
    ['¦', 'f.cnf', 'p cnf ${1:variables} ${2:clauses}'],
    ['c x\r\np c¦\r\n', 'f.cnf', 'c x\r\np cnf ${1:variables} ${2:clauses}\r\n'],
    ['p¦', 'f.dnf', 'p dnf ${1:variables} ${2:terms}'],
    ['p cnf 7 ¦', 'f.cnf', 'p cnf ${1:7} ${2:clauses}'],
    ['p¦\n1 2\n3 0\n-1 0\n', 'f.cnf', 'p cnf ${1:3} ${2:2}\n1 2\n3 0\n-1 0\n'],
  ])('the header is completed in %j', async (text, name, completed) => {
    const document = open(text, name);
    const { items } = await document.ask('completion');
    expect(document.edited(items.map(({ textEdit }) => textEdit))).toBe(completed);
  });

  test.each(['p cnf 1 1\n¦\n1 0', '1 0\n¦', 'c p¦'])('nothing is completed in %j', async (text) => {
    expect(await open(text).ask('completion')).toBeNull();
  });
});

test('a clause that is half typed is not called cut off first', async () => {
  const document = open('p cnf 3 4\n1 0\n2 0\n-1 3¦');
  expect(await document.diagnostics()).toMatchObject([
    { code: 'cut-off', message: expect.stringContaining('still typing') },
  ]);
  expect(await document.afterAction("Add the missing '0'")).toBe('p cnf 3 4\n1 0\n2 0\n-1 3 0');
  expect(await document.afterAction("Add the '0', and")).toBe('p cnf 3 3\n1 0\n2 0\n-1 3 0');
});

test('with its forgotten 0, the file has no model', async () => {
  const fixed = await open('p cnf 2 2\n1 2 0\n-2¦\n-1 0\n').afterAction("Add the '0'");
  await expect.poll(() => open(fixed).lens()).toBe('unsatisfiable');
});

describe('a name in a comment', () => {
  const clauses = 'p cnf 2 2\n1 2 0\n-1 2 0\n';

  test("has its variable's hover", async () => {
    const hover = await open(`c 1 ra¦in\n${clauses}`).hover();
    expect(hover).toContain('variable 1: rain');
    expect(hover).not.toContain('This is clause');
    expect(await open(`c 2 clau¦ses\n${clauses}`).hover()).toBeUndefined();
  });

  test("is among its variable's references", async () => {
    const document = open(`c 1 ra¦in\n${clauses}`);
    const references = async (includeDeclaration) =>
      document.marked(await document.ask('references', { context: { includeDeclaration } }));
    expect(await references(true)).toBe('c 1 «rain»\np cnf 2 2\n«1» 2 0\n«-1» 2 0\n');
    expect(await references(false)).toBe('c 1 rain\np cnf 2 2\n«1» 2 0\n«-1» 2 0\n');
  });

  test.each([
    ['c 1 ra¦in \r\n', 'snow', 'c 1 snow \r\n'],
    ['c 2 w¦et\n', 'wet grass', 'c 2 "wet grass"\n'],
    ['c 2 w¦et\n', 'clauses', 'c 2 "clauses"\n'],
    ['c ¦1$ a\nc 1 a\n', 'b', 'c 1$ b\nc 1 b\n'],
    ['c varname 1 ¦a\n', 'b', 'c varname 1 b\n'],
    ['c 1 -> ¦a\nc 2 -> b\n', 'x', 'c 1 -> x\nc 2 -> b\n'],
  ])('in %j is renamed to %s', async (comments, newName, renamed) => {
    const document = open(comments + clauses);
    expect(document.edited(await document.ask('rename', { newName }))).toBe(renamed + clauses);
  });

  test('is renamed from a literal too', async () => {
    const document = open('c 1 rain\np cnf 1 1\n-¦1 0\n');
    expect(await document.ask('prepareRename')).toMatchObject({ placeholder: 'rain' });
    expect(document.edited(await document.ask('rename', { newName: 'x' }))).toBe('c 1 x\np cnf 1 1\n-1 0\n');
  });

  test.each([
    ['wet', 'variable 2'],
    ['2', 'number'],
    [' ', 'not empty'],
  ])('cannot become %j', async (newName, reason) => {
    await expect(open(`c 1 ¦rain\nc 2 wet\n${clauses}`).ask('rename', { newName })).rejects.toThrow(reason);
  });
});

test('a closing 0 has the hover of its clause', async () => {
  expect(await open('c 1 rain\np cnf 10 2\n1 0\n-1 10\n¦0\n').hover()).toMatch(/^This is clause 2:[^]*rain/);
  expect(await open('p cnf 10 1\n1 1¦0').hover()).toContain('variable 10');
});
