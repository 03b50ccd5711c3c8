import { expect, test } from 'vitest';
import { models, parse, solve } from '../../server/src/index.js';
import { programNamed } from '../../server/src/solvers/catalog.js';
import { isInstalled } from '../../server/src/host/node/programs/find-program.js';
import { pigeonhole } from '../support/engine.js';
import { anyProblem, modelsOf, sorted } from '../support/formulas.js';
import { property } from '../support/property.js';

const read = ({ text, clauses }) => parse(text, { from: clauses ? 'dimacs' : 'bool' });
const builtIn = ['cadical', 'dpll', 'davis-putnam', 'branching', 'linear', 'cdcl', 'resolution', 'tableau'];

function holdToTruthTable(solver, runs) {
  property(
    `${solver} agrees with the truth table`,
    [anyProblem],
    async (problem) => {
      const answer = await solve(read(problem), { solver });
      if (solver === 'linear' && answer.reason === 'incomplete') return;
      expect(answer.status).toBe(modelsOf(problem).length > 0 ? 'sat' : 'unsat');
      if (answer.model) expect(modelsOf(problem)).toContainEqual(answer.model);
    },
    runs,
  );
}

for (const solver of builtIn) holdToTruthTable(solver, 400);

for (const solver of ['minisat', 'picosat', 'cryptominisat', 'cadical-native']) {
  if (process.env.CI || isInstalled(programNamed(solver))) holdToTruthTable(solver, 40);
  else test.skip(`${solver} is not installed`);
}

for (const solver of ['dpll', 'branching', 'cdcl', 'resolution']) {
  property(
    `${solver} lists all models`,
    [anyProblem],
    async (problem) => {
      const found = [];
      for await (const model of models(read(problem), { solver })) found.push(model);
      expect(sorted(found)).toEqual(sorted(modelsOf(problem)));
    },
    50,
  );
}

test.each(builtIn.filter((solver) => solver !== 'linear'))(
  '%s honours a time limit and a cancel',
  async (solver) => {
    const problem = parse(pigeonhole(12));
    expect(await solve(problem, { solver, timeLimit: 0.2 })).toEqual({
      status: 'unknown',
      reason: 'timeout',
    });
    expect(await solve(problem, { solver, signal: AbortSignal.timeout(200) })).toEqual({
      status: 'unknown',
      reason: 'cancelled',
    });
  },
);

// Each rule of a tableau looks at the whole branch, so that it would take minutes.
test.each(builtIn.filter((solver) => solver !== 'tableau'))(
  '%s does not recurse on the number of variables',
  async (solver) => {
    const chain = Array.from({ length: 30_000 }, (_, i) => `-${i + 1} ${i + 2} 0`).join('\n');
    expect((await solve(parse(`p cnf 30001 30001\n1 0\n${chain}`), { solver })).model[30001]).toBe(true);
  },
);

test('tableau lists all models, though each needs a tableau of its own', async () => {
  const found = new Set();
  for await (const model of models(parse('a or b or c or d or e'), { solver: 'tableau' }))
    found.add(Object.values(model).join());
  expect(found.size).toBe(31);
  expect(found).not.toContain('false,false,false,false,false');
});
