/** `workspace/executeCommand`, for any editor. Each command returns its result, and shows it if the client will not. */
import { AbstractExecuteCommandHandler, type ExecuteCommandAcceptor } from 'langium/lsp';
import {
  CancellationToken,
  type Connection,
  ErrorCodes,
  ResponseError,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import { keyColumns } from '../../output/models/columns.js';
import { listingNote, verdictLines } from '../../output/models/formats.js';
import { solveJson } from '../../output/models/solution.js';
import { expandedText } from '../../output/problems/expanded.js';
import { rewriteCommand, serverCommands, type SolveArguments, type SolveJson } from '../../protocol.js';
import * as ask from '../../questions/ask.js';
import type { Search, SearchState } from '../../questions/search.js';
import { SatlensError } from '../../text/errors.js';
import { listed } from '../../text/wording.js';
import type { Client } from '../client-profile.js';
import type { Store, Studied } from '../knowledge/store.js';
import { runToBest } from '../objectives/searching.js';
import { reasonInEditor, respond } from '../requests.js';
import type { Rewriter } from '../rewriting/command.js';
import type { Runs } from '../runs.js';
import type { SettingsProvider } from '../settings.js';
import { APPLY_EDIT_COMMAND } from '../wire/capabilities.js';
import { PlainEditor } from './plain-editor.js';
import { cnfPreview, cnfWriter, expansionPreview } from './previews.js';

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

export class Commands extends AbstractExecuteCommandHandler {
  constructor(
    private readonly connection: Connection,
    private readonly client: Client,
    private readonly runs: Runs,
    private readonly settings: SettingsProvider,
    private readonly rewriter: Rewriter,
  ) {
    super();
  }

  /** Absent if the client shows results itself. */
  private get editor(): PlainEditor | undefined {
    const { profile } = this.client;
    return profile.hasPanel ? undefined : new PlainEditor(this.connection, profile);
  }

  override async executeCommand(name: string, args: unknown[], token?: CancellationToken): Promise<unknown> {
    if (this.commands.includes(name)) return super.executeCommand(name, args, token);
    if (name === APPLY_EDIT_COMMAND)
      return this.connection.workspace.applyEdit({ edit: args[0] as WorkspaceEdit });
    if (name === rewriteCommand) return this.rewrite(args, token);
    // A lens that is only a label has this command, and some editors send it.
    if (name === '') return null;
    throw new ResponseError(
      ErrorCodes.InvalidParams,
      `There is no command '${name}'. The commands are ${listed(this.commands)}.`,
    );
  }

  override registerCommands(accept: ExecuteCommandAcceptor): void {
    const register = (command: string, work: Work): void =>
      accept(command, (args, token) => this.execute(args, token, work));
    register(serverCommands.solve, ({ problem, store }, { solver, ignoreObjectives }, signal, report) =>
      this.search(
        store,
        ask.solve({ problem }, { ...this.settings.solveRequest(solver), ignoreObjectives, signal }),
        report,
      ),
    );
    register(serverCommands.allModels, ({ problem, store }, { solver, ignoreObjectives }, signal, report) => {
      const limit = Math.min(MOST_MODELS, Math.ceil(MOST_VALUES / keyColumns(problem, true).count));
      return this.search(
        store,
        ask.solve(
          { problem },
          {
            ...this.settings.solveRequest(solver),
            ignoreObjectives,
            signal,
            limit,
          },
        ),
        report,
      );
    });
    register(serverCommands.showCnf, async ({ problem }, _, signal) => {
      const style = { encoding: 'classic', format: 'text', helpers: true } as const;
      const { text } = await cnfWriter(problem, style, { signal, timeLimit: this.settings.timeLimit });
      await this.editor?.showDocument(problem.source, 'cnf', text());
      return cnfPreview(text(), style);
    });
    register(serverCommands.showExpansion, async ({ problem }) => {
      await this.editor?.showDocument(problem.source, 'expansion', expandedText(problem));
      return expansionPreview(problem);
    });
  }

  private execute([uri, given]: unknown[], token: CancellationToken, work: Work): Promise<unknown> {
    const options = (given ?? {}) as SolveArguments;
    return respond(this.connection, token, this.settings, async (cancel) => {
      if (typeof uri !== 'string')
        throw new SatlensError("The command takes a document's URI as its first argument.");
      using progress = this.showProgress(cancel, 'solving');
      return await this.runs.tiedTo(uri, cancel, async () =>
        work(
          await this.runs.studiedAt(uri, cancel.signal, options.range),
          options,
          cancel.signal,
          progress.report,
        ),
      );
    });
  }

  private rewrite(args: unknown[], token = CancellationToken.None): Promise<null> {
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

  private async search(store: Store, search: Search, report: Report): Promise<SolveJson> {
    const solution = await runToBest(store, search, report);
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
