import type { CodeActionProvider } from 'langium/lsp';
import { type CodeAction, CodeActionKind, CodeActionTriggerKind, type Command } from 'vscode-languageserver';
import { tokensIn } from '../../language/editing/navigate.js';
import { hasExpansion } from '../../language/program.js';
import { hasErrors } from '../../language/read.js';
import { serverCommands, showClaimCommand, type SolveArguments } from '../../protocol.js';
import type { Fix } from '../../text/diagnostic.js';
import { lineBreakOf, type Span } from '../../text/source.js';
import type { ClientProfile } from '../client-profile.js';
import { applyEditCommand, canRun } from '../commands/table.js';
import { Snapshot } from '../documents/snapshot.js';
import { literalAt } from '../documents/written-literals.js';
import { toLspDiagnostic } from '../features/diagnostics.js';
import { marksIn } from '../knowledge/views.js';
import { rewriteActions } from '../rewriting/command.js';
import { extractDefinition } from './extract-definition.js';
import { inlineDefinition } from './inline-definition.js';
import { namingFixes } from './naming.js';

export const codeActionProvider: CodeActionProvider = {
  getCodeActions(document, { range, context }) {
    const snapshot = Snapshot.of(document);
    const span = snapshot.spanOf(range);
    const isWanted = ({ kind = '' }: CodeAction): boolean =>
      context.only?.some((only) => `${kind}.`.startsWith(only && `${only}.`)) ?? true;
    // What fits every line is not offered unasked. It would light the bulb everywhere, and that would tell nothing.
    const isAsked = context.triggerKind !== CodeActionTriggerKind.Automatic;
    const { client } = snapshot;
    const actions = [
      ...quickFixes(snapshot, span),
      ...counterexamples(snapshot, span),
      ...wholeCore(snapshot, span),
      ...(isAsked ? solverActions(snapshot, span, context.only === undefined) : []),
      ...refactorings(snapshot, span),
      ...(isAsked || span.start < span.end ? rewriteActions(snapshot, span) : []),
      ...(isAsked ? namingActions(snapshot, span) : []),
    ].filter(isWanted);
    return client.actions.areLiterals ? actions : actions.flatMap((action) => asCommand(client, action));
  },
};

function asCommand(client: ClientProfile, { title, edit, command }: CodeAction): Command[] {
  if (command) return [command];
  return canRun(client, applyEditCommand) ? [{ title, command: applyEditCommand, arguments: [edit] }] : [];
}

function editAction(snapshot: Snapshot, { title, edits }: Fix, kind: CodeActionKind): CodeAction {
  return { title, kind, edit: { changes: { [snapshot.textDocument.uri]: snapshot.textEdits(edits) } } };
}

/** Other files may rely on what is imported, so no fix changes that. */
function staysInDocument(snapshot: Snapshot, { edits }: Fix): boolean {
  return edits.every(({ start }) => snapshot.has(start));
}

function quickFixes(snapshot: Snapshot, { start, end }: Span): CodeAction[] {
  const offered = new Set<Fix>();
  return [...snapshot.findings, ...marksIn(snapshot)]
    .filter((found) => found.start <= end && found.end >= start)
    .flatMap((found) =>
      (found.fixes ?? [])
        .filter((fix) => !offered.has(fix) && offered.add(fix) && staysInDocument(snapshot, fix))
        .map((fix) => ({
          ...editAction(snapshot, fix, CodeActionKind.QuickFix),
          diagnostics: [toLspDiagnostic(snapshot, found)],
          isPreferred: snapshot.client.actions.canBePreferred ? found.fixes?.length === 1 : undefined,
        })),
    );
}

function counterexamples(snapshot: Snapshot, { start, end }: Span): CodeAction[] {
  const title = 'Show the counterexample';
  const mark = marksIn(snapshot).find(
    (found) => found.code === 'claim-fails' && found.start <= end && found.end >= start,
  );
  if (!mark || !canRun(snapshot.client, showClaimCommand)) return [];
  const index = snapshot.problem?.claims?.list.findIndex(({ span }) => span?.start === mark.start) ?? -1;
  if (!snapshot.store.known.verdicts.get(index)?.model) return [];
  const command = { title, command: showClaimCommand, arguments: [snapshot.textDocument.uri, index] };
  return [{ title, kind: CodeActionKind.QuickFix, diagnostics: [toLspDiagnostic(snapshot, mark)], command }];
}

function wholeCore(snapshot: Snapshot, { start, end }: Span): CodeAction[] {
  const title = 'Show all that clashes in the panel';
  const mark = marksIn(snapshot).find(
    (found) => found.code === 'unsatisfiable' && found.start <= end && found.end >= start,
  );
  if (!mark || !snapshot.client.hasPanel) return [];
  const command = { title, command: serverCommands.solve, arguments: [snapshot.textDocument.uri] };
  return [{ title, kind: CodeActionKind.QuickFix, diagnostics: [toLspDiagnostic(snapshot, mark)], command }];
}

function refactorings(snapshot: Snapshot, span: Span): CodeAction[] {
  const file = snapshot.formulaFile;
  if (!file) return [];
  const extract = extractDefinition(file, span, lineBreakOf(snapshot.source));
  const inline = inlineDefinition(file, span.start);
  return [
    ...(extract ? [editAction(snapshot, extract, CodeActionKind.RefactorExtract)] : []),
    ...(inline && staysInDocument(snapshot, inline)
      ? [editAction(snapshot, inline, CodeActionKind.RefactorInline)]
      : []),
  ];
}

function namingActions(snapshot: Snapshot, span: Span): CodeAction[] {
  const file = snapshot.clauseFile;
  if (!file || hasErrors(file)) return [];
  const written = literalAt(snapshot, file, span.start);
  return namingFixes(snapshot.source, file, written && Math.abs(written.literal)).map((fix) =>
    editAction(snapshot, fix, CodeActionKind.RefactorRewrite),
  );
}

function solverActions(snapshot: Snapshot, span: Span, isForAllKinds: boolean): CodeAction[] {
  const { formulaFile, file } = snapshot;
  const isSound = !hasErrors(file);
  const action = (title: string, command: string, ...options: SolveArguments[]): CodeAction => ({
    title,
    command: { title, command, arguments: [snapshot.textDocument.uri, ...options] },
  });
  // VS Code orders its menu by kind, and only this kind comes before the rewritings. It is not given if fixes are asked for.
  const leading = (each: CodeAction): CodeAction =>
    isForAllKinds ? { ...each, kind: CodeActionKind.QuickFix } : each;
  const hasSelection = formulaFile && tokensIn(formulaFile, span);
  return [
    ...(isSound ? [leading(action('Solve formula', serverCommands.solve))] : []),
    ...(hasSelection
      ? [leading(action('Solve the selection', serverCommands.solve, { range: snapshot.rangeOf(span) }))]
      : []),
    ...(isSound ? [action('List all models', serverCommands.allModels)] : []),
    ...(isSound && (formulaFile || file.format === 'dnf')
      ? [action('Show CNF', serverCommands.showCnf)]
      : []),
    ...(isSound && formulaFile && hasExpansion(formulaFile)
      ? [action('Show expansion', serverCommands.showExpansion)]
      : []),
  ];
}
