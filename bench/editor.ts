/** The language server: on a large file, after a pause in typing, and during a hard analysis. */
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { PAUSE_MILLISECONDS } from '../server/src/lsp/documents/snapshot.js';
import { rules, type Inputs } from './inputs.js';
import { bareNode, cadicalReading, satlensOutput, processTrial, race } from './processes.js';
import { percentile } from './statistics.js';
import { memory, printAgainstPeer, printPeerHeading, printRow } from './tables.js';
import { editorTrial, typeAtStart, type Scenario } from './timed-editor.js';
import { secondsOf, takeTurns } from './trials.js';

const ROUNDS = 3;

/** The 95th percentile of many runs, with a rest after each. */
async function slowRun(
  runs: number,
  restMilliseconds: number,
  work: (run: number) => Promise<unknown>,
): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run < runs; run++) {
    times.push(await secondsOf(() => work(run)));
    await sleep(restMilliseconds);
  }
  return percentile(times, 0.95);
}

async function largeDimacs(inputs: Inputs): Promise<void> {
  const path = inputs.generate('planted', { variables: 120_000, clauses: 470_000 });
  const text = readFileSync(path, 'utf8');
  const diagnostics = editorTrial('first diagnostics of a 10 MB .cnf', {}, (editor) =>
    secondsOf(() => editor.nextDiagnostics(editor.open('dimacs', text))),
  );
  const verdict = editorTrial('first verdict of a 10 MB .cnf', {}, (editor) =>
    secondsOf(() => (editor.open('dimacs', text), editor.nextVerdict(/satisfiable|undecided/))),
  );
  const [diagnosed, analysed, cadical] = await takeTurns(
    [diagnostics, verdict, processTrial(cadicalReading(path))],
    ROUNDS,
  );
  printAgainstPeer(`${diagnostics.name} (cadical)`, [diagnosed, cadical]);
  printRow('  with the solver at work on it', '', '', '', memory(analysed.megabytes));
}

/** `lineFor` gives the line that each edit adds. */
export async function pauseToVerdict(
  work: string,
  text: string,
  lineFor: (edit: number) => string,
  verdict = /^satisfiable/,
): Promise<void> {
  const trial = editorTrial(`pause to verdict, ${work}`, {}, async (editor) => {
    const document = editor.open('bool', text);
    await editor.nextVerdict(verdict);
    const seconds = await slowRun(40, 300, (edit) => {
      typeAtStart(document, lineFor(edit));
      return editor.nextVerdict(verdict);
    });
    // The analyses that follow the verdict count towards the peak.
    await sleep(2500);
    return seconds - PAUSE_MILLISECONDS / 1000;
  });
  const [ours] = await takeTurns([trial], ROUNDS);
  printAgainstPeer(`${trial.name} (node -e 0)`, [ours, ...(await race([bareNode], 21))]);
}

export async function editor(inputs: Inputs): Promise<void> {
  printPeerHeading('(peer)');
  await largeDimacs(inputs);
  await pauseToVerdict('1,000 rules', rules(1000).join('\n'), (edit) => `x${edit} or x${edit + 1}\n`);
}

export async function busyEditor(inputs: Inputs): Promise<void> {
  const hard = satlensOutput('cnf', '--format=text', inputs.generate('pigeonhole', { size: 12 }));
  printPeerHeading('idle');
  for (const what of ['hover', 'completion']) {
    const asking: Scenario = async (editor) => {
      const document = editor.open('bool', hard);
      const ask = (run: number): Promise<unknown> =>
        document.ask(what, { position: { line: run % 13, character: 16 } });
      await slowRun(100, 10, ask);
      return slowRun(300, 10, ask);
    };
    const busy = editorTrial(`${what} during a hard analysis`, { analysis: { timeLimit: 600 } }, asking);
    const idle = editorTrial(`${what} when idle`, { analysis: { run: 'off' } }, asking);
    printAgainstPeer(busy.name, await takeTurns([busy, idle], ROUNDS));
  }
}
