/**
 * A tree as text in the `.bool` language. As in a textbook, parentheses stand around each binary connective within
 * another, so the reader needs no rule of precedence.
 */
import { isBinary, Op } from '../../formula/formula.js';
import { negationPrefix, operatorWords, type Notation } from '../../formula/writing.js';
import type { Span } from '../../text/source.js';
import { isJunction, type Path, type Tree } from './tree.js';

export interface Spelling {
  /** By variable, as they are typed. */
  readonly names: ReadonlyMap<number, string>;
  readonly notation: Notation;
}

export interface TreeText {
  readonly text: string;
  /** Where the parts are that were asked for, without the parentheses around them. */
  readonly spans: readonly Span[];
}

export function treeText(whole: Tree, { names, notation }: Spelling, parts: readonly Path[] = []): TreeText {
  const spans: Span[] = [];
  let text = '';

  const write = ({ op, operands, value = 0, tally }: Tree, paths: readonly Path[]): void => {
    const start = text.length;
    const writeOperand = (before: string, at: number, isBare = false): void => {
      const isEnclosed = !isBare && isBinary(operands[at].op);
      text += isEnclosed ? `${before}(` : before;
      write(
        operands[at],
        paths.filter(([first]) => first === at).map((path) => path.slice(1)),
      );
      if (isEnclosed) text += ')';
    };

    if (op === Op.Variable) text += names.get(value);
    else if (op === Op.Constant) text += value ? notation.true : notation.false;
    else if (op === Op.Not) writeOperand(negationPrefix(notation), 0);
    else if (tally) {
      text += `${operatorWords[op]}(${tally.bound}`;
      operands.forEach((_, at) => {
        const weight = tally.weights?.[at] ?? 1;
        writeOperand(weight === 1 ? ', ' : `, ${weight} * `, at, weight === 1);
      });
      text += ')';
    } else {
      const sign = ` ${notation[operatorWords[op] as keyof Notation]} `;
      operands.forEach((operand, at) =>
        writeOperand(at > 0 ? sign : '', at, isJunction(op) && operand.op === op),
      );
    }
    if (paths.some(({ length }) => length === 0)) spans.push({ start, end: text.length });
  };

  write(whole, parts);
  return { text, spans };
}
