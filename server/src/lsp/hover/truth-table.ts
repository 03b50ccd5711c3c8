/**
 * A small truth table. A hover is a dozen lines high, so one of more than four rows lies on its side:
 *
 *     a  b │ phi0        a    │ 0 0 0 0   1 1 1 1
 *     ─────┼─────        b    │ 0 0 1 1   0 0 1 1
 *     0  0 │  1          c    │ 0 1 0 1   0 1 0 1
 *     0  1 │  1          ─────┼──────────────────
 *     …                  phi1 │ 0 1 0 1   0 1 1 1
 */
import { evaluate } from '../../formula/evaluate.js';
import { Op, opOf } from '../../formula/formula.js';
import { spellerFor } from '../../formula/spelling.js';
import { reachesAtMost, subformula } from '../../formula/subformula.js';
import type { FormulaFile } from '../../language/formula-file.js';
import { shortened } from '../../text/source.js';
import { grouped, plural } from '../../text/wording.js';
import { codeBlock, type Markup, prose } from './markup.js';

const MOST_VARIABLES = 4;
const MOST_UPRIGHT_ROWS = 4;
const MOST_NODES = 5000;
const LONGEST_HEADING = 30;

interface Column {
  readonly heading: string;
  readonly values: readonly number[];
}

/** The table of a node, or of its negation, if it has few variables. They stand in the order of the text. */
export function truthTable(
  file: FormulaFile,
  node: number,
  isNegated: boolean,
  heading: string,
): Markup | undefined {
  if (!reachesAtMost(file.formula, node, MOST_NODES)) return undefined;
  const { formula, variables } = subformula(file.formula, [node]);
  if (variables.length > MOST_VARIABLES || formula.terms) return undefined;
  const written = [...new Set(formula.left.filter((_, each) => opOf(formula, each) === Op.Variable))];
  const models = Array.from({ length: 2 ** written.length }, (_, row) => {
    const model = new Uint8Array(written.length + 1);
    written.forEach((variable, place) => (model[variable] = (row >> (written.length - 1 - place)) & 1));
    return model;
  });
  const spell = spellerFor(file.variables);
  const inputs = written.map((variable) => ({
    heading: shortened(spell(variables[variable - 1]), LONGEST_HEADING),
    values: models.map((model) => model[variable]),
  }));
  const values = models.map((model) => evaluate(formula, model)[formula.roots[0]] ^ Number(isNegated));
  const lines = (models.length > MOST_UPRIGHT_ROWS ? onItsSide : upright)(inputs, { heading, values });
  return prose`True in ${grouped(values.filter(Boolean).length)} of ${plural(values.length, 'case')}:\n\n${codeBlock(lines)}`;
}

function upright(inputs: readonly Column[], output: Column): string[] {
  const line = (cell: (column: Column) => string): string =>
    `${inputs.map(cell).join('  ')} │ ${cell(output)}`;
  const centred = (value: number, width: number): string =>
    String(value)
      .padStart((width + 1) >> 1)
      .padEnd(width);
  const rows = output.values.map((_, row) =>
    line(({ heading, values }) => centred(values[row], heading.length)),
  );
  return [line(({ heading }) => heading), ruleLike(rows[0]), ...rows.map((row) => row.trimEnd())];
}

function onItsSide(inputs: readonly Column[], output: Column): string[] {
  const width = Math.max(...[...inputs, output].map(({ heading }) => heading.length));
  const line = ({ heading, values }: Column): string =>
    `${heading.padEnd(width)} │ ${values.join(' ').replace(/(\d ){4}/g, '$&  ')}`;
  return [...inputs.map(line), ruleLike(line(output)), line(output)];
}

function ruleLike(line: string): string {
  return line.replace(/[^│]/g, '─').replace('│', '┼');
}
