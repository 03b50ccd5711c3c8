/** How a trace writes what it speaks of. */
import type { Literal } from '../../cnf/clauses.js';
import { isBinary, opOf, type Formula } from '../../formula/formula.js';
import { clauseText, type Speller } from '../../formula/spelling.js';
import { formulaPieces } from '../../formula/writing.js';
import type { Clause, SignedNode } from '../../solvers/textbook/steps.js';
import { joinChunks } from '../../text/byte-writer.js';
import { shortened } from '../../text/source.js';
import { printable } from '../../text/wording.js';
import { settingsText } from '../models/settings.js';

const MOST_LITERALS = 20;
const LONGEST_FORMULA = 400;

export function shortClauseText(clause: Clause, spell: Speller, operator = 'or'): string {
  const text = clauseText(clause.slice(0, MOST_LITERALS), spell, operator);
  return clause.length > MOST_LITERALS ? `${text.slice(0, -1)} ${operator} …)` : text;
}

export function signedText(formula: Formula, { node, isNegated }: SignedNode, spell: Speller): string {
  const pieces = formulaPieces(formula, node, { spell, nameOf: () => undefined });
  const text = shortened(joinChunks(pieces, LONGEST_FORMULA + 1), LONGEST_FORMULA);
  return !isNegated ? text : isBinary(opOf(formula, node)) ? `not (${text})` : `not ${text}`;
}

export class Voice {
  /** That of a tableau, once its first step is known. */
  formula?: Formula;
  /** Without it, the nodes of a DAG go by their numbers. */
  nameNode?: (node: number) => string;

  /** `quote` sets a formula off from the words around it. */
  constructor(
    readonly spell: Speller,
    private readonly quote: (formula: string) => string = (text) => text,
  ) {}

  math(text: string): string {
    return this.quote(printable(text));
  }

  name(variable: number): string {
    return this.math(this.spell(variable));
  }

  literal(literal: Literal): string {
    return this.math(`${literal < 0 ? '!' : ''}${this.spell(Math.abs(literal))}`);
  }

  setting(literal: Literal): string {
    return `${this.name(Math.abs(literal))} = ${literal > 0}`;
  }

  settings(literals: Clause): string {
    return settingsText(
      literals.map((literal) => [this.name(Math.abs(literal)), literal > 0]),
      MOST_LITERALS,
    );
  }

  clause(clause: Clause): string {
    return this.math(shortClauseText(clause, this.spell));
  }

  /** For a clause that was derived. */
  result(clause: Clause): string {
    return clause.length === 0 ? 'the empty clause' : this.clause(clause);
  }

  signed(line: SignedNode): string {
    return this.math(signedText(this.formula as Formula, line, this.spell));
  }
}
