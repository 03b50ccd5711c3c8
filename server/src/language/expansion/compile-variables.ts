/**
 * Variables and the elements of families. Until all are numbered (see numbering.ts), a variable's node holds its
 * symbol, and an element's node the complement of its place among all elements.
 */
import { Op } from '../../formula/formula.js';
import { spelled } from '../../formula/spelling.js';
import { StatementError } from '../meaning/errors.js';
import type { Located, NodeOf } from '../syntax/nodes.js';
import type { Compiled, Compiler } from './compiler.js';
import { notWhole } from './decimals.js';
import type { NodeOrTruth } from './target.js';
import { refuseInCondition } from './terms.js';
import {
  Decimal,
  indicesOf,
  isKnown,
  isTuple,
  valueText,
  type DeclaredFamily,
  type Value,
  type ValueSet,
} from './values.js';

export function addVariable({ target }: Compiler, id: number, place: Located): NodeOrTruth {
  refuseInCondition(target, place);
  return target.add(Op.Variable, id, 0, place);
}

/** Gives the element's offset in its family, or else its indices, if a term is among them. */
export function compileOffset(
  compiler: Compiler,
  family: DeclaredFamily,
  element: NodeOf<'Indexed'>,
): Compiled<number | Value[]> {
  const { sets } = family;
  const indices = element.items.map((item) => compiler.value(item));
  return (frame) => {
    const values = new Array<Value>(indices.length);
    let offset = indices.length === sets.length ? 0 : -1;
    for (let i = 0; i < indices.length; i++) {
      compiler.work.goThrough((values[i] = indices[i](frame)));
      const position = offset < 0 ? -1 : sets[i].positionOf(values[i]);
      offset = position < 0 ? -1 : offset * sets[i].size + position;
    }
    if (offset >= 0) return offset;
    return values.every(isKnown) ? offsetByParts(family, values.flatMap(indicesOf), element) : values;
  };
}

/** For indices that are not one for each set, as in `on[wa, nt]` over pairs, and for those that do not exist. */
export function offsetByParts(family: DeclaredFamily, parts: readonly Value[], place: Located): number {
  const name = (): string => `${spelled(family.name)}[${parts.map((part) => valueText(part, 4)).join()}]`;
  if (parts.some((part) => part instanceof Decimal))
    throw notWhole(place, `${name()} has a decimal as an index`).blaming(
      ...parts.flatMap((part) => (part instanceof Decimal ? valueText(part) : [])),
    );
  if (parts.length !== family.widths.reduce((sum, width) => sum + width))
    throw outOfRange(family, name(), place);
  let taken = 0;
  const shapedLike = (sample: Value): Value => (isTuple(sample) ? sample.map(shapedLike) : parts[taken++]);
  return family.sets.reduce((offset, set, axis) => {
    const before = taken;
    const position = set.size === 0 ? -1 : set.positionOf(shapedLike(set.samples[0]));
    if (position < 0)
      throw outOfRange(family, name(), place, axis).blaming(
        ...parts.slice(before, taken).map((part) => valueText(part)),
      );
    return offset * set.size + position;
  }, 0);
}

const ordinals = ['first', 'second', 'third', 'fourth', 'fifth'];

/** `axis` is that of the index at fault, unless their number is wrong. */
export function outOfRange(
  { sets, widths }: DeclaredFamily,
  name: string,
  place: Located,
  axis?: number,
): StatementError {
  const fact = `${name} does not exist`;
  if (axis === undefined) {
    const width = widths.reduce((sum, each) => sum + each);
    const declared = sets.map((set: ValueSet) => valueText(set, 4)).join(', ');
    return new StatementError(
      'index-out-of-range',
      place,
      fact,
      `It takes ${width} ${width === 1 ? 'index' : 'indices'}, from ${declared}.`,
    );
  }
  const which =
    sets.length === 1
      ? 'The index'
      : axis < ordinals.length
        ? `The ${ordinals[axis]} index`
        : `Index ${axis + 1}`;
  return new StatementError('index-out-of-range', place, fact, `${which} is in ${valueText(sets[axis])}.`);
}
