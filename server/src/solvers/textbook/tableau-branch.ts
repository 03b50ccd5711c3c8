/** The lines of the branch of a tableau that is being worked on. */
import type { Literal } from '../../cnf/clauses.js';
import { isBinary, Op, opOf, type Formula } from '../../formula/formula.js';
import type { SignedNode, TableauLine } from './steps.js';

/** By node, a number that is the same for nodes that are written alike. */
function shapesOf(formula: Formula): Int32Array {
  const shapes = new Int32Array(formula.ops.length);
  const known = new Map<string, number>();
  formula.ops.forEach((op: Op, node) => {
    const [left, right] = [formula.left[node], formula.right[node]];
    const key = isBinary(op)
      ? `${op} ${shapes[left]} ${shapes[right]}`
      : `${op} ${op === Op.Not ? shapes[left] : left}`;
    if (!known.has(key)) known.set(key, known.size);
    shapes[node] = op === Op.Use ? shapes[left] : (known.get(key) ?? 0);
  });
  return shapes;
}

export class Branch {
  readonly lines: TableauLine[] = [];
  private readonly shapes: Int32Array;
  /** The first line that has each formula. */
  private readonly lineOf = new Map<number, TableauLine>();
  /** The formulas that a rule was used on, each with how many lines the branch had then. */
  private readonly used: { key: number; length: number }[] = [];
  private readonly isUsed = new Set<number>();

  constructor(private readonly formula: Formula) {
    this.shapes = shapesOf(formula);
  }

  add(line: TableauLine): void {
    this.lines.push(line);
    if (!this.lineOf.has(this.keyOf(line))) this.lineOf.set(this.keyOf(line), line);
  }

  /** The numbers of the lines that contradict each other, if this is one of them. A false constant does so alone. */
  clashOf(line: TableauLine): number[] | undefined {
    const { node, isNegated, number } = line;
    if (opOf(this.formula, node) === Op.Constant && (this.formula.left[node] === 1) === isNegated)
      return [number];
    const opposite = this.lineOf.get(this.keyOf(line) ^ 1);
    return opposite && [opposite.number, number].sort((a, b) => a - b);
  }

  /** A formula that is on the branch twice is used once. */
  needsRule(line: TableauLine): boolean {
    return !this.isUsed.has(this.keyOf(line));
  }

  use(line: TableauLine): void {
    this.used.push({ key: this.keyOf(line), length: this.lines.length });
    this.isUsed.add(this.keyOf(line));
  }

  /** Goes back to the fork at which the branch had this many lines. */
  cutTo(length: number): void {
    for (const line of this.lines.splice(length))
      if (this.lineOf.get(this.keyOf(line)) === line) this.lineOf.delete(this.keyOf(line));
    while ((this.used.at(-1)?.length ?? 0) > length) this.isUsed.delete(this.used.splice(-1)[0].key);
  }

  get literals(): Literal[] {
    const { formula } = this;
    return [...this.lineOf.values()].flatMap(({ node, isNegated }) =>
      opOf(formula, node) === Op.Variable ? formula.left[node] * (isNegated ? -1 : 1) : [],
    );
  }

  /** Gives 1 for a formula that the branch's literals make true, -1 for one that they make false, and else 0. */
  judge(): (formula: SignedNode) => number {
    const { ops, left, right } = this.formula;
    const literals = new Set(this.literals);
    const values = new Int8Array(ops.length);
    ops.forEach((op: Op, node) => {
      const [a, b] = [values[left[node]], values[right[node]]];
      if (op === Op.Variable)
        values[node] = Number(literals.has(left[node])) - Number(literals.has(-left[node]));
      else if (op === Op.Constant) values[node] = 2 * left[node] - 1;
      else if (op === Op.Not || op === Op.Use) values[node] = op === Op.Not ? -a : a;
      else if (op === Op.Iff || op === Op.Xor) values[node] = op === Op.Iff ? a * b : -a * b;
      else values[node] = op === Op.And ? Math.min(a, b) : Math.max(op === Op.Implies ? -a : a, b);
    });
    return ({ node, isNegated }) => (isNegated ? -values[node] : values[node]);
  }

  private keyOf({ node, isNegated }: SignedNode): number {
    return 2 * this.shapes[node] + Number(isNegated);
  }
}
