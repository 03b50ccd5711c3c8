/** Text in version 1 of the formats that a later parser could take for its own. */
import fc from 'fast-check';

/** Words that may become keywords. In all released text they are names. */
export const comingWords = 'sum if then else import read text empty alldifferent circuit position'.split(' ');
/** These are keywords only where a name would be a mistake. */
const modellingWords =
  'let var show in forall exists for where div mod union abs min max size prove possible minimize maximize minimise maximise'.split(
    ' ',
  );
const words = [...modellingWords, ...comingWords];
export const casesOf = (word) => [word, word.toUpperCase(), word[0].toUpperCase() + word.slice(1)];
const operators = '&& & and ∧ /\\ || | or ∨ \\/ xor ⊕ ^ -> => → implies <-> <=> iff == != ~= ≠'.split(' ');

/** `K` is the word. A line break is where a keyword would reach for what follows or precedes it. */
const placesOfOne = [
  ...['K', 'K\n', 'K;', '  K', '(K)', '!K', 'not K', '"K"', 'K; K', 'K.x or K_1 or Kx or x.K'],
  ...[
    'a',
    '!a',
    '~a',
    'not a',
    '(a)',
    '(a or b)',
    '1',
    '0',
    'true',
    '"a b"',
    'x := a\nx',
    'atmost(1, a, b)',
  ].flatMap((next) => [
    `K\n${next}`,
    `K; ${next}`,
    `b or K\n${next}`,
    `K // note\r\n  ${next}`,
    `${next}\nK`,
  ]),
  ...operators.flatMap((op) => [`K ${op} a`, `a ${op} K`, `K\n${op} a`, `K ${op}\na`, `a ${op}\nK\nb`]),
  ...['K!=a', 'K~=a', 'K==1', 'K->a', 'K<->a', 'K|a|b', 'K /* note */ or (a)', 'K # a', 'K % 2'],
  ...['a\nK\nb', 'a\nK or b', '1\nK\n1', '(a)\nK\n(b)', '(K\nor a)', '(a or\nK\n)', 'K or not (K)'],
  ...['K := a', 'K := a or b\nK', 'K\nK := a or b', 'K :=\n  a\n!K', 'K:=a;K->b', 'd := K\nd', 'd := K\n(d)'],
  ...['exactly(1, K)', 'atmost(1, K, a)', 'atleast(1, a,\nK\n, b)', 'atmost(1, a, K)\nK'],
];
const placesOfTwo = ['K\nL', 'K or L', 'K := L\nK', 'K\nx\nL\ny', 'x\nK\n(y)\nL', 'exactly(1, K, L)'];

/** Each text with each word as its `K`. */
export const withOne = (texts, some) =>
  some.flatMap(casesOf).flatMap((word) => texts.map((text) => text.replaceAll('K', word)));

/** Each text with each two words as its `K` and `L`. */
export const withTwo = (texts, some) =>
  some.flatMap((first) =>
    some
      .filter((second) => second !== first)
      .flatMap((second) => texts.map((text) => text.replaceAll('K', first).replaceAll('L', second))),
  );

export const keywordTexts = [...withOne(placesOfOne, words), ...withTwo(placesOfTwo, words)];

const keyword = fc.constantFrom(...words.flatMap(casesOf));
/** These get advice, and keep their meaning. */
const doubtful = fc.constantFrom(
  'T',
  'F',
  'v',
  'PvQ',
  '_',
  'c',
  'p',
  'atmost',
  '"2"',
  '"x[1]"',
  'a.b',
  'żółć',
);
const name = fc.oneof({ arbitrary: keyword, weight: 4 }, doubtful);
const blank = fc.constantFrom(' ', ' ', ' ', '\n', '\n  ', ' /* in */ ');
const ending = fc.constantFrom('\n', '\n', '\r\n', '\n\n', '\n\t', '; ', ' // let\n', ' # for\n', ' % mod\n');

function formulaOver(names) {
  const atom = fc.oneof(
    { arbitrary: fc.constantFrom(...names), weight: 12 },
    fc.constantFrom('true', '0', '⊤'),
  );
  return fc.letrec((tie) => ({
    formula: fc.oneof(
      { maxDepth: 3 },
      { arbitrary: atom, weight: 2 },
      fc.tuple(fc.constantFrom('!', '~', 'not ', '¬'), tie('formula')).map((parts) => parts.join('')),
      tie('formula').map((inner) => `(${inner})`),
      {
        arbitrary: fc
          .tuple(tie('formula'), blank, fc.constantFrom(...operators), blank, tie('formula'))
          .map((parts) => parts.join('')),
        weight: 4,
      },
      fc
        .tuple(
          fc.constantFrom('atmost', 'atleast', 'Exactly'),
          fc.nat(2),
          fc.array(tie('formula'), { minLength: 1, maxLength: 3 }),
        )
        .map(([word, bound, operands]) => `${word}(${bound}, ${operands.join(', ')})`),
    ),
  })).formula;
}

/** Up to six variables, and perhaps a definition, above or below its uses. */
const formulaFile = fc.uniqueArray(name, { minLength: 3, maxLength: 7 }).chain(([defined, ...variables]) =>
  fc
    .tuple(
      fc.array(fc.tuple(formulaOver([defined, ...variables]), ending), { minLength: 1, maxLength: 4 }),
      formulaOver(variables),
      fc.nat(6),
    )
    .map(([statements, body, place]) => {
      const lines = statements.map((parts) => parts.join(''));
      if (place <= lines.length) lines.splice(place, 0, `${defined} := ${body}\n`);
      return lines.join('');
    }),
);

const literal = fc.tuple(fc.integer({ min: 1, max: 6 }), fc.constantFrom(1, -1)).map(([v, sign]) => v * sign);
const clauseFile = fc
  .record({
    rows: fc.array(fc.array(literal, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 12 }),
    names: fc.uniqueArray(keyword, { maxLength: 6 }),
    kind: fc.constantFrom('cnf', 'cnf', 'projected', 'headless', 'dnf', '3sat'),
  })
  .map(({ rows, names, kind }) => {
    if (kind === '3sat') return `6 ${rows.length}\n${rows.map((row) => `${row.join(' ')}\n`).join('')}`;
    return [
      ...names.map((each, i) => `c ${i + 1} ${each}\n`),
      kind === 'projected' ? 'c ind 1 2 4 0\n' : '',
      kind === 'headless' ? '' : `p ${kind === 'dnf' ? 'dnf' : 'cnf'} 6 ${rows.length}\n`,
      ...rows.map((row) => `${row.join(' ')} 0\n`),
    ].join('');
  });

/** Tokens in any order. Most of it is refused; the rest is text that nobody thought of. */
const soup = fc
  .array(
    fc.oneof(
      { arbitrary: name, weight: 5 },
      { arbitrary: fc.constantFrom('\n', '\n', ';'), weight: 4 },
      fc.constantFrom(...operators),
      fc.constantFrom('(', ')', '(a)', '!', 'not', ':=', '1', '0', '#', '%', '/*\n*/', '_|_'),
    ),
    { minLength: 2, maxLength: 8 },
  )
  .map((tokens) => tokens.join(' '));

const seed = Number(process.env.FUZZ_SEED ?? 1);
export const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { seed, numRuns, unbiased: true });

export const soupTexts = sample(soup, 10_000);
/** By name, since an extension takes part in telling the format. */
export const randomFiles: [name: string, text: string][] = [
  ...sample(formulaFile, 240).map((text, i) => [`random-${i}.${i % 4 ? 'bool' : 'txt'}`, text]),
  ...sample(clauseFile, 60).map((text, i) => [`clauses-${i}.${i % 4 ? 'cnf' : 'txt'}`, text]),
];
