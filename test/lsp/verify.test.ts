import { expect, test } from 'vitest';
import { isInstalled } from '../../server/src/host/node/programs/find-program.js';
import { useEditor } from '../support/editor.js';

const editor = useEditor({ verify: true });

async function proofFact(text, solver) {
  const { json, facts } = await (await editor.openRun(text))('solve', { solver });
  return [json.status, Object.fromEntries(facts).Proof];
}

test('the panel says verified only of a refutation that has a proof', async () => {
  expect(await proofFact('a xor b; a <-> b')).toEqual(['unsat', 'verified']);
  expect(await proofFact('a xor b; a <-> b', 'dpll')).toEqual(['unsat', undefined]);
  expect(await proofFact('a xor b')).toEqual(['sat', undefined]);
});

test.skipIf(!process.env.CI && !isInstalled({ executable: 'cadical' }))(
  'the setting covers native CaDiCaL',
  async () => expect(await proofFact('a xor b; a <-> b', 'cadical-native')).toEqual(['unsat', 'verified']),
);
