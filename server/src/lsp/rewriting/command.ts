/**
 * A rewriting is a command, and no edit that `codeAction/resolve` fills in: an editor may resolve an action that is
 * only looked at, and can then show neither its progress nor why there is no edit.
 */
import {
  type CodeAction,
  CodeActionKind,
  type Connection,
  MessageType,
  type Range,
  ShowMessageNotification,
} from 'vscode-languageserver';
import { hasErrors } from '../../language/read.js';
import { rewriteCommand } from '../../protocol.js';
import type { Limits } from '../../questions/asking.js';
import { SIMPLIFYING_SECONDS } from '../../questions/simplify.js';
import { Interrupted } from '../../solvers/budget.js';
import { SatlensError } from '../../text/errors.js';
import type { Span } from '../../text/source.js';
import { canRun } from '../commands/table.js';
import type { Documents } from '../documents/documents.js';
import type { Snapshot } from '../documents/snapshot.js';
import { passageAt } from './passage.js';
import { rewrite, rewritings, type Rewritten } from './rewrite.js';
import { stepActions } from './step-actions.js';

interface RewriteArguments {
  readonly title: string;
  readonly version: number;
  readonly range: Range;
}

const CHANGED = 'The text has changed, so nothing was rewritten. Choose the refactoring again.';

export function rewriteActions(snapshot: Snapshot, span: Span): CodeAction[] {
  const { formulaFile: file, version, textDocument } = snapshot;
  if (!canRun(snapshot.client, rewriteCommand)) return [];
  if (!file || snapshot.isLarge || hasErrors(file)) return [];
  const passage = passageAt(file, span);
  if (!passage) return [];
  const edits = rewritings.map(({ title }) => {
    const given: RewriteArguments = { title, version, range: snapshot.rangeOf(span) };
    const command = { title, command: rewriteCommand, arguments: [textDocument.uri, given] };
    return { title, kind: CodeActionKind.RefactorRewrite, command };
  });
  return [...edits, ...stepActions(snapshot, file, passage)];
}

async function attempt(
  snapshot: Snapshot,
  { title, range }: RewriteArguments,
  limits: Limits,
): Promise<Rewritten> {
  try {
    await snapshot.expand(limits);
    const { formulaFile: file, problem } = snapshot;
    const passage = file && passageAt(file, snapshot.spanOf(range));
    const rewriting = rewritings.find((each) => each.title === title);
    if (!passage || !problem || !rewriting)
      return { message: 'Select a formula, in a text without errors, and choose the refactoring again.' };
    return await rewrite({ file, problem, passage }, rewriting, limits);
  } catch (error) {
    if (error instanceof SatlensError) return { message: error.message };
    if (!(error instanceof Interrupted) || error.reason === 'crashed') throw error;
    return { message: `There is no result within ${SIMPLIFYING_SECONDS} seconds. Select a smaller part.` };
  }
}

export class Rewriter {
  constructor(
    private readonly connection: Connection,
    private readonly documents: Documents,
  ) {}

  async execute([uri, options]: unknown[], cancelled: AbortSignal): Promise<null> {
    const given = options as RewriteArguments | undefined;
    const snapshot = typeof uri === 'string' ? await this.documents.whenRead(uri) : undefined;
    if (!given || snapshot?.version !== given.version) return this.say(CHANGED);
    const signal = AbortSignal.any([cancelled, snapshot.signal]);
    const { edit, message } = await attempt(snapshot, given, { signal, timeLimit: SIMPLIFYING_SECONDS });
    if (signal.aborted) return cancelled.aborted ? null : this.say(CHANGED);
    if (edit) {
      const textDocument = { uri: snapshot.textDocument.uri, version: snapshot.version };
      const edits = snapshot.textEdits([edit]);
      // With the version, the client also refuses the edit if a change of its own is still on its way here.
      const { applied } = await this.connection.workspace.applyEdit({
        label: given.title,
        edit: snapshot.client.edits.haveVersions
          ? { documentChanges: [{ textDocument, edits }] }
          : { changes: { [textDocument.uri]: edits } },
      });
      if (!applied) return this.say('The editor did not take the edit. Choose the refactoring again.');
    }
    return message ? this.say(message) : null;
  }

  private say(message: string): null {
    void this.connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Info, message });
    return null;
  }
}
