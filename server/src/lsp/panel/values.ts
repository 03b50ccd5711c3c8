/** Models as the panel has them. */
import type { Model } from '../../cnf/clauses.js';
import type { Problem } from '../../formula/problem.js';
import type { Values } from '../../protocol/models.js';

const ZERO = 48;

export function digitsOf(values: Uint8Array): Values {
  return new TextDecoder().decode(values.map((value) => ZERO + value));
}

export function valuesOf(model: Model): Values {
  return digitsOf(model.subarray(1));
}

/** Digits past the problem's variables, which are those of helpers, are left out. */
export function modelOf({ variables }: Problem, values: Values): Model {
  return Uint8Array.from({ length: variables.count + 1 }, (_, variable) =>
    Number(values[variable - 1] === '1'),
  );
}
