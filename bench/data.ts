/** Data from files: what a large CSV costs to encode, and what a keystroke costs beside one. */
import { pathToFileURL } from 'node:url';
import { Random } from '../server/src/cnf/random.js';
import { OpenDocument } from '../scripts/lsp/client.js';
import type { Inputs } from './inputs.js';
import { named, peer, race, satlens, type Command } from './processes.js';
import { percentile } from './statistics.js';
import { printAgainstPeer, printPeerHeading, printRow, ratio } from './tables.js';
import { editorTrial, typeAtStart, type Scenario } from './timed-editor.js';
import { secondsOf, takeTurns, type Trial } from './trials.js';

const KEYSTROKES = 30;

/** Two packages that must not both be taken, and how bad that would be. */
function conflicts(count: number): [string, string, number][] {
  const random = new Random();
  const name = (): string => `p${random.below(count / 5)}`;
  return Array.from({ length: count }, () => [name(), name(), 1 + random.below(9)]);
}

function writeRules(inputs: Inputs, rows: number): { path: string; text: string } {
  inputs.write(
    `${rows}.csv`,
    `first,second,harm\n${conflicts(rows)
      .map((row) => row.join())
      .join('\n')}\n`,
  );
  const text = `let Rows = read("${rows}.csv", "first", "second", "harm")
var take[{a for (a, _, _) in Rows} union {b for (_, b, _) in Rows}]
forall (a, b, harm) in Rows where harm > 1: not (take[a] and take[b])\n`;
  return { path: inputs.write(`${rows}.bool`, text), text };
}

function gringoOn(inputs: Inputs, rows: number): Command {
  const facts = conflicts(rows).map((row) => `row(${row.join()}).\n`);
  const rules =
    '{take(A)} :- row(A,_,_).\n{take(B)} :- row(_,B,_).\n:- row(A,B,H), H > 1, take(A), take(B).\n';
  return peer('gringo', inputs.write('rows.lp', facts.join('') + rules));
}

/** The median time from a keystroke until the server answers about the new text. */
function typing(path: string, text: string): Scenario {
  return async (editor) => {
    const document = new OpenDocument(editor, pathToFileURL(path).href, 'bool', text);
    const waits: number[] = [];
    for (let i = 0; i < KEYSTROKES; i++) {
      typeAtStart(document, ' ');
      waits.push(await secondsOf(() => document.ask('documentSymbol', {})));
    }
    return percentile(waits, 0.5);
  };
}

export async function data(inputs: Inputs): Promise<void> {
  const cnf = (rows: number): Command =>
    named(`cnf of ${rows} rows`, satlens('cnf', '--encoding=compact', writeRules(inputs, rows).path));
  const [small, gringo, large] = await race([cnf(100_000), gringoOn(inputs, 100_000), cnf(1_000_000)], 3);
  printPeerHeading('(peer)');
  printAgainstPeer('cnf of 100,000 rows (gringo)', [small, gringo]);
  printRow(
    'ten times the rows: time, memory',
    ratio(large.seconds, small.seconds),
    ratio(large.megabytes, small.megabytes),
  );

  const keystroke = (rows: number): Trial => {
    const { path } = writeRules(inputs, rows);
    const text = `let Rows = read("${rows}.csv", "first", "second", "harm")\nsize(Rows) > 0 -> a or b\n`;
    return editorTrial(`a keystroke beside ${rows} rows`, { analysis: { run: 'off' } }, typing(path, text));
  };
  const [many, few] = await takeTurns([keystroke(10_000), keystroke(10)], 3);
  printAgainstPeer('a keystroke beside 10,000 rows (beside 10)', [many, few]);
}
