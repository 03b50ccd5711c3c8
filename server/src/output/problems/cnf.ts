/** A problem as CNF, in DIMACS or in readable form. */
import {
  clauseAt,
  clauseCount,
  renumbered,
  type Clauses,
  type ClauseSink,
  type Cnf,
  type Literal,
} from '../../cnf/clauses.js';
import { nameAsComment } from '../../cnf/dimacs/names.js';
import { writeDimacs, type ClauseFeed, type NumberedName } from '../../cnf/dimacs/write.js';
import { labelOf, numberOf } from '../../cnf/variables.js';
import { buildCircuit, HELPER_STEM } from '../../formula/circuit.js';
import { addClassic, classicNumbers, feedClassic } from '../../formula/classic.js';
import { encodeLogic, type Encoding } from '../../formula/encodings.js';
import type { Formula } from '../../formula/formula.js';
import { hasTerms, type Problem } from '../../formula/problem.js';
import { clauseText, spellerFor } from '../../formula/spelling.js';
import type { Chunks } from '../../text/byte-writer.js';

export interface CnfStyle {
  readonly encoding: Encoding;
  readonly format: 'text' | 'dimacs';
}

/** Clauses over the problem's variables, then the helpers. `numbers` is the DIMACS numbering, if that differs. */
export interface Encoded extends Cnf {
  readonly problem: Problem;
  readonly numbers?: Int32Array;
}

type Numbering = Omit<Encoded, 'clauses'>;

/** Clauses are CNF already, so both encodings leave them as they are. */
export function encode(problem: Problem, encoding: Encoding): Encoded {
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
export function* numberedNames(encoded: Encoded, helpers: boolean): Generator<[number, string]> {
  for (const [number, name, index = ''] of namesToWrite(encoded, helpers)) yield [number, `${name}${index}`];
}

function* namesToWrite(
  { problem, variableCount, numbers }: Numbering,
  helpers: boolean,
): Generator<NumberedName> {
  const { variables, logic } = problem;
  if (logic.kind === 'clauses') return yield* [...variables.names].sort(([a], [b]) => a - b);
  const byNumber = new Int32Array(variableCount + 1);
  const last = helpers ? variableCount : variables.count;
  for (let variable = 1; variable <= last; variable++) byNumber[numbers?.[variable] ?? variable] = variable;
  const areGenerated = variables.prefix !== '' && variables.names.size === 0;
  for (let number = 1; number <= variableCount; number++) {
    const variable = byNumber[number];
    if (variable > variables.count) yield [number, HELPER_STEM, variable - variables.count - 1];
    else if (variable === 0) continue;
    else if (areGenerated) yield [number, variables.prefix, numberOf(variables, variable)];
    else yield [number, labelOf(variables, variable)];
  }
}

export function dimacsText(encoded: Encoded, helpers = false): Chunks {
  const { literals } = encoded.clauses;
  const isUsed = (variable: number): boolean => literals.includes(variable) || literals.includes(-variable);
  return dimacsOf(encoded, encoded.clauses, isUsed(highestVariable(encoded)), helpers);
}

/**
 * The same bytes as `dimacsText`, written gate by gate. Making the clauses twice, to count and to write them, is faster
 * than storing millions.
 */
function classicDimacsText(problem: Problem, formula: Formula, helpers = false): Chunks {
  const circuit = buildCircuit(formula, problem.logic.variableCount);
  const numbers = classicNumbers(circuit);
  const numbering = { problem, variableCount: numbers.length - 1, numbers };
  const { count, hasSeen } = addClassic(new Census(highestVariable(numbering)), circuit);
  return dimacsOf(
    numbering,
    { count, feed: (sink) => feedClassic(sink, circuit, numbers) },
    hasSeen,
    helpers,
  );
}

/** Counts clauses, and notes whether any has a certain variable. */
class Census implements ClauseSink {
  count = 0;
  hasSeen = false;

  constructor(private readonly variable: number) {}

  add(clause: ArrayLike<Literal>): void {
    this.count++;
    for (let i = 0; i < clause.length; i++) this.see(clause[i]);
  }

  addShort(first: Literal, second: Literal, third = first): void {
    this.count++;
    this.see(first);
    this.see(second);
    this.see(third);
  }

  private see(literal: Literal): void {
    if (Math.abs(literal) === this.variable) this.hasSeen = true;
  }
}

function highestNumber({ problem, variableCount }: Numbering): number {
  return variableCount + (problem.logic.unheldCount ?? 0);
}

/** The variable that has the highest DIMACS number, or 0 if that variable is not held. */
function highestVariable(numbering: Numbering): number {
  const number = highestNumber(numbering);
  return numbering.numbers ? Math.max(numbering.numbers.lastIndexOf(number), 0) : number;
}

function dimacsOf(
  numbering: Numbering,
  clauses: Clauses | ClauseFeed,
  usesHighest: boolean,
  helpers: boolean,
): Chunks {
  const { problem, numbers } = numbering;
  const { kind, projection } = problem.logic;
  const last = highestNumber(numbering);
  // MiniSat warns if the highest variable is in no clause, as happens when it is simplified away.
  const needsMention = kind === 'formula' && last > 0 && !usesHighest;
  return writeDimacs(
    { variableCount: last, clauses },
    {
      numbers,
      names: namesToWrite(numbering, helpers),
      projection: projection?.map((variable) => numbers?.[variable] ?? variable),
      comments: [
        ...(problem.variables.areNamesListed ? [] : displayNameComments(problem)),
        ...(problem.keptComments ?? []),
      ],
      lastClause: needsMention ? [last, -last] : undefined,
    },
  );
}

export function displayNameComments({ variables: { names, displayNames } }: Problem): string[] {
  return [...(displayNames ?? [])].flatMap(([number, name]) =>
    names.has(number) ? [] : `c varname ${number} ${nameAsComment(name)}`,
  );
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
  given?: Encoded,
): Chunks {
  const { logic } = problem;
  if (
    !given &&
    style.format === 'dimacs' &&
    style.encoding === 'classic' &&
    logic.kind === 'formula' &&
    !hasTerms(logic)
  )
    return classicDimacsText(problem, logic.formula, style.helpers);
  const encoded = given ?? encode(problem, style.encoding);
  return style.format === 'dimacs'
    ? dimacsText(encoded, style.helpers)
    : readableText(encoded, style.isOneLine);
}
