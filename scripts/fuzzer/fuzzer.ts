/** Gives damaged texts to readers, in a process with caps on its time and memory. */
import { fork, type ChildProcess } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { Random } from '../../server/src/cnf/random.js';
import { root } from '../run.js';
import type { Caps, Outcome, Trial } from './child.js';
import { damaged } from './damage.js';

export interface Options {
  readonly seed: number;
  /** For each target. */
  readonly inputs: number;
  /** The names of the targets to run, if not all. */
  readonly only?: readonly string[];
  /** The module that exports `targets`. */
  readonly table?: string;
  readonly caps?: Partial<Caps>;
}

export interface Report {
  readonly target: string;
  readonly accepted: number;
  readonly refused: number;
  readonly faults: readonly { readonly text: string; readonly detail: string }[];
}

const CAPS: Caps = { cpuSeconds: 5, heapMegabytes: 512, totalMegabytes: 1500 };
/** More are likely to be the same one again, and each hang takes seconds. */
const MOST_FAULTS = 10;

/** Starts a process when there is none, so that the run goes on after a crash. */
class Child implements Disposable {
  private process?: ChildProcess;
  private errorOutput = '';

  constructor(
    private readonly script: string,
    private readonly caps: Caps,
  ) {}

  /** Returns the seeds of each target. */
  start(): Promise<Record<string, string[]>> {
    this.errorOutput = '';
    this.process = fork(this.script, {
      cwd: root,
      execArgv: [`--max-old-space-size=${this.caps.heapMegabytes}`],
      stdio: ['ignore', 'inherit', 'pipe', 'ipc'],
    });
    this.process.stderr?.on('data', (chunk) => (this.errorOutput += String(chunk)));
    return this.reply(this.process);
  }

  async run(trial: Trial): Promise<Outcome> {
    if (!this.process) await this.start();
    const child = this.process as ChildProcess;
    child.send(trial);
    return this.reply<Outcome>(child).catch(({ message }: Error) => ({ kind: 'fault', detail: message }));
  }

  private reply<Reply>(child: ChildProcess): Promise<Reply> {
    return new Promise((resolve, reject) => {
      const onClose = (): void => {
        this.process = undefined;
        reject(new Error(`The process died. ${this.errorOutput}`));
      };
      child.once('close', onClose).once('message', (reply) => {
        child.off('close', onClose);
        resolve(reply as Reply);
      });
    });
  }

  [Symbol.dispose](): void {
    this.process?.kill('SIGKILL');
  }
}

/** One bundle starts several times as fast as the sources do. */
async function bundle(table: string, caps: Caps, outfile: string): Promise<void> {
  const contents = `
    import { serve } from './child.js';
    import { targets } from ${JSON.stringify(table)};
    serve(targets, ${JSON.stringify(caps)});`;
  await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    outfile,
    bundle: true,
    platform: 'node',
    target: 'node20',
    mainFields: ['module', 'main'],
    // The engine finds the built worker and solvers beside this.
    define: { 'import.meta.url': JSON.stringify(pathToFileURL(join(root, 'dist/index.cjs'))) },
    logLevel: 'error',
  });
}

/** A target's inputs depend only on the seed and on its own seed texts. */
export async function* fuzz(options: Options): AsyncGenerator<Report> {
  const { seed, inputs, only, table = './targets.js' } = options;
  const caps = { ...CAPS, ...options.caps };
  const folder = mkdtempSync(join(tmpdir(), 'satlens-fuzz-'));
  using _folder = { [Symbol.dispose]: () => rmSync(folder, { recursive: true }) };
  const script = join(folder, 'child.cjs');
  await bundle(table, caps, script);
  using child = new Child(script, caps);
  const seeds = await child.start();
  for (const target of only ?? Object.keys(seeds)) {
    if (!Object.hasOwn(seeds, target))
      throw new Error(`There is no target '${target}'. The targets are ${Object.keys(seeds).join(', ')}.`);
    const random = new Random(seed);
    const counts = { accepted: 0, refused: 0 };
    const faults: Report['faults'][number][] = [];
    for (let i = 0; i < inputs && faults.length < MOST_FAULTS; i++) {
      const text = damaged(seeds[target], random);
      const { kind, detail = '' } = await child.run({ target, text });
      if (kind === 'fault') faults.push({ text, detail });
      else counts[kind]++;
    }
    yield { target, ...counts, faults };
  }
}
