/** Random models in the modelling language, each with a plain evaluator of its own that uses no code of satlens. */
import fc from 'fast-check';

const range = (from, to) => Array.from({ length: Math.max(0, to - from + 1) }, (_, i) => from + i);
const modulo = (a, b) => a - b * Math.floor(a / b) + 0;
const PAIRS = [
  [1, 'red'],
  [3, 'red'],
  [2, 'New York'],
];
export const PRELUDE = `let n = size(Pairs)
var x[1..n], on[Pairs]
let Pairs = {(1, red), (3, red), (2, "New York"),}
either(a, b) := a xor b
step(i, f) := i < n -> x[i + 1] or f
var spare`;

const element = ([number, symbol]) => `on[${number},${symbol === 'red' ? symbol : `"${symbol}"`}]`;
const names = [...range(1, 3).map((i) => `x[${i}]`), ...PAIRS.map(element), 'spare'];

/** Each piece has its `text`, and its `value` under bindings and an assignment. `next` draws a number below its argument. */
function generator(next) {
  const pick = (...choices) => choices[next(choices.length)];
  const oneOf = (...makers) => pick(...makers)();
  let fresh = 0;

  function number(scope, depth) {
    const leaves = [
      () => ((value) => ({ text: String(value), value: () => value }))(next(6) - 1),
      () => ({ text: 'n', value: () => 3 }),
      ...scope.flatMap((name) => Array(2).fill(() => ({ text: name, value: (bound) => bound[name] }))),
    ];
    if (depth <= 0) return oneOf(...leaves);
    const [a, b] = [number(scope, depth - 1), number(scope, depth - 2)];
    const combined = (text, apply) => () => ({
      text,
      value: (bound) => apply(a.value(bound), b.value(bound)) + 0,
    });
    const divisor = pick(2, 3, -2);
    return oneOf(
      ...leaves,
      combined(`(${a.text} + 2 * ${b.text})`, (p, q) => p + 2 * q),
      combined(`(${a.text} - ${b.text} - 1)`, (p, q) => p - q - 1),
      combined(`(${a.text} div ${divisor})`, (p) => Math.floor(p / divisor)),
      combined(`(-${a.text} MOD ${divisor})`.replace('--', '- -'), (p) => modulo(-p, divisor)),
      combined(`abs(${a.text})`, (p) => Math.abs(p)),
      combined(`min(${a.text}, ${b.text})`, Math.min),
      combined(`max({${a.text}} union {${b.text}})`, Math.max),
    );
  }

  function set(scope, depth) {
    const [a, b] = [number(scope, 0), number(scope, 0)];
    const interval = {
      text: `${a.text}..${b.text}`,
      value: (bound) => range(a.value(bound), b.value(bound)),
    };
    if (depth <= 0) return pick(interval, { text: '1..n', value: () => [1, 2, 3] });
    return oneOf(
      () => set(scope, 0),
      () => ({
        text: `{${a.text}} union ${interval.text}`,
        value: (bound) => [...new Set([a.value(bound), ...interval.value(bound)])],
      }),
      () => {
        const loop = binders(scope, 0);
        const item = number(loop.scope, 1);
        return {
          text: `{${item.text} for ${loop.text}}`,
          value: (bound) => [...new Set(loop.value(bound).map(item.value))],
        };
      },
    );
  }

  function condition(scope, depth) {
    const [a, b] = [number(scope, 1), number(scope, 0)];
    const compared = (sign, apply) => () => ({
      text: `${a.text} ${sign} ${b.text}`,
      value: (bound) => apply(a.value(bound), b.value(bound)),
    });
    return oneOf(
      compared('<', (p, q) => p < q),
      compared(pick('<=', '≤'), (p, q) => p <= q),
      compared('>', (p, q) => p > q),
      compared('=', (p, q) => p === q),
      compared('!=', (p, q) => p !== q),
      () => {
        const [within, isNegated] = [set(scope, depth - 1), next(2) === 1];
        return {
          text: `${a.text} ${isNegated ? 'not in' : 'in'} ${within.text}`,
          value: (bound) => within.value(bound).includes(a.value(bound)) !== isNegated,
        };
      },
    );
  }

  function binders(outer, depth) {
    const [i, j] = [`i${fresh++}`, `i${fresh++}`];
    const [first, second] = [set(outer, depth - 1), set([...outer, i], 0)];
    const loop = pick(
      {
        text: `${i} in ${first.text}`,
        added: [i],
        all: (bound) => first.value(bound).map((p) => ({ ...bound, [i]: p })),
      },
      { text: `(${i}, _) in Pairs`, added: [i], all: (bound) => PAIRS.map(([p]) => ({ ...bound, [i]: p })) },
      {
        text: `${i}, ${j} ∈ 1..2`,
        added: [i, j],
        all: (bound) => [1, 2].flatMap((p) => [1, 2].map((q) => ({ ...bound, [i]: p, [j]: q }))),
      },
      {
        text: `${i} in ${first.text},\n ${j} in ${second.text}`,
        added: [i, j],
        all: (bound) =>
          first
            .value(bound)
            .flatMap((p) => second.value({ ...bound, [i]: p }).map((q) => ({ ...bound, [i]: p, [j]: q }))),
      },
    );
    const scope = [...outer, ...loop.added];
    const where = depth > 0 && next(2) === 0 && condition(scope, depth - 1);
    return {
      scope,
      text: where ? `${loop.text}\n where ${where.text}` : loop.text,
      value: (bound) => loop.all(bound).filter((each) => !where || where.value(each)),
    };
  }

  function formula(scope, depth) {
    const index = number(scope, 1);
    const pair = pick(...PAIRS);
    const leaves = [
      () => ({
        text: `x[${index.text} mod n + 1]`,
        value: (bound, model) => model[`x[${modulo(index.value(bound), 3) + 1}]`],
      }),
      () => ({
        text: `(${index.text} in 1..n and x[${index.text}])`,
        value: (bound, model) => model[`x[${index.value(bound)}]`] === true,
      }),
      () => ({ text: element(pair), value: (_, model) => model[element(pair)] }),
      () => ({ text: 'spare', value: (_, model) => model.spare }),
      () => ((inner) => ({ ...inner, text: `(${inner.text})` }))(condition(scope, 1)),
    ];
    if (depth <= 0) return oneOf(...leaves);
    const combined = (write, apply) => () => {
      const [a, b] = [formula(scope, depth - 1), formula(scope, depth - 1)];
      return { text: write(a.text, b.text), value: (...at) => apply(a.value(...at), b.value(...at), at[0]) };
    };
    return oneOf(
      () => oneOf(...leaves),
      combined(
        (a, b) => `(${a} and not ${b})`,
        (a, b) => a && !b,
      ),
      combined(
        (a, b) => `(${a} or ${b})`,
        (a, b) => a || b,
      ),
      combined(
        (a, b) => `(${a} -> ${b} -> spare == spare)`,
        () => true,
      ),
      combined(
        (a, b) => `(${a} -> ${b})`,
        (a, b) => !a || b,
      ),
      combined(
        (a, b) => `(${a} <-> ${b})`,
        (a, b) => a === b,
      ),
      combined(
        (a, b) => `either(${a}, either(${b}, 1))`,
        (a, b) => a === b,
      ),
      () => {
        const inner = formula(scope, depth - 1);
        const value = (bound, model, i = Math.abs(index.value(bound))) =>
          i >= 3 || model[`x[${i + 1}]`] || inner.value(bound, model);
        return { text: `step(abs(${index.text}), ${inner.text})`, value };
      },
      () => ((inner) => ({ ...inner, text: `(${inner.text})` }))(quantified(scope, depth)),
      () => {
        const [word, holds] = pick(
          ['atmost', (c, k) => c <= k],
          ['atleast', (c, k) => c >= k],
          ['exactly', (c, k) => c === k],
        );
        const [first, loop] = [formula(scope, 0), binders(scope, 1)];
        const item = formula(loop.scope, depth - 1);
        const value = (bound, model) =>
          holds(
            Number(first.value(bound, model)) +
              loop.value(bound).filter((each) => item.value(each, model)).length,
            index.value(bound),
          );
        return { text: `${word}(${index.text}, ${first.text}, ${item.text} for ${loop.text})`, value };
      },
    );
  }

  function quantified(scope, depth) {
    const [word, method] = pick(['forall', 'every'], ['∀', 'every'], ['exists', 'some']);
    const loop = binders(scope, 2);
    const body = formula(loop.scope, depth - 1);
    return {
      text: `${word} ${loop.text}:\n ${body.text}`,
      value: (bound, model) => loop.value(bound)[method]((each) => body.value(each, model)),
    };
  }

  return () =>
    oneOf(
      () => quantified([], 2),
      () => formula([], 3),
    );
}

export const anyModel = fc.array(fc.nat(999), { minLength: 300, maxLength: 300 }).map((draws) => {
  let drawn = 0;
  const next = (below) => draws[drawn++ % draws.length] % below;
  const constraints = Array.from({ length: 1 + next(2) }, generator(next));
  return {
    text: [PRELUDE, ...constraints.map(({ text }) => text)].join('\n'),
    constraints: constraints.map(({ text }) => text),
    names,
    value: (model) => constraints.every(({ value }) => value({}, model)),
  };
});
