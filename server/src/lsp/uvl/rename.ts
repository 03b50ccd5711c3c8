/** Renames a feature in every file that names it. */
import { spelledAnywhere } from '../../formula/spelling.js';
import { replaceOperand } from '../../language/editing/statement-edits.js';
import { globalNamed } from '../../language/meaning/symbols.js';
import { hasErrors } from '../../language/read.js';
import { nameOf, spelledInUvl } from '../../language/uvl/names.js';
import { replace, type Edit } from '../../text/diagnostic.js';
import { textOf } from '../../text/source.js';
import type { FeatureUsage } from './usages.js';

/** The feature's own name, without the imports that lead to it. */
export function ownNameOf({ snapshot, places: [{ start, end }] }: FeatureUsage): string {
  return nameOf(textOf(snapshot.jointSource, start, end));
}

/** The edits of one problem, or why there can be none. */
export function renamingOfFeature(usage: FeatureUsage, old: string, typed: string): readonly Edit[] | string {
  const { snapshot, names, places } = usage;
  const { uvlFile, formulaFile, source } = snapshot;
  const own = typed
    .trim()
    .replace(/^"(.*)"$/, '$1')
    .normalize('NFC');
  if (own === '' || /["\r\n]/.test(own))
    return 'A name must be on one line, and can be neither empty nor have a quote in it.';
  if (uvlFile && hasErrors(uvlFile))
    return `${source.name} has errors, so a line that names the feature could be missed. Fix them first.`;
  const renamed = (name: string): string => name.slice(0, name.length - old.length) + own;
  const isTaken = (name: string): boolean =>
    formulaFile
      ? globalNamed(formulaFile.symbols, name) !== undefined
      : [...(uvlFile?.variables.names.values() ?? [])].includes(name);
  const taken = own === old ? undefined : names.map(renamed).find(isTaken);
  if (taken)
    return `'${taken}' is in use in ${source.name}, and renaming would merge the two. Choose another name.`;
  return places.map((place) =>
    formulaFile
      ? replaceOperand(formulaFile.tokens.text, place, spelledAnywhere(renamed(place.name)))
      : replace(place, spelledInUvl(own)),
  );
}
