/** A rewriting as a chain of equivalences, each with its law. */
import { MOST_STEPS, type Rewriting } from '../../analysis/rewriting/rewrite.js';
import { DEEPEST, MOST_SYMBOLS, TOO_LONG_ADVICE } from '../../analysis/rewriting/tree.js';
import { grouped, printable } from '../../text/wording.js';
import { jsonText } from '../json.js';
import { forPdfLatex, latexOf } from '../latex.js';
import { markdownText } from '../markdown.js';

/** The laws are not lined up behind a formula that is wider, which would push them all off the screen. */
const WIDEST_ALIGNED = 100;

const limitTexts = {
  steps: `It stops at the limit of ${grouped(MOST_STEPS)} steps`,
  size: `The next step would pass the limit of ${grouped(MOST_SYMBOLS)} symbols or ${DEEPEST} levels`,
};

/** Says that the rewriting stopped early, if it did. */
function limitNote({ limit }: Rewriting): string | undefined {
  return limit && `${limitTexts[limit]}, so the last formula is not the end of the rewriting.`;
}

/** The same, with what to do about it. */
export function limitWarning(rewriting: Rewriting): string | undefined {
  return rewriting.limit && `${limitNote(rewriting)} ${TOO_LONG_ADVICE}`;
}

function* text({ start, steps }: Rewriting): Generator<string> {
  const widthOf = (formula: string): number => Array.from(formula).length;
  const widths = [start, ...steps.map(({ formula }) => formula)].map(widthOf);
  const column = Math.max(0, ...widths.filter((width) => width <= WIDEST_ALIGNED));
  yield `  ${printable(start)}\n`;
  for (const [i, { formula, law }] of steps.entries())
    yield `≡ ${printable(formula)}${' '.repeat(Math.max(0, column - widths[i + 1]))}   ${law}\n`;
}

function* markdown(rewriting: Rewriting): Generator<string> {
  yield `|   | Formula | Law |\n| - | ------- | --- |\n|   | ${markdownText(rewriting.start)} | |\n`;
  for (const { formula, law } of rewriting.steps) yield `| ≡ | ${markdownText(formula)} | ${law} |\n`;
  if (rewriting.limit) yield `\n${limitNote(rewriting)}\n`;
}

/** A list, and not an array, so that a long formula breaks into lines and a long rewriting into pages. */
function* latex(rewriting: Rewriting): Generator<string> {
  // TeX refuses a line of its input that is very long.
  const math = (formula: string): string =>
    `$${forPdfLatex(latexOf(formula)).replace(/(.{200,}?) (?=\\l(?:and|or) )/g, '$1\n')}$`;
  yield `\\begin{itemize}\\raggedright\n\\item[] ${math(rewriting.start)}\n`;
  for (const { formula, law } of rewriting.steps)
    yield `\\item[$\\equiv$] ${math(formula)} \\hspace*{\\fill}\\mbox{\\quad ${law}}\n`;
  yield '\\end{itemize}\n';
  if (rewriting.limit) yield `${limitNote(rewriting)}\n`;
}

export const rewritingFormats = { text, json: jsonText, markdown, latex };
