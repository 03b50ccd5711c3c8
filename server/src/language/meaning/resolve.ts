/** From a tree to a program: what each name means, which sort each node has, and which statements are sound. */
import type { LinkedFiles } from '../../data/linked-files.js';
import type { Findings } from '../../text/diagnostic.js';
import { statementsInForce, type Program } from '../program.js';
import { statementAt, type Located, type Syntax } from '../syntax/nodes.js';
import { findCycles } from './cycles.js';
import { flatForms, valueTest } from './flatness.js';
import { checkImports } from './links.js';
import { checkLocals } from './names.js';
import { findOverruns } from './overruns.js';
import { findLocals } from './scopes.js';
import { checkSorts } from './sort-checker.js';
import { findSorts } from './sorts.js';
import { findSymbols } from './symbols.js';
import { findFlatMistakes, isOtherNotation, reportSyntaxErrors } from './syntax-errors.js';

/** A `let` that is given from outside, as by `--set`, replaces the file's own. */
export function resolve(syntax: Syntax, findings: Findings, linked?: LinkedFiles): Program {
  const isFlat = flatForms(syntax);
  const flatMistakes = findFlatMistakes(syntax, isFlat);
  const symbols = findSymbols(syntax, findLocals(syntax), {
    // The braces of `{a} and b` are meant to group, and list no symbol.
    listsSymbols: (index) => !isOtherNotation(syntax, flatMistakes, index),
  });
  const namesValue = valueTest(syntax, symbols, isFlat);
  for (let index = 0; namesValue && index < isFlat.length; index++) {
    if (!isFlat[index] && !flatMistakes.has(index)) continue;
    if (!namesValue(bodyOf(syntax, index))) continue;
    isFlat[index] = 0;
    flatMistakes.delete(index);
  }
  const { faulty, isIncomplete } = reportSyntaxErrors({ ...syntax, symbols }, isFlat, flatMistakes, findings);
  const isFaulty = new Uint8Array(isFlat.length);
  for (const index of faulty) isFaulty[index] = 1;
  const sorts = findSorts({ ...syntax, symbols }, isFlat);
  const { endless: illSorted, recursive } = findCycles({ ...syntax, symbols }, isFlat, findings);
  const overruns = findOverruns({ ...syntax, symbols }, findings);
  for (const { id } of overruns.statements) illSorted.add(id);
  checkLocals({ ...syntax, symbols }, overruns.symbols, findings);
  const lacksImport = !checkImports({ ...syntax, linked }, findings);
  const program = {
    ...syntax,
    linked,
    symbols,
    isFlat,
    isFaulty,
    sorts,
    illSorted,
    recursive,
    isIncomplete: isIncomplete || lacksImport,
    flatMistakes,
  };
  const unchecked = statementsInForce(program).filter(({ id }) => !illSorted.has(id));
  for (const node of checkSorts(program, unchecked, findings)) illSorted.add(node);
  return program;
}

function bodyOf(syntax: Syntax, index: number): Located {
  const statement = statementAt(syntax, index);
  return statement.$type === 'Definition' ? statement.formula : statement;
}
