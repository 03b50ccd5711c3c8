/** From a pin to the new states, asked as the Explore tab asks. */
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { CancellationTokenSource } from 'vscode-languageserver/node.js';
import { Random } from '../server/src/cnf/random.js';
import type { Pin } from '../server/src/protocol.js';
import type { Run } from '../server/src/protocol/runs.js';
import type { Inputs } from './inputs.js';
import { bareNode, race } from './processes.js';
import { percentile } from './statistics.js';
import { printAgainstPeer, printPeerHeading } from './tables.js';
import { editorTrial, type Scenario } from './timed-editor.js';
import { secondsOf, takeTurns } from './trials.js';

const PINS = 21;
const MILLISECONDS_BETWEEN_PINS = 500;

/** Each pin is on an open variable. It cancels the count of the pin before, if that is still at work. */
const pinning =
  (path: string): Scenario =>
  async (client) => {
    const { uri } = client.open('dimacs', readFileSync(path, 'utf8'));
    const opened = await client.request('satlens/open', { uri });
    const run = opened.id;
    // 0.2.0 has a request for the names.
    const { names } =
      'names' in opened
        ? opened
        : ((await client.request('satlens/columns', { run, helpers: false })) as Run);
    const random = new Random();
    const pins: Pin[] = [];
    const times: number[] = [];
    let { values } = await client.request('satlens/states', { run, pins });
    while (pins.length < PINS) {
      const counting = new CancellationTokenSource();
      client.request('satlens/count', { run, pins }, counting.token).catch(() => {});
      await sleep(MILLISECONDS_BETWEEN_PINS);
      counting.cancel();
      const open = names.filter((_, column) => values[column] === '-');
      pins.push([open[random.below(open.length)], random.coin()]);
      times.push(
        await secondsOf(async () => ({ values } = await client.request('satlens/states', { run, pins }))),
      );
    }
    return percentile(times, 0.5);
  };

export async function configuring(inputs: Inputs): Promise<void> {
  const paths = inputs.real('feature-models', /^(automotive01|Linux)/);
  if (paths.length > 0) printPeerHeading('node -e 0');
  for (const path of paths) {
    const trial = editorTrial(
      `pin to states, ${basename(path)}`,
      { analysis: { run: 'off' } },
      pinning(path),
    );
    const [ours] = await takeTurns([trial], 1);
    printAgainstPeer(basename(path), [ours, ...(await race([bareNode], PINS))]);
  }
}
