/** How a formula is written into the place of a passage. */
import { familyOf, splitElementName } from '../../cnf/families.js';
import { labelOf, type Variables } from '../../cnf/variables.js';
import type { Formula } from '../../formula/formula.js';
import { quoted, spelled, spelledElement, type Speller } from '../../formula/spelling.js';
import { pieceOfFormula, printedAt } from '../../language/editing/printer.js';
import { replaceOperand } from '../../language/editing/statement-edits.js';
import type { FormulaFile } from '../../language/formula-file.js';
import { globalNamed, hasRole, Role } from '../../language/meaning/symbols.js';
import { notationOf } from '../../language/syntax/notation.js';
import { modellingWords, tokenSpan } from '../../language/syntax/tokens.js';
import { replace, type Edit } from '../../text/diagnostic.js';
import type { Passage } from './passage.js';

/** Spells a variable so that it is the same variable in this file, where an index may also name a value. */
export function spellerIn({ symbols }: FormulaFile, variables: Variables): Speller {
  const spellIndex = (index: string): string => {
    const symbol = globalNamed(symbols, index);
    const isTaken = symbol !== undefined && hasRole(symbols, symbol, Role.Value, Role.Definition);
    return isTaken || modellingWords.has(index.toLowerCase()) ? quoted(index) : index;
  };
  return (variable) => {
    const name = labelOf(variables, variable);
    const family = variables.families && familyOf(variables.families, variable);
    const element = family && splitElementName(name.replace(family.name, '_'));
    return element
      ? `${spelled(family.name)}[${element.indices.map(spellIndex).join(', ')}]`
      : spelledElement(name);
  };
}

export function writtenFor(file: FormulaFile, passage: Passage, formula: Formula, spell: Speller): string {
  const vocabulary = { spell, nameOf: () => undefined, notation: notationOf(file.tokens) };
  return printedAt(file, passage, pieceOfFormula(formula, vocabulary));
}

/** Above the statement go a `var` line for the variables that are `kept`, and then the passage's comments. */
export function replacement(
  { tokens }: FormulaFile,
  { statement, first, last }: Passage,
  written: string,
  kept: readonly string[],
  lineBreak: string,
): Edit {
  const { text, comments } = tokens;
  const span = tokenSpan(tokens, first, last);
  const start = tokens.starts[statement.first];
  const above = [
    ...(kept.length > 0 ? [`var ${kept.map(spelled).join(', ')}`] : []),
    ...Array.from(comments.starts).flatMap((at, comment) =>
      at > span.start && at < span.end ? text.slice(at, comments.ends[comment]) : [],
    ),
  ];
  const edit = replaceOperand(text, span, written);
  if (above.length === 0) return edit;
  return replace(
    { start, end: span.end },
    [...above, text.slice(start, span.start) + edit.text].join(lineBreak),
  );
}
