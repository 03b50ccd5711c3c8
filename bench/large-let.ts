/** Data that is written out in one long `let`: what it costs to encode, and to have open in the editor. */
import { setTimeout as sleep } from 'node:timers/promises';
import { Random } from '../server/src/cnf/random.js';
import type { Inputs } from './inputs.js';
import { named, processTrial, satlens } from './processes.js';
import { memory, printRow, time } from './tables.js';
import { editorTrial, typeAt, type Scenario } from './timed-editor.js';
import { secondsOf, takeTurns, type Trial } from './trials.js';

const PAIRS = 30_000;
const VERTICES = 1000;
const TERMS = 30_000;
/** Long enough to cover the work that follows the pause in typing. */
const LEAST_HOVERING_MILLISECONDS = 1500;

/** In both texts, the first line opens a `let` of about 300 KB, and the second starts with one of its parts. */
function pairsText(): string {
  const random = new Random();
  const vertex = (): number => 1 + random.below(VERTICES);
  const pairs = Array.from({ length: PAIRS }, () => `(${vertex()},${vertex()})`);
  return `let Edges = {\n${pairs.join(',')}}\nvar x[1..${VERTICES}]\nforall (i, j) in Edges: x[i] or x[j]\n`;
}

function expressionText(): string {
  const terms = Array.from({ length: TERMS }, (_, i) => `${100 + (i % 900)} * k`);
  return `let k = 2; let n = (\n${terms.join(' + ')})\nvar a, b\nn > 0 -> a or b\n`;
}

/** The longest wait for a hover in a small file, from an edit of the large one until that has its diagnostics. */
function hoveringBeside(text: string, addition: string): Scenario {
  return async (editor) => {
    const small = editor.open('bool', 'rain -> wet\n', 'small');
    const hover = (): Promise<unknown> => small.ask('hover', { position: { line: 0, character: 1 } });
    await hover();
    const large = editor.open('bool', text, 'large');
    await editor.nextDiagnostics(large);

    typeAt(large, { line: 1, character: 0 }, addition);
    const read = Promise.all([editor.nextDiagnostics(large), sleep(LEAST_HOVERING_MILLISECONDS)]).then(
      () => true,
    );
    const waits: number[] = [];
    do waits.push(await secondsOf(hover));
    while (!(await Promise.race([read, sleep(10, false)])));
    return Math.max(...waits);
  };
}

export async function largeLet(inputs: Inputs): Promise<void> {
  const pairs = pairsText();
  const encoding = named('cnf of 30,000 pairs in a let', satlens('cnf', inputs.write('pairs.bool', pairs)));
  // One round is enough: it has many hovers, and takes half a minute with a build that blocks.
  const trials: [trial: Trial, rounds: number][] = [
    [processTrial(encoding), 3],
    [editorTrial('longest hover beside a let of pairs', {}, hoveringBeside(pairs, '(1,2),')), 1],
    [
      editorTrial('longest hover beside a let of a long sum', {}, hoveringBeside(expressionText(), 'k + ')),
      1,
    ],
  ];
  printRow('', 'time', 'peak');
  for (const [trial, rounds] of trials) {
    const [{ seconds, megabytes }] = await takeTurns([trial], rounds);
    printRow(trial.name, time(seconds), memory(megabytes));
  }
}
