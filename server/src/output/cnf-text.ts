/** A problem as CNF, in DIMACS or in readable form. */
import { clauseAt, clauseCount, renumbered, type Cnf } from '../cnf/clauses.js';
import { nameAsComment } from '../cnf/dimacs/names.js';
import { writeDimacs } from '../cnf/dimacs/write.js';
import { labelOf } from '../cnf/variables.js';
import { helperName } from '../formula/circuit.js';
import { encodeLogic } from '../formula/encodings.js';
import type { Problem } from '../formula/problem.js';
import { clauseText, spellerFor } from '../formula/spelling.js';
import type { CnfStyle } from '../protocol.js';
import type { Chunks } from '../text/byte-writer.js';

/** Clauses over the problem's variables and then the helpers, and how DIMACS numbers them if not so. */
export interface Encoded extends Cnf {
  readonly problem: Problem;
  readonly numbers?: Int32Array;
}

/** Clauses are CNF already, so both encodings leave them as they are. */
export function encode(problem: Problem, encoding: CnfStyle['encoding']): Encoded {
  const { logic, variables } = problem;
  return {
    problem,
    ...encodeLogic(logic, encoding),
    ...(logic.kind === 'clauses' && { numbers: variables.numbers }),
  };
}

/** The clauses in their DIMACS numbering. */
export function numberedCnf({ problem, variableCount, clauses, numbers }: Encoded): Cnf {
  return {
    variableCount: variableCount + (problem.logic.unheldCount ?? 0),
    clauses: numbers ? renumbered(clauses, numbers) : clauses,
  };
}

/** The DIMACS number and the name of each variable that has one, ascending. */
export function* numberedNames(
  { problem, variableCount, numbers }: Encoded,
  helpers: boolean,
): Generator<[number, string]> {
  const { variables, logic } = problem;
  if (logic.kind === 'clauses') return yield* [...variables.names].sort(([a], [b]) => a - b);
  const byNumber = new Int32Array(variableCount + 1);
  for (let variable = 1; variable <= (helpers ? variableCount : variables.count); variable++)
    byNumber[numbers?.[variable] ?? variable] = variable;
  for (let number = 1; number <= variableCount; number++) {
    const variable = byNumber[number];
    if (variable > 0)
      yield [
        number,
        variable > variables.count
          ? helperName(variable - variables.count - 1)
          : labelOf(variables, variable),
      ];
  }
}

export function dimacsText(encoded: Encoded, helpers = false): Chunks {
  const { problem, clauses, numbers } = encoded;
  const { kind, projection, unheldCount = 0 } = problem.logic;
  const last = encoded.variableCount + unheldCount;
  // MiniSat warns if the highest variable is in no clause, as happens when it is simplified away.
  const needsMention = kind === 'formula' && last > 0 && !mentions(encoded, last);
  return writeDimacs(
    { variableCount: last, clauses },
    {
      numbers,
      names: numberedNames(encoded, helpers),
      projection: projection?.map((variable) => numbers?.[variable] ?? variable),
      comments: [...displayNameComments(problem), ...(problem.keptComments ?? [])],
      lastClause: needsMention ? [last, -last] : undefined,
    },
  );
}

function displayNameComments({ variables: { names, displayNames } }: Problem): string[] {
  return [...(displayNames ?? [])].flatMap(([number, name]) =>
    names.has(number) ? [] : `c varname ${number} ${nameAsComment(name)}`,
  );
}

/** Whether a clause has the variable with this DIMACS number. */
function mentions({ clauses: { literals }, numbers }: Encoded, number: number): boolean {
  const variable = numbers ? numbers.lastIndexOf(number) : number;
  return variable > 0 && (literals.includes(variable) || literals.includes(-variable));
}

const CHUNK_LENGTH = 1 << 16;

export function* readableText({ problem, clauses }: Encoded, isOneLine = false): Chunks {
  const spell = spellerFor(problem.variables);
  const count = clauseCount(clauses);
  let chunk = count === 0 ? 'true' : '';
  for (let clause = 0; clause < count; clause++) {
    chunk +=
      clauseText(clauseAt(clauses, clause), spell) +
      (clause === count - 1 ? '' : isOneLine ? ' and ' : ' and\n');
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
  }
  yield `${chunk}\n`;
}

export function cnfText(
  problem: Problem,
  style: CnfStyle & { helpers?: boolean; isOneLine?: boolean },
  encoded: Encoded = encode(problem, style.encoding),
): Chunks {
  return style.format === 'dimacs'
    ? dimacsText(encoded, style.helpers)
    : readableText(encoded, style.isOneLine);
}
