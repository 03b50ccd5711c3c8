/** The names of a file's variables, from the comments of all forms. */
import type { Annotations } from './comments.js';
import type { ClauseFile } from './file.js';
import { packNameComments } from './name-comments.js';
import { listedLabels } from './name-lists.js';
import { chooseDisplayNames, chooseNames, type Contents, type Label } from './names.js';

type Names = Pick<ClauseFile, 'names' | 'displayNames' | 'areNamesListed' | 'nameComments'>;

export function readNames(annotations: Annotations, file: Contents & Pick<ClauseFile, 'format'>): Names {
  const { displayLabels, numbered, declared } = annotations;
  const labels = file.format === 'dnf' ? [] : annotations.labels;
  const isVariable = ({ number }: Label): boolean => number >= 1 && number <= file.variableCount;
  const keys = chooseNames(labels, file);
  const hasOwnForm = displayLabels.some(isVariable) || file.format === 'dnf';
  const listed = hasOwnForm ? [] : listedLabels({ labels, numbered, declared }, file);
  // `c 1 -> a` has always given the key `-> a`. That key stays, and only the name that is shown loses the arrow.
  const listedOffsets = new Set(listed.map(({ offset }) => offset));
  const isPlain = ({ offset }: Label): boolean => !listedOffsets.has(offset);
  const plain = listed.length > 0 ? keys.taken.filter(isPlain) : keys.taken;
  const plainNumbers = new Set(listed.length > 0 ? plain.map(({ number }) => number) : []);
  const added = listed.filter(({ number }) => !plainNumbers.has(number));
  const shown = (hasOwnForm ? displayLabels : added).filter(isVariable);
  const keptNames = new Map(shown.length > 0 ? keys.names : []);
  if (!hasOwnForm) for (const { number } of shown) keptNames.delete(number);
  const taken = shown.length > 0 ? [...plain, ...shown].sort((a, b) => a.offset - b.offset) : plain;
  return {
    names: keys.names,
    displayNames: chooseDisplayNames(shown, keptNames, file.variableCount),
    areNamesListed: !hasOwnForm && shown.length > 0,
    nameComments: packNameComments(file.format === 'dnf' ? [] : taken),
  };
}
