import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { headingText } from '../../server/src/cnf/dimacs/sections.js';
import { sectionsOf } from '../../server/src/formula/problem.js';
import { explain, parse, render, solve } from '../../server/src/index.js';
import { satlens } from '../support/cli.js';
import { useEditor } from '../support/editor.js';
import { problemOf } from '../support/engine.js';
import { startPanel } from '../support/panel.js';
import { property } from '../support/property.js';

function sizes(text) {
  const problem = problemOf(text, 'input');
  return sectionsOf(problem).map(
    (section) => `${headingText(problem.source, section)}: ${section.end - section.first}`,
  );
}

test.each([
  ['c title\np cnf 2 3\nc first\n1 0\n2 0\nc --- second ---\n1 2 0\nc the end', ['first: 2', 'second: 1']],
  [
    'p cnf 2 2\r\n1 0\r\nc none of these\r\nc ======\r\nc later:\r\n2 0\r\n',
    ['none of these: 0', 'later: 1'],
  ],
  ['p cnf 2 2\nc 1 rain\nc varname 2 wet\nc ind 1 2 0\n1 0 c aside\nc -1 2 0\n2 0', []],
  ['c 1 rain\np cnf 2 2\nc 1 init\n1 0\n2 0', ['1 init: 2']],
  ['c title\nc hard ones\nh 1 2 0\nc soft ones\n3 -1 0\nh 2 0', ['hard ones: 1', 'soft ones: 1']],
  ['c only a title\n1 2 0\n-1 0', []],
])('the sections of %j', (text, expected) => expect(sizes(text)).toEqual(expected));

const literal = fc
  .tuple(fc.integer({ min: 1, max: 3 }), fc.boolean())
  .map(([variable, sign]) => (sign ? variable : -variable));
const anyGroups = fc
  .array(fc.array(fc.array(literal, { minLength: 1, maxLength: 2 }), { maxLength: 4 }), {
    minLength: 2,
    maxLength: 5,
  })
  .filter((groups) => groups.at(-1).length > 0);
const canHold = (clauses) =>
  [...Array(8).keys()].some((row) =>
    clauses.every((clause) =>
      clause.some((each) => ((row >> (Math.abs(each) - 1)) & 1) === Number(each > 0)),
    ),
  );
const fileOf = (groups) =>
  `p cnf 3 ${groups.flat().length}\n${groups.map((clauses, i) => `c group${i}\n${clauses.map((clause) => `${clause.join(' ')} 0\n`).join('')}`).join('')}`;

property(
  'the sections that are blamed clash, and without any one of them the others hold',
  [anyGroups],
  async (groups) => {
    const { status, sections, minimal } = await explain(parse(fileOf(groups)), { by: 'section' });
    expect(status).toBe(canHold(groups.flat()) ? 'sat' : 'unsat');
    if (status === 'sat') return;
    const blamed = sections.map((heading) => groups[heading.at(-1)]);
    expect([minimal, canHold(blamed.flat())]).toEqual([true, false]);
    for (const group of blamed) expect(canHold(blamed.filter((other) => other !== group).flat())).toBe(true);
  },
);

property(
  'a core as DIMACS is a file with just that core, in the same sections',
  [anyGroups.filter((groups) => !canHold(groups.flat()))],
  async (groups) => {
    const problem = parse(fileOf(groups));
    const explanation = await explain(problem);
    const written = parse(await render(problem, explanation, { format: 'dimacs' }));
    const entries = ({ core }) => core.map(({ text, section }) => [text, section]);
    expect([written.diagnostics, (await solve(written)).status]).toEqual([[], 'unsat']);
    expect(entries(await explain(written))).toEqual(entries(explanation));
  },
);

const COLOURING = 'c 1 a\nc 2 b\np cnf 9 5\n9 0\nc some colour\n1 2 0\n3 4 0\nc no colour\n-1 0\n-2 -9 0\n';
const run = (...args) => satlens(['explain', ...args], { input: COLOURING });

describe('the command line', () => {
  test('groups a core by section', () =>
    expect(run().stdout).toContain(
      '  (before the first heading): 1 of 1 clause\n    4:1  9 0\n  some colour: 1 of 2 clauses\n    6:1  1 2 0  (a or b)\n  no colour: 2 of 2 clauses\n',
    ));

  test('writes a core with the names, the headings and the assumptions to blame', () => {
    const input = 'c 1 a\np cnf 3 2\nc rule\n-1 3 0\n2 0\n';
    expect(satlens(['explain', '--format', 'dimacs', '--assume', 'a,-3,2'], { input }).stdout).toBe(
      'c 1 a\np cnf 3 3\nc rule\n-1 3 0\nc assumed\n1 0\n-3 0\n',
    );
  });

  test.each([
    [['--by', 'section', '-e', 'a and not a'], 'has no sections'],
    [['--format', 'dimacs', '-e', 'a and not a'], 'only from DIMACS or WCNF'],
  ])('refuses %j', (args, cause) =>
    expect(satlens(['explain', ...args])).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(cause),
    }),
  );

  test('says that a satisfiable file has no core to write', () =>
    expect(satlens(['explain', '--format', 'dimacs'], { input: 'p cnf 1 1\n1 0\n' })).toMatchObject({
      status: 0,
      stdout: '',
      stderr: expect.stringContaining('no core'),
    }));
});

describe('the editor', () => {
  const editor = useEditor({ analysis: { timeLimit: 30 } }, { initializationOptions: { hasPanel: true } });

  test('has them in the outline, folds them, and names one in the hover of a clause', async () => {
    const document = editor.open(COLOURING.replace('3 4', '¦3 4'), 'a.cnf');
    expect((await document.ask('documentSymbol')).map(({ name, detail }) => `${name}, ${detail}`)).toEqual([
      'some colour, 2 clauses',
      'no colour, 2 clauses',
    ]);
    expect(await document.ask('foldingRange')).toEqual(
      expect.arrayContaining([
        { startLine: 4, endLine: 6 },
        { startLine: 7, endLine: 9 },
      ]),
    );
    expect(await document.hover()).toMatch(/in the section:\s+```text\nsome colour\n/);
  });

  test('says at each mark of a long core where the marks stop, and leads to the panel', async () => {
    const chain = Array.from({ length: 299 }, (_, i) => `-${i + 1} ${i + 2} 0\n`).join('');
    const document = editor.open(`p cnf 300 301\n¦1 0\n${chain}-300 0\n`, 'a.cnf');
    await expect.poll(async () => (await document.diagnostics()).length).toBe(200);
    for (const { message, relatedInformation } of await document.diagnostics()) {
      expect(message).toMatch(
        /Only 200 of the 301 are marked, and the marks stop at line 20\d\. "Solve formula" lists all\.$/,
      );
      expect(relatedInformation).toHaveLength(3);
    }
    expect((await document.action('Show all that clashes')).command.command).toBe('satlens.solve');
  });

  test('gives a clause in its names first, and says if there is another clash', async () => {
    const document = editor.open('c 1 a\nc 2 b\np cnf 2 4\n1 0\n-1 0\n2 0\n-2 0\n', 'a.cnf');
    await expect
      .poll(async () => (await document.diagnostics()).at(0)?.message)
      .toMatch(/^Unsatisfiable: \([ab]\) cannot hold .* ends only this clash, and there is another\.$/);
  });

  test('shows the sections that clash, and the core by section, in the panel', async () => {
    const { solve, answer, copied } = await startPanel();
    await solve(COLOURING, {}, 'a.cnf');
    const titles = ({ sections }) => sections.map(({ text, size }) => `${text}, ${size}`);
    expect(titles(await answer('sections'))).toEqual([
      '(before the first heading), 1 clause',
      'some colour, 2 clauses',
      'no colour, 2 clauses',
    ]);
    expect(titles((await answer('clash')).core)[1]).toBe('some colour, 1 of 2 clauses');
    expect(await copied({ kind: 'core', format: 'dimacs' })).toContain(
      'p cnf 9 4\n9 0\nc some colour\n1 2 0\n',
    );
  });
});
