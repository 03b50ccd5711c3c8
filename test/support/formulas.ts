/** Random formulas with a meaning of their own, worked out here without any code of satlens. */
import fc from 'fast-check';

const binary = {
  iff: {
    level: 1,
    spellings: ['<->', '<=>', '↔', '⇔', 'iff', '≡', '\\Leftrightarrow'],
    apply: (a, b) => a === b,
  },
  implies: { level: 2, spellings: ['->', '=>', '→', '⇒', 'implies', '⊃', '\\to'], apply: (a, b) => !a || b },
  or: { level: 3, spellings: ['||', '|', 'or', 'Or', '∨', '\\/', '\\vee'], apply: (a, b) => a || b },
  xor: { level: 4, spellings: ['xor', '⊕', '^', '\\veebar'], apply: (a, b) => a !== b },
  and: { level: 5, spellings: ['&&', '&', 'and', 'AND', '∧', '/\\', '\\land'], apply: (a, b) => a && b },
  equal: { level: 6, spellings: ['=='], apply: (a, b) => a === b },
  unequal: { level: 6, spellings: ['!=', '~=', '≠'], apply: (a, b) => a !== b },
};
const counting = { atmost: (n, k) => n <= k, atleast: (n, k) => n >= k, exactly: (n, k) => n === k };
const variableNames = ['a', 'b', 'c', 'żółć', 'air con'];

/** A formula as its text, how tightly that binds, the variables that it reaches, and its value. */
const variable = (name) => ({
  text: name.includes(' ') ? `"${name}"` : name,
  level: 9,
  names: [name],
  value: (values) => values[name],
});
const operand = (inner, level) => (inner.level < level ? `(${inner.text})` : inner.text);

function formulaOver(atoms) {
  const constant = fc
    .constantFrom('true', '1', '⊤', 'FALSE', '0', '⊥', '\\top', '\\bot')
    .map((text) => ({ text, level: 9, names: [], value: () => 'true1⊤\\top'.includes(text) }));
  const atom = fc.oneof({ weight: 9, arbitrary: fc.constantFrom(...atoms) }, constant);
  return fc.letrec((tie) => ({
    formula: fc.oneof(
      { maxDepth: 4 },
      atom,
      tie('not'),
      { weight: 4, arbitrary: tie('binary') },
      tie('count'),
      tie('group'),
    ),
    not: fc
      .tuple(fc.constantFrom('!', '~', '¬', 'not ', '∼', '\\neg '), tie('formula'))
      .map(([not, inner]) => ({
        ...inner,
        text: not + operand(inner, 8),
        level: 8,
        value: (values) => !inner.value(values),
      })),
    group: tie('formula').map((inner) => ({ ...inner, text: `( ${inner.text})`, level: 9 })),
    binary: fc
      .tuple(
        fc.constantFrom(...Object.values(binary)),
        fc.nat(13),
        fc.constantFrom(' ', ' ', '  ', '\n', ' /* c */ ', ' # c\n'),
        tie('formula'),
        tie('formula'),
      )
      .map(([{ level, spellings, apply }, pick, gap, a, b]) => {
        const toTheRight = Number(level === binary.implies.level);
        const [before, after] = pick % 2 ? [gap, ' '] : [' ', gap];
        const text =
          operand(a, level + toTheRight) +
          before +
          spellings[pick % spellings.length] +
          after +
          operand(b, level + 1 - toTheRight);
        return {
          text,
          level,
          names: [...a.names, ...b.names],
          value: (values) => apply(a.value(values), b.value(values)),
        };
      }),
    count: fc
      .tuple(
        fc.constantFrom(...Object.keys(counting)),
        fc.nat(4),
        fc.array(tie('formula'), { minLength: 1, maxLength: 4 }),
      )
      .map(([word, bound, inner]) => ({
        text: `${word}(${bound},${inner.map(({ text }) => text).join(' , ')})`,
        level: 9,
        names: inner.flatMap(({ names }) => names),
        value: (values) => counting[word](inner.filter(({ value }) => value(values)).length, bound),
      })),
  })).formula;
}

const variables = variableNames.map(variable);
export const anyFormula = formulaOver(variables);

/** A file of constraints, which may use a definition that stands before or after them. */
export const anyFile = anyFormula.chain((body) =>
  fc
    .tuple(
      fc.array(formulaOver([...variables, { ...body, text: 'd', level: 9 }]), { maxLength: 4 }),
      fc.boolean(),
      fc.constantFrom('\n', ';', ' ;\r\n\n\n'),
    )
    .map(([constraints, isFirst, end]) => {
      const statements = constraints.map(({ text }) => text);
      statements.splice(isFirst ? 0 : statements.length, 0, `d := ${body.text}`);
      return {
        text: statements.join(end),
        definition: `d := ${body.text}`,
        constraints,
        names: [...new Set(constraints.flatMap(({ names }) => names))],
        value: (values) => constraints.every(({ value }) => value(values)),
      };
    }),
);

/** Clause sets with empty clauses, repeated literals, tautologies and unused variables. */
export const anyClauseSet = fc.integer({ min: 1, max: 7 }).chain((count) => {
  const literal = fc
    .tuple(fc.integer({ min: 1, max: count }), fc.boolean())
    .map(([v, sign]) => (sign ? v : -v));
  const clause = fc.oneof(
    { weight: 60, arbitrary: fc.array(literal, { minLength: 1, maxLength: 4 }) },
    fc.constant([]),
  );
  return fc.array(clause, { maxLength: 16, size: 'max' }).map((clauses) => clauseSet(count, clauses));
});

export function clauseSet(count, clauses) {
  const constraints = clauses.map((clause) => ({
    value: (values) => clause.some((literal) => values[Math.abs(literal)] === literal > 0),
  }));
  return {
    count,
    clauses,
    constraints,
    text: `p cnf ${count} ${clauses.length}\n${clauses.map((clause) => `${[...clause, 0].join(' ')}\n`).join('')}`,
    names: Array.from({ length: count }, (_, i) => String(i + 1)),
    value: (values) => constraints.every(({ value }) => value(values)),
  };
}

export const anyProblem = fc.oneof(anyFile, anyClauseSet);

export function assignments(names) {
  return Array.from({ length: 2 ** names.length }, (_, row) =>
    Object.fromEntries(names.map((name, i) => [name, ((row >> i) & 1) === 1])),
  );
}

/** By truth table. */
export function modelsOf({ names, value }) {
  return assignments(names).filter(value);
}

/** Models in a form that can be compared, whatever their order. */
export function sorted(models) {
  return models.map((model) => JSON.stringify(Object.entries(model).sort())).sort();
}
