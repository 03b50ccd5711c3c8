import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { count, parse, prove } from '../../server/src/index.js';
import { expectSound } from '../support/arguments.js';
import { satlens } from '../support/cli.js';
import { HOUR, outOfTimeOnce } from '../support/clocks.js';
import { pigeonhole } from '../support/engine.js';
import { anyFormula, assignments, modelsOf } from '../support/formulas.js';
import { anyModel } from '../support/models.js';
import { property } from '../support/property.js';

const oneLine = ({ text }) => text.replace(/# c\n|\n/g, ' ');

property(
  'claims agree with truth tables, and so do their reasons',
  [
    fc.array(anyFormula, { maxLength: 4 }),
    fc.array(fc.tuple(fc.constantFrom('prove', 'possible'), anyFormula), { minLength: 1, maxLength: 3 }),
  ],
  async (rules, claims) => {
    const text = [
      ...rules.map((rule) => `!!(${oneLine(rule)})`),
      ...claims.map(([kind, claim]) => `${kind} ${oneLine(claim)}`),
    ].join('\n');
    const names = [
      ...new Set([...rules, ...claims.map(([, claim]) => claim)].flatMap((formula) => formula.names)),
    ];
    const models = assignments(names).filter((model) => rules.every(({ value }) => value(model)));
    const results = (await prove(parse(text, { from: 'bool' }))).claims;
    claims.forEach(([kind, claim], index) => {
      const { holds, vacuous, model, because, argument, line } = results[index];
      const toRefute = (values) => claim.value(values) === (kind === 'possible');
      expect([line, holds]).toEqual([
        rules.length + index + 1,
        models.some(toRefute) === (kind === 'possible'),
      ]);
      if (kind === 'prove' && models.length === 0) expect(vacuous).toBe(true);
      if (models.some(toRefute)) return expect(models.filter(toRefute)).toContainEqual(model);
      const holdsAt = (step) => (step.line === line ? toRefute : rules[step.line - 1].value);
      expectSound(argument, { names, holdsAt });
      const refutes = (lines) =>
        !assignments(names).some(
          (values) => toRefute(values) && lines.every((each) => holdsAt(each)(values)),
        );
      expect(refutes(because)).toBe(true);
      if (!vacuous)
        expect(because.filter((each) => refutes(because.filter((other) => other !== each)))).toEqual([]);
    });
  },
  300,
);

property(
  'a claim with quantifiers means what the same constraint does',
  [anyModel],
  async (model) => {
    const [prelude, constraint] = model.text.split(/(?<=var spare)\n/);
    const asOne = `(${constraint.replace(/\n(?! )/g, ') and (')})`;
    const { claims } = await prove(parse(`${prelude}\nprove ${asOne}\npossible ${asOne}`));
    expect(claims.map(({ holds }) => holds)).toEqual([
      modelsOf(model).length === 2 ** model.names.length,
      modelsOf(model).length > 0,
    ]);
  },
  100,
);

const CAR = 'electric xor petrol\ntowbar -> petrol\n';

test('the JSON has the lines of a proof, and the model of a counterexample', async () => {
  const problem = parse(`${CAR}prove towbar -> not electric\nprove petrol`);
  expect(await count(problem)).toBe(3n);
  expect((await prove(problem)).claims).toMatchObject([
    {
      kind: 'prove',
      line: 3,
      column: 1,
      text: 'towbar -> not electric',
      holds: true,
      because: [{ line: 1, text: 'electric xor petrol' }, { line: 2 }],
    },
    { line: 4, holds: false, model: { electric: true, petrol: false, towbar: false } },
  ]);
});

const HARD = `(${pigeonhole(12).replaceAll('\n', ') and (')})`;

describe.each([
  ['prove towbar -> petrol', 0, 0, ''],
  [
    'prove petrol',
    1,
    1,
    'error claim-fails: This claim fails. Counterexample: petrol = false, electric = true and towbar = false.',
  ],
  [
    'var x[1..3]\nx[1]; x[2]\nprove forall i in 1..3: x[i]',
    1,
    1,
    'fails with i = 3. Counterexample: x[3] = false,',
  ],
  [
    'possible towbar and electric',
    1,
    1,
    'error claim-fails: This claim fails: it is ruled out by lines 1 and 2.',
  ],
  [
    'prove towbar and electric -> towbar',
    0,
    0,
    'warning vacuous-claim: This claim says nothing, since its premise is ruled out by lines 1 and 2.',
  ],
  ['prove forall i in 2..1: petrol', 0, 0, 'warning vacuous-claim'],
  ['prove (petrol or not petrol) and forall j in {}: towbar', 0, 0, "'forall j in {}' has no instance"],
  ['prove 1 < 2 or forall j in 1..2: towbar', 0, 0, 'warning vacuous-claim'],
  ['prove forall i in 1..2: i > 2 -> petrol', 0, 0, 'warning vacuous-claim'],
  ['towbar; electric\nprove petrol', 0, 1, 'warning vacuous-claim: The constraints cannot all hold'],
  ['', 0, 1, ''],
])('%j', (claim, checkStatus, proveStatus, message) => {
  test('is checked', () => {
    const { status, stdout } = satlens(['check', '-e', CAR + claim]);
    expect([status, stdout]).toEqual([checkStatus, message ? expect.stringContaining(message) : '']);
  });
  test('is proved', () => expect(satlens(['prove', '-e', CAR + claim]).status).toBe(proveStatus));
});

describe('a hard claim is undecided, and holds up no other', () => {
  const text = `prove not (${HARD})\nprove a or not a\npossible a`;
  const outOfTimeOnceExplained = () =>
    outOfTimeOnce((items) => {
      const verdicts = new Map(items.flatMap((news) => [...news]));
      return verdicts.get(1)?.grounds && verdicts.has(2);
    });

  test('in the library', async ({ signal }) => {
    const { library } = outOfTimeOnceExplained();
    const { claims } = await library.prove(library.parse(text), { timeLimit: HOUR, signal });
    expect(claims).toMatchObject([
      { holds: null, reason: 'timeout' },
      { holds: true, because: [] },
      { holds: true },
    ]);
  });

  test('in prove', () =>
    expect(outOfTimeOnceExplained().satlens(['prove', `--timeout=${HOUR}`, '-e', text])).toMatchObject({
      status: 4,
      stdout: expect.stringContaining('2 of 3 claims hold, 1 undecided'),
    }));

  test('in check', () => {
    // The survey's items come here too, and are no maps.
    const build = outOfTimeOnce((items) => [1, 2].every((claim) => items.some((news) => news.has?.(claim))));
    expect(build.satlens(['check', `--timeout=${HOUR}`, '-e', text])).toMatchObject({
      status: 4,
      stdout: expect.stringMatching(/^<formula>:1:1: information undecided[^\n]*\n$/),
    });
  });
});

test('claims from outside replace those of a file, in DIMACS too', async () => {
  const dimacs = 'c 1 rain\nc 2 wet\np cnf 2 1\n-1 2 0';
  const claims = ['not wet -> not rain', 'possible rain and not wet'];
  for (const text of [dimacs, 'rain -> wet\nprove false'])
    expect((await prove(parse(text), { claims })).claims).toMatchObject([
      { line: 0, holds: true },
      { kind: 'possible', holds: false },
    ]);
  expect(satlens(['prove', '--claim', claims[0]], { input: dimacs }).status).toBe(0);
  expect(satlens(['prove', '--claim', 'snow'], { input: dimacs })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("no variable named 'snow'"),
  });
  expect(satlens(['prove', '-e', 'a', '--claim', 'a and'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("In the claim 'a and'"),
  });
});

test.each([
  ['prove', '--claim', 'In the claim'],
  ['simplify', '--dont-care', "In the don't-care formula"],
])('a free name in %s %s is shown at no line of the file', (command, option, subject) =>
  expect(satlens([command, '-e', 'a and b', option, 'zz']).stderr).toMatch(
    new RegExp(`^satlens: warning free-in-claim: ${subject} 'zz': [^^]*$`),
  ),
);
