/**
 * Values that are set from outside, as by `--set n=12`. Each is read as a further `let` after the end of the text,
 * so that every place in the file stays where it is.
 */
import { isError, type Finding } from '../text/diagnostic.js';
import { UsageError } from '../text/errors.js';
import { lastAtMost } from '../text/int-list.js';
import { scan } from './syntax/scanner.js';
import { splitStatements } from './syntax/statements.js';
import { kindOf, Token, tokenText, type Tokens } from './syntax/tokens.js';

/** The text of each value, by the name of its `let`. */
export type Overrides = ReadonlyMap<string, string>;

export function namesOfValues(tokens: Tokens): string[] {
  const names: string[] = [];
  for (let at = tokens.kinds.indexOf(Token.Let); at >= 0; at = tokens.kinds.indexOf(Token.Let, at + 1))
    if (kindOf(tokens, at + 1) === Token.Name) names.push(tokenText(tokens, at + 1).normalize('NFC'));
  return names;
}

export class Overriding {
  readonly tokens: Tokens;
  /** The `let`s of the file that are set. */
  readonly names: readonly string[];
  private readonly starts: number[] = [];

  constructor(
    private readonly text: string,
    private readonly overrides: Overrides = new Map(),
  ) {
    const tokens = scan(text);
    const known = overrides.size > 0 ? namesOfValues(tokens) : [];
    this.names = [...overrides.keys()].filter((name) => known.includes(name));
    let whole = text;
    for (const name of this.names) {
      const statement = `\nlet ${name} = ${overrides.get(name)}`;
      const alone = scan(statement);
      if (splitStatements(alone).length > 1 || alone.comments.starts.length > 0)
        throw this.refusal(
          name,
          "It must be one value, without a comment. To calculate, write 'div' and 'mod'.",
        );
      this.starts.push(whole.length);
      whole += statement;
    }
    this.tokens = whole === text ? tokens : scan(whole);
  }

  /** Whether an offset is in a value from outside. */
  isOutside(offset: number): boolean {
    return offset > this.text.length;
  }

  /** The findings that are about the file. A mistake in a value from outside is a usage error. */
  inFile(findings: readonly Finding[]): Finding[] {
    const mistake = findings.find((found) => isError(found) && this.isOutside(found.start));
    if (mistake) throw this.refusal(this.names[lastAtMost(this.starts, mistake.start)], mistake.message);
    return findings.filter(({ start }) => !this.isOutside(start));
  }

  private refusal(name: string, why: string): UsageError {
    return new UsageError(`'${name}' cannot be set to '${this.overrides.get(name)}'. ${why}`);
  }
}

/** Throws unless each value from outside is for one of these names. */
export function checkOverrides(overrides: Overrides | undefined, known: readonly string[]): void {
  const unknown = [...(overrides?.keys() ?? [])].find((name) => !known.includes(name));
  if (unknown === undefined) return;
  const others =
    known.length > 0
      ? `These can be set: ${[...new Set(known)].join(', ')}.`
      : "Only a value that 'let' names can be set.";
  throw new UsageError(`There is no 'let ${unknown}' to set. ${others}`);
}
