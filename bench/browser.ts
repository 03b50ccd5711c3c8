/** The web extension's server in Chromium, against the same server in Node. */
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { startInBrowser } from '../scripts/lsp/browser-server.js';
import { root } from '../scripts/run.js';
import { PAUSE_MILLISECONDS } from '../server/src/lsp/documents/snapshot.js';
import { serverCommands } from '../server/src/protocol.js';
import type { Inputs } from './inputs.js';
import { percentile } from './statistics.js';
import { printRow, ratio, time } from './tables.js';
import { editorTrial, typeAtStart, type Scenario } from './timed-editor.js';
import { secondsOf, takeTurns } from './trials.js';

const ROUNDS = 5;
const EDITS = 15;
const SOLVED = /^satisfiable · 1 model/;

async function compare(work: string, analysis: object, scenario: Scenario): Promise<void> {
  const settled: Scenario = async (editor) => {
    // Chromium goes on starting for a while.
    await sleep(500);
    return scenario(editor);
  };
  const [browser, node] = await takeTurns(
    [
      editorTrial(`${work}, in Chromium`, { analysis, start: startInBrowser }, settled),
      editorTrial(`${work}, in Node`, { analysis }, settled),
    ],
    ROUNDS,
  );
  printRow(work, time(browser.seconds), time(node.seconds), ratio(browser.seconds, node.seconds));
}

export async function browser(inputs: Inputs): Promise<void> {
  printRow('', 'Chromium', 'Node', 'ratio');
  const sudoku = readFileSync(join(root, 'test', 'one-hot', 'sudoku.bool'), 'utf8');
  await compare('Sudoku, from opening to the verdict', {}, (editor) =>
    secondsOf(() => (editor.open('bool', sudoku), editor.nextVerdict(SOLVED))),
  );
  await compare('Sudoku, from a pause to the verdict', {}, async (editor) => {
    const document = editor.open('bool', sudoku);
    await editor.nextVerdict(SOLVED);
    const times: number[] = [];
    while (times.length < EDITS) {
      await sleep(100);
      times.push(await secondsOf(() => (typeAtStart(document, '\n'), editor.nextVerdict(SOLVED))));
    }
    return percentile(times, 0.5) - PAUSE_MILLISECONDS / 1000;
  });
  for (const path of inputs.real('industrial', /^(bmc-ibm-13|manol-pipe-g6bi)\./)) {
    const text = readFileSync(path, 'utf8');
    await compare(`solve ${basename(path)}`, { run: 'off' }, (editor) =>
      secondsOf(() => editor.open('dimacs', text).execute(serverCommands.solve)),
    );
  }
}
