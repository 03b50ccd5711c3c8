/** What is given from outside, as by `--set n=12` or `--claim`. Each is a small file of one statement. */
import { finding, isError, NOWHERE, type Finding } from '../../text/diagnostic.js';
import { UsageError } from '../../text/errors.js';
import { factsAt, type SourceFile } from '../../text/source-map.js';
import { shortened } from '../../text/source.js';
import { nodesOfType, type Syntax } from '../syntax/nodes.js';
import { parse } from '../syntax/parse.js';
import { scan } from '../syntax/scanner.js';
import { splitStatements } from '../syntax/statements.js';
import { isClaimWord, isStatementWord, kindOf, plainNameAt, Token } from '../syntax/tokens.js';

/** The text of each value, by the name of its `let`. */
export type Overrides = ReadonlyMap<string, string>;

export function namesOfValues(syntax: Syntax): string[] {
  return nodesOfType(syntax, 'Let').map(({ name }) => plainNameAt(syntax.tokens, name.first));
}

export interface Additions {
  /** An override is ignored here if the file has no `let` of that name. */
  readonly overrides?: Overrides;
  /** Formulas to prove, or whole claims, in the place of the file's own. */
  readonly claims?: readonly string[];
  /**
   * The don't-care formula. It is parsed as the file's only claim, because a claim is also a formula that constrains
   * nothing.
   */
  readonly dontCare?: string;
}

const LONGEST_QUOTED = 80;

function isWholeClaim(text: string): boolean {
  const tokens = scan(text);
  return isClaimWord(kindOf(tokens, 0)) || tokens.kinds.includes(Token.Turnstile);
}

/** Makes a small file for each addition. Throws unless each of them is exactly one statement. */
export function optionFiles(
  given: readonly SourceFile[],
  { overrides = new Map(), claims = [], dontCare }: Additions,
): SourceFile[] {
  const known = overrides.size > 0 ? namesOfValues(parse(given)) : [];
  const files = [
    ...[...overrides]
      .filter(([name]) => known.includes(name))
      .map(([name, value]) => ({
        name: `the value '${shortened(value, LONGEST_QUOTED)}' for '${name}'`,
        text: `let ${name} = ${value}`,
      })),
    ...claims.map((claim) => ({
      name: `the claim '${claim}'`,
      text: isWholeClaim(claim) ? claim : `prove ${claim.trim()}`,
    })),
    ...(dontCare === undefined
      ? []
      : [{ name: `the don't-care formula '${dontCare}'`, text: `prove ${dontCare.trim()}` }]),
  ];
  for (const file of files) {
    const tokens = scan(file.text);
    if (
      splitStatements(tokens).length > 1 ||
      tokens.comments.starts.length > 0 ||
      !(isStatementWord(kindOf(tokens, 0)) || isWholeClaim(file.text))
    )
      throw new UsageError(
        `In ${file.name}: It must be one value or formula, without a comment. To calculate, write 'div' and 'mod'.`,
      );
  }
  return files.map((file) => ({ ...file, role: 'option' }));
}

/** The user cannot open an added file, so a finding there names it and has no place. An error there is a usage error. */
export function withoutAddedPlaces({ files }: Syntax, findings: readonly Finding[]): Finding[] {
  return findings.flatMap((found) => {
    const { name, role } = factsAt(files, found.start);
    if (role !== 'option') return found;
    if (found.elsewhere) return { ...found, ...NOWHERE };
    const message = `In ${name}: ${found.message}`;
    if (isError(found)) throw new UsageError(message);
    if (found.severity === 'hint') return [];
    // Lower the severity, so that a warning about a value from outside does not fail `check --strict`.
    const severity = found.code === 'free-in-claim' ? found.severity : 'information';
    return finding(found.code, NOWHERE, message, { severity });
  });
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
