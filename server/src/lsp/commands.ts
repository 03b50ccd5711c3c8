/** `workspace/executeCommand`, for any editor. Each command returns its result, and shows it if the client will not. */
import { AbstractExecuteCommandHandler, type ExecuteCommandAcceptor } from 'langium/lsp';
import {
  MessageType,
  ShowMessageNotification,
  type CancellationToken,
  type Connection,
  type InitializeParams,
} from 'vscode-languageserver';
import type { Problem } from '../formula/problem.js';
import { Search } from '../jobs/search.js';
import { keyColumns } from '../output/columns.js';
import { listingNote } from '../output/model-formats.js';
import { solveJson } from '../output/solution.js';
import { statusWords } from '../output/verdicts.js';
import {
  serverCommands,
  type InitializationOptions,
  type SolveArguments,
  type SolveJson,
} from '../protocol.js';
import { SatlensError } from '../text/errors.js';
import { listed } from '../text/wording.js';
import { cnfPreview } from './file-requests.js';
import { reasonInEditor, respond } from './requests.js';
import type { Runs } from './runs.js';
import type { SettingsProvider } from './settings.js';

const MOST_MODELS = 1000;
const MOST_VALUES = 1_000_000;
const LONGEST_MESSAGE = 2000;

type Work = (problem: Problem, options: SolveArguments, signal: AbortSignal) => Promise<unknown> | string;

export class Commands extends AbstractExecuteCommandHandler {
  private hasPanel = false;

  constructor(
    private readonly connection: Connection,
    private readonly runs: Runs,
    private readonly settings: SettingsProvider,
  ) {
    super();
  }

  initialize({ initializationOptions }: InitializeParams): void {
    this.hasPanel = (initializationOptions as InitializationOptions | undefined)?.hasPanel === true;
  }

  override registerCommands(accept: ExecuteCommandAcceptor): void {
    const register = (command: string, work: Work): void =>
      accept(command, (args, token) => this.execute(args, token, work));
    register(serverCommands.solve, (problem, { solver }, signal) =>
      this.search(new Search(problem, { ...this.settings.searchOptions(solver), signal })),
    );
    register(serverCommands.allModels, (problem, { solver }, signal) => {
      const limit = Math.min(MOST_MODELS, Math.ceil(MOST_VALUES / keyColumns(problem, true).count));
      return this.search(
        new Search(problem, { ...this.settings.searchOptions(solver), signal, listing: { skip: 0, limit } }),
      );
    });
    register(serverCommands.showCnf, (problem) =>
      this.show(cnfPreview(problem, { encoding: 'classic', format: 'text' })),
    );
  }

  private execute([uri, given]: unknown[], token: CancellationToken, work: Work): Promise<unknown> {
    const options = (given ?? {}) as SolveArguments;
    return respond(token, async (cancel) => {
      if (typeof uri !== 'string')
        throw new SatlensError("The command takes a document's URI as its first argument.");
      const progress = await this.connection.window.createWorkDoneProgress();
      progress.token.onCancellationRequested(() => cancel.abort());
      progress.begin('satlens', undefined, 'solving', true);
      try {
        return await this.runs.tiedTo(uri, cancel, async () =>
          work(await this.runs.problemAt(uri, cancel.signal, options.range), options, cancel.signal),
        );
      } finally {
        progress.done();
      }
    });
  }

  private async search(search: Search): Promise<SolveJson> {
    const json = solveJson(search, await search.collect());
    const models = json.models.slice(0, 10).map((model) =>
      listed(
        Object.entries(model).map(([name, value]) => `${name} = ${value}`),
        30,
      ),
    );
    const note = search.reason
      ? reasonInEditor(search.reason)
      : search.options.listing && search.found > 0
        ? listingNote(search)
        : '';
    this.show([[statusWords[search.status], note].filter(Boolean).join(': '), ...models].join('\n'));
    return json;
  }

  private show(text: string): string {
    const message = text.length > LONGEST_MESSAGE ? `${text.slice(0, LONGEST_MESSAGE)}…` : text;
    if (!this.hasPanel)
      void this.connection.sendNotification(ShowMessageNotification.type, {
        type: MessageType.Info,
        message,
      });
    return text;
  }
}
