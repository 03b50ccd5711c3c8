/** `read` and `text`. */
import { DataError, placeOfItem, type DataFile } from '../../data/data-file.js';
import type { FileName } from '../../data/linked-files.js';
import { totalCell } from '../../data/tables.js';
import { finding } from '../../text/diagnostic.js';
import { StatementError } from '../meaning/errors.js';
import { errorOfFault, placeIn, targetOf } from '../meaning/links.js';
import { spanOf, unquotedText, type Located, type NodeOf } from '../syntax/nodes.js';
import type { Compiled, Compiler } from './compiler.js';
import { isQuantity } from './decimals.js';
import { factAbout, unknownBeforeSolving } from './operands.js';
import { valuesIn } from './read-values.js';
import { isKnown, valueText, type Value } from './values.js';

export function compileRead(compiler: Compiler, call: NodeOf<'FunctionCall'>): Compiled<Value> {
  const { program, tablesRead } = compiler;
  const [path, ...headings] = call.items;
  return () => {
    const file = targetOf(program, path.first, 'read');
    const { content } = file;
    if (content.kind === 'fault') throw errorOfFault(file, content.fault, path);
    if (content.kind !== 'data') throw new Error('A file that is read has no data.');
    try {
      const wanted = headings.map((heading) => unquotedText(program, heading).trim());
      const { value, columns } = valuesIn(content.data, wanted, compiler.work.budget);
      if (!tablesRead.some((table) => table.columns === columns))
        tablesRead.push({ file, data: content.data, columns, call });
      if (wanted.length > 0) warnOfTotal(compiler, file, content.data, call);
      return value;
    } catch (error) {
      throw error instanceof DataError ? errorOfFault(file, error.fault, call) : error;
    }
  };
}

function warnOfTotal(compiler: Compiler, file: FileName, data: DataFile, call: Located): void {
  const cell = totalCell(data);
  if (cell === undefined) return;
  const message =
    'This row looks like a total, and is read like any other. If it is one, remove it from the file.';
  const elsewhere = placeIn(file, placeOfItem(data, cell));
  compiler.warn(finding('total-row', spanOf(compiler.program, call), message, { elsewhere }));
}

/** A number as the symbol that was written. A symbol stays as it is. */
export function compileText(compiler: Compiler, { items: [item] }: NodeOf<'FunctionCall'>): Compiled<string> {
  const compiled = compiler.value(item);
  return (frame) => {
    const value = compiled(frame);
    if (typeof value === 'string') return value;
    if (!isKnown(value)) throw unknownBeforeSolving(compiler, item, 'Use a map from its values to symbols.');
    if (isQuantity(value) || typeof value === 'boolean') return valueText(value);
    throw new StatementError('wrong-sort', item, factAbout(compiler, item, value, 'a number or a symbol'));
  };
}
