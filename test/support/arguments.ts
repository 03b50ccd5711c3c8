/** Replays an argument by truth tables, without any code of satlens. */
import { expect } from 'vitest';
import { assignments } from './formulas.js';

/** `holdsAt(step)` is the test of the part that a step names. Returns the values in force at the end, or nothing after a conflict. */
function replay(steps, names, holdsAt, given) {
  const cases = [{}];
  const canHold = (step, values) =>
    assignments(names.filter((name) => !(name in values))).some((rest) =>
      holdsAt(step)({ ...rest, ...values }),
    );
  let supposed;
  const suppositions = [];
  for (const [index, step] of steps.entries()) {
    const { kind, depth, variable, value } = step;
    if (kind === 'suppose') {
      suppositions.push(step);
      cases.push({ ...cases.at(-1) });
    }
    if (depth !== cases.length - 1 || (kind === 'otherwise') !== (supposed !== undefined)) return false;
    const values = cases.at(-1);
    if (kind === 'conflict') {
      if (canHold(step, values)) return false;
      if (depth === 0) return index === steps.length - 1 && 'conflict';
      cases.pop();
      supposed = suppositions.pop();
      continue;
    }
    if (variable in values || !names.includes(variable)) return false;
    if (kind === 'given' && given[variable] !== value) return false;
    if (kind === 'follows' && canHold(step, { ...values, [variable]: !value })) return false;
    if (kind === 'otherwise' && (supposed.variable !== variable || supposed.value === value)) return false;
    supposed = undefined;
    values[variable] = value;
  }
  return cases.length === 1 && steps.length > 0 && `${steps.at(-1).variable} ${steps.at(-1).value}`;
}

/** `conclusion` is `conflict`, or a variable and its value. */
export function expectSound(steps, { names, holdsAt, given = {}, conclusion = 'conflict' }) {
  expect(replay(steps, names, holdsAt, given), JSON.stringify(steps)).toBe(conclusion);
}

export const isSound = (steps, { names, holdsAt, given = {} }) =>
  replay(steps, names, holdsAt, given) === 'conflict';
