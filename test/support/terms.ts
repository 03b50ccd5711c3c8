/** Random problems over numbers and choices, each with its meaning in plain arithmetic. */
import fc from 'fast-check';
import { readProblem } from '../../server/src/language/read.js';
import { wrap } from '../../server/src/library/problem.js';
import { sourceOf } from './engine.js';

const floorDiv = (a, b) => Math.floor(a / b) + 0;
const PRICES = { red: 3, green: -2, blue: 0 };
const STEPS = [4, -1, 2];
const COLOURS = Object.keys(PRICES);
const node = (text, value) => ({ text, value });
const variable = (name) => node(name, (model) => model[name]);
const constant = (value) => node(value < 0 ? `(${value})` : String(value), () => value);
const combined = (parts, text, value) =>
  fc
    .tuple(...parts)
    .map((all) =>
      node(text(...all.map((each) => each.text)), (model) => value(...all.map((each) => each.value(model)))),
    );
const infix = (part, table) =>
  fc.oneof(
    ...Object.entries(table).map(([sign, value]) =>
      combined([part, part], (a, b) => `(${a} ${sign} ${b})`, value),
    ),
  );

const equalities = { '=': (a, b) => a === b, '!=': (a, b) => a !== b };
const orders = { '<': (a, b) => a < b, '<=': (a, b) => a <= b, '>': (a, b) => a > b, '>=': (a, b) => a >= b };
const rank = (colour) => COLOURS.indexOf(colour);
const byRank = Object.fromEntries(
  Object.entries(orders).map(([sign, test]) => [sign, (a, b) => test(rank(a), rank(b))]),
);
const smallSet = fc.uniqueArray(fc.integer({ min: -4, max: 6 }), { minLength: 1, maxLength: 4 });

export const { formula: anyTermFormula, number: anyNumberTerm } = fc.letrec((tie) => {
  const [number, symbol, formula] = ['number', 'symbol', 'formula'].map(tie);
  const nested = { maxDepth: 4, depthIdentifier: 'term', depthSize: 'medium' };
  const index = combined(
    [number],
    (n) => `(${n} mod 3 + 1)`,
    (n) => (((n % 3) + 3) % 3) + 1,
  );
  const divisor = fc.oneof(
    fc.constantFrom(-3, -2, 1, 2, 3, 7).map(constant),
    combined(
      [number],
      (n) => `(abs(${n}) + 1)`,
      (n) => Math.abs(n) + 1,
    ),
    combined(
      [formula],
      (f) => `(if ${f} then 2 else -3)`,
      (f) => (f ? 2 : -3),
    ),
  );
  const element = (name, at) =>
    at.map((i) => node(`${name}[${i.text}]`, (model) => model[`${name}[${i.value(model)}]`]));
  const pair = combined(
    [number],
    (n) => `(${n} mod 2 + 1)`,
    (n) => Math.abs(n % 2) + 1,
  );
  return {
    number: fc.oneof(
      nested,
      fc.oneof(
        fc.constantFrom('x', 'y', 'x', 'y', 'v[1]', 'v[2]').map(variable),
        fc.integer({ min: -4, max: 6 }).map(constant),
      ),
      {
        weight: 4,
        arbitrary: infix(number, { '+': (a, b) => a + b, '-': (a, b) => a - b, '*': (a, b) => a * b + 0 }),
      },
      combined([number, divisor], (a, b) => `(${a} div ${b})`, floorDiv),
      combined(
        [number, divisor],
        (a, b) => `(${a} mod ${b})`,
        (a, b) => a - b * floorDiv(a, b),
      ),
      combined(
        [number],
        (a) => `(-${a})`,
        (a) => 0 - a,
      ),
      combined([number], (a) => `abs(${a})`, Math.abs),
      combined([number, number, number], (...all) => `min(${all})`, Math.min),
      combined([number, number], (...all) => `max(${all})`, Math.max),
      combined(
        [number, formula],
        (w, f) => `(${w} * ${f})`,
        (w, f) => (f ? w : 0),
      ),
      combined(
        [formula, number, formula],
        (f, n, g) => `sum(${f}, ${n}, 3 * ${g}, v)`,
        (f, n, g) => Number(f) + n + 3 * Number(g),
      ).map(({ text, value }) => node(text, (model) => value(model) + model['v[1]'] + model['v[2]'])),
      combined(
        [formula, number, number],
        (f, a, b) => `(if ${f} then ${a} else ${b})`,
        (f, a, b) => (f ? a : b),
      ),
      combined(
        [symbol],
        (s) => `Price[${s}]`,
        (s) => PRICES[s],
      ),
      combined(
        [symbol],
        (s) => `position(Colours, ${s})`,
        (s) => rank(s) + 1,
      ),
      combined(
        [index],
        (i) => `Steps[${i}]`,
        (i) => STEPS[i - 1],
      ),
      combined(
        [number],
        (n) => `twice(${n})`,
        (n) => 2 * n + 0,
      ),
      element('v', pair),
    ),
    symbol: fc.oneof(
      nested,
      fc.oneof(
        fc.constant(variable('c')),
        fc.constantFrom(...COLOURS).map((colour) => node(colour, () => colour)),
      ),
      combined(
        [formula, symbol, symbol],
        (f, a, b) => `(if ${f} then ${a} else ${b})`,
        (f, a, b) => (f ? a : b),
      ),
      combined(
        [index],
        (i) => `Colours[${i}]`,
        (i) => COLOURS[i - 1],
      ),
    ),
    formula: fc.oneof(
      nested,
      fc.constantFrom('on[1]', 'on[2]').map(variable),
      { weight: 6, arbitrary: infix(number, { ...equalities, ...orders }) },
      infix(symbol, equalities),
      fc
        .tuple(fc.constantFrom(...Object.entries(byRank)), fc.constantFrom(...COLOURS))
        .map(([[sign, test], colour]) => node(`(c ${sign} ${colour})`, (model) => test(model.c, colour))),
      fc
        .tuple(number, smallSet, fc.boolean())
        .map(([n, set, isIn]) =>
          node(
            `(${n.text} ${isIn ? '' : 'not '}in {${set}})`,
            (model) => set.includes(n.value(model)) === isIn,
          ),
        ),
      combined(
        [number, number, number],
        (...all) => `alldifferent(${all})`,
        (...all) => new Set(all).size === 3,
      ),
      combined(
        [number, number],
        (a, b) => `((${a}, ${b}) in {(1, 2), (0, 0), (2, -1)})`,
        (a, b) => ['1,2', '0,0', '2,-1'].includes(`${a},${b}`),
      ),
      combined(
        [number, formula, formula],
        (k, f, g) => `atmost(${k}, ${f}, 2 * ${g})`,
        (k, f, g) => Number(f) + 2 * Number(g) <= k,
      ),
      combined(
        [formula],
        (f) => `(not ${f})`,
        (f) => !f,
      ),
      {
        weight: 2,
        arbitrary: infix(formula, {
          and: (a, b) => a && b,
          or: (a, b) => a || b,
          '->': (a, b) => !a || b,
          xor: (a, b) => a !== b,
        }),
      },
      combined(
        [formula, formula, formula],
        (f, a, b) => `(if ${f} then ${a} else ${b})`,
        (f, a, b) => (f ? a : b),
      ),
      element('on', pair),
    ),
  };
});

const anyDomain = fc.oneof(
  smallSet,
  fc
    .tuple(fc.integer({ min: -4, max: 3 }), fc.integer({ min: 2, max: 5 }))
    .map(([from, size]) => Array.from({ length: size }, (_, i) => from + i)),
);

const LINES_BEFORE = 2;

/** Each constraint has a line of its own, and is one part. */
export function termProblem({ x, y, v }, constraints) {
  const domains = { x, y, 'v[1]': v, 'v[2]': v, c: COLOURS, 'on[1]': [false, true], 'on[2]': [false, true] };
  const assignments = Object.entries(domains).reduce(
    (all, [name, values]) => all.flatMap((model) => values.map((value) => ({ ...model, [name]: value }))),
    [{}],
  );
  const lines = [
    `let Colours = [${COLOURS}]; let Steps = [${STEPS}]; let Price = {red: 3, green: -2, blue: 0}; twice(n) := n + n`,
    `var x in {${x}}, y in {${y}}, v[1..2] in {${v}}, c in Colours, on[1..2]`,
    ...constraints.map(({ text }) => `!!${text}`),
  ];
  return {
    text: lines.join('\n'),
    domains,
    assignments,
    models: assignments.filter((model) => constraints.every(({ value }) => value(model))),
    holdsAt: ({ line }) => constraints[line - LINES_BEFORE - 1].value,
  };
}

export const anyDomains = fc.record({
  x: anyDomain,
  y: anyDomain,
  v: fc.uniqueArray(fc.integer({ min: -2, max: 3 }), { minLength: 1, maxLength: 3 }),
});

export const anyTermProblem = fc
  .tuple(anyDomains, fc.array(anyTermFormula, { minLength: 1, maxLength: 3 }))
  .map(([domains, constraints]) => termProblem(domains, constraints));

const encodings = ['direct', 'order', 'binary'];

/** One encoding for all declarations, a mixture, or the usual choice. */
export const anyEncodings = fc.oneof(
  fc.constantFrom(...encodings.map((encoding) => [encoding]), undefined),
  fc.array(fc.constantFrom(...encodings), { minLength: 3, maxLength: 3 }),
);

/** A problem for the library, in which declaration `i` has the encoding at `i`. */
export function parseWith(text, chosen) {
  const encodingOf = chosen && ((declaration) => chosen[declaration % chosen.length]);
  return wrap(readProblem(sourceOf(text, 'input.bool'), { encodingOf }), undefined);
}

/** Whether a model meets a condition such as `>= 3` or `not in 1..2 union {5}`, on a value of its domain. */
export function meets(value, condition) {
  const [, sign, rest] = /^(=|!=|<=|>=|in|not in) (.*)$/.exec(condition);
  const scalar = (text) => (/^-?\d/.test(text) ? Number(text) : text);
  if (!sign.endsWith('in')) return { ...equalities, ...orders }[sign](value, scalar(rest));
  const isIn = rest.split(' union ').some((part) => {
    const [from, to] = part.split('..').map(Number);
    return part.startsWith('{')
      ? part.slice(1, -1).split(', ').map(scalar).includes(value)
      : from <= value && value <= to;
  });
  return isIn === (sign === 'in');
}
