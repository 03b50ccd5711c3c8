/** Text that is valid, and is read in another way than its author meant. Every command must say so. */
import { expect, test } from 'vitest';
import { parse } from '../../server/src/index.js';
import { satlens } from '../support/cli.js';
import { applyEdits, findingsOf, withMarks, withoutMarks } from '../support/engine.js';

test('a value from outside is checked for typos, and fails no strict check', () => {
  const text = 'let Staff = {alice, bernd}; let Off = {}; forall (p, _) in Off: p in Staff or a';
  expect(parse(text, { set: { Off: [['alcie', 1]] } }).diagnostics).toMatchObject([
    {
      code: 'possible-typo',
      severity: 'information',
      message: expect.stringContaining("Did you mean 'alice'?"),
    },
  ]);
  expect(satlens(['check', '--strict', '--set', 'Off={(alcie, 1)}', '-e', text]).status).toBe(0);
});

function expectMisread(code, marked, fixed) {
  const text = withoutMarks(marked);
  const findings = findingsOf(text);
  expect(withMarks(text, findings)).toBe(marked);
  for (const found of findings) expect(found).toMatchObject({ code, severity: 'information' });
  if (findings.length > 0)
    expect(findings[0].fixes.map(({ edits }) => applyEdits(text, edits))).toEqual(fixed ? [fixed] : []);
  if (fixed) expect(findingsOf(fixed)).toEqual([]);
}

test.each([
  [
    'var off[{«2026-03-02», «2026-2-3»}]; off[«2026-03-02»]',
    'var off[{"2026-03-02", "2026-2-3"}]; off["2026-03-02"]',
  ],
  ['let Away = {(ana, «24-12-2026»)}', 'let Away = {(ana, "24-12-2026")}'],
  ['let Days = «2026-03-09»..«2026-03-01»'],
  ['let n = 2026 - 3 - 2; let m = 10-1; let k = 1000-10-1-1'],
])('dates: %s', (marked, fixed) => expectMisread('date-is-subtraction', marked, fixed));

test.each('solve count sample check prove explain simplify cnf expand fmt table tree report'.split(' '))(
  '%s points out a date',
  (command) => {
    const { stdout, stderr } = satlens([command, '-e', 'var off[{2026-03-02}]']);
    expect(stdout + stderr).toContain(
      '2026-03-02 is a subtraction, which gives 2021. For a date, write "2026-03-02".',
    );
  },
);

const rota = (away, test = 'p in Away') =>
  `let Staff = {anna, bernd, mario, maria}; let Away = ${away}; var works[Staff]
forall p in Staff where ${test}: not works[p]`;

test.each([
  [rota('{anna, «bernt»}'), rota('{anna, bernd}')],
  [rota('{«Bernd»}', 'p not in Away'), rota('{bernd}', 'p not in Away')],
  [
    rota('{(«bernt», 1), (bernt, 2)}', 'not ((p, 1) in Away)'),
    rota('{(bernd, 1), (bernd, 2)}', 'not ((p, 1) in Away)'),
  ],
  [rota('{maria, guest}')],
  [
    'let A = {«bernt»}; forall p in A: p in {anna, bernd}',
    'let A = {bernd}; forall p in A: p in {anna, bernd}',
  ],
])('a symbol that a test never matches: %s', (marked, fixed) =>
  expectMisread('possible-typo', marked, fixed),
);

test('the same holds of a set from outside', () =>
  expect(satlens(['count', '--set', 'Away={anna, bernt}', '-e', rota('{anna}')]).stderr).toContain(
    "'p in Away' never matches 'bernt'. Did you mean 'bernd'?",
  ));

test('a finding on an option names it, and no place in the file', () =>
  expect(satlens(['count', '--set', 'D={2026-03-02}', '-e', 'let D = {}; var x[D]']).stderr).toMatch(
    /^satlens: information date-is-subtraction: In the value '\{2026-03-02\}' for 'D': /,
  ));

test("a comment that the file leaves open does not swallow an option's text", () =>
  expect(satlens(['prove', '--claim', 'a or', '-e', 'a /* open']).stderr).toContain("In the claim 'a or'"));
