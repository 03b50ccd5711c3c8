/** Today's library gives what each released one gave. */
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { builtRelease, releases } from '../../scripts/releases.js';
import { root } from '../../scripts/run.js';
import { filesOf } from './files.js';
import { modellingKeywordTexts, modellingSoupTexts } from './modelling-texts.js';
import { changes } from './promises.js';
import { comingWords, keywordTexts, soupTexts, withOne } from './texts.js';

const MOST_SHOWN = 10;
const libraryIn = (folder) => createRequire(import.meta.url)(join(folder, 'dist', 'index.cjs'));
const today = libraryIn(root);
const isSmall = ({ variables }) => variables.length <= 12;
/** The first release knew no objectives. */
const anyModel = (satlens) => ('prove' in satlens ? { ignoreObjectives: true } : {});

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

async function all(iterator) {
  const items = [];
  for await (const item of iterator) items.push(item);
  return items;
}

async function answers(satlens, problem) {
  const models = await all(satlens.models(problem, { limit: 100 }));
  const assume = Object.fromEntries(problem.variables.slice(0, 1).map((name) => [name, false]));
  return {
    models,
    answer: await satlens.solve(problem),
    dpll: isSmall(problem) && (await satlens.solve(problem, { solver: 'dpll', ...anyModel(satlens) })),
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

/** Every other variable is pinned, as the panel saves it, and one name is gone. */
function pinsFor({ variables }) {
  const names = [...variables.slice(0, 6).filter((_, i) => i % 2 === 0), 'gone since'];
  const spelled = (name) => (/^[a-z]{4,}$/.test(name) && name !== 'true' ? name : JSON.stringify(name));
  return names.map((name, i) => `${i % 2 ? '' : 'not '}${spelled(name)}\n`).join('');
}

/** What 0.2.0 added. One of them may be refused where the others are not. */
async function laterAnswers(satlens, problem) {
  const pins = await outcome(satlens, () => satlens.parsePins(problem, pinsFor(problem)));
  const questions = {
    expanded: () => satlens.expand(problem),
    wcnf: () => satlens.render(problem, satlens.toCnf(problem), { format: 'wcnf' }),
    claims: () => satlens.prove(problem),
    pinned: () => satlens.solve(problem, { assume: pins.assume }),
    samples: () => all(satlens.sample(problem, { limit: 3 })),
    shares: async () => Object.entries((await satlens.countPerVariable(problem)).perVariable).join(' '),
    table: () => isSmall(problem) && satlens.table(problem),
    simplified: () => isSmall(problem) && satlens.simplify(problem, { to: 'dnf' }),
  };
  const found = { pins };
  for (const [name, ask] of Object.entries(questions)) {
    const answer = await outcome(satlens, ask);
    if (!answer.refusal) found[name] = answer;
  }
  return found;
}

async function outcome(satlens, work) {
  try {
    return await work(satlens);
  } catch (error) {
    if (error instanceof satlens.SatlensError) return { refusal: error.message };
    throw error;
  }
}

describe.each(releases)('$version', ({ commit, format }) => {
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
    const { cwd, examples, cases, random } = filesOf(folder, format);
    const accepted = await compare([...examples, ...cases, ...random], async (satlens, { name }) => {
      const problem = await satlens.load(join(cwd, name));
      return {
        ...reading(satlens, problem),
        ...(await answers(satlens, problem)),
        ...(format >= 2 && (await laterAnswers(satlens, problem))),
      };
    });
    expect(accepted).toBeGreaterThan(0.9);
  });

  if (format < 2) return;

  const readWhole = (satlens, text) => {
    const problem = satlens.parse(text);
    return {
      ...reading(satlens, problem),
      expanded: satlens.expand(problem),
      formatted: satlens.format(text),
    };
  };

  test('a coming keyword is a name in each role of the modelling language', async () =>
    expect(await compare(modellingKeywordTexts, readWhole)).toBe(1));

  test('tokens of the modelling language in a random order', async () =>
    expect(await compare(modellingSoupTexts, readWhole)).toBeGreaterThan(0.1));

  test('a coming keyword is a name in saved pins', async () => {
    const texts = withOne(['K', 'not K', 'K\n"a b"', 'K[1]\nnot K', 'K[K]', 'not "K"'], comingWords);
    const pinsIn = (satlens, text) => {
      const [word] = /(?!not)\b\w+/.exec(text);
      return satlens.parsePins(satlens.parse(`var ${word}, "a b", ${word}[{1} union {${word}}]`), text);
    };
    expect(await compare(texts, pinsIn)).toBe(1);
  });
});
