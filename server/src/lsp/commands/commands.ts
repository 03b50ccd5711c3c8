/** `workspace/executeCommand`, for any editor. Each command returns its result, and shows it if the client will not. */
import type { ExecuteCommandHandler } from 'langium/lsp';
import {
  CancellationToken,
  type Connection,
  ErrorCodes,
  ResponseError,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import { keyColumns } from '../../output/models/columns.js';
import { listingNote, verdictLines } from '../../output/models/notes.js';
import { solveJson } from '../../output/models/solution.js';
import { expandedText } from '../../output/problems/expanded.js';
import { limitWarning, rewritingFormats } from '../../output/problems/rewritten.js';
import { normalForms } from '../../output/problems/simplified.js';
import {
  rewriteCommand,
  type RewritingArguments,
  serverCommands,
  type SolveArguments,
  type SolveJson,
} from '../../protocol.js';
import * as ask from '../../questions/ask.js';
import type { SearchState } from '../../questions/search.js';
import type { SolveRequest } from '../../questions/solve.js';
import { SatlensError } from '../../text/errors.js';
import { listed } from '../../text/wording.js';
import type { Client } from '../client-profile.js';
import { search } from '../knowledge/searching.js';
import type { Studied } from '../knowledge/store.js';
import type { Problems } from '../problems.js';
import { reasonInEditor, respond } from '../requests.js';
import type { Rewriter } from '../rewriting/command.js';
import type { SettingsProvider } from '../settings.js';
import { PlainEditor } from './plain-editor.js';
import { cnfPreview, cnfWriter, expansionPreview } from './previews.js';
import { applyEditCommand, commandsOfServer, type ServerCommandId } from './table.js';

const MOST_MODELS = 1000;
const MOST_VALUES = 1_000_000;
const LONGEST_MESSAGE = 2000;
const MOST_MESSAGE_MODELS = 10;

type Report = (progress: string) => void;
type Work = (
  studied: Studied,
  options: SolveArguments,
  signal: AbortSignal,
  report: Report,
) => Promise<unknown>;

type Handler = (args: unknown[], token: CancellationToken) => Promise<unknown>;

export class Commands implements ExecuteCommandHandler {
  constructor(
    private readonly connection: Connection,
    private readonly client: Client,
    private readonly problems: Problems,
    private readonly settings: SettingsProvider,
    private readonly rewriter: Rewriter,
  ) {}

  get commands(): string[] {
    return commandsOfServer(this.client.profile);
  }

  /** Absent if the client shows results itself. */
  private get editor(): PlainEditor | undefined {
    const { profile } = this.client;
    return profile.hasPanel ? undefined : new PlainEditor(this.connection, profile);
  }

  async executeCommand(name: string, args: unknown[], token = CancellationToken.None): Promise<unknown> {
    if (Object.hasOwn(this.handlers, name)) return this.handlers[name as ServerCommandId](args, token);
    // A lens that is only a label has this command, and some editors send it.
    if (name === '') return null;
    throw new ResponseError(
      ErrorCodes.InvalidParams,
      `There is no command '${name}'. The commands are ${listed(this.commands)}.`,
    );
  }

  private readonly handlers: Record<ServerCommandId, Handler> = {
    [serverCommands.solve]: this.onProblem((studied, options, signal, report) =>
      this.solve(studied, options, { signal }, report),
    ),
    [serverCommands.allModels]: this.onProblem((studied, options, signal, report) => {
      const limit = Math.min(MOST_MODELS, Math.ceil(MOST_VALUES / keyColumns(studied.problem, true).count));
      return this.solve(studied, options, { signal, limit }, report);
    }),
    [serverCommands.showCnf]: this.onProblem(async ({ problem }, _, signal) => {
      const style = { encoding: 'classic', format: 'text', helpers: true } as const;
      const { text } = await cnfWriter(problem, style, { signal, timeLimit: this.settings.timeLimit });
      await this.editor?.showDocument(problem.source, 'cnf', text());
      return cnfPreview(text(), style);
    }),
    [serverCommands.showExpansion]: this.onProblem(async ({ problem }) => {
      await this.editor?.showDocument(problem.source, 'expansion', expandedText(problem));
      return expansionPreview(problem);
    }),
    [serverCommands.showRewriting]: this.onProblem(
      async ({ problem }, { to = 'cnf' }: RewritingArguments, signal) => {
        if (!normalForms.includes(to)) throw new SatlensError(`'to' is one of ${listed(normalForms)}.`);
        const rewriting = await ask.rewrite(problem, {
          form: to,
          signal,
          timeLimit: this.settings.timeLimit,
        });
        await this.editor?.showDocument(problem.source, 'rewriting', rewritingFormats.text(rewriting));
        const warning = limitWarning(rewriting);
        if (warning) this.editor?.say(warning);
        return rewriting;
      },
    ),
    [rewriteCommand]: (args, token) => this.rewrite(args, token),
    [applyEditCommand]: ([edit]) => this.connection.workspace.applyEdit({ edit: edit as WorkspaceEdit }),
  };

  private onProblem(work: Work): Handler {
    return (args, token) => this.execute(args, token, work);
  }

  private execute([uri, given]: unknown[], token: CancellationToken, work: Work): Promise<unknown> {
    const options = (given ?? {}) as SolveArguments;
    return respond(this.connection, token, this.settings, async (cancel) => {
      if (typeof uri !== 'string')
        throw new SatlensError("The command takes a document's URI as its first argument.");
      using progress = this.showProgress(cancel, 'solving');
      return await this.problems.tiedTo(uri, cancel, async () =>
        work(
          await this.problems.studiedAt(uri, cancel.signal, options.range),
          options,
          cancel.signal,
          progress.report,
        ),
      );
    });
  }

  private rewrite(args: unknown[], token: CancellationToken): Promise<null> {
    return respond(this.connection, token, this.settings, async (cancel) => {
      using _progress = this.showProgress(cancel, 'rewriting');
      return await this.rewriter.execute(args, cancel.signal);
    });
  }

  /** The work does not wait for the client, which may refuse to show progress. */
  private showProgress(cancel: AbortController, doing: string): Disposable & { report: Report } {
    const shown = this.connection.window.createWorkDoneProgress().then(
      (progress) => {
        progress.token.onCancellationRequested(() => cancel.abort());
        progress.begin('satlens', undefined, doing, true);
        return progress;
      },
      () => undefined,
    );
    return {
      report: (text) => void shown.then((progress) => progress?.report(text)),
      [Symbol.dispose]: () => void shown.then((progress) => progress?.done()),
    };
  }

  private async solve(
    { problem, store }: Studied,
    { solver, ignoreObjectives }: SolveArguments,
    request: SolveRequest,
    report: Report,
  ): Promise<SolveJson> {
    const solution = await search(
      store,
      { problem },
      { ...this.settings.solveRequest(solver), ignoreObjectives, ...request, onProgress: report },
    );
    const json = solveJson(solution);
    if (this.editor) await showModels(this.editor, solution, json);
    return json;
  }
}

async function showModels(editor: PlainEditor, search: SearchState, { models }: SolveJson): Promise<void> {
  const note = search.reason
    ? reasonInEditor(search.reason)
    : search.goal !== 'one' && search.found > 0
      ? listingNote(search)
      : search.isVerified
        ? 'verified'
        : '';
  const verdict = [verdictLines(search).join(', '), note].filter(Boolean).join(': ');
  const lines = models.map((model) =>
    listed(
      Object.entries(model).map(([name, value]) => `${name} = ${value}`),
      Infinity,
    ),
  );
  const text = [verdict, ...lines].join('\n');
  const isShort = lines.length <= MOST_MESSAGE_MODELS && text.length <= LONGEST_MESSAGE;
  editor.say(isShort ? text : verdict);
  if (!isShort) await editor.showDocument(search.problem.source, 'models', [`${text}\n`]);
}
