import { type ConfigurationInitializedParams, DefaultConfigurationProvider } from 'langium';
import { type DidChangeConfigurationParams, Emitter, type InitializeParams } from 'vscode-languageserver';
import { analyses, type Analysis } from '../analysis/survey.js';
import { defaultSettings, type Settings } from '../protocol/settings.js';
import type { SolveRequest } from '../questions/solve.js';
import { isOneOf, provingSolverNames } from '../solvers/catalog.js';

const SECTION = 'satlens';

/** Those that are switched on. */
export function analysesIn({ core, count, forced, constant, redundant }: Settings['analysis']): Analysis[] {
  const switches: Record<Analysis, boolean> = {
    core,
    repair: core,
    anomalies: forced,
    causes: forced,
    count,
    forced,
    constant,
    redundant,
    impliers: redundant,
  };
  return analyses.filter((analysis) => switches[analysis]);
}

/** The defaults, with each value replaced by a given one of the same type. */
function merged<T extends object>(defaults: T, given: unknown): T {
  const entries = Object.entries(defaults).map(([key, fallback]: [string, unknown]) => {
    const value = (given as Record<string, unknown> | null | undefined)?.[key];
    if (typeof fallback === 'object') return [key, merged(fallback as object, value)];
    return [key, typeof value === typeof fallback ? value : fallback];
  });
  return Object.fromEntries(entries) as T;
}

/** Langium's provider has a section for each language. satlens has one for both. */
export class SettingsProvider extends DefaultConfigurationProvider {
  current: Settings = defaultSettings;
  private readonly changed = new Emitter<void>();
  readonly onAnalysisChange = this.changed.event;
  private fetch?: ConfigurationInitializedParams['fetchConfiguration'];
  private canRegister = false;
  /** The latest question to the client, until it is answered or the client sends newer settings. */
  private pulling?: Promise<void>;

  override initialize(params: InitializeParams): void {
    super.initialize(params);
    this.canRegister = params.capabilities.workspace?.didChangeConfiguration?.dynamicRegistration === true;
  }

  override async initialized({
    register,
    fetchConfiguration,
  }: ConfigurationInitializedParams): Promise<void> {
    // A client that refuses this can still send its settings.
    if (this.canRegister) Promise.resolve(register?.({ section: SECTION })).catch(() => {});
    if (this.workspaceConfig) this.fetch = fetchConfiguration;
    this.pull();
    this._ready.resolve();
    await this.pulling;
  }

  /** Resolves when `current` holds what the client has. */
  async upToDate(): Promise<void> {
    await this.ready;
    while (this.pulling) await this.pulling;
  }

  /** Some clients send the settings, and some only say that they have changed. */
  override updateConfiguration({ settings }: DidChangeConfigurationParams): void {
    const given = (settings as Record<string, unknown> | null | undefined)?.[SECTION];
    if (given) this.adopt(given);
    else this.pull();
  }

  /** For the commands and the panel. */
  get timeLimit(): number | undefined {
    return this.current.timeLimit > 0 ? this.current.timeLimit : undefined;
  }

  /** The solver that was asked for, or else the one that is set. `command` is the one in `solverCommand`. */
  solveRequest(solver?: string): SolveRequest {
    const { timeLimit, current } = this;
    const usesCommand = solver === 'command' || (solver === undefined && current.solverCommand.trim() !== '');
    if (usesCommand) return { solverCommand: current.solverCommand, timeLimit };
    const name = solver ?? current.solver;
    // The setting must not shut out the solvers that give no proof.
    return { solver: name, timeLimit, verify: current.verify && isOneOf(provingSolverNames, name) };
  }

  private pull(): void {
    const pulling = this.fetch?.([{ section: SECTION }])
      .catch(() => undefined)
      .then((sections: unknown) => {
        if (this.pulling === pulling) this.adopt(Array.isArray(sections) ? sections[0] : this.current);
      });
    this.pulling = pulling;
  }

  private adopt(given: unknown): void {
    this.pulling = undefined;
    const before = JSON.stringify(this.current.analysis);
    this.current = merged(defaultSettings, given);
    if (JSON.stringify(this.current.analysis) !== before) this.changed.fire();
  }
}
