/** Forced variables and redundant clauses against one call to CaDiCaL for each, at sizes past any truth table. */
import { beforeAll, expect, test } from 'vitest';
import { findForced } from '../../server/src/analysis/consequences/forced.js';
import { findRedundant } from '../../server/src/analysis/consequences/redundant.js';
import { Session } from '../../server/src/analysis/session.js';
import { Random } from '../../server/src/cnf/random.js';
import { Budget } from '../../server/src/solvers/budget.js';
import { CadicalEngine } from '../../server/src/solvers/cadical.js';
import { problemOf } from '../support/engine.js';

let engine;
beforeAll(async () => void (engine = await CadicalEngine.load()));

const range = (length, first = 0) => Array.from({ length }, (_, i) => first + i);

/** Clauses that all hold if every variable is true. */
function randomClauses(random, size, count, width) {
  const literal = () => (1 + random.below(size)) * (random.coin() ? 1 : -1);
  const all = range(3 * count).map(() => range(width).map(literal));
  return all.filter((clause) => clause.some((literal) => literal > 0)).slice(0, count);
}

const kinds = {
  // One question turns off a subtree, so the models to start from are far apart.
  'a tree with rules across it': (random, size) => [
    ...range(size - 1, 2).flatMap((child) => {
      const parent = 1 + random.below(child >> 1);
      return random.below(3) > 0
        ? [[-child, parent]]
        : [
            [-child, parent],
            [child, -parent],
          ];
    }),
    ...randomClauses(random, size, size / 10, 2),
    ...randomClauses(random, size, size, 3),
  ],
  // These questions are too hard to settle near a model, so they go to CaDiCaL.
  'dense 3-SAT': (random, size) => randomClauses(random, size, 4.4 * size, 3),
};

function answersByDefinition(clauses, size) {
  using oracle = engine.oracle(size + clauses.length, new Budget());
  const selectors = clauses.map((_, i) => size + 1 + i);
  clauses.forEach((clause, i) => oracle.add([...clause, -selectors[i]]));
  const forced = range(size, 1)
    .flatMap((variable) => [variable, -variable])
    .filter((literal) => !oracle.solve([...selectors, -literal]));
  const redundant = [];
  for (let i = clauses.length - 1; i >= 0; i--) {
    const canBreak = oracle.solve([...selectors.slice(0, i), ...clauses[i].map((literal) => -literal)]);
    oracle.add([canBreak ? selectors[i] : -selectors[i]]);
    if (!canBreak) redundant.unshift(i);
  }
  return { forced, redundant };
}

test.each([
  ['a tree with rules across it', 150, 8],
  ['dense 3-SAT', 90, 2],
])('%s', (kind, size, seeds) => {
  for (const seed of range(seeds, 1)) {
    const clauses = kinds[kind](new Random(seed), size);
    const lines = clauses.map((clause) => `${clause.join(' ')} 0`);
    const { logic } = problemOf([`p cnf ${size} ${clauses.length}`, ...lines].join('\n'));
    using session = new Session(engine, logic, [], new Budget());
    expect({
      forced: findForced(session, session.findModel()).literals,
      redundant: findRedundant(session).constraints,
    }).toEqual(answersByDefinition(clauses, size));
  }
});
