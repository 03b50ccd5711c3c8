/** What the helpers stand for, in the user's terms. */
import { helperName } from '../../formula/circuit.js';
import { Op, opOf, spanOfNode, type Formula } from '../../formula/formula.js';
import type { HelperOrigins, Origin } from '../../formula/helper-origins.js';
import type { Problem } from '../../formula/problem.js';
import { reachesAtMost } from '../../formula/subformula.js';
import { formulaPieces, plainVocabulary } from '../../formula/writing.js';
import { joinChunks } from '../../text/byte-writer.js';
import { lineText, placeOf } from '../../text/places.js';
import { excerptOf, shortened } from '../../text/source.js';
import { grouped, printable } from '../../text/wording.js';

const MOST_WRITTEN_NODES = 60;
const LONGEST_PIECE = 100;

export interface Meaning {
  /** The formula that the helper equals or, for an inner one, helps to work out. It is empty for a domain's helper. */
  readonly piece: string;
  readonly isOfTerms?: boolean;
  readonly isInner: boolean;
  readonly line: number;
  readonly file?: string;
}

export interface Legend {
  /** Of the first helpers, from `phi0` on. */
  readonly meanings: readonly Meaning[];
  readonly total: number;
}

export function legendOf(problem: Problem, { origins, total }: HelperOrigins): Legend {
  const { logic } = problem;
  if (logic.kind === 'clauses') return { meanings: [], total: 0 };
  const { formula } = logic;
  const meanings = origins.map((origin): Meaning => {
    if (origin.role === 'coding') return { piece: '', isInner: true, line: 0 };
    const { file, line } = placeOf(problem.source, formula.starts[origin.node]);
    return {
      piece: printable(pieceOf(problem, formula, origin)),
      isInner: origin.role === 'inner',
      line,
      ...(file !== undefined && { file: printable(file) }),
      ...(opOf(formula, origin.node) > Op.Exactly && { isOfTerms: true }),
    };
  });
  return { meanings, total };
}

/** A small piece is written out, which gives an instance its real indices. A large one is quoted. */
function pieceOf({ source, variables }: Problem, formula: Formula, { node, role }: Origin): string {
  const vocabulary = plainVocabulary(variables);
  const text = reachesAtMost(formula, node, MOST_WRITTEN_NODES)
    ? shortened(joinChunks(formulaPieces(formula, node, vocabulary), LONGEST_PIECE + 1), LONGEST_PIECE)
    : excerptOf(source, spanOfNode(formula, node), LONGEST_PIECE);
  return role === 'negated' ? `not (${text})` : text;
}

/** `phi0 = a or b  (line 3)`. */
export function meaningText(names: string, { piece, isInner, isOfTerms, ...place }: Meaning): string {
  if (piece === '') return `${names}: keeping each number and choice to one value of its domain`;
  return `${names}${isInner ? (isOfTerms ? ': working out' : ': counting for') : ' ='} ${piece}  (${lineText(place)})`;
}

/** The inner helpers of one counter share a line. */
export function legendLines({ meanings, total }: Legend): string[] {
  const lines: string[] = [];
  for (let first = 0, last = 0; first < meanings.length; first = ++last) {
    const text = meaningText('', meanings[first]);
    const goesOn = (next?: Meaning): boolean => next?.isInner === true && meaningText('', next) === text;
    while (goesOn(meanings.at(last + 1))) last++;
    lines.push(helperName(first) + (last > first ? ` to ${helperName(last)}` : '') + text);
  }
  return total > meanings.length ? [...lines, `…and ${grouped(total - meanings.length)} more`] : lines;
}
