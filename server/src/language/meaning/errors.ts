import { bindingsText, type Binding } from '../../formula/instances.js';
import {
  finding,
  replace,
  type DiagnosticCode,
  type FilePlace,
  type Finding,
  type Fix,
} from '../../text/diagnostic.js';
import { abridged } from '../../text/readable.js';
import { excerptOf, sourceFromText } from '../../text/source.js';
import { sourceText, type Located, type Syntax } from '../syntax/nodes.js';
import { tokenSpan, type Tokens } from '../syntax/tokens.js';

/** Each part of a message may quote the user's text or values, which have any length and any number of lines. */
const LONGEST_PART = 300;

/** Ends the check or the expansion of a statement. Each loop and call that it passes through adds its bindings. */
export class StatementError extends Error {
  bindings: Omit<Binding, 'value'>[] = [];
  /** The texts of the values that may be at fault, by which one that was read can be traced to its cell. */
  culprits: readonly string[] = [];
  elsewhere?: FilePlace;
  private readonly owners = new Set<object | number>();

  constructor(
    readonly code: DiagnosticCode,
    readonly place: Located,
    /** A sentence without its full stop, since the bindings follow. */
    fact: string,
    public advice = '',
    public fixes?: readonly Fix[],
  ) {
    super(fact);
  }

  blaming(...culprits: string[]): this {
    this.culprits = culprits;
    return this;
  }

  /** In a recursion a name is bound again and again, and only its innermost value is kept. */
  addBindings(outer: readonly Omit<Binding, 'value'>[], owner?: object | number): void {
    if (owner !== undefined && this.owners.size === this.owners.add(owner).size) return;
    this.bindings = [...outer, ...this.bindings];
  }

  toFinding(tokens: Tokens): Finding {
    const { code, place, message, advice, bindings, fixes, elsewhere } = this;
    // An exceeded limit is not caused by one binding, so don't show the bindings.
    const cause = bindings.length > 0 && code !== 'limit-exceeded' ? `, with ${bindingsText(bindings)}` : '';
    const [fact, when, remedy] = [abridged(message, LONGEST_PART), cause, abridged(advice, LONGEST_PART)].map(
      (part) => excerptOf(sourceFromText(part, ''), { start: 0, end: part.length }, LONGEST_PART),
    );
    return finding(code, tokenSpan(tokens, place.first, place.last), `${fact}${when}. ${remedy}`.trim(), {
      fixes,
      ...(elsewhere && { elsewhere }),
    });
  }
}

/** Ends the work on a statement that depends on a mistake which has its error already. */
export class Abandoned extends Error {}

/** For a message: on one line, cut short, and in quotes. */
export function quotedText(program: Pick<Syntax, 'tokens'>, place: Located): string {
  const text = sourceText(program, place).slice(0, 200);
  return `'${excerptOf(sourceFromText(text, ''), { start: 0, end: text.length }, 40)}'`;
}

export function rewriting(
  { tokens }: Syntax,
  { first, last }: Located,
  text: string,
  title = `Write '${text}'`,
): Fix {
  return {
    title: title.length > 70 ? `${title.slice(0, 69)}…` : title,
    edits: [replace(tokenSpan(tokens, first, last), text)],
  };
}
