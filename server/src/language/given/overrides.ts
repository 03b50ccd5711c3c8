/**
 * What is given from outside, as by `--set n=12` or `--claim`. Each is read as a further statement after the end
 * of the text, so that every place in the file stays where it is.
 */
import { finding, isError, type Finding } from '../../text/diagnostic.js';
import { UsageError } from '../../text/errors.js';
import { lastAtMost } from '../../text/int-list.js';
import { shortened } from '../../text/source.js';
import { scan } from '../syntax/scanner.js';
import { splitStatements } from '../syntax/statements.js';
import { isClaimWord, isStatementWord, kindOf, Token, tokenText, type Tokens } from '../syntax/tokens.js';

/** The text of each value, by the name of its `let`. */
export type Overrides = ReadonlyMap<string, string>;

export function namesOfValues(tokens: Tokens): string[] {
  const names: string[] = [];
  for (let at = tokens.kinds.indexOf(Token.Let); at >= 0; at = tokens.kinds.indexOf(Token.Let, at + 1))
    if (kindOf(tokens, at + 1) === Token.Name) names.push(tokenText(tokens, at + 1).normalize('NFC'));
  return names;
}

export interface Additions {
  /** One that the file has no `let` for is passed over. */
  readonly overrides?: Overrides;
  /** Formulas to prove, or whole claims, in the place of the file's own. */
  readonly claims?: readonly string[];
  /** A formula beside the constraints. It is read as the only claim, since that constrains nothing either. */
  readonly dontCare?: string;
}

const LONGEST_QUOTED = 80;

/** A statement from outside, and the start of a message about it. */
interface Added {
  readonly statement: string;
  readonly subject: string;
}

export class Overriding {
  readonly tokens: Tokens;
  private readonly added: readonly Added[];
  private readonly starts: number[] = [];

  constructor(
    private readonly text: string,
    { overrides = new Map(), claims = [], dontCare }: Additions,
  ) {
    const tokens = scan(text);
    const known = overrides.size > 0 ? namesOfValues(tokens) : [];
    this.added = [
      ...[...overrides]
        .filter(([name]) => known.includes(name))
        .map(([name, value]) => ({
          statement: `let ${name} = ${value}`,
          subject: `In the value '${shortened(value, LONGEST_QUOTED)}' for '${name}'`,
        })),
      ...claims.map((claim) => ({
        statement: isClaimWord(kindOf(scan(claim), 0)) ? claim : `prove ${claim.trim()}`,
        subject: `In the claim '${claim}'`,
      })),
      ...(dontCare === undefined
        ? []
        : [{ statement: `prove ${dontCare.trim()}`, subject: `In the don't-care formula '${dontCare}'` }]),
    ];
    let whole = text;
    for (const { statement, subject } of this.added) {
      const alone = scan(statement);
      if (
        splitStatements(alone).length > 1 ||
        alone.comments.starts.length > 0 ||
        !isStatementWord(kindOf(alone, 0))
      )
        throw new UsageError(
          `${subject}: It must be one value or formula, without a comment. To calculate, write 'div' and 'mod'.`,
        );
      this.starts.push(whole.length);
      whole += `\n${statement}`;
    }
    this.tokens = whole === text ? tokens : scan(whole);
  }

  isOutside(offset: number): boolean {
    return offset > this.text.length;
  }

  /** A mistake in what came from outside is a usage error. Any other finding stands at the start of the file. */
  inFile(findings: readonly Finding[]): Finding[] {
    return findings.flatMap((found) => {
      if (!this.isOutside(found.start)) return found;
      const message = `${this.added[lastAtMost(this.starts, found.start)].subject}: ${found.message}`;
      if (isError(found)) throw new UsageError(message);
      if (found.severity === 'hint') return [];
      // A value from outside has never failed `check --strict`.
      const severity = found.code === 'free-in-claim' ? found.severity : 'information';
      return finding(found.code, { start: 0, end: 0 }, message, { severity });
    });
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
