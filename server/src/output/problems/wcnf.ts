/** A problem with its objectives as WCNF, in the format of 2022. */
import { clauseAt, clauseCount, type Literal } from '../../cnf/clauses.js';
import { nameAsComment } from '../../cnf/dimacs/names.js';
import { HEAVIEST } from '../../cnf/dimacs/weights.js';
import { ranksOf } from '../../formula/objectives.js';
import type { Problem } from '../../formula/problem.js';
import type { SoftClause } from '../../formula/soft-literals.js';
import { encodeWeighted, type WeightedCnf } from '../../formula/weighted-cnf.js';
import { decimalText } from '../../text/decimal.js';
import { SatlensError } from '../../text/errors.js';
import { objectiveName } from '../models/scores.js';
import { numberedCnf, numberedNames, type Encoded } from './cnf.js';

/** The MaxSAT Evaluation's limit on all weights together. */
const HEAVIEST_SUM = 2n ** 64n - 2n;

function costComments(problem: Problem): string[] {
  const { objectives } = problem;
  if (!objectives || problem.format === 'wcnf') return [];
  return ranksOf(objectives).map(({ ideal, range, factor }, i) => {
    const objective = objectives.list[i];
    const share = factor === 1n ? 'cost' : `cost div ${factor}`;
    const distance = i === 0 ? share : `${share} mod ${range + 1n}`;
    const value = `${ideal} ${objective.isMaximized ? '-' : '+'} ${distance}`;
    const { places } = objective;
    return `c ${objectiveName(problem, objective)} = ${places ? `(${value}) * ${decimalText(1, places)}` : value}`;
  });
}

function checkWeights({ objectives, source }: Problem, soft: readonly SoftClause[]): void {
  const sum = soft.reduce((total, { weight }) => total + weight, 0n);
  if (sum <= HEAVIEST_SUM && soft.every(({ weight }) => weight <= HEAVIEST)) return;
  const ranking = (objectives?.list.length ?? 0) > 1;
  throw new SatlensError(
    `The weights of '${source.name}' would pass the limit of WCNF, 2⁶³ − 1 each and 2⁶⁴ − 2 in all. ${ranking ? 'Each objective has to outweigh all later ones, so use fewer of them, or' : 'Choose'} a larger unit for the weights.`,
  );
}

/** The lines of the file. It throws before the first if the weights do not fit. */
export function* wcnfLines(
  problem: Problem,
  helpers = false,
  { hard, soft }: WeightedCnf = encodeWeighted(problem),
): Generator<string> {
  const { logic, variables } = problem;
  checkWeights(problem, soft);
  const numbers = logic.kind === 'clauses' ? variables.numbers : undefined;
  const encoded: Encoded = { problem, ...hard, numbers };
  const { variableCount: last, clauses } = numberedCnf(encoded);
  let isLastMentioned = last === 0;
  const line = (weight: bigint | 'h', literals: Iterable<Literal>): string => {
    const words = [...literals];
    isLastMentioned ||= words.includes(last) || words.includes(-last);
    return [weight, ...words, 0].join(' ');
  };

  yield* costComments(problem);
  for (const [number, name] of numberedNames(encoded, helpers)) yield `c ${number} ${nameAsComment(name)}`;
  for (let clause = 0; clause < clauseCount(clauses); clause++) yield line('h', clauseAt(clauses, clause));
  for (const { literals, weight } of soft)
    yield line(
      weight,
      literals.map((literal) => Math.sign(literal) * (numbers?.[Math.abs(literal)] ?? Math.abs(literal))),
    );
  // This format has no header. A hard tautology records the number of variables, and its `h` marks the file as WCNF.
  if (!isLastMentioned || (last > 0 && clauseCount(clauses) === 0)) yield line('h', [last, -last]);
}
