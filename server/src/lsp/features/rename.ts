/** Renames a variable or a definition, with quotes if the new name needs them. */
import type { RenameProvider } from 'langium/lsp';
import { LSPErrorCodes, ResponseError } from 'vscode-languageserver';
import { isHelperName, unquoted } from '../../formula/spelling.js';
import { renameEdits, reservedNameMessage } from '../../language/meaning/names.js';
import type { Symbols } from '../../language/meaning/symbols.js';
import { nameAt } from '../../language/navigate.js';
import { tokenSpan } from '../../language/syntax/tokens.js';
import { Snapshot } from '../snapshot.js';

export const renameProvider: RenameProvider = {
  prepareRename(document, { position }) {
    const snapshot = Snapshot.of(document);
    const file = snapshot.formulaFile;
    const name = file && nameAt(file, snapshot.offsetAt(position));
    return file && name && snapshot.rangeOf(tokenSpan(file.tokens, name.token));
  },

  rename(document, { position, newName: typed }) {
    const snapshot = Snapshot.of(document);
    const file = snapshot.formulaFile;
    const old = file && nameAt(file, snapshot.offsetAt(position));
    if (!file || !old) return undefined;
    const name = (/^".*"$/.test(typed.trim()) ? unquoted(typed.trim()) : typed.trim()).normalize('NFC');
    const objection = objectionTo(name, file.symbols, old.symbol);
    if (objection) throw new ResponseError(LSPErrorCodes.RequestFailed, objection);
    return {
      changes: {
        [snapshot.textDocument.uri]: snapshot.textEdits(renameEdits(file, file.symbols, old.symbol, name)),
      },
    };
  },
};

function objectionTo(name: string, { names }: Symbols, symbol: number): string | undefined {
  if (name === '' || /[\r\n]/.test(name)) return 'A name must be on one line, and not empty.';
  if (isHelperName(name)) return reservedNameMessage(name, name.replace('phi', 'phi_'));
  if (name !== names[symbol] && names.includes(name))
    return `'${name}' is in use, and renaming would merge the two. Choose another name.`;
  return undefined;
}
