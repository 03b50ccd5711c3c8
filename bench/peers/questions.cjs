// `node questions.cjs SOLVER QUESTION MODULE` asks the same questions of each solver, and reads each model.
/* eslint-disable @typescript-eslint/no-require-imports */
const [solverName, question, modulePath] = process.argv.slice(2);

const WARM_UP = 200;
const QUESTIONS = 1000;
const names = Array.from({ length: 50 }, (_, i) => `f${i}`);
let seed = 1;
const below = (bound) => (seed = (seed * 48271) % 2147483647) % bound;
const literal = (name = names[below(names.length)]) => [name, below(2) === 1];
const clause = () => [literal(), literal(), literal()];
const rules = Array.from({ length: 150 }, clause);

/** Each gives a function from assumptions, and a clause for this question only, to a model or nothing. */
const solvers = {
  async satlens({ parse, session }) {
    const text = (literals) => literals.map(([name, value]) => (value ? name : `not ${name}`)).join(' or ');
    const live = await session(parse(`var ${names.join()}\n${rules.map(text).join('\n')}`));
    return async (assumptions, extra) => {
      if (extra) await Promise.all([live.push(), live.add(text(extra))]);
      const { model } = await live.solve({ assume: Object.fromEntries(assumptions) });
      if (extra) await live.pop();
      return model;
    };
  },
  async 'logic-solver'(Logic) {
    const terms = (literals) => literals.map(([name, value]) => (value ? name : `-${name}`));
    const solver = new Logic.Solver();
    for (const rule of rules) solver.require(Logic.or(terms(rule)));
    return (assumptions, extra) =>
      solver.solveAssuming(Logic.and(terms(assumptions), extra ? Logic.or(terms(extra)) : []))?.getTrueVars();
  },
  async 'z3-solver'({ init }) {
    const z3 = (await init()).Context('main');
    const variables = new Map(names.map((name) => [name, z3.Bool.const(name)]));
    const terms = (literals) =>
      literals.map(([name, value]) => (value ? variables.get(name) : variables.get(name).not()));
    const solver = new z3.Solver();
    for (const rule of rules) solver.add(z3.Or(...terms(rule)));
    return async (assumptions, extra) => {
      if (extra) solver.push();
      if (extra) solver.add(z3.Or(...terms(extra)));
      const model = (await solver.check(...terms(assumptions))) === 'sat' ? solver.model() : undefined;
      if (extra) solver.pop();
      return model;
    };
  },
};

async function main() {
  const ask = await solvers[solverName](require(modulePath));
  let satisfiable = 0;
  let started = 0;
  for (let i = -WARM_UP; i < QUESTIONS; i++) {
    if (i === 0) started = performance.now();
    const assumptions = [literal(names[below(25)]), literal(names[25 + below(25)])];
    if (await ask(assumptions, question === 'push' ? clause() : undefined)) satisfiable++;
  }
  console.log(JSON.stringify({ milliseconds: (performance.now() - started) / QUESTIONS, satisfiable }));
  // z3-solver's threads would keep the process alive.
  process.exit();
}

main();
