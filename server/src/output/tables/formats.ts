/** A truth table as text. The rows are written as they arrive. */
import type { Batch } from '../../analysis/listing/truth-table.js';
import type { Scalar } from '../../cnf/domain.js';
import type { Heading, TablePlan } from '../../questions/table-plan.js';
import { ByteWriter } from '../../text/byte-writer.js';
import { printable } from '../../text/wording.js';
import { csvLine, csvValue } from '../csv.js';
import { latexName, latexOf } from '../latex.js';
import { markdownText } from '../markdown.js';

interface Layout {
  readonly head: string;
  /** What stands for a value in a column, with whatever comes between it and the next. */
  cell(value: string, column: number, isLast: boolean): string;
  /** How it writes a number or a symbol. */
  value(value: Scalar): string;
  readonly betweenRows?: string;
  readonly foot?: string;
}

const plainValue = (value: Scalar): string => printable(String(value));

/** As wide as its widest value. */
function padded(text: string, { values = [] }: Heading): string {
  return text.padEnd(values.reduce<number>((widest, value) => Math.max(widest, String(value).length), 0));
}

function text(headings: readonly Heading[]): Layout {
  const texts = headings.map((heading) => padded(printable(heading.text), heading));
  return {
    head: `${texts.join('  ')}\n`,
    value: plainValue,
    cell: (value, column, isLast) =>
      isLast ? `${value}\n` : value.padEnd(Array.from(texts[column]).length + 2),
  };
}

function csv(headings: readonly Heading[]): Layout {
  return {
    head: `${csvLine(headings.map((heading) => heading.text))}\n`,
    value: csvValue,
    cell: (value, _, isLast) => value + (isLast ? '\n' : ','),
  };
}

function markdown(headings: readonly Heading[]): Layout {
  const escaped = (value: Scalar): string => markdownText(String(value));
  const texts = headings.map((heading) => padded(escaped(heading.text).padEnd(3), heading));
  return {
    value: escaped,
    head: `| ${texts.join(' | ')} |\n| ${texts.map(({ length }) => '-'.repeat(length)).join(' | ')} |\n`,
    cell: (value, column, isLast) => `| ${value.padEnd(texts[column].length)} ${isLast ? '|\n' : ''}`,
  };
}

function latex(headings: readonly Heading[]): Layout {
  const texts = headings.map(
    (heading) => `$${(heading.kind === 'variable' ? latexName : latexOf)(heading.text)}$`,
  );
  const alignment = headings.map(({ kind }, i) => (i > 0 && kind !== 'variable' ? '|c' : 'c')).join('');
  return {
    head: `\\begin{tabular}{${alignment}}\n${texts.join(' & ')} \\\\\n\\hline\n`,
    cell: (value, _, isLast) => value + (isLast ? ' \\\\\n' : ' & '),
    value: (value) => `$${typeof value === 'number' ? value : latexName(value)}$`,
    foot: '\\end{tabular}\n',
  };
}

function json(headings: readonly Heading[]): Layout {
  return {
    head: `{"columns": [${headings.map((heading) => JSON.stringify(heading.text)).join(', ')}], "rows": [`,
    cell: (value, column, isLast) => `${column === 0 ? '\n  [' : ''}${value}${isLast ? ']' : ', '}`,
    value: (value) => JSON.stringify(value),
    betweenRows: ',',
    foot: '\n]}\n',
  };
}

export const tableFormats = { text, csv, markdown, latex, json };

export interface TableStyle {
  readonly format: keyof typeof tableFormats;
  /** Writes `F` and `T`. */
  readonly letters?: boolean;
}

export async function* tableText(
  { headings }: TablePlan,
  batches: AsyncIterable<Batch>,
  { format, letters }: TableStyle,
): AsyncGenerator<Uint8Array | string> {
  const layout = tableFormats[format](headings);
  const words = format === 'json' ? ['false', 'true'] : letters ? ['F', 'T'] : ['0', '1'];
  const width = headings.length;
  const cells = headings.map(({ values }, column) =>
    (values?.map((value) => layout.value(value)) ?? words).map((word) =>
      layout.cell(word, column, column === width - 1),
    ),
  );
  const out = new ByteWriter();
  let between = '';
  const writeRow = (batch: Batch, at: number): void => {
    out.text(between);
    between = layout.betweenRows ?? '';
    for (let column = 0; column < width; column++) out.text(cells[column][batch[at + column]]);
  };
  yield layout.head;
  for await (const batch of batches) {
    for (let at = 0; at < batch.length; at += width) {
      writeRow(batch, at);
      if (out.isFull) yield out.take();
    }
    yield out.take();
  }
  yield layout.foot ?? '';
}
