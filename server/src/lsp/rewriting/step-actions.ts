/** The actions that show how a passage reaches a normal form. They leave the text as it is. */
import { type CodeAction, CodeActionKind } from 'vscode-languageserver';
import type { FormulaFile } from '../../language/formula-file.js';
import { statementsOf } from '../../language/syntax/nodes.js';
import { tokenSpan } from '../../language/syntax/tokens.js';
import { normalForms } from '../../output/problems/simplified.js';
import { type RewritingArguments, serverCommands } from '../../protocol.js';
import type { Snapshot } from '../documents/snapshot.js';
import type { Passage } from './passage.js';

function isWholeFile(file: FormulaFile, { statement, first, last }: Passage): boolean {
  if (statement.$type !== 'Constraint' || first !== statement.first || last !== statement.last) return false;
  for (const { index } of statementsOf(file)) if (index !== statement.index) return false;
  return true;
}

export function stepActions(snapshot: Snapshot, file: FormulaFile, passage: Passage): CodeAction[] {
  // The panel follows the edits of a whole file, but not those of a selection.
  const range = isWholeFile(file, passage)
    ? undefined
    : snapshot.rangeOf(tokenSpan(file.tokens, passage.first, passage.last));
  return normalForms.map((to) => {
    const title = `Show the steps to ${to.toUpperCase()}`;
    const given: RewritingArguments = { to, range };
    const command = {
      title,
      command: serverCommands.showRewriting,
      arguments: [snapshot.textDocument.uri, given],
    };
    return { title, kind: CodeActionKind.RefactorRewrite, command };
  });
}
