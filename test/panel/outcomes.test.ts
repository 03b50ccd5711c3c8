/** What the store says under some pins, from searches under others, against truth tables. */
import fc from 'fast-check';
import { expect } from 'vitest';
import { objectiveValues } from '../../server/src/formula/objectives.js';
import { bestUnder } from '../../server/src/lsp/knowledge/outcomes.js';
import * as ask from '../../server/src/questions/ask.js';
import { solutionOf } from '../../server/src/questions/search.js';
import { problemOf } from '../support/engine.js';
import { property } from '../support/property.js';

const NAMES = ['a', 'b', 'c', 'd'];
const anyObjective = fc
  .tuple(fc.constantFrom('minimize', 'maximize'), fc.array(fc.nat(3), { minLength: 4, maxLength: 4 }))
  .map(
    ([word, weights]) => `${word}(${weights.map((weight, i) => `${weight + 1} * ${NAMES[i]}`).join(', ')})`,
  );
const anyPins = fc
  .array(fc.constantFrom(-1, 0, 0, 1), { minLength: 4, maxLength: 4 })
  .map((signs) => signs.map((sign, i) => sign * (i + 1)).filter(Boolean));
const all = Array.from({ length: 16 }, (_, row) =>
  Uint8Array.from([0, 1, 2, 3, 4], (variable) => ((2 * row) >> variable) & 1),
);

property(
  'a model that is recalled agrees with the pins, its bounds hold, and it is called optimal only if it is',
  [
    fc.array(anyObjective, { minLength: 1, maxLength: 2 }),
    fc.array(anyPins, { minLength: 1, maxLength: 3 }),
    anyPins,
  ],
  async (lines, searched, pins) => {
    const problem = problemOf(`var a, b, c, d\nexactly(2, a, b, c, d)\n${lines.join('\n')}`);
    const { objectives } = problem;
    const outcomes = [];
    for (const assumptions of searched) {
      const { models, score } = await solutionOf(ask.solve({ problem, assumptions }, {}));
      outcomes.push({ assumptions, model: models[0], score });
    }
    const agrees = (model) => pins.every((pin) => model[Math.abs(pin)] === Number(pin > 0));
    const best = bestUnder(outcomes, objectives, pins);
    expect(best !== undefined).toBe(outcomes.some(({ model }) => model && agrees(model)));
    if (!best) return;
    const signed = (values) =>
      values.map((value, i) => Number(objectives.list[i].isMaximized ? -value : value));
    const [optimum] = all
      .filter((model) => agrees(model) && model.reduce((sum, value) => sum + value) === 2)
      .map((model) => signed(objectiveValues(objectives, model)))
      .sort((x, y) => x[0] - y[0] || x[1] - y[1]);
    expect(agrees(best.model)).toBe(true);
    expect(signed(best.bounds).every((bound, i) => bound <= optimum[i])).toBe(true);
    if (best.isOptimal) expect(signed(best.values)).toEqual(optimum);
  },
);
