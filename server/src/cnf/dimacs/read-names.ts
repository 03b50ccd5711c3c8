/** The names of a file's variables, from the comments of all forms. */
import type { Findings } from '../../text/diagnostic.js';
import type { Source } from '../../text/source.js';
import type { Annotations } from './comments.js';
import type { ClauseFile } from './file.js';
import { packNameComments } from './name-comments.js';
import { findNameLints } from './name-lints.js';
import { listedLabels } from './name-lists.js';
import { chooseDisplayNames, chooseNames, type Choice, type Contents, type Label } from './names.js';
import { findNameOfZero } from './variable-zero.js';

type Names = Pick<ClauseFile, 'names' | 'displayNames' | 'areNamesListed' | 'nameComments' | 'nameLints'>;

export function readNames(
  source: Source,
  annotations: Annotations,
  file: Contents & Pick<ClauseFile, 'format'>,
  findings: Findings,
): Names {
  const { labels, displayLabels } = annotations;
  const { variableCount } = file;
  const isVariable = ({ number }: Label): boolean => number >= 1 && number <= variableCount;
  if (file.format === 'dnf') {
    const names = new Map<number, string>();
    const displayNames = chooseDisplayNames(displayLabels.filter(isVariable), names, variableCount);
    return { names, displayNames, areNamesListed: false, nameComments: packNameComments([]), nameLints: [] };
  }
  const keys = chooseNames(labels, file);
  const listed = displayLabels.some(isVariable) ? [] : listedLabels(annotations, file);
  const listedOffsets = new Set(listed.map(({ offset }) => offset));
  const isPlain = ({ offset }: Label): boolean => !listedOffsets.has(offset);
  const plain = listed.length > 0 ? withOnly(keys, isPlain) : keys;
  const shown = [...displayLabels, ...listed.filter(({ number }) => !plain.names.has(number))].filter(
    isVariable,
  );
  const displayNames = chooseDisplayNames(shown, plain.names, variableCount);
  const taken = shown.length > 0 ? [...plain.taken, ...shown].sort(byOffset) : plain.taken;
  const outside = [labels, displayLabels, listed].flatMap((list) =>
    list.filter((label) => !isVariable(label) && (list === listed || isPlain(label))),
  );
  const naming = { ...plain, names: displayNames ?? keys.names, taken, outside: outside.sort(byOffset) };
  const nameOfZero = findNameOfZero(source, naming, file);
  if (nameOfZero) findings.add(nameOfZero);
  return {
    names: keys.names,
    displayNames,
    areNamesListed: listed.length > 0,
    nameComments: packNameComments(taken),
    nameLints: findNameLints(source, naming, file),
  };
}

/** `c 1 -> a` has always given the key `-> a`. That key stays, but it must not overrule the listed name `a`. */
function withOnly(choice: Choice, isKept: (label: Label) => boolean): Choice {
  const taken = choice.taken.filter(isKept);
  const numbers = new Set(taken.map(({ number }) => number));
  return {
    names: new Map([...choice.names].filter(([number]) => numbers.has(number))),
    taken,
    headings: choice.headings.filter(isKept),
    prose: choice.prose.filter(isKept),
  };
}

function byOffset(a: Label, b: Label): number {
  return a.offset - b.offset;
}
