/** A UVL or DIMACS problem as flat `.bool` statements, so that importing one is like importing any other file. */
import { labelOfNumber, nameOfNumber, numberOf } from '../../cnf/variables.js';
import { formulaOf } from '../../formula/normal-forms.js';
import { isWrittenInNames, partNodes, partSpans, type Problem } from '../../formula/problem.js';
import { isHelperName, quoted, spelled, spelledElement } from '../../formula/spelling.js';
import { formulaPieces } from '../../formula/writing.js';
import { IntList } from '../../text/int-list.js';
import { placeOf } from '../../text/places.js';
import { type Origins, fileAt } from '../../text/source-map.js';
import { excerptOf, type Span } from '../../text/source.js';
import { modellingWords, yieldingWords } from '../syntax/tokens.js';

const NAMES_PER_LINE = 1000;
const LONGEST_QUOTE = 400;

/** `prefix` stands before the number of a variable without a name, and before the name of a helper. */
export function translated(problem: Problem, prefix = ''): { text: string; origins: Origins } {
  const { source, variables, featureTree } = problem;
  const statements: string[] = [];
  const [starts, lines, columns, files] = [new IntList(), new IntList(), new IntList(), new IntList()];
  const quotes: string[] | undefined = isWrittenInNames(problem) ? [] : undefined;
  let length = 0;
  const add = (statement: string, span: Span, quote?: string): void => {
    const { line, column } = placeOf(source, span.start);
    starts.push(length);
    lines.push(line);
    columns.push(column);
    if (source.map) files.push(fileAt(source.map, span.start));
    quotes?.push(quote ?? excerptOf(source, span, LONGEST_QUOTE));
    statements.push(statement);
    length += statement.length + 1;
  };
  const nameOf = (number: number): string => {
    const name = nameOfNumber(variables, number);
    if (name === undefined) return prefix + labelOfNumber(variables, number);
    return isHelperName(name) ? `${prefix}${name} ` : name;
  };

  const step = featureTree ? 1 : NAMES_PER_LINE;
  for (let first = 1; first <= variables.total; first += step) {
    const count = Math.min(step, variables.total + 1 - first);
    const names = Array.from({ length: count }, (_, i) => safely(spelled(nameOf(first + i))));
    add(`var ${names.join(', ')}`, featureTree?.spans[first - 1] ?? { start: 0, end: 0 });
  }
  const formula = formulaOf(problem.logic, problem.clauseSpans);
  const vocabulary = {
    spell: (variable: number) => safely(spelledElement(nameOf(numberOf(variables, variable)))),
    nameOf: () => undefined,
  };
  const nodes = problem.logic.kind === 'clauses' ? formula.roots : partNodes(formula);
  partSpans(problem).forEach((span, part) =>
    add([...formulaPieces(formula, nodes[part], vocabulary)].join(''), span, span.fact),
  );
  const origins = {
    starts: starts.view().slice(),
    lines: lines.view().slice(),
    columns: columns.view().slice(),
    quotes,
    files: source.map && { list: source.map.files, indices: files.view().slice() },
  };
  return { text: statements.join('\n'), origins };
}

/** A name that could be taken for a keyword gets quotes. */
function safely(spelling: string): string {
  const word = spelling.toLowerCase();
  return modellingWords.has(word) || yieldingWords.has(word) ? quoted(spelling) : spelling;
}
