import type { Answer } from '../../../solvers/solver.js';

/** How much longer than a whole model a line of output may be. */
const SPARE_LENGTH = 32e6;
/** Just under the longest string that V8 can make. */
const MOST_LENGTH = 500e6;

const statusWords = new Map<string, Answer['status']>([
  ['SATISFIABLE', 'sat'],
  ['SAT', 'sat'],
  ['UNSATISFIABLE', 'unsat'],
  ['UNSAT', 'unsat'],
  ['UNKNOWN', 'unknown'],
  ['INDETERMINATE', 'unknown'],
  ['INDET', 'unknown'],
]);

/** What a solver has said. A variable that it leaves out is false; the model is checked later anyway. */
export class Reply {
  readonly statuses = new Set<Answer['status']>();
  readonly model: Uint8Array;
  /** Some solvers print a model on one line, so no limit on a line suits all problems. */
  readonly mostLineLength: number;
  hasValues = false;
  isGarbled = false;
  /**
   * Whether it gave up without an `s` line: CaDiCaL at a limit prints a comment, and MiniSat and Glucose out of memory
   * print a bare `INDETERMINATE`.
   */
  hasGivenUp = false;

  constructor(variableCount: number) {
    this.model = new Uint8Array(variableCount + 1);
    this.mostLineLength = Math.min(SPARE_LENGTH + variableCount * ` -${variableCount}`.length, MOST_LENGTH);
  }

  get hasAnswer(): boolean {
    return this.statuses.size > 0 || this.hasGivenUp;
  }

  readOutputLine(line: string): void {
    if (/^s\s/.test(line)) this.readStatus(line.slice(1));
    else if (/^v\s/.test(line)) this.readLiterals(line.slice(1));
    else if (/^(c\s+UNKNOWN|INDETERMINATE)\s*$/.test(line)) this.hasGivenUp = true;
  }

  /** MiniSat writes a status and then a model. Some of its descendants leave out the status before a model. */
  readAnswerLine(line: string): void {
    if (!/^\s*-?\d/.test(line)) return this.readStatus(line);
    this.statuses.add('sat');
    this.readLiterals(line);
  }

  private readStatus(word: string): void {
    const status = statusWords.get(word.trim());
    if (status) this.statuses.add(status);
  }

  private readLiterals(text: string): void {
    this.hasValues = true;
    for (const [word] of text.matchAll(/\S+/g)) {
      const literal = Number(word);
      if (!Number.isInteger(literal)) this.isGarbled = true;
      // Of several models, as clasp prints them with `-n`, the last one stands.
      else if (Math.abs(literal) < this.model.length) this.model[Math.abs(literal)] = literal > 0 ? 1 : 0;
    }
  }
}
