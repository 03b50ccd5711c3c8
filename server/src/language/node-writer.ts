/** Writes a formula over a problem's variables as its author would. */
import { familyOf } from '../cnf/families.js';
import { labelOf } from '../cnf/variables.js';
import type { Formula } from '../formula/formula.js';
import { withDisplayNames, withFreeNames, type Problem } from '../formula/problem.js';
import { codedSpellerFor, spelledAnywhere, type Speller } from '../formula/spelling.js';
import { formulaPieces, type Notation } from '../formula/writing.js';
import { textOf } from '../text/source.js';
import { notationOf } from './syntax/notation.js';
import { scan } from './syntax/scanner.js';

/** The start of a long file is enough to tell its notation. */
const SAMPLE_LENGTH = 1_000_000;

export function notationOfProblem({ format, source }: Problem): Notation | undefined {
  return format === 'bool' ? notationOf(scan(textOf(source, 0, SAMPLE_LENGTH))) : undefined;
}

/** Spells a variable for a text that has no declarations. */
export function standaloneSpeller(problem: Problem): Speller {
  const { variables } = withDisplayNames(withFreeNames(problem));
  return (variable) => spelledAnywhere(labelOf(variables, variable));
}

/**
 * Returns a function that writes a node as text that stands by itself, so an element such as `take[tent]` gets quotes.
 * With `isBesideSource`, the text can rely on the file's declarations, and needs none.
 */
export function nodeWriter(
  problem: Problem,
  isBesideSource = false,
): (formula: Formula, node: number) => string {
  const { variables } = withDisplayNames(withFreeNames(problem));
  const families = (isBesideSource && variables.families) || [];
  const spell = standaloneSpeller(problem);
  const vocabulary = {
    spell: (variable: number) =>
      familyOf(families, variable) ? labelOf(variables, variable) : spell(variable),
    spellCoded: codedSpellerFor(variables),
    nameOf: () => undefined,
    notation: notationOfProblem(problem),
  };
  return (formula, node) => [...formulaPieces(formula, node, vocabulary)].join('');
}
