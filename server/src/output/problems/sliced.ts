/** A slice as a `.bool` file. */
import { labelOf } from '../../cnf/variables.js';
import { constraintCount } from '../../formula/problem.js';
import { spelledAnywhere } from '../../formula/spelling.js';
import { formulaPieces, plainVocabulary } from '../../formula/writing.js';
import type { Slice } from '../../questions/slice.js';
import { inChunks, type Chunks } from '../../text/byte-writer.js';
import { baseName, grouped, plural, printable } from '../../text/wording.js';
import { expandedText } from './expanded.js';

export function* slicedText(slice: Slice): Chunks {
  const { problem, derived, inputTotal, isSatisfiable, isIrredundant } = slice;
  const { source, variables, logic } = problem;
  yield `// A slice of ${printable(baseName(source.name))}: ${grouped(variables.count)} of its ${plural(inputTotal, 'variable')}.\n`;
  if (!isIrredundant) yield '// Some rules may be redundant: time ran out in the search for those.\n';
  yield* expandedText(problem);
  if (derived.roots.length === 0) return;
  yield '\n';
  if (!isSatisfiable) yield '// The input has no model.\n';
  else if (constraintCount(logic) > 0) yield '// What the other constraints imply.\n';
  const spell = (variable: number): string => spelledAnywhere(labelOf(variables, variable));
  const vocabulary = { ...plainVocabulary(variables), spell };
  yield* inChunks(
    Array.from(derived.roots, (root) => [...formulaPieces(derived, root, vocabulary)].join('')),
  );
}
