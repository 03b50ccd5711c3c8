import { expect, test } from 'vitest';
import { explain, parse } from '../../server/src/index.js';
import { explanationText } from '../../server/src/output/reasons/explanation-text.js';
import { satlens } from '../support/cli.js';
import { problemOf } from '../support/engine.js';

/** The first clause alone rules out Gradle without BackEnd, but BackEnd is needed anyway. */
const features = 'c 1 Root\nc 2 BackEnd\nc 3 Gradle\np cnf 4 4\n2 -3 0\n-1 2 4 0\n1 0\n-4 0\n';

test('an assumption that is impossible alone is blamed alone, in either order', async () => {
  for (const assume of [
    { Gradle: true, BackEnd: false },
    { BackEnd: false, Gradle: true },
  ])
    expect(await explain(parse(features), { assume })).toEqual(
      expect.objectContaining({ assumptions: { BackEnd: false }, minimalAssumptions: true }),
    );
});

test('no assumption is blamed if the problem has no model anyway', async () => {
  const explanation = await explain(parse('a; b or c; not b; not c'), { assume: { a: false } });
  expect([explanation.core.length, explanation.assumptions]).toEqual([3, undefined]);
});

test('a clause is shown in its names too, if it has any', async () => {
  const { core } = await explain(parse(features), { assume: { BackEnd: false } });
  expect(core.map(({ text, named }) => [text, named])).toEqual([
    ['-1 2 4 0', '(!Root or BackEnd or 4)'],
    ['1 0', '(Root)'],
    ['-4 0', undefined],
  ]);
  expect(satlens(['explain', '--from', 'dimacs', '-e', features, '--assume', '!BackEnd']).stdout).toContain(
    '  7:1  1 0  (Root)\n  8:1  -4 0\n',
  );
});

test('what time left unchecked is not blamed', async () => {
  const problem = problemOf('a\nb\nc');
  const known = {
    isFinal: true,
    status: 'unsat',
    core: { parts: [0, 1, 2], minimal: false },
    clash: { assumptions: [-1, 2], minimal: false },
  };
  let text = '';
  for await (const chunk of explanationText(problem, [known], true)) text += chunk;
  expect(text).toContain('\nTime ran out. The clash is somewhere among these 3:\n');
  expect(text).toContain('\nUnder the assumptions (time ran out, so some may play no part):\n');
});

test('the forced variables are written before the search for redundant rules ends', async () => {
  let text = '';
  const seen = [];
  function* survey() {
    const forced = { literals: [1], complete: true };
    yield { isFinal: false, status: 'sat' };
    seen.push(text);
    yield { isFinal: false, status: 'sat', forced };
    seen.push(text);
    yield { isFinal: true, status: 'sat', forced, redundant: { constraints: [1], complete: true } };
  }
  for await (const chunk of explanationText(problemOf('a\na or b'), survey(), false)) text += chunk;
  expect(seen).toEqual(['satisfiable\n', 'satisfiable\n\n1 forced variable:\n  a = true\n']);
  expect(text).toBe(`${seen[1]}\n1 redundant constraint, implied by the rest:\n  2:1  a or b\n`);
});
