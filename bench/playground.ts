/** The playground in Chromium, from a key to the verdict on screen, against the desktop's server alone. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { launchChromium } from '../scripts/chromium.js';
import { root } from '../scripts/run.js';
import { servePlayground } from '../scripts/served-playground.js';
import { PAUSE_MILLISECONDS } from '../server/src/lsp/documents/snapshot.js';
import { percentile } from './statistics.js';
import { printRow, ratio, time } from './tables.js';
import { editorTrial, typeAtStart } from './timed-editor.js';
import { secondsOf, takeTurns, type Trial } from './trials.js';

const ROUNDS = 3;
const EDITS = 9;
const REST_MILLISECONDS = 400;
const COUNTED = /^satisfiable · [\d,]+ model/;

/** Runs in the page. It resolves when the lens has a count for the text after the next key. */
const NEXT_VERDICT = `window.timing = new Promise((resolve) => {
  const lens = document.querySelector('.lens');
  let started, wasStale;
  addEventListener('keydown', () => (started = performance.now()), { capture: true, once: true });
  const observer = new MutationObserver(() => {
    if (lens.ariaBusy === 'true') wasStale = true;
    else if (wasStale && ${COUNTED}.test(lens.textContent)) {
      observer.disconnect();
      resolve((performance.now() - started) / 1000);
    }
  });
  observer.observe(lens, { attributes: true, childList: true, characterData: true, subtree: true });
}), undefined`;

async function medianOfEdits(edit: () => Promise<number>): Promise<number> {
  const times: number[] = [];
  while (times.length < EDITS) {
    await sleep(REST_MILLISECONDS);
    times.push(await edit());
  }
  return percentile(times, 0.5);
}

function inPlayground(path: string): Trial {
  return {
    name: `${path}, in the playground`,
    // No release has a playground to compare with.
    isPeer: true,
    async run() {
      await using served = await servePlayground([path]);
      await using browser = await launchChromium();
      const page = await browser.newPage();
      await page.goto(served.address);
      await page.locator('.lens', { hasText: COUNTED }).waitFor();
      await page.locator('.cm-content').focus();
      const seconds = await medianOfEdits(async () => {
        await page.evaluate(NEXT_VERDICT);
        await page.keyboard.press('Enter');
        return page.evaluate<number>('window.timing');
      });
      return { seconds, megabytes: NaN };
    },
  };
}

function onDesktop(path: string): Trial {
  return editorTrial(`${path}, in Node`, {}, async (editor) => {
    const document = editor.open('bool', readFileSync(join(root, path), 'utf8'));
    await editor.nextVerdict(COUNTED);
    return medianOfEdits(() => secondsOf(() => (typeAtStart(document, '\n'), editor.nextVerdict(COUNTED))));
  });
}

export async function playground(): Promise<void> {
  printRow('from a key to the verdict', 'playground', 'desktop', 'ratio', 'less pause');
  for (const name of ['tour', 'sudoku', 'queens']) {
    const path = `examples/${name}.bool`;
    const [page, node] = await takeTurns([inPlayground(path), onDesktop(path)], ROUNDS);
    const pause = PAUSE_MILLISECONDS / 1000;
    printRow(
      name,
      time(page.seconds),
      time(node.seconds),
      ratio(page.seconds, node.seconds),
      ratio(page.seconds - pause, node.seconds - pause),
    );
  }
}
