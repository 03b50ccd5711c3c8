import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith, uriOf } from '../support/cli.js';
import { useEditor } from '../support/editor.js';
import { hardMaxCut } from '../support/weights.js';

const editor = useEditor({ analysis: { timeLimit: 30 } });
const pair = 'exactly(2, a, b, c)\nmaximize(3 * a, b, c)\n';
const hints = async (document) =>
  (await document.askAboutAll('inlayHint')).map(({ label }) => /^‹(.*)›$/.exec(label)[1]);
const values = ({ score }) => score.objectives.map(({ name, value }) => `${name} = ${value}`);

const runOf = (document, range) => document.client.runOf(document, range);

describe('while typing', () => {
  test('each objective gets its best value, which follows an edit', async () => {
    const document = editor.open(readFileSync('examples/knapsack.bool', 'utf8'));
    await expect.poll(() => hints(document)).toEqual(['best: 38', 'best: 4910']);
    expect((await document.ask('hover', { position: { line: 12, character: 0 } })).contents.value).toContain(
      'Not met:\n\n```text\n9  take[tent]',
    );
    document.change(pair);
    await expect.poll(() => hints(document)).toEqual(['best: 4']);
    await expect.poll(() => document.lens()).toBe('satisfiable · 3 models');
  });

  test('the hover tells what is not met, and what adds up', async () => {
    const document = editor.open('a xor b\nmaxi¦mise(3 * a, 2 * (b or not a))');
    await expect.poll(() => document.hover()).toContain('**Best: 3.**');
    expect(await document.hover()).toMatch(/Not met:[^]*\n2 {2}b or not a\n[^]*Adds:[^]*\n3 {2}a\n/);
    expect(await document.hover()).toContain('`maximise(items…)`');
  });

  test('the count does not wait for a hard objective', async () => {
    const document = editor.open(`x1 or x2\n${hardMaxCut()}`);
    await expect.poll(() => document.lens()).toMatch(/^satisfiable · .* models/);
    expect(await hints(document)).toEqual([]);
    document.notify('didClose');
  });
});

describe('with other settings', () => {
  // Too short to move the deadline, so all that is known comes from the panel's search.
  const brief = useEditor({ analysis: { timeLimit: 1e-12 } });
  const quiet = useEditor({ analysis: { best: false } });

  test('a value without a proof is only the best so far, in each view', async () => {
    const document = brief.open(`¦${hardMaxCut()}`);
    const ask = await runOf(document);
    brief.connection.onNotification('satlens/progress', () => void ask('stop', { searcher: 'solve' }));
    const { json, score } = await ask('solve');
    expect(score.isOptimal).toBe(false);
    await expect.poll(() => hints(document)).toEqual([`best so far: ${json.objectives[0]}`]);
    expect(await document.hover()).toContain(`Best so far: ${json.objectives[0]} (the best is at most `);
  });

  test('the switch turns the hints off', async () => {
    const document = quiet.open(pair);
    expect(await document.execute('satlens.solve')).toMatchObject({ objectives: ['4'], optimal: true });
    expect(quiet.messages.at(-1)).toContain('optimal, maximize (line 2) = 4');
    expect(await hints(document)).toEqual([]);
  });
});

describe('the panel', () => {
  test('lists the best under the pins, or all, and counts all', async () => {
    const ask = await runOf(editor.open(pair));
    const listBest = async (pins) => {
      const solved = await ask('solve', { pins });
      return [
        (await ask('models', { pins, skip: 0, take: 10, best: solved.model })).rows.sort(),
        values(solved),
      ];
    };
    expect(await listBest([])).toEqual([['101', '110'], ['maximize (line 2) = 4']]);
    expect(await listBest([['a', false]])).toEqual([['011'], ['maximize (line 2) = 2']]);
    expect((await ask('models', { skip: 0, take: 10 })).rows).toHaveLength(3);
    expect((await ask('count')).text).toBe('3 models');
  });

  test('an export says what it holds', async () => {
    const ask = await runOf(editor.open(pair));
    const destination = { kind: 'models', format: 'csv', file: uriOf(folderWith({}), 'out.csv') };
    expect((await ask('export', { ...destination, best: (await ask('solve')).model })).note).toBe(
      '2 best models',
    );
    expect((await ask('export', destination)).note).toBe('3 models, ignoring the objectives');
  });

  test('another solver needs the objectives ignored', async () => {
    const ask = await runOf(editor.open(pair));
    await expect(ask('solve', { solver: 'dpll' })).rejects.toThrow(
      `choose 'cadical' in "Solve formula with…"`,
    );
    const { json, score } = await ask('solve', { solver: 'dpll', ignoreObjectives: true });
    expect([json.status, score]).toEqual(['sat', undefined]);
  });

  test('CNF says that it lacks the objectives, and WCNF has them', async () => {
    const { uri } = editor.open('a or b\nmaximize(5 * a)');
    const path = join(folderWith({}), 'out');
    const style = { uri, file: uriOf(path), format: 'dimacs', encoding: 'compact' };
    expect(await editor.request('satlens/cnf', style)).toMatch(/^c The objectives are left out/);
    expect((await editor.request('satlens/exportCnf', style)).note).toContain('left out');
    await editor.request('satlens/exportCnf', { uri, file: uriOf(path), format: 'wcnf' });
    expect(readFileSync(path, 'utf8')).toContain('h 1 2 0\n5 1 0\n');
  });

  test.each([
    ['c\n«a xor b\nminimize(2 * a, 3 * b)»', ['2']],
    ['c\n«a xor b\nminimize(2 * a», 3 * b)', ['2']],
    ['not a\nmaximize(c, «2 * a, 3 * b», d)', ['5']],
    ['maximize(c, «2 * a»)', ['2']],
    ['minimize(2 * («a and b»))', undefined],
    ['«a xor b»\nminimize(a)', undefined],
  ])('solves the selection in %j', async (text, objectives) => {
    const document = editor.open(text);
    const { json } = await (await runOf(document, document.range))('solve');
    expect([json.status, json.objectives]).toEqual(['sat', objectives]);
  });
});

describe('writing', () => {
  test('completion, signature help and the outline know objectives', async () => {
    const { items } = await editor.open('a\nm¦').ask('completion');
    expect(items.find(({ label }) => label === 'maximize').insertText).toBe(
      'maximize(${1:2} * ${2:a}, ${3:b})',
    );
    const { signatures } = await editor.open('minimise(a, ¦').ask('signatureHelp');
    expect(signatures[0].label).toBe('minimise(items…)');
    expect((await editor.open(pair).ask('documentSymbol'))[1].name).toBe('maximize(3 * a, b, c)');
  });

  test('rename, formatting and folding reach into an objective', async () => {
    const document = editor.open('¦a or b\nmaximize( 3*a,\n  -2*b,\n  a)\n');
    expect(document.edited(await document.ask('rename', { newName: 'z' }))).toBe(
      'z or b\nmaximize( 3*z,\n  -2*b,\n  z)\n',
    );
    expect(document.edited(await document.ask('formatting', { options: {} }))).toContain(
      'maximize(3 * a,\n  -2 * b,',
    );
    expect(await document.ask('foldingRange')).toMatchObject([{ startLine: 1, endLine: 3 }]);
  });

  test.each([
    ['d := a or b\nd\nprove d\nmaximize(2 * a)', false],
    ['maximize(i * a for i in 1..2)', true],
    ['let n = 2\nmaximize(n * a)', true],
  ])('the lens of %j offers the expansion: %s', async (text, isOffered) => {
    const lenses = await editor.open(text).ask('codeLens');
    expect(lenses.some(({ command }) => command.title === 'Show expansion')).toBe(isOffered);
  });
});

describe.each([
  ['p wcnf 2 3 10\n', '10', ['hard', 'soft', 'soft']],
  ['', 'h', []],
])('WCNF with the header %j', (header, hard, weightHints) => {
  const open = (soft) => editor.open(`${header}${hard} 1 2 0\n${soft}\n`, 'test.wcnf');

  test('has its cost in the lens, and is solved', async () => {
    const document = open('2 -1 0\n1 -2 0');
    await expect.poll(() => document.lens()).toBe('satisfiable · 3 models · optimal cost 1');
    expect(await document.diagnostics()).toEqual([]);
    expect(await hints(document)).toEqual(weightHints);
    expect(values(await (await runOf(document))('solve'))).toEqual(['cost = 1']);
  });

  test('takes no weight for a literal', async () => {
    const weight = open('¦2 -1 0\n1 -2 0');
    expect(await weight.hover()).toContain('clause 2, which is soft, with the weight 2');
    expect(await weight.hover()).not.toContain('variable');
    expect((await weight.ask('semanticTokens/full')).data).toHaveLength(3 * 5);
    const literal = open('2 -1 0\n1 -¦2 0');
    const places = await literal.ask('references', { context: { includeDeclaration: true } });
    expect(literal.marked(places)).toBe(`${header}${hard} 1 «2» 0\n2 -1 0\n1 «-2» 0\n`);
  });

  test('is formatted with its weights', async () => {
    const document = open('2  -1 0 1 -2   0');
    expect(document.edited(await document.ask('formatting', { options: {} }))).toBe(
      `${header}${hard} 1 2 0\n2 -1 0\n1 -2 0\n`,
    );
  });
});

test('the fixes of WCNF keep TOP, and pass over soft clauses', async () => {
  expect(await editor.open('¦p wcnf 1 5 9\n9 1 0\n', 'a.wcnf').afterAction('Change the header')).toBe(
    'p wcnf 1 1 9\n9 1 0\n',
  );
  const clash = editor.open('p wcnf 1 4 9\n3 1 0\n9 1 0\n4 1 0\n¦9 -1 0\n', 'a.wcnf');
  await expect
    .poll(() => clash.markedWith('unsatisfiable'))
    .toBe('p wcnf 1 4 9\n3 1 0\n«9 1 0»\n4 1 0\n«9 -1 0»\n');
  expect(await clash.afterAction('Comment out')).toMatch(
    /^p wcnf 1 3 9\n3 1 0\n(c 9 1 0\n4 1 0\n|9 1 0\n4 1 0\nc )9 -1 0\n$/,
  );
});
