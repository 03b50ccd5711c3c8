/** Text in version 2 of the formats: models with values, claims, objectives, WCNF and UVL. */
import fc from 'fast-check';
import { featureModels, featuresOf, layouts, uvlText } from '../support/feature-models.js';
import { anyModel, PRELUDE } from '../support/models.js';
import { casesOf, comingWords, sample, withOne, withTwo } from './texts.js';

/** `K` is a word, in each role that a name can have. */
const placesOfOne = [
  ...['let K = 2; var x[1..K]; x[K]', 'let K = 2\nK > 1 and a', 'let K = 1\nlet n = K\n- 1\nn = 0 or a'],
  ...['let K = 1; var x[0..2]; x[K - 1] or x[K + 1] or x[K * 2]', 'let K = 2; atmost(K, K * a, K * (b))'],
  ...['let K = {1, 2}; var x[K]; forall i in K: x[i]', 'let K = {1}\nlet S = K\n(a)', 'let K = 1\n"a.bool"'],
  ...['let K = {1, 2}; var x[K]; exactly(1, x[i] for i in K)', 'let K = {(1, 2)}; forall (i, _) in K: i = 1'],
  ...['var K', 'var K, a\nK\n"a.bool"', 'var a, K\n(a)', 'var K; show K', 'var K[1..2]; K[1] or K[2]'],
  ...['var K[1..2]; show K[1]', 'var K[1..2]\nK [1]', 'K[1] or K[1,2]', 'var K[{a, b}]; K[a]'],
  ...[
    'K(p) := not p; K(a)',
    'K(p, q) := p xor q\nK(a, b) or c',
    'K(p) := p\nK(a)\nK(b)',
    'K(i) := i > 1; K(2)',
  ],
  ...['K(s) := s = "a.csv"; K("a.csv")', 'K(S) := 1 in S; K({i for i in 1..2})', 'f(K) := K or a; f(b)'],
  ...['f(K) := K + 1 = 2; f(1)', 'var x[1..2]; forall K in 1..2: x[K]', 'exists K in 1..2 where K > 1: a'],
  ...['forall (K, _) in {(1, 2)}: K = 1', 'var x[1..2]; atmost(1, x[K] for K in 1..2)'],
  ...['var x[{K, b}]; x[K]', 'let S = {K}; K in S', 'var x[{(1, K)}]; x[1, K]', 'let S = {K, b}; K != b'],
  ...['prove K or not K', 'K\nprove K', 'possible K\n(a)', 'K; minimize(K)', 'maximize(2 * K, (K), not K)'],
];
const placesOfTwo = [
  ...['K(L) := L or a; K(b)', 'var K[{L}]; K[L]', 'let K = {1, 2}; forall L in K: L > 0'],
  ...['var K[1..2]; atmost(1, K[L] for L in 1..2)', 'K(p) := p\nK(a)\nL\nb', 'let K = 1\nL\nK = 1'],
];

export const modellingKeywordTexts = [
  ...withOne(placesOfOne, comingWords),
  ...withTwo(placesOfTwo, comingWords),
];

const someWords = (count) =>
  fc.shuffledSubarray(comingWords.flatMap(casesOf), { minLength: count, maxLength: count });
const NAMES_IN_MODELS = 'n x on Pairs either step spare red a b f i i0 i1 i2 i3'.split(' ');
const weight = fc.integer({ min: -3, max: 9 });

/** What stands on constraints, made of the formulas of a second model. */
const addition = fc
  .tuple(anyModel, weight, weight)
  .chain(([{ constraints }, first, second]) =>
    fc.subarray([
      `prove ${constraints[0]}`,
      `possible ${constraints.at(-1)}`,
      `minimize(${first} * (${constraints[0]}), ${second} * spare)`,
      `maximize(${second} * spare, (i + ${first}) * x[i] for i in 1..n)`,
      'show x, spare',
    ]),
  );

const modelFile = fc
  .tuple(anyModel, addition, someWords(NAMES_IN_MODELS.length))
  .map(([{ constraints }, added, words]) =>
    [PRELUDE, ...constraints, ...added, '']
      .join('\n')
      .replace(/\w+/g, (name) => words[NAMES_IN_MODELS.indexOf(name)] ?? name),
  );

const literal = fc.integer({ min: -6, max: 6 }).filter((each) => each !== 0);
const TOP = 100;
const weightedFile = fc
  .record({
    rows: fc.array(
      fc.tuple(fc.constantFrom(1, 1, 2, 7, 99, TOP), fc.array(literal, { minLength: 1, maxLength: 3 })),
      { minLength: 1, maxLength: 12 },
    ),
    names: fc.nat(6).chain(someWords),
    form: fc.constantFrom('with top', 'without top', 'of 2022'),
  })
  .map(({ rows, names, form }) =>
    [
      ...names.map((name, i) => `c ${i + 1} ${name}\n`),
      form === 'of 2022' ? '' : `p wcnf 6 ${rows.length}${form === 'with top' ? ` ${TOP}` : ''}\n`,
      ...rows.map(([cost, row]) => `${cost === TOP && form === 'of 2022' ? 'h' : cost} ${row.join(' ')} 0\n`),
    ].join(''),
  );

/** Every other feature gets a coming word as its name. */
const uvlFile = fc
  .tuple(featureModels, layouts, someWords(8))
  .map(([{ root, constraints }, layout, words]) => {
    const names = new Map(featuresOf(root).map(({ name }, i) => [name, i % 2 ? name : words[i]]));
    const renamedFeature = ({ name, groups }) => ({
      name: names.get(name),
      groups: groups.map((group) => ({ ...group, children: group.children.map(renamedFeature) })),
    });
    const renamed = (formula) =>
      typeof formula === 'string' ? names.get(formula) : [formula[0], ...formula.slice(1).map(renamed)];
    return uvlText({ root: renamedFeature(root), constraints: constraints.map(renamed) }, layout);
  });

export const modellingFiles: [name: string, text: string][] = [
  ...sample(modelFile, 160).map((text, i) => [`model-${i}.bool`, text]),
  ...sample(weightedFile, 40).map((text, i) => [`weighted-${i}.wcnf`, text]),
  ...sample(uvlFile, 40).map((text, i) => [`features-${i}.uvl`, text]),
];

/** Tokens of the modelling language in any order, after lines that give each word a role. */
export const modellingSoupTexts = sample(
  fc
    .tuple(
      someWords(5),
      fc.array(
        fc.oneof(
          { arbitrary: fc.constantFrom('A', 'B', 'C[A]', 'C[1]', 'D(E)', 'E', 'A = 1', 'A in B'), weight: 6 },
          { arbitrary: fc.constantFrom('\n', '\n', ';', 'or', 'and', '->', 'not'), weight: 5 },
          fc.constantFrom('(', ')', '[', ']', '{', '}', ',', ':', '+', '-', '*', '..', '=', '<', '1', '"a"'),
          fc.constantFrom('forall i in B:', 'in', 'div', 'union', 'prove', 'show', 'var', 'C', 'D'),
        ),
        { minLength: 1, maxLength: 7 },
      ),
    )
    .map(([words, tokens]) =>
      `let A = 1; let B = 1..2; var C[B]; D(p) := not p\n${tokens.join(' ')}`.replace(
        /\b[A-E]\b/g,
        (letter) => words['ABCDE'.indexOf(letter)],
      ),
    ),
  4000,
);
