/** A program that uses what 0.2.0 added. It must never be changed. */
import * as satlens from 'satlens';
import type { BoundValue, ClaimResult, Counterexample, Model, Severity, Step, Value, Why } from 'satlens';

const trueIn = (model: Readonly<Model>): string[] => Object.keys(model).filter((name) => model[name]);
const weights: Record<Severity, number> = { error: 3, warning: 2, information: 1, hint: 0 };
const signs: Record<Step['kind'], string> = {
  given: 'G',
  follows: 'F',
  suppose: 'S',
  conflict: 'C',
  otherwise: 'O',
};
const extensions: Record<satlens.Format, string> = {
  bool: 'bool',
  dimacs: 'cnf',
  dnf: 'dnf',
  '3sat': 'txt',
  wcnf: 'wcnf',
  uvl: 'uvl',
};

function written(value: BoundValue): string {
  if (typeof value !== 'object') return String(value);
  return 'set' in value ? `{${value.set.map(written).join()}}` : `(${value.map(written).join()})`;
}

function stepText({ kind, depth, variable, value, line }: Step): string {
  const truth: boolean | undefined = value;
  return [signs[kind], depth, variable, truth, line].join(' ');
}

function verdict({ kind, holds, vacuous, model, bindings = {}, because = [], argument = [] }: ClaimResult) {
  const lines = because.map(({ line }) => line);
  return [kind, holds, vacuous, model && trueIn(model), Object.values(bindings).map(written), lines].concat(
    argument.map(stepText),
  );
}

const reason = (why: Why): unknown => (why.value === null ? why.models.map(trueIn) : why.because.length);
const broken = (example?: Counterexample): unknown =>
  example && [trueIn(example.assignment), example.breakCount];

const set: Record<string, Value> = { n: 3n, Pairs: [[1, 2]] };
const reading: satlens.ParseOptions & satlens.LoadOptions & satlens.CheckOptions = { set, name: 'plan' };
const text = `let n = 2; let Pairs = {}; var x[1..n]
forall (i, j) in Pairs: x[i] -> x[j]
x[1]
prove x[2]
prove forall i in 1..n: x[i]
minimize(i * x[i] for i in 1..n)`;
const problem = satlens.parse(text, reading);
const pins: satlens.Pins = satlens.parsePins(problem, 'not x[3]', { name: 'pins' });
const listing: satlens.ModelsOptions & satlens.SampleOptions = { limit: 2, seed: 3, assume: pins.assume };

const answer = await satlens.solve(problem, { ignoreObjectives: false, aux: false });
if (answer.status === 'sat') console.log(answer.objectives?.map(BigInt), answer.optimal, answer.bounds);
const lines: string[] = [];
await satlens.solve(satlens.parse('a'), { trace: (line) => lines.push(line) });
const refuted = await satlens.solve(satlens.parse('a; not a'), { verify: true });
console.log(lines.length > 0, refuted.status === 'unsat' && refuted.verified);
for await (const model of satlens.sample(problem, listing)) console.log(trueIn(model));

const counts: satlens.Counts = await satlens.countPerVariable(problem);
const share: bigint = counts.perVariable['x[3]'];
console.log(counts.count, share, extensions[problem.format], problem.projection, problem.multipliedBy);
console.log((await satlens.check(text, reading)).map(({ severity }) => weights[severity]));

const proving: satlens.ProveOptions = { claims: [] };
const results: satlens.ClaimResults = await satlens.prove(problem, proving);
console.log(results.claims.map(verdict));
const explaining = { why: 'x[2]' } satisfies satlens.ExplainOptions;
const why = await satlens.explain(problem, explaining);
if (why.status === 'sat') console.log(reason(why));

const comparing: satlens.EquivalentOptions = { countTimeLimit: 5, varnames: true };
const change = await satlens.equivalent(satlens.parse('a or b'), satlens.parse('a xor b'), comparing);
console.log(change.relation, change.lost, change.onlyFirst, change.renames);
if (!change.equivalent) console.log(broken(change.lostExample), change.becameDead, change.firstCount);

const small = satlens.parse('a and b or a and not b');
const simplifying: satlens.SimplifyOptions = { to: 'dnf', dontCare: 'a and b' };
const simplified: satlens.Simplification = await satlens.simplify(small, simplifying);
const tabling: satlens.TableOptions = { steps: true, trueFirst: true };
const table: satlens.Table = await satlens.table(small, tabling);
const cell: boolean = table.rows[0][0];
console.log(simplified.formula, simplified.literals, simplified.minimal, table.columns, cell);

const rendering: satlens.RenderOptions = { format: 'csv', letters: true };
const drawing: satlens.TreeOptions = { format: 'dot' };
const encoding: satlens.CnfOptions = { encoding: 'compact' };
const reporting: satlens.ReportOptions = { format: 'csv', limit: 1 };
const generating: satlens.GenerateOptions = { variables: 3, clauses: 2, width: 2, seed: 1, format: '3sat' };
const texts: string[] = [
  await satlens.render(small, table, rendering),
  await satlens.render(problem, satlens.toCnf(problem, encoding), { format: 'wcnf' }),
  await satlens.tree(small, drawing),
  (await satlens.report(small, reporting)).split('\n')[0],
  satlens.generate('planted', generating),
  satlens.expand(problem),
  satlens.format(problem),
];
console.log(texts);
