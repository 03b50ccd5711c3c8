/** A trace as Markdown, or as LaTeX that needs no package. */
import { spellerFor } from '../../formula/spelling.js';
import type { Trace } from '../../questions/steps.js';
import { printable } from '../../text/wording.js';
import { forPdfLatex, latexOf, latexText } from '../latex.js';
import { markdownText } from '../markdown.js';
import { keyColumns, settingsOf, userValueText } from '../models/columns.js';
import { explainReason } from '../verdicts.js';
import { lineMaker, type TraceLine } from './trace-lines.js';
import { Voice } from './voice.js';

/** It stands on both sides of a formula. A user's text has no control characters by then. */
const MARK = '\u0001';

export function marked(formula: string): string {
  return MARK + formula + MARK;
}

/** With the model, which text output has after the trace. */
export function handoutLines({ solution, steps }: Trace): TraceLine[] {
  const { problem, models, reason } = solution;
  const voice = new Voice(spellerFor(problem.variables), marked);
  const linesOf = lineMaker(problem, voice);
  const lines = steps.flatMap((step) => [...linesOf(step)]).filter(({ isDrawing }) => !isDrawing);
  if (steps.at(-1)?.kind !== 'end') lines.push({ indent: 0, text: `Unknown. ${explainReason(reason)}` });
  for (const model of models) {
    const settings = settingsOf(keyColumns(problem), model).map(
      ([name, value]) => `${printable(name)} = ${printable(userValueText(value))}`,
    );
    if (settings.length > 0) lines.push({ indent: 0, text: `Model: ${settings.join(', ')}.` });
  }
  return lines;
}

function rendered(text: string, prose: (text: string) => string, formula: (text: string) => string): string {
  return text
    .split(MARK)
    .map((piece, i) => (i % 2 === 0 ? prose(piece) : formula(piece)))
    .join('');
}

function codeSpan(text: string): string {
  const fence = '`'.repeat(1 + Math.max(0, ...Array.from(text.matchAll(/`+/g), ([run]) => run.length)));
  return fence.length > 1 ? `${fence} ${text} ${fence}` : fence + text + fence;
}

const signs: Record<string, string> = {
  '¬': '\\lnot',
  '∧': '\\land',
  '∨': '\\lor',
  '→': '\\to',
  '↔': '\\leftrightarrow',
  '⊕': '\\oplus',
  '⊤': '\\top',
  '…': '\\ldots',
};

function withSigns(latex: string): string {
  return latex.replace(/[¬∧∨→↔⊕⊤…]/g, (sign) => `\\ensuremath{${signs[sign]}}`);
}

/** Deeper lines would leave no room for their text. */
const DEEPEST_ON_PAPER = 12;

export const handoutFormats = {
  *markdown(lines: readonly TraceLine[]): Generator<string> {
    let depth = -1;
    for (const { indent, text } of lines) {
      // A list can go only one level deeper at a time.
      depth = Math.min(indent, depth + 1);
      yield `${'  '.repeat(depth)}- ${rendered(text, markdownText, codeSpan)}\n`;
    }
  },
  *latex(lines: readonly TraceLine[]): Generator<string> {
    yield '\\begin{flushleft}\n';
    for (const { indent, text } of lines) {
      const body = rendered(text, latexText, (formula) => `$${latexOf(formula)}$`);
      const left = 1.5 * Math.min(indent, DEEPEST_ON_PAPER);
      yield `\\hangindent=${left + 1}em \\hspace*{${left}em}${forPdfLatex(withSigns(body))}\\par\n`;
    }
    yield '\\end{flushleft}\n';
  },
};
