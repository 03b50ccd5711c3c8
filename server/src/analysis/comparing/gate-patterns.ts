/** Finds the clauses that define a variable. No clause that is given has a variable twice. */
import type { Literal } from '../../cnf/clauses.js';

export type Clause = readonly Literal[];

/** The value of `output`. With `forced`, it is true exactly if the rest of one of those clauses is false. */
export type Step =
  | { readonly kind: 'forced'; readonly output: Literal; readonly clauses: readonly Clause[] }
  | { readonly kind: 'xor'; readonly output: Literal; readonly inputs: readonly Literal[] };

export interface Found {
  readonly step: Step;
  /** The clauses that hold whenever the output has that value. */
  readonly satisfied: readonly Clause[];
}

const MOST_TABULATED_INPUTS = 6;

export function forcedBy(output: Literal, candidates: readonly Clause[]): Found {
  const clauses = candidates.filter((clause) => clause.includes(output));
  return { step: { kind: 'forced', output, clauses }, satisfied: clauses };
}

/** An AND of any width, with any signs, or an XOR of two. Each of the clauses has the variable. */
export function findGate(variable: number, clauses: readonly Clause[]): Found | undefined {
  return findAnd(variable, clauses) ?? findAnd(-variable, clauses) ?? findXor(variable, clauses);
}

function findAnd(output: Literal, clauses: readonly Clause[]): Found | undefined {
  const implied = new Map<Literal, Clause>();
  for (const clause of clauses)
    if (clause.length === 2 && clause.includes(-output)) implied.set(clause[0] + clause[1] + output, clause);
  const long = clauses.find(
    (clause) =>
      clause.length > 1 &&
      clause.every((each) => each === output || implied.has(-each)) &&
      clause.includes(output),
  );
  if (!long) return undefined;
  const short = long.filter((each) => each !== output).map((each) => implied.get(-each) as Clause);
  return { ...forcedBy(output, [long]), satisfied: [long, ...short] };
}

/** An XOR has all four clauses over three variables whose numbers of negations have one parity. */
function findXor(variable: number, clauses: readonly Clause[]): Found | undefined {
  const groups = new Map<string, Map<string, Clause>>();
  for (const clause of clauses) {
    if (clause.length !== 3) continue;
    const [a, b] = clause
      .filter((each) => Math.abs(each) !== variable)
      .sort((x, y) => Math.abs(x) - Math.abs(y));
    const isOdd = clause.filter((each) => each < 0).length % 2 === 1;
    const inputs = [Math.abs(a), Math.abs(b)];
    const key = `${inputs.join()} ${isOdd}`;
    const group = groups.get(key) ?? new Map<string, Clause>();
    groups.set(key, group.set(`${a} ${b}`, clause));
    if (group.size < 4) continue;
    return {
      step: { kind: 'xor', output: isOdd ? variable : -variable, inputs },
      satisfied: [...group.values()],
    };
  }
  return undefined;
}

/** Any gate of a few inputs, such as a constant, a multiplexer or a majority. It is found by a truth table. */
export function findDefinition(variable: number, clauses: readonly Clause[]): Found | undefined {
  const inputs: number[] = [];
  const used: Clause[] = [];
  let openRows = Array.from({ length: 1 << MOST_TABULATED_INPUTS }, (_, row) => row);
  for (const clause of clauses.toSorted((a, b) => a.length - b.length)) {
    const rest = clause.filter((literal) => Math.abs(literal) !== variable);
    const added = rest.map(Math.abs).filter((input) => !inputs.includes(input));
    if (inputs.length + added.length > MOST_TABULATED_INPUTS) continue;
    inputs.push(...added);
    used.push(clause);
    // In an open row the clauses hold without the variable, so it can have both values.
    openRows = openRows.filter((row) =>
      rest.some((literal) => ((row >> inputs.indexOf(Math.abs(literal))) & 1) === Number(literal > 0)),
    );
    if (openRows.length === 0) return forcedBy(variable, used);
  }
  return undefined;
}
