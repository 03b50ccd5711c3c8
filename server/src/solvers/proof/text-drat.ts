/** Text DRAT: clauses as in DIMACS, with a `d` before each that is deleted. */
import { CUT_OFF, DratReader, HIGHEST_VARIABLE, HUGE_VARIABLE, MalformedProof } from './drat-reader.js';

const TAB = 0x09;
const LINE_FEED = 0x0a;
const RETURN = 0x0d;
const SPACE = 0x20;
const MINUS = 0x2d;
const ZERO = 0x30;
const NINE = 0x39;
const NO_NUMBER = -1;

/** Comments, and the other lines of a solver that prints its proof: `s UNSATISFIABLE` and `o proof DRUP`. */
const SKIPPED_LINES = 'cso';

/** What a character tells about a file in which it stands first in a step. */
const signs: Readonly<Record<string, string | undefined>> = {
  p: 'This looks like the header of a DIMACS file, which a proof does not have. Give the file that the solver wrote.',
  v: 'This looks like a model, not a proof. Only the answer unsatisfiable has a DRAT proof.',
  '\xff':
    'This looks like UTF-16, which PowerShell makes of redirected output. Have the solver write the file itself.',
};

export class TextDratReader extends DratReader {
  readonly unit = 'line';
  private line = 1;
  private isInStep = false;
  private isSkipping = false;
  private isAfterReturn = false;
  /** The part of a literal that has been read. */
  private value = NO_NUMBER;
  private isNegative = false;

  read(chunk: Uint8Array): void {
    let { value } = this;
    for (let at = 0; at < chunk.length; at++) {
      const byte = chunk[at];
      if (byte >= ZERO && byte <= NINE && !this.isSkipping) {
        value = value === NO_NUMBER ? byte - ZERO : 10 * value + byte - ZERO;
        if (value > HIGHEST_VARIABLE) this.fail(HUGE_VARIABLE);
      } else if (byte === SPACE || byte === LINE_FEED || byte === RETURN || byte === TAB) {
        this.endWord(value);
        value = NO_NUMBER;
        if (byte === SPACE || byte === TAB) continue;
        const isAfterReturn = at === 0 ? this.isAfterReturn : chunk[at - 1] === RETURN;
        if (byte === RETURN || !isAfterReturn) this.line++;
        this.isSkipping = false;
      } else if (!this.isSkipping) {
        const startsWord = value === NO_NUMBER && !this.isNegative;
        if (byte === MINUS && startsWord) this.isNegative = true;
        else this.readLetter(String.fromCharCode(byte), startsWord && !this.isInStep);
      }
    }
    this.value = value;
    if (chunk.length > 0) this.isAfterReturn = chunk[chunk.length - 1] === RETURN;
  }

  end(): void {
    if (this.isNegative && this.value === NO_NUMBER) this.fail(CUT_OFF);
    this.endWord(this.value);
    if (this.isInStep) throw new MalformedProof(CUT_OFF);
  }

  private endWord(value: number): void {
    if (this.isNegative && value <= 0) this.fail("A '-' needs the number of a variable right after it.");
    if (value === NO_NUMBER) return;
    if (!this.isInStep) this.position = this.line;
    this.isInStep = value !== 0;
    if (value === 0) this.endStep();
    else this.addLiteral(this.isNegative ? -value : value);
    this.isNegative = false;
  }

  private readLetter(letter: string, startsStep: boolean): void {
    if (startsStep && SKIPPED_LINES.includes(letter)) this.isSkipping = true;
    else if (startsStep && letter === 'd') {
      this.position = this.line;
      this.isInStep = this.step.isDeletion = true;
    } else this.fail((startsStep ? signs[letter] : undefined) ?? unexpected(letter));
  }

  private fail(message: string): never {
    this.position = this.line;
    throw new MalformedProof(message);
  }
}

function unexpected(letter: string): string {
  if (letter === 'd')
    return "A 'd' stands inside a clause. Either a 0 is missing before it, or the proof is LRAT. Have the solver write DRAT.";
  const what = /[!-~]/.test(letter) ? `'${letter}'` : `The byte ${letter.charCodeAt(0)}`;
  return `${what} does not belong in a DRAT proof, whose lines are like '1 -2 0' and 'd 1 -2 0'. Check that this is the file that the solver wrote.`;
}
