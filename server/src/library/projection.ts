/** The option `on`. A keyword is a string and variables are a list, so any name can be given. */
import type { ComparedOn } from '../questions/compared-variables.js';
import type { Label, OwnProjection, Projection } from '../questions/projection.js';
import { UsageError } from '../text/errors.js';
import type { ProjectionOptions } from './options.js';

export function labelsOf(on: unknown, keywords: string, option = 'on'): Label[] {
  const items: unknown[] = Array.isArray(on) ? on : [];
  if (items.length === 0 || !items.every((item) => typeof item === 'string' || typeof item === 'number'))
    throw new UsageError(
      `'${option}' is ${keywords}, or a list of one or more names or numbers, such as ['a', 'b'].`,
    );
  return items.map((item): Label => (typeof item === 'number' ? [String(item), 'number-first'] : [item]));
}

export function checkedProjection({ on, ignoreAbstract }: ProjectionOptions): OwnProjection | undefined {
  if (ignoreAbstract && on !== undefined) throw new UsageError("Give 'on' or 'ignoreAbstract', not both.");
  if (ignoreAbstract) return 'concrete';
  return checkedVariables(on);
}

export function checkedVariables(on: unknown, option?: string): Projection | undefined {
  return on === undefined || on === 'named' ? on : labelsOf(on, "'named'", option);
}

export function checkedComparedOn(on: unknown): ComparedOn | undefined {
  return on === undefined || on === 'named' || on === 'shared' ? on : labelsOf(on, "'named', 'shared'");
}
