/** On a quantifier or a `for`: its instances, and the clauses that they cost. */
import { type Formula, isCounting, opOf } from '../../formula/formula.js';
import type { LoopNote } from '../../language/expansion/notes.js';
import type { FormulaFile } from '../../language/formula-file.js';
import { hasErrors } from '../../language/read.js';
import { atToken, pathTo, spanOf } from '../../language/syntax/nodes.js';
import { kindOf, Token } from '../../language/syntax/tokens.js';
import * as ask from '../../questions/ask.js';
import { lastAtMost } from '../../text/int-list.js';
import { plural } from '../../text/wording.js';
import type { Snapshot } from '../documents/snapshot.js';
import { codeBlock, type Markup, prose, strong } from './markup.js';
import type { Note } from './note.js';

const SECONDS_TO_COUNT = 1;
/** Copying a larger formula to a worker would itself hold up the server. */
export const MOST_NODES = 5_000_000;
const TOO_MANY = 'Counting the clauses takes too long.';

export async function loopParagraphs(
  snapshot: Snapshot,
  file: FormulaFile,
  token: number,
  note: LoopNote,
): Promise<Note['paragraphs']> {
  const { instances, examples } = note;
  const shown = examples.filter(Boolean);
  return [
    prose`${strong(plural(instances, 'instance'))} in all${hasErrors(file) ? ', as far as the errors let it be expanded' : ''}.`,
    shown.length > 0 && codeBlock([...shown, ...(instances > shown.length ? ['…'] : [])], 'bool'),
    instances > 0 &&
      !hasErrors(file) &&
      (await snapshot.cached(note, () => costOf(snapshot, file, token, note))),
  ];
}

async function costOf(
  { signal }: Snapshot,
  file: FormulaFile,
  token: number,
  note: LoopNote,
): Promise<Markup | undefined> {
  const { formula } = file;
  const isList = kindOf(file.tokens, token) === Token.For;
  const roots = isList ? countingNodesAround(file, token) : note.nodes;
  if (roots?.length === 0) return undefined;
  if (!roots || formula.ops.length > MOST_NODES) return TOO_MANY;
  const count = await ask
    .encodedClauseCount(formula, roots, { signal, timeLimit: SECONDS_TO_COUNT })
    .catch(() => undefined);
  if (count === undefined) return TOO_MANY;
  const clauses = prose`${strong(plural(count, 'clause'))} in the compact encoding`;
  const subject = isList ? 'the counting around it' : 'it';
  return roots.every((root) => isRoot(formula, root))
    ? prose`On its own, ${subject} costs ${clauses}.`
    : prose`As a constraint of its own, ${subject} would cost ${clauses}.`;
}

function isRoot({ roots }: Formula, node: number): boolean {
  return roots[lastAtMost(roots, node)] === node;
}

/** What the counting word was expanded to, whose list a `for` makes items of. */
function countingNodesAround(file: FormulaFile, token: number): number[] {
  const { formula } = file;
  const path = pathTo(file, atToken(token));
  const at = path.findLastIndex(({ $type }) => $type !== 'Comprehension' && $type !== 'Group');
  if (path[at]?.$type !== 'Counting') return [];
  // The span of a whole constraint takes in its parentheses.
  const outermost = path[path.slice(0, at).findLastIndex(({ $type }) => $type !== 'Group') + 1];
  const [earliest, latest] = [outermost, path[at]].map((node) => spanOf(file, node).start);
  const nodes: number[] = [];
  for (let node = 0; node < formula.ops.length; node++) {
    const start = formula.starts[node];
    if (start >= earliest && start <= latest && isCounting(opOf(formula, node))) nodes.push(node);
  }
  return nodes;
}
