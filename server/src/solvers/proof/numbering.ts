/**
 * The checker's variables for the numbers in a proof. A proof may bring in new variables with any numbers. They get
 * the next free ones, so that memory follows how many there are.
 */
export class Numbering {
  /** Up to here, a number is its own variable. */
  private readonly lastPlain: number;
  private readonly variables = new Map<number, number>();
  /** Of the variables after `lastPlain`. */
  private readonly numbers: number[] = [];

  /** `numbers` has the number of each variable of the input, if the two differ. */
  constructor(variableCount: number, numbers?: Int32Array) {
    this.lastPlain = numbers ? 0 : variableCount;
    for (const number of numbers?.subarray(1) ?? []) this.variables.set(number, this.numbers.push(number));
  }

  /** Replaces the first `size` literals of the proof by the checker's. */
  translate(literals: Int32Array, size: number): void {
    const { lastPlain, variables } = this;
    for (let i = 0; i < size; i++) {
      const number = Math.abs(literals[i]);
      if (number <= lastPlain) continue;
      let variable = variables.get(number);
      if (variable === undefined) variables.set(number, (variable = lastPlain + this.numbers.push(number)));
      literals[i] = literals[i] < 0 ? -variable : variable;
    }
  }

  inProof(literal: number): number {
    const past = Math.abs(literal) - this.lastPlain;
    return past > 0 ? Math.sign(literal) * this.numbers[past - 1] : literal;
  }
}
