/** An implication graph, a refutation and a tableau as diagrams. */
import type { Literal } from '../../cnf/clauses.js';
import type { Formula } from '../../formula/formula.js';
import type { Speller } from '../../formula/spelling.js';
import type { Clause, ImplicationGraph, ProofLine, TableauBranch } from '../../solvers/textbook/steps.js';
import { shortened } from '../../text/source.js';
import { grouped } from '../../text/wording.js';
import { shortClauseText, signedText } from '../runs/voice.js';
import type { Box, Diagram } from './diagram.js';

export function implicationDiagram(
  { nodes, total, conflict, cut }: ImplicationGraph,
  spell: Speller,
): Diagram | undefined {
  if (nodes.length === 0) return undefined;
  const placeOf = new Map(nodes.map(({ literal }, place) => [literal, place]));
  const isResolved = (literal: Literal): boolean => cut?.pivots.includes(Math.abs(literal)) ?? false;
  const boxes = nodes.map(({ literal, level, reason }, place): Box => ({
    kind: reason ? 'leaf' : 'gate',
    title: `${literal < 0 ? '!' : ''}${spell(Math.abs(literal))} @${level}`,
    caption: (reason ? `clause ${reason.number}` : 'decision') + (literal === cut?.uip ? ', first UIP' : ''),
    value: isResolved(literal) ? false : undefined,
    isStressed: cut ? cut.clause.includes(-literal) : !conflict && place === nodes.length - 1,
  }));
  if (conflict)
    boxes.push({
      kind: 'gate',
      title: 'conflict',
      caption: `clause ${conflict.number}`,
      value: false,
      isStressed: !cut,
    });
  const reasons: (Clause | undefined)[] = [...nodes.map(({ reason }) => reason?.clause), conflict?.clause];
  const links = reasons.flatMap((clause = [], to) =>
    clause.flatMap((literal): [number, number][] => {
      const from = placeOf.get(-literal);
      return from === undefined ? [] : [[from, to]];
    }),
  );
  const isOnConflictSide = (place: number): boolean => boxes[place].value === false;
  const notes = [
    cut && 'The cut crosses the barred arrows. The negations of the literals before them are the clause.',
    total > nodes.length &&
      `Of ${grouped(total)} literals, only the last${conflict ? ' that lead to the conflict' : ''} are drawn.`,
  ];
  return {
    direction: 'TB',
    boxes,
    links,
    hasArrows: true,
    cut:
      cut &&
      new Set(links.flatMap(([from, to], i) => (!isOnConflictSide(from) && isOnConflictSide(to) ? i : []))),
    note: notes.filter(Boolean).join(' ') || undefined,
  };
}

const MOST_CLAUSES = 80;

export function refutationDiagram(all: readonly ProofLine[], spell: Speller): Diagram | undefined {
  const lines = all.slice(-MOST_CLAUSES);
  if (lines.length === 0) return undefined;
  const first = lines[0].number;
  return {
    direction: 'TB',
    hasArrows: true,
    boxes: lines.map(({ number, clause, pivot }, i) => ({
      kind: pivot ? 'leaf' : 'gate',
      title: clause.length > 0 ? shortClauseText(clause, spell).slice(1, -1) : 'empty',
      caption: `[${number}] ${pivot ? `on ${spell(pivot)}` : 'given'}`,
      value: clause.length === 0 ? false : undefined,
      isStressed: i === lines.length - 1,
    })),
    links: lines.flatMap(({ parents = [] }, to) =>
      parents.flatMap((parent): [number, number][] => (parent < first ? [] : [[parent - first, to]])),
    ),
    note: first > 1 ? `Only the last ${lines.length} clauses are drawn.` : undefined,
  };
}

const MOST_ROWS = 30;
const LONGEST_IN_ROW = 48;

export function tableauDiagram(
  formula: Formula,
  branches: readonly TableauBranch[],
  isWhole: boolean,
  spell: Speller,
): Diagram {
  const latest = Math.max(...branches.map(({ pieces }) => pieces.at(-1)?.lines.at(-1)?.number ?? 0));
  const boxes = branches.map(({ pieces, waiting, closedBy, isOpen }): Box => {
    const written = pieces.flatMap(({ lines, rule, from }) =>
      lines.slice(-MOST_ROWS).map((line) => ({
        text: `[${line.number}] ${shortened(signedText(formula, line, spell), LONGEST_IN_ROW)}`,
        origin: rule ? `${rule} on ${from}` : 'given',
      })),
    );
    const width = written.reduce((most, { text }) => Math.max(most, text.length), 0);
    const all =
      waiting?.map((line) => shortened(signedText(formula, line, spell), LONGEST_IN_ROW)) ??
      written.map(({ text, origin }) => `${text.padEnd(width)}  ${origin}`);
    const [title = '', ...rows] = all.length > MOST_ROWS ? ['…', ...all.slice(1 - MOST_ROWS)] : all;
    return {
      kind: waiting ? 'more' : 'gate',
      title,
      rows,
      caption: closedBy ? `✗ closed by ${closedBy.join(' and ')}` : isOpen ? '✓ open' : undefined,
      value: closedBy ? false : isOpen,
      isStressed: pieces.at(-1)?.lines.at(-1)?.number === latest,
    };
  });
  return {
    direction: 'TB',
    boxes,
    links: branches.flatMap(({ parent }, child): [number, number][] =>
      parent === undefined ? [] : [[parent, child]],
    ),
    note: isWhole ? undefined : 'Only the end of the present branch is drawn, with the sides next to it.',
  };
}
