/** Past a hundred claims, another solver answers first, and the cores come from its refutations. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse, prove } from '../../server/src/index.js';
import { pigeonhole } from '../support/engine.js';
import { assignments } from '../support/formulas.js';
import { property } from '../support/property.js';

const names = [...'abcdefgh'];
const rows = assignments(names);
const shapes = [
  [(a, b, c) => `${a} or ${b} or ${c}`, (a, b, c) => a || b || c],
  [(a, b, c) => `${a} and ${b} -> ${c}`, (a, b, c) => !(a && b) || c],
  [(a, b, c) => `${a} or (${b} xor ${c})`, (a, b, c) => a || b !== c],
  [(a, b, c) => `atmost(2, ${a}, ${b}, ${c})`, (a, b, c) => !(a && b && c)],
];
const anyRule = fc
  .tuple(fc.constantFrom(...shapes), fc.shuffledSubarray(names, { minLength: 3, maxLength: 3 }), fc.nat(7))
  .map(([[write, apply], chosen, signs]) => ({
    text: write(...chosen.map((name, i) => ((signs >> i) & 1 ? `!${name}` : name))),
    value: (row) => apply(...chosen.map((name, i) => row[name] !== Boolean((signs >> i) & 1))),
  }));

property(
  'verdicts, counterexamples and minimal reasons agree with the truth table',
  [
    fc.array(anyRule, { minLength: 12, maxLength: 24 }),
    fc.array(anyRule, { minLength: 101, maxLength: 101 }),
  ],
  async (rules, claims) => {
    const lines = [...rules.map(({ text }) => text), ...claims.map(({ text }) => `prove ${text}`)];
    const results = (await prove(parse(`var ${names.join(', ')}; ${lines.join('\n')}`))).claims;
    claims.forEach((claim, index) => {
      const { holds, vacuous, model, because } = results[index];
      const breaking = (kept) =>
        rows.filter((row) => !claim.value(row) && kept.every(({ value }) => value(row)));
      expect(holds).toBe(breaking(rules).length === 0);
      if (!holds) return expect(breaking(rules)).toContainEqual(model);
      const core = because.map(({ line }) => rules[line - 1]);
      expect(breaking(core)).toEqual([]);
      if (!vacuous) expect(core.filter((_, i) => breaking(core.toSpliced(i, 1)).length === 0)).toEqual([]);
    });
  },
  30,
);

test('each of 2,000 claims gets its own line as the reason', async () => {
  const pairs = Array.from({ length: 2000 }, (_, i) => `a${i} -> b${i}\nprove not b${i} -> not a${i}`);
  const { claims } = await prove(parse(pairs.join('\n')));
  expect(claims.map(({ because }) => because.map(({ line }) => line))).toEqual(
    pairs.map((_, i) => [2 * i + 1]),
  );
});

test('a hard claim among many easy ones is decided too', async () => {
  const hard = `possible (${pigeonhole(7).replaceAll('\n', ') and (')})`;
  const { claims } = await prove(parse(`a\n${hard}\n${'prove a\n'.repeat(100)}`));
  expect(claims.map(({ holds }) => holds)).toEqual([false, ...Array(100).fill(true)]);
});
