/** The panel shows one document, under one set of pins, whatever happens to either. */
import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { configurationOf, statusOf } from '../../client/panel/derived.js';
import { cellOf } from '../../client/panel/views/grids/cells.js';
import { headlineOf } from '../../client/panel/views/result/verdict.js';
import { uriOf } from '../support/cli.js';
import { pigeonhole } from '../support/engine.js';
import { startPanel } from '../support/panel.js';

const CAR = readFileSync('examples/tour.bool', 'utf8');
const HARD_UNLESS_EASY = pigeonhole(14).replace(/^/gm, 'easy | ');

describe('with pins', () => {
  test('every tab answers under them', async () => {
    const { panel, solve, answer, trueIn } = await startPanel();
    await solve('a -> b\nb or c\nprove b');
    expect((await answer('claims')).failing).toBe(1);
    panel.pin('a', true);
    const inTab = (tab, name) => (panel.look({ tab }), answer(name));
    expect(trueIn((await answer('solution')).model)).toEqual(expect.arrayContaining(['a', 'b']));
    expect([(await answer('count')).text, (await answer('claims')).failing]).toEqual(['2 models', 0]);
    expect((await inTab('explore', 'states')).values).toBe('11-');
    expect((await inTab('models', 'rows')).rows.toSorted()).toEqual(['110', '111']);
    expect((await inTab('table', 'table')).rowCount).toBe(4);
    expect(JSON.stringify(await inTab('circuit', 'circuit'))).toContain('a = 1');
    expect((await inTab('steps', 'step')).clauses.shown).toContain('(a)');
  });

  test('a command answers under them, and says so', async () => {
    const { panel, solve } = await startPanel();
    const { uri } = await solve('a xor b');
    panel.pin('a', false);
    expect(await panel.solve({ uri, options: {} })).toMatchObject({
      assumptions: { a: false },
      models: [{ a: false, b: true }],
    });
  });

  test('the argument for a claim starts from them', async () => {
    const { panel, solve, answer } = await startPanel();
    await solve('a -> b\nc or d\nprove b', { claim: 0 });
    panel.setPins([
      ['c', true],
      ['a', true],
    ]);
    const { summary, reasons } = await answer('claim');
    expect([summary, reasons.argument[0].text]).toEqual([
      'Under the pins, it follows from line 1.',
      'a is true, as pinned',
    ]);
  });

  test('another document starts without them', async () => {
    const { panel, solve } = await startPanel();
    await solve('a or b');
    panel.pin('a', true);
    await solve('a or b');
    expect([panel.state.pins, panel.state.past]).toEqual([[], []]);
  });

  test('undo and redo step through them', async () => {
    const { panel, solve } = await startPanel();
    await solve('a or b');
    panel.pin('a', true);
    panel.pin('a', true);
    panel.pin('b', false);
    const pinsAfter = (action) => (panel[action](), panel.state.pins.join(' '));
    expect(['undo', 'undo', 'undo', 'redo', 'redo', 'redo'].map(pinsAfter)).toEqual([
      'a,true',
      '',
      '',
      'a,true',
      'a,true b,false',
      'a,true b,false',
    ]);
  });
});

describe('after an edit', () => {
  test('the panel follows, and keeps its pins, tab and filter', async () => {
    const { panel, solve, answer, after } = await startPanel();
    const document = await solve('a -> b', { tab: 'explore', filter: 'open', texts: { variables: 'b' } });
    panel.pin('a', true);
    const { view } = panel.state;
    await after(() => document.change('c or d\na -> b'));
    expect([(await answer('count')).text, (await answer('states')).values]).toEqual(['3 models', '--11']);
    expect([panel.state.pins, panel.state.view]).toEqual([[['a', true]], view]);
  });

  test('a pin whose variable is gone counts again when that comes back', async () => {
    const { panel, solve, answer, after } = await startPanel();
    const document = await solve('a or b');
    panel.setPins([['a', false]]);
    await after(() => document.change('b or c'));
    expect([panel.state.pins, panel.state.dormant, (await answer('count')).text]).toEqual([
      [],
      [['a', false]],
      '3 models',
    ]);
    await after(() => document.change('a or c'));
    expect([panel.state.pins, panel.state.dormant, (await answer('count')).text]).toEqual([
      [['a', false]],
      [],
      '1 model',
    ]);
  });

  test('an error leaves the old answer, which can still be asked about, and says why', async () => {
    const { panel, solve, answer, after, until } = await startPanel();
    const document = await solve('a or b');
    await after(() => document.change('a or'));
    expect(panel.state.lag).toEqual({ kind: 'behind', why: expect.stringContaining('line 1') });
    panel.pin('a', true);
    expect((await answer('count')).text).toBe('2 models');
    document.change('a or b or c');
    await until(({ lag }) => !lag);
    expect((await answer('count')).text).toBe('4 models');
  });

  test('an answer that needs longer than the analyses get leaves the old one, until the user solves', async () => {
    const { panel, solve, answer, after, until } = await startPanel({ analysis: { timeLimit: 0.1 } });
    const document = await solve('a or b');
    await after(() => document.change(pigeonhole(14)));
    expect([panel.state.lag.why, (await answer('count')).text]).toEqual([
      'It needs more than the 0.1 s that an edit gets.',
      '3 models',
    ]);
    panel.solveAgain();
    await until(({ lag, answers }) => !lag && answers.solution.since);
    expect(panel.state.run.names).toHaveLength(14 * 15);
  });

  test('a search goes on if the text is as it was', async () => {
    const { editor, panel, after, until, asked } = await startPanel({ analysis: { run: 'off' } });
    const document = editor.open(pigeonhole(14));
    void panel.solve({ uri: document.uri, options: {} });
    await until(({ answers }) => answers.solution.since);
    await after(() => document.change(document.text));
    expect([panel.state.lag, panel.state.answers.solution.isLoading]).toEqual([undefined, true]);
    expect(asked.filter(({ method }) => method === 'satlens/solve')).toHaveLength(1);
  });

  test('a selection is out of date', async () => {
    const { editor, panel, after } = await startPanel();
    const document = editor.open('«a or b»\nc');
    await panel.solve({ uri: document.uri, options: { range: document.range } });
    await after(() => document.change('c\na or b'));
    expect(panel.state.lag.why).toContain('selection');
  });
});

describe('the document', () => {
  async function onDisk() {
    const started = await startPanel();
    const path = join(started.folder, 'rules.bool');
    writeFileSync(path, 'a or b');
    const document = started.editor.open('a or b', 'rules.bool', uriOf(path));
    await started.panel.solve({ uri: document.uri, options: {} });
    started.panel.pin('a', true);
    return { ...started, document, path };
  }

  test('is closed, and the panel goes on', async () => {
    const { panel, document, answer } = await onDisk();
    document.notify('didClose');
    panel.pin('a', false);
    expect((await answer('count')).text).toBe('1 model');
  });

  test('is closed without its edits, and the panel goes back to the file, and follows that', async () => {
    const { editor, document, path, answer, after } = await onDisk();
    await after(() => document.change('a or b or c'));
    await after(() => document.notify('didClose'));
    expect((await answer('count')).text).toBe('2 models');
    writeFileSync(path, 'a and b');
    await after(() => editor.connection.sendNotification('satlens/touched', { uri: document.uri }));
    expect((await answer('count')).text).toBe('1 model');
  });

  test.each([
    ['main.bool', 'import "part.bool"', 'part.bool', (rule) => `var A, B; ${rule}`],
    [
      'main.uvl',
      'imports\n\tpart\nfeatures\n\tR\n\t\tmandatory\n\t\t\tpart.P\n',
      'part.uvl',
      (rule) => `features\n\tP\n\t\toptional\n\t\t\tA\n\t\t\tB\nconstraints\n\t${rule}\n`,
    ],
  ])(
    '%s is not open, and the panel follows what it imports, saved or not',
    async (name, text, part, partWith) => {
      const { editor, panel, folder, answer, after } = await startPanel();
      let watched;
      editor.connection.onNotification('satlens/linked', ({ uris }) => void (watched = uris));
      writeFileSync(join(folder, name), text);
      writeFileSync(join(folder, part), partWith('A | B'));
      await panel.solve({ uri: uriOf(folder, name), options: {} });
      expect([(await answer('count')).text, watched]).toEqual(['3 models', [uriOf(folder, part)]]);
      writeFileSync(join(folder, part), partWith('A & B'));
      await after(() => editor.connection.sendNotification('satlens/touched', { uri: watched[0] }));
      expect((await answer('count')).text).toBe('1 model');
      await after(() => editor.open(partWith('A'), part, watched[0]));
      expect((await answer('count')).text).toBe('2 models');
      await editor.request('satlens/keep', {});
      expect(watched).toEqual([]);
    },
  );

  test('is renamed, and the panel and its pins go with it', async () => {
    const { panel, document, path, folder, answer, after } = await onDisk();
    document.notify('didClose');
    renameSync(path, join(folder, 'new.bool'));
    await after(() => panel.moveTo(uriOf(folder, 'new.bool')));
    expect([panel.state.lag, panel.state.run.title, (await answer('count')).text]).toEqual([
      undefined,
      'new.bool',
      '2 models',
    ]);
  });

  test('comes back with the tab and the pins that 0.2.0 has kept', async () => {
    const { editor, panel, answer } = await startPanel();
    panel.restore({
      uri: editor.open(CAR).uri,
      options: {},
      tab: 'models',
      pins: [
        ['towbar', true],
        ['gone', true],
      ],
    });
    expect([(await answer('rows')).rows.length, panel.state.dormant]).toEqual([12, [['gone', true]]]);
  });
});

describe('when pins clash', () => {
  test('the last states that held stay, and the clash is named', async () => {
    const { panel, solve, answer, states } = await startPanel();
    await solve(CAR, { tab: 'explore' });
    panel.pin('towbar', true);
    await answer('states');
    panel.pin('electric', true);
    const { pins } = await answer('clash');
    await answer('states');
    expect(pins).toEqual([
      ['towbar', true],
      ['electric', true],
    ]);
    expect(states()).toMatchObject({ electric: 'pinned on', sport: 'follows off', red: 'open' });
    expect(configurationOf(panel.state).isStale).toBe(false);
  });

  test('a digit is marked with the clue that it clashes with', async () => {
    const { panel, solve, answer } = await startPanel();
    await solve(readFileSync('test/one-hot/sudoku.bool', 'utf8').replace(/^ *\([69],.*$/gm, ''), {
      tab: 'explore',
    });
    const [{ clues }, { values }] = [await answer('grids'), await answer('states')];
    panel.pin('cell[1,1,5]', true);
    const { pins, involved } = await answer('clash');
    const { names } = panel.state.run;
    const facts = {
      pinned: new Map(pins),
      forced: (name) => ({ 0: false, 1: true })[values[names.indexOf(name)]],
      isBehind: true,
      clues: new Set(clues),
      clashing: new Map([...involved, ...pins]),
    };
    const cells = Array.from({ length: 81 }, (_, i) => cellOf(names.slice(9 * i, 9 * i + 9), facts));
    const marked = cells.filter(({ isClashing }) => isClashing);
    expect(marked.map(({ state, chosen }) => [state, chosen])).toEqual([
      ['pinned', [4]],
      ['clue', [4]],
    ]);
    expect(cells.filter(({ state }) => state === 'clue')).toHaveLength(clues.length);
  });
});

describe('a question without an answer', () => {
  test('says that time ran out, and never that there is no model', async () => {
    const { panel, solve, answer } = await startPanel({ timeLimit: 0.3 });
    await solve(pigeonhole(14));
    for (const name of ['states', 'count']) await expect(answer(name)).rejects.toThrow('Time ran out');
    expect(panel.state.answers.count.isFinal).toBe(false);
    expect([statusOf(panel.state), headlineOf(panel.state).text]).toEqual([undefined, '? Unknown']);
  });

  test('gives its own cause, and no second try if that cannot help', async () => {
    const { panel, solve, answer } = await startPanel();
    await solve('p cnf 2 1\nc p weight 1 0.9 0\n1 2 0\n', {}, 'weighted.cnf');
    await expect(answer('count')).rejects.toThrow('weights for counting');
    expect(panel.state.answers.count.isFinal).toBe(true);
  });

  test('can be cancelled, and asked again with the whole time', async () => {
    const { panel, solve, answer, until, asked } = await startPanel({ analysis: { run: 'off' } });
    await solve(`easy or hard\n${HARD_UNLESS_EASY}`);
    panel.pin('easy', false);
    await until(({ answers }) => answers.states.since);
    panel.cancel('states');
    await expect(answer('states')).rejects.toThrow('It was cancelled.');
    panel.retry('states');
    expect(asked.findLast(({ method }) => method === 'satlens/states')).toMatchObject({
      pins: [['easy', false]],
      isPatient: true,
    });
  });
});

test.each([
  ['a or b', '✓ Satisfiable'],
  ['a and not a\nprove a', '✗ Unsatisfiable'],
  ['a or b\nprove a\nprove a or b', '✗ 1 of 2 claims fails'],
  ['a or b\nmaximize(a)\npossible not a and not b', '✗ The claim fails'],
  ['a\nprove a\npossible a', '✓ All 2 claims hold'],
  ['a\nprove not a -> b', 'Satisfiable'],
  ['a or b\nminimize(a, b)', '✓ Optimal'],
])('the heading of %j is %s', async (text, heading) => {
  const { panel, solve, until } = await startPanel();
  await solve(text);
  await until(({ answers }) => !answers.claims.isLoading);
  expect(headlineOf(panel.state).text).toBe(heading);
});

test("another search's verdict stands in for a solver that gives up, and outweighs a wrong one", async () => {
  const { editor, panel, answer } = await startPanel({
    solverCommand: `"${process.execPath}" -p "'s UNSATISFIABLE'"`,
    // So the wrong verdict is the first that the server hears.
    analysis: { run: 'off' },
  });
  for (const [text, solver, own, status] of [
    [pigeonhole(4), 'linear', 'unknown', 'unsat'],
    ['a', undefined, 'unsat', 'sat'],
  ]) {
    const json = await panel.solve({ uri: editor.open(text).uri, options: { solver } });
    await answer('states');
    expect([json.status, statusOf(panel.state)]).toEqual([own, status]);
  }
});
