/** The Steps tab calls a helper, and a node of the DAG, by the piece of the formula that it stands for. */
import { forDisplay, type Variables } from '../../cnf/variables.js';
import type { Encoding } from '../../formula/encodings.js';
import type { Problem } from '../../formula/problem.js';
import { type Speller, spellerFor } from '../../formula/spelling.js';
import { type Legend, legendOf, meaningText } from '../../output/problems/helper-legend.js';
import { dagText } from '../../output/runs/narration.js';
import * as ask from '../../questions/ask.js';
import type { Limits } from '../../questions/asking.js';
import { childrenOfNode, type Dag } from '../../solvers/textbook/dag.js';

const LONGEST_NAME = 40;

/** Every step of a problem needs the same. */
const legends = new WeakMap<Problem, { encoding: Encoding; legend: Legend }>();

export interface StepNames {
  readonly spell: Speller;
  /** Explains each helper that was spelled so far and kept its number, as its piece is long or not its alone. */
  readonly explained: () => string[];
}

/** Beside a value, a bare number would be hard to read as a variable. */
function spellerWithPrefix(variables: Variables): Speller {
  const spell = spellerFor(variables);
  const isTaken = [...forDisplay(variables).names.values()].some((name) => /^x\d+$/.test(name));
  return (variable) => spell(variable).replace(/^\d+$/, isTaken ? '#$&' : 'x$&');
}

async function legendFor(problem: Problem, encoding: Encoding, limits: Limits): Promise<Legend> {
  const known = legends.get(problem);
  if (known?.encoding === encoding) return known.legend;
  const legend = legendOf(problem, await ask.helperOrigins(problem, encoding, limits));
  legends.set(problem, { encoding, legend });
  return legend;
}

/** `encoding` is that of the helpers, if there are any. */
export async function stepNames(
  problem: Problem,
  encoding: Encoding | undefined,
  limits: Limits,
): Promise<StepNames> {
  const legend = encoding ? await legendFor(problem, encoding, limits) : { meanings: [], total: 0 };
  const owners = new Map<string, number>();
  legend.meanings.forEach(({ piece, isInner }, helper) => {
    if (!isInner && piece.length <= LONGEST_NAME && !owners.has(piece)) owners.set(piece, helper);
  });
  const plain = spellerWithPrefix(problem.variables);
  const explanations = new Map<number, string>();
  return {
    spell(variable) {
      const helper = variable - problem.variables.count - 1;
      const meaning = helper < 0 ? undefined : legend.meanings.at(helper);
      if (meaning && owners.get(meaning.piece) === helper) return `‹${meaning.piece}›`;
      if (meaning) explanations.set(helper, meaningText(plain(variable), meaning));
      return plain(variable);
    },
    explained: () => [...explanations].sort(([a], [b]) => a - b).map(([, text]) => text),
  };
}

export function nodeNamer(dag: Dag, spell: Speller): (node: number) => string {
  return (node) => {
    const text = dagText(dag, node, spell, LONGEST_NAME);
    return childrenOfNode(dag, node).length === 0 ? text : `‹${text}›`;
  };
}
