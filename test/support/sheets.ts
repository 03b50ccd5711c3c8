/** Random texts in the notation of problem sheets, with a meaning of their own. */
import fc from 'fast-check';

export const sheetNames = ['p', 'q', 'r_1', 's_12'];
const spellings = { p: ['p'], q: ['q'], r_1: ['r_1', 'r₁', 'r_{1}'], s_12: ['s_12', 's₁₂', 's_{12}'] };

const anyLiteral = fc
  .tuple(fc.constantFrom(...sheetNames), fc.nat(2), fc.constantFrom('', '', '¬', '!', 'not ', '\\neg '))
  .map(([name, pick, sign]) => ({
    text: sign + spellings[name][pick % spellings[name].length],
    plain: (sign && '!') + name,
    value: (values) => values[name] === (sign === ''),
  }));

const listed = (items) => `{${items.map(({ text }) => text).join(', ')}}`;

export const anyClause = fc.array(anyLiteral, { maxLength: 3 }).map((literals) => ({
  text: listed(literals),
  literals,
  value: (values) => literals.some(({ value }) => value(values)),
}));

export const anySetOfClauses = fc.array(anyClause, { minLength: 1, maxLength: 5 }).map((clauses) => ({
  text: listed(clauses),
  clauses,
  value: (values) => clauses.every(({ value }) => value(values)),
}));

const connectives = {
  '∧': (a, b) => a && b,
  '∨': (a, b) => a || b,
  '→': (a, b) => !a || b,
  '↔': (a, b) => a === b,
};

/** Each connective has its own brackets, round or square. */
export const anySheetFormula = fc.letrec((tie) => ({
  formula: fc.oneof({ maxDepth: 3 }, anyLiteral, { weight: 3, arbitrary: tie('binary') }),
  binary: fc
    .tuple(
      fc.constantFrom('', '', '¬'),
      fc.constantFrom(['[', ']'], ['(', ')'], ['[[', ']]'], ['([', '])']),
      fc.constantFrom(...Object.keys(connectives)),
      tie('formula'),
      fc.oneof({ weight: 5, arbitrary: tie('formula') }, anyClause),
    )
    .map(([sign, [open, close], connective, a, b]) => ({
      text: `${sign}${open}${a.text} ${connective} ${b.text}${close}`,
      value: (values) => connectives[connective](a.value(values), b.value(values)) === (sign === ''),
    })),
})).formula;

export const anySequent = fc
  .tuple(
    fc.array(anySheetFormula, { maxLength: 3 }),
    fc.constantFrom('⊨', '⊢', '|=', '|-', '\\models', '\\vdash'),
    anySheetFormula,
  )
  .map(([premises, turnstile, conclusion]) => ({
    text: `${premises.map(({ text }) => text).join(', ')} ${turnstile} ${conclusion.text}`.trim(),
    value: (values) => !premises.every(({ value }) => value(values)) || conclusion.value(values),
  }));

export const anySheetText = fc.oneof(anySheetFormula, anySetOfClauses, anySequent).map(({ text }) => text);
