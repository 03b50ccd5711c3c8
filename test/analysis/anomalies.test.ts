import { expect, test } from 'vitest';
import { check, explain, parse } from '../../server/src/index.js';
import { satlens } from '../support/cli.js';
import { featureModels, featuresOf, layouts, productsOf, uvlText } from '../support/feature-models.js';
import { property } from '../support/property.js';

property(
  'the anomalies are those of the products',
  [featureModels, layouts],
  async (model, layout) => {
    const products = productsOf(model);
    if (products.length === 0) return;
    const features = featuresOf(model.root);
    const columnOf = (name) => products.map((product) => Number(product.includes(name))).join('');
    const isDead = (name) => !columnOf(name).includes('1');
    const edges = features.flatMap(({ name: parent, groups }) =>
      groups.flatMap(({ heading, children }) => children.map(({ name }) => ({ name, parent, heading }))),
    );
    const inOrder = (kept) =>
      features.map(({ name }) => name).filter((name) => kept.some((edge) => edge.name === name));
    const dead = inOrder(edges.filter(({ name, parent }) => isDead(name) && !isDead(parent)));
    const falseOptional = inOrder(
      edges.filter(
        ({ name, parent, heading }) =>
          heading !== 'mandatory' && !isDead(name) && columnOf(name) === columnOf(parent),
      ),
    );
    const sets = new Map();
    for (const { name } of features) sets.set(columnOf(name), [...(sets.get(columnOf(name)) ?? []), name]);

    const problem = parse(uvlText(model, layout), { from: 'uvl' });
    expect(await explain(problem)).toMatchObject({
      falseOptional,
      atomicSets: [...sets.values()].filter(({ length }) => length > 1),
      complete: true,
    });
    const found = await check(problem);
    const marked = (wanted) =>
      found.flatMap(({ code, message }) =>
        code === wanted ? /^'(.*?)' is (dead|false-optional):/.exec(message)[1] : [],
      );
    expect([marked('dead-feature'), marked('false-optional')]).toEqual([dead, falseOptional]);
  },
  400,
);

const car = `features
    Car
        optional
            Roof
                alternative
                    Glass
                    Canvas
            Tow
                optional
                    Hook {weight 5}
            Rails {weight 3}
constraints
    Roof => Rails & Tow
    Tow => sum(weight) > 4
    Rails => !Hook
`;

test('`check` says how to get the argument of each, and marks only the top of a dead subtree', async () =>
  expect(
    (await check(car)).map(({ line, severity, code, message }) => `${line} ${severity} ${code}: ${message}`),
  ).toEqual([
    expect.stringMatching(
      /^4 information dead-feature: 'Roof' is dead: no product has it, nor the 2 features below it. That follows from lines 13, 14 and 15./,
    ),
    "10 information false-optional: 'Hook' is false-optional: every product with Tow has it. That follows from line 14. " +
      "To see why, ask: explain --why 'Hook' --assume 'Tow'.",
  ]));

test('`explain` lists all three kinds', () =>
  expect(satlens(['explain'], { input: car }).stdout).toContain(`
1 dead feature:
  4:13  Roof: no product has it, nor the 2 features below it

1 false-optional feature:
  10:21  Hook: every product with Tow has it

2 atomic sets, always on or off together:
  the 3 features that are forced false
  Tow, Hook
`));
