/** The language server, timed from the editor's side of the connection. */
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { OpenDocument } from '../scripts/lsp/client.js';
import { startInNode } from '../scripts/lsp/node-server.js';
import { PAUSE_MILLISECONDS } from '../server/src/lsp/documents/snapshot.js';
import { rules, type Inputs } from './inputs.js';
import { TimedEditor, typeAtStart } from './timed-editor.js';
import {
  bareNode,
  cadicalReading,
  memory,
  outputOf,
  percentile,
  printAgainstPeer,
  printPeerHeading,
  printRow,
  race,
} from './measure.js';

export async function secondsOf(work: () => Promise<unknown>): Promise<number> {
  const started = performance.now();
  await work();
  return (performance.now() - started) / 1000;
}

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

async function firstDiagnostics(inputs: Inputs): Promise<void> {
  const path = inputs.generate('planted', { variables: 120_000, clauses: 470_000 });
  const text = readFileSync(path, 'utf8');
  await using client = await TimedEditor.on(startInNode());
  const seconds = await secondsOf(
    () => (client.open('dimacs', text), client.next('textDocument/publishDiagnostics')),
  );
  const megabytes = client.megabytes();
  await client.nextVerdict(/satisfiable|undecided/);
  const analysed = client.megabytes();
  await sleep(3000);
  printAgainstPeer('first diagnostics of a 10 MB .cnf (cadical)', [
    { seconds, megabytes },
    ...race([cadicalReading(path)], 5),
  ]);
  printRow('  with the solver at work on it', '', '', '', memory(analysed));
}

/** `lineFor` gives the line that each edit adds. */
export async function pauseToVerdict(
  work: string,
  text: string,
  lineFor: (edit: number) => string,
  verdict = /^satisfiable/,
): Promise<void> {
  await using client = await TimedEditor.on(startInNode());
  const document = client.open('bool', text);
  await client.nextVerdict(verdict);
  const seconds = await slowRun(40, 300, (edit) => {
    typeAtStart(document, lineFor(edit));
    return client.nextVerdict(verdict);
  });
  await sleep(2500);
  const ours = { seconds: seconds - PAUSE_MILLISECONDS / 1000, megabytes: client.megabytes() };
  printAgainstPeer(`pause to verdict, ${work} (node -e 0)`, [ours, ...race([bareNode], 21)]);
}

async function whileBusy(inputs: Inputs): Promise<void> {
  const hard = outputOf('cnf', '--format=text', inputs.generate('pigeonhole', { size: 12 }));
  await using idle = await TimedEditor.on(startInNode(), { run: 'off' });
  const atRest = idle.open('bool', hard);
  for (const what of ['hover', 'completion']) {
    const costIn = async (
      client: TimedEditor,
      document: OpenDocument,
    ): Promise<{ seconds: number; megabytes: number }> => {
      const ask = (run: number): Promise<unknown> =>
        document.ask(what, { position: { line: run % 13, character: 16 } });
      await slowRun(100, 10, ask);
      return { seconds: await slowRun(300, 10, ask), megabytes: client.megabytes() };
    };
    const baseline = await costIn(idle, atRest);
    await using busy = await TimedEditor.on(startInNode(), { timeLimit: 600 });
    const atWork = busy.open('bool', hard);
    printAgainstPeer(`${what} during a hard analysis (idle)`, [await costIn(busy, atWork), baseline]);
  }
}

export async function editor(inputs: Inputs): Promise<void> {
  printPeerHeading('(peer)');
  await firstDiagnostics(inputs);
  await pauseToVerdict('1,000 rules', rules(1000).join('\n'), (edit) => `x${edit} or x${edit + 1}\n`);
  await whileBusy(inputs);
}
