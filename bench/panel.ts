/** The results panel: from a pin to what it shows, paging through models, and scrolling through one. */
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { showPanel } from '../scripts/lsp/panel-page.js';
import { firstIn, panelOn } from '../scripts/lsp/panel.js';
import { root } from '../scripts/run.js';
import { PAUSE_MILLISECONDS } from '../server/src/lsp/documents/snapshot.js';
import type { Run } from '../server/src/protocol.js';
import { baseline } from './builds.js';
import type { Inputs } from './inputs.js';
import { percentile } from './statistics.js';
import { printAgainstPeer, printPeerHeading } from './tables.js';
import { editorTrial, type Scenario, typeAtStart } from './timed-editor.js';
import { secondsOf, takeTurns } from './trials.js';

const ROUNDS = 3;
const REPEATS = 15;
const REST_MILLISECONDS = 400;
const PAGE_ROWS = 100;

/** The median time of some work, with a rest before each time. */
async function medianSeconds(work: (time: number) => Promise<unknown>): Promise<number> {
  const times: number[] = [];
  for (let time = 0; time < REPEATS; time++) {
    await sleep(REST_MILLISECONDS);
    times.push(await secondsOf(() => work(time)));
  }
  return percentile(times, 0.5);
}

const toVerdict =
  (language: string, text: string): Scenario =>
  async (editor) => {
    const document = editor.open(language, text);
    await editor.nextVerdict(/^satisfiable/);
    const edit = (): Promise<unknown> => (typeAtStart(document, '\n'), editor.nextVerdict(/^satisfiable/));
    return (await medianSeconds(edit)) - PAUSE_MILLISECONDS / 1000;
  };

/** Each pin takes the place of the one before, and is on a variable that is open without pins, if there is one. */
const toStates =
  (language: string, text: string): Scenario =>
  async (editor) => {
    const panel = panelOn(editor);
    await panel.solve({ uri: editor.open(language, text).uri, options: {} }, { tab: 'explore' });
    const { values } = await firstIn(panel, ({ answers }) => answers.states.result);
    const names = panel.state.run?.names ?? [];
    const wanted = values.includes('-') ? '-' : '1';
    const choices = names.filter((_, column) => values[column] === wanted);
    return medianSeconds((time) => {
      panel.setPins([[choices[(7 * time) % choices.length], true]]);
      return firstIn(panel, ({ answers }) => answers.states.result);
    });
  };

async function pinning(
  path: string,
  text = readFileSync(path, 'utf8'),
  name = basename(path),
): Promise<void> {
  const language = path.endsWith('.bool') ? 'bool' : 'dimacs';
  const pin = editorTrial(`pin to states, ${name}`, {}, toStates(language, text));
  const verdict = editorTrial(`edit to verdict, ${name}`, {}, toVerdict(language, text));
  printAgainstPeer(pin.name, await takeTurns([pin, verdict], ROUNDS));
}

/** The time of one page, after all before it. 0.2.0 finds the best models by itself, and takes no `best`. */
const toPage =
  (text: string, page: number): Scenario =>
  async (editor) => {
    const { id: run }: Run = await editor.request('satlens/open', { uri: editor.open('bool', text).uri });
    const { model, score } = await editor.request('satlens/solve', { run, pins: [], occasion: 'asked' });
    const listing = { run, pins: [], helpers: false, best: score && model, take: PAGE_ROWS };
    const times: number[] = [];
    for (let index = 0; index < page + 2; index++)
      times.push(
        await secondsOf(() => editor.request('satlens/models', { ...listing, skip: index * PAGE_ROWS })),
      );
    // That of the page and its neighbours, since one page alone is too quick to time.
    return percentile(times.slice(Math.max(page - 2, 1)), 0.5);
  };

export async function paging(): Promise<void> {
  const queens = readFileSync(join(root, 'examples', 'queens-by-hand.bool'), 'utf8').replace(
    /let n = \d+/,
    'let n = 12',
  );
  // Few assignments are as good as the best, and proving which is the best takes far longer than a page.
  const cover = `var x[1..60], y[1..14]\nforall i in 1..60: x[i] or x[i mod 60 + 1]\nminimize(((7 * i) mod 11 + 1) * x[i] for i in 1..60)`;
  printPeerHeading('2nd page');
  for (const [name, text] of [
    ['12 queens', queens],
    ['best covers', cover],
  ]) {
    const trials = [100, 2].map((page) =>
      editorTrial(`page ${page}, ${name}`, { analysis: { run: 'off' } }, toPage(text, page)),
    );
    printAgainstPeer(trials[0].name, await takeTurns(trials, ROUNDS));
  }
}

/** The longest frame while a model is scrolled from its top to its end, a jump in each frame. */
const toFrame =
  (variables: number): Scenario =>
  async (editor) => {
    const units = Array.from({ length: variables }, (_, i) => `${i % 3 ? -1 - i : 1 + i} 0\n`).join('');
    await using shown = await showPanel(
      editor,
      editor.open('dimacs', `p cnf ${variables} ${variables}\n${units}`).uri,
    );
    await shown.page.getByText('1 model', { exact: true }).waitFor();
    await sleep(REST_MILLISECONDS);
    return await shown.page.getByRole('region', { name: 'Values' }).evaluate(async (list) => {
      let longest = 0;
      for (let frame = 0; frame <= 200; frame++) {
        const started = performance.now();
        list.scrollTop = (frame / 200) * list.scrollHeight;
        await new Promise(requestAnimationFrame);
        longest = Math.max(longest, performance.now() - started);
      }
      return longest / 1000;
    });
  };

export async function panel(inputs: Inputs): Promise<void> {
  if (baseline())
    return console.log("  An older build has another panel. 'configuring' and 'paging' compare with it.");
  const sudoku = join(root, 'test', 'one-hot', 'sudoku.bool');
  printPeerHeading('verdict');
  await pinning(sudoku);
  await pinning(sudoku, readFileSync(sudoku, 'utf8').replace(/^ *\([69],.*$/gm, ''), 'with 7 clues fewer');
  for (const path of inputs.real('feature-models', /^JHipster/)) await pinning(path);
  printPeerHeading('1,000');
  const trials = [100_000, 1000].map((count) =>
    editorTrial(
      `longest frame, ${count.toLocaleString('en')} variables`,
      { analysis: { run: 'off' } },
      toFrame(count),
    ),
  );
  printAgainstPeer(trials[0].name, await takeTurns(trials, ROUNDS));
}
