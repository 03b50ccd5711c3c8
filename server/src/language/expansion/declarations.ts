/** `var`: the index sets of each family. */
import { productOfSizes, type Axis } from '../../cnf/families.js';
import { limits } from '../../text/limits.js';
import { StatementError } from '../meaning/errors.js';
import type { NodeOf } from '../syntax/nodes.js';
import type { Compiler, DeclaredFamily } from './compiler.js';
import { setOf } from './operands.js';
import { indicesOf, isTuple, NumberRange, ValueSet, valueText, type Value } from './values.js';
import { tooMany } from './work.js';

function nestingOf(value: Value): string {
  return isTuple(value) ? `(${value.map(nestingOf).join()})` : '';
}

/** `base` is the number of elements in the families before it. */
export function declareFamily(
  compiler: Compiler,
  declaration: NodeOf<'Indexed'>,
  base: number,
): DeclaredFamily {
  const { symbols } = compiler.program;
  const sets = declaration.items.map((item) => setOf(compiler, item)([]));
  const widths = sets.map(({ samples }, axis) => {
    const shapes = samples.map(indicesOf);
    const place = declaration.items[axis];
    if (shapes.flat().some((part) => part instanceof ValueSet))
      throw new StatementError(
        'wrong-sort',
        place,
        'A set cannot be an index',
        'Use numbers, symbols or tuples of them.',
      );
    if (shapes.some(({ length }) => length !== shapes[0].length))
      throw new StatementError(
        'wrong-sort',
        place,
        'These elements give different numbers of indices',
        'Make the tuples equally long.',
      );
    // `(1, (2, 3))` and `((1, 2), 3)` would be two variables of one name.
    if (samples.some((sample) => nestingOf(sample) !== nestingOf(samples[0])))
      throw new StatementError(
        'wrong-sort',
        place,
        'These tuples are nested in different ways',
        'Give them all one form.',
      );
    return shapes.at(0)?.length ?? 1;
  });
  const size = productOfSizes(sets);
  if (base + size > limits.variables) throw tooMany(declaration, limits.variables, 'variables');
  return { name: symbols.names[symbols.ofToken[declaration.first]], sets, widths, base, size };
}

export function axesOf({ sets, widths }: DeclaredFamily): Axis[] {
  return sets.map((set, axis): Axis => {
    const { size, samples } = set;
    if (set instanceof NumberRange) return { size, sort: 'number', width: 1, from: set.from };
    const kind = samples.length === 1 ? typeof samples[0] : 'object';
    const labels = Array.from(set, (value) =>
      indicesOf(value)
        .map((part) => valueText(part))
        .join(),
    );
    return {
      size,
      sort: kind === 'number' ? kind : kind === 'string' ? 'symbol' : 'other',
      width: widths[axis],
      labels,
    };
  });
}
