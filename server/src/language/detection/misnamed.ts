/** Clauses in a file that is named as formulas. Read as formulas, each line would get a syntax error. */
import { isHeader } from '../../cnf/dimacs/lines.js';
import type { Source } from '../../text/source.js';
import { sampleOf } from './sample.js';

const CLAUSE = /^(h\s+)?(-?\d+\s+)+0$/;

/** What to tell the user, if the text starts as a file of clauses does. */
export function misnamedClausesMessage(source: Source): string | undefined {
  const lines = sampleOf(source)
    .split('\n')
    .map((line) => line.trim());
  const [first = '', second = first] = lines.filter((line) => !/^(c(\s|$)|$)/i.test(line));
  if (!isHeader(first) && !(CLAUSE.test(first) && CLAUSE.test(second))) return undefined;
  const [name, extension] = /^(p\s+w|h)/i.test(first)
    ? ['WCNF', 'wcnf']
    : /^p\s+dnf/i.test(first)
      ? ['DIMACS DNF', 'dnf']
      : ['DIMACS', 'cnf'];
  return `This text is ${name}, but a .bool file is read as formulas. Give the file a name that ends in .${extension}.`;
}
