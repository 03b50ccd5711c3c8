/** Today's library gives what each released one gave. */
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { builtRelease, releases } from '../../scripts/releases.js';
import { root } from '../../scripts/run.js';
import { filesOf } from './files.js';
import { changes } from './promises.js';
import { keywordTexts, soupTexts } from './texts.js';

const MOST_SHOWN = 10;
const libraryIn = (folder) => createRequire(import.meta.url)(join(folder, 'dist', 'index.cjs'));
const today = libraryIn(root);

/** All that needs no search. The classic encoding spells out the whole tree, so equal bytes are equal meaning. */
function reading(satlens, problem) {
  const [classic, compact] = ['classic', 'compact'].map((encoding) => satlens.toCnf(problem, { encoding }));
  const { format, variables, diagnostics } = problem;
  return {
    format,
    variables,
    diagnostics,
    classic: classic.toDimacs(),
    compact: compact.toDimacs(),
    readable: classic.toString(),
    names: [...classic.names],
  };
}

async function answers(satlens, problem) {
  const models = [];
  for await (const model of satlens.models(problem, { limit: 100 })) models.push(model);
  const assume = Object.fromEntries(problem.variables.slice(0, 1).map((name) => [name, false]));
  return {
    models,
    answer: await satlens.solve(problem),
    dpll: await satlens.solve(problem, { solver: 'dpll' }),
    count: String(await satlens.count(problem)),
    // A name of digits was once taken for a number, which was a fault.
    assumed:
      /^\d/.test(problem.variables[0]) && problem.format === 'bool'
        ? ''
        : String(await satlens.count(problem, { assume })),
    explanation: await satlens.explain(problem),
    equivalence: await satlens.equivalent(problem, satlens.parse('true')),
  };
}

async function outcome(satlens, work) {
  try {
    return await work(satlens);
  } catch (error) {
    if (error instanceof satlens.SatlensError) return { refusal: error.message };
    throw error;
  }
}

describe.each(releases)('$version', ({ commit }) => {
  let folder;
  beforeAll(async () => void (folder = await builtRelease(commit)));

  /** Expects no breach, and returns the share of the inputs that the release accepted. */
  async function compare(inputs, observe) {
    const released = libraryIn(folder);
    const breaches = [];
    let accepted = 0;
    for (const input of inputs) {
      const [was, now] = await Promise.all(
        [released, today].map((satlens) => outcome(satlens, () => observe(satlens, input))),
      );
      if (was.refusal) continue;
      accepted++;
      const [breach] = now.refusal ? [`refused: ${now.refusal}`] : changes(was, now);
      if (breach) breaches.push({ input, breach });
    }
    expect(breaches.slice(0, MOST_SHOWN), `${breaches.length} inputs differ`).toEqual([]);
    return accepted / inputs.length;
  }

  const read = (satlens, text) => reading(satlens, satlens.parse(text));

  test('every export is still there', () =>
    expect(Object.keys(today)).toEqual(expect.arrayContaining(Object.keys(libraryIn(folder)))));

  test('a keyword is a name wherever it was one', async () =>
    expect(await compare(keywordTexts, read)).toBeGreaterThan(0.99));

  test('tokens in a random order', async () => expect(await compare(soupTexts, read)).toBeGreaterThan(0.1));

  test('the answers on its examples, its cases and random files', async () => {
    const { cwd, examples, cases, random } = filesOf(folder);
    const accepted = await compare([...examples, ...cases, ...random], async (satlens, { name }) => {
      const problem = await satlens.load(join(cwd, name));
      return { ...reading(satlens, problem), ...(await answers(satlens, problem)) };
    });
    expect(accepted).toBeGreaterThan(0.9);
  });
});
