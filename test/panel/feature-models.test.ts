import { expect, test } from 'vitest';
import { startPanel } from '../support/panel.js';

const model = `features
    Car
        optional
            Roof
            Tow {price 10.5}
                or
                    Hook {price 5}
                    Winch {price 2}
            Rails {price 3}
                mandatory
                    Clamps
constraints
    Roof => !Roof
    Tow => Hook | Rails
    Rails & Tow => Winch
    Tow => Winch
`;

test('the Result tab has the anomalies, with their arguments', async () => {
  const { solve, answer } = await startPanel();
  await solve(model, {}, 'car.uvl');
  const { dead, falseOptional, atomicSets } = await answer('anomalies');
  expect([dead, falseOptional].map((list) => list.map(({ name }) => name))).toEqual([['Roof'], ['Winch']]);
  expect(falseOptional[0].reasons.argument.map(({ text }) => text)).toEqual([
    'Tow is true, as assumed',
    'so Winch is true, by line 16:',
  ]);
  expect(atomicSets).toEqual([
    ['Tow', 'Winch'],
    ['Rails', 'Clamps'],
  ]);
});

test('a configuration is completed to the cheapest product, which is not the smallest', async () => {
  const { panel, solve, answer, until, states } = await startPanel();
  await solve(model, { tab: 'explore' }, 'car.uvl');
  panel.setPins([['Tow', true]]);
  await answer('states');
  panel.completeToCheapest('price');
  const { text } = await until(({ notice }) => notice);
  expect(text).toBe('Completed with price = 15.5, which is the least under the pins.');
  expect(states()).toMatchObject({ Rails: 'pinned on', Hook: 'pinned off' });
});
