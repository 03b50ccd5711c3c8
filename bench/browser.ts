/** The web extension's server in Chromium, against the same server in Node. */
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { startInBrowser } from '../scripts/lsp/browser-server.js';
import type { Server } from '../scripts/lsp/client.js';
import { startInNode } from '../scripts/lsp/node-server.js';
import { root } from '../scripts/run.js';
import { PAUSE_MILLISECONDS } from '../server/src/lsp/documents/snapshot.js';
import { serverCommands } from '../server/src/protocol.js';
import { secondsOf } from './editor.js';
import type { Inputs } from './inputs.js';
import { percentile, printRow, ratio, time } from './measure.js';
import { TimedEditor, typeAtStart } from './timed-editor.js';

const ROUNDS = 5;
const EDITS = 15;
const SOLVED = /^satisfiable · 1 model/;

/** Each round has a new server in each host, and the hosts take turns. */
async function compare(
  work: string,
  analysis: object,
  secondsIn: (editor: TimedEditor<Server>) => Promise<number>,
): Promise<void> {
  const times: number[][] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    for (const [i, start] of [startInBrowser, startInNode].entries()) {
      await using editor = await TimedEditor.on<Server>(await start(), analysis);
      // Chromium goes on starting for a while.
      await sleep(500);
      times[i].push(await secondsIn(editor));
    }
  }
  const [browser, node] = times.map((each) => percentile(each, 0.5));
  printRow(work, time(browser), time(node), ratio(browser, node));
}

export async function browser(inputs: Inputs): Promise<void> {
  printRow('', 'Chromium', 'Node', 'ratio');
  const sudoku = readFileSync(join(root, 'examples', 'sudoku.bool'), 'utf8');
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
