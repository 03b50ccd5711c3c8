/** Random feature models, their UVL in random layouts, and their models by the definition. */
import fc from 'fast-check';

const NAMES = [
  ...['Phone', 'order', 'optional_', 'sum', 'Type', 'String', 'as', 'true', 'and', 'prove', 'var', 'Größe'],
  ...['C#', "x'", 'a;b', 'or', 'features', 'constraint', 'High resolution', '3G', 'Wi-Fi', 'v1.2', 'x[1]'],
  ...['a // b', '/*', '{', 'a\\', '1', '日本語', '__proto__'],
];
const KEYWORD = /^(or|features|constraint)$/;
const SIGNS = ['<=>', '=>', '|', '&'];
const meanings = {
  '<=>': (a, b) => a === b,
  '=>': (a, b) => !a || b,
  '|': (a, b) => a || b,
  '&': (a, b) => a && b,
};

const heading = fc.oneof(
  fc.constantFrom('mandatory', 'optional', 'or', 'alternative'),
  fc.tuple(fc.nat(3), fc.nat(2)).map(([fewest, more]) => `[${fewest}..${fewest + more}]`),
  fc.nat(3).chain((count) => fc.constantFrom(`[${count}]`, `[${count}..*]`, 'optional', 'or')),
);

/** A name, `['!', operand]` or `[sign, left, right]`. */
const formulaOver = (names) =>
  fc.letrec((tie) => ({
    formula: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(...names),
      fc.tuple(fc.constant('!'), tie('formula')),
      fc.tuple(fc.constantFrom(...SIGNS), tie('formula'), tie('formula')),
      fc.tuple(fc.constant('=>'), tie('formula'), tie('formula')),
    ),
  })).formula;

/** Each feature joins a group that there is, or starts one under an earlier feature. */
function treeOf([rootName, ...others], choices) {
  const features = [{ name: rootName, groups: [] }];
  others.forEach((name, i) => {
    const [place, isNew, groupHeading] = choices[i];
    const { groups } = features[place % features.length];
    if (isNew || groups.length === 0) groups.push({ heading: groupHeading, children: [] });
    features.push({ name, groups: [] });
    groups.at(-1).children.push(features.at(-1));
  });
  return features[0];
}

export const featureModels = fc.shuffledSubarray(NAMES, { minLength: 1, maxLength: 8 }).chain((names) => {
  const choice = fc.tuple(
    fc.nat(3),
    fc.nat(3).map((die) => die === 0),
    heading,
  );
  return fc.record({
    root: fc.tuple(...names.slice(1).map(() => choice)).map((choices) => treeOf(names, choices)),
    constraints: fc.array(formulaOver(names), { maxLength: 3 }),
  });
});

/** In the order of the text. */
export const featuresOf = (feature) => [
  feature,
  ...feature.groups.flatMap(({ children }) => children.flatMap(featuresOf)),
];

function holds(formula, values) {
  if (typeof formula === 'string') return values.get(formula);
  const [sign, left, right] = formula;
  return sign === '!' ? !holds(left, values) : meanings[sign](holds(left, values), holds(right, values));
}

function allows(groupHeading, chosen, size) {
  const named = { mandatory: chosen === size, optional: true, or: chosen > 0, alternative: chosen === 1 };
  const [fewest, most = fewest] = groupHeading.slice(1, -1).split('..');
  return named[groupHeading] ?? (chosen >= Number(fewest) && (most === '*' || chosen <= Number(most)));
}

/** Each product as the names of its features. */
export function productsOf({ root, constraints }) {
  const features = featuresOf(root);
  const assignments = Array.from(
    { length: 2 ** features.length },
    (_, row) => new Map(features.map(({ name }, i) => [name, ((row >> i) & 1) === 1])),
  );
  const obeysGroups = ({ name, groups }, values) =>
    groups.every((group) => {
      const chosen = group.children.filter((child) => values.get(child.name)).length;
      return values.get(name) ? allows(group.heading, chosen, group.children.length) : chosen === 0;
    });
  return assignments
    .filter((values) => values.get(root.name) && features.every((feature) => obeysGroups(feature, values)))
    .filter((values) => constraints.every((constraint) => holds(constraint, values)))
    .map((values) => [...values.keys()].filter((name) => values.get(name)));
}

/** The choices that `uvlText` makes, in turn. */
export const layouts = fc.array(fc.nat(59), { minLength: 40, maxLength: 40 });

export function uvlText({ root, constraints }, layout) {
  let turn = 0;
  const pick = (...options) => options[layout[turn++ % layout.length] % options.length];
  const lines = [];
  const addLine = (indentation, text) =>
    lines.push(
      ...pick([], [], [''], ['  \t'], ['// or'], ['\t\t\t /* {', 'features */']),
      indentation + pick('', '', '/* a */ ') + text + pick('', '', ' \t', ' // "(', '/**/'),
    );
  const deeper = (indentation) => indentation + pick('\t', ' ', '    ');
  const nameText = (name) =>
    /^\p{L}[\p{L}_#';]*$/u.test(name) && !KEYWORD.test(name) ? pick(name, name, `"${name}"`) : `"${name}"`;
  const formulaText = (formula, loosest = 0) => {
    if (typeof formula === 'string') return nameText(formula);
    const [sign, left, right] = formula;
    if (sign === '!') return `!${formulaText(left, SIGNS.length)}`;
    const level = SIGNS.indexOf(sign);
    const text = formulaText(left, level) + pick(` ${sign} `, sign) + formulaText(right, level + 1);
    return level < loosest ? `(${text})` : pick(text, text, text, `(\n${text} // )\n)`);
  };

  const pending = [...constraints];
  const taken = (count) => pending.splice(0, count).map((formula) => formulaText(formula));
  const attributesText = () =>
    pick(
      () => '',
      () => pick('', ' {}', ' {abstract}', ` {a -1.5,\nb [1, ['}'], {c true}], d "x.y"}`),
      () =>
        pending.length > 0 ? pick(' {constraint F}', '{a {constraint F}}').replace('F', () => taken(1)) : '',
      () => ` {price 3, constraints [${taken(pick(0, 2)).join(', ')}]}`,
    )();
  const addFeature = ({ name, groups }, indentation) => {
    addLine(indentation, pick('', '', 'Boolean ') + nameText(name) + attributesText());
    const ofGroups = deeper(indentation);
    for (const group of groups) {
      addLine(ofGroups, group.heading);
      const ofChildren = deeper(ofGroups);
      for (const child of group.children) addFeature(child, ofChildren);
    }
  };

  lines.push(...pick([], ['namespace a.b'], ['include', '\tBoolean.group-cardinality', '\tArithmetic.*']));
  addLine('', 'features');
  addFeature(root, deeper(''));
  if (pending.length > 0 || pick(true, false)) addLine('', 'constraints');
  const ofConstraints = deeper('');
  for (const text of taken(Infinity)) addLine(ofConstraints, text);
  return (pick('', '\ufeff') + lines.join('\n') + pick('', '\n')).replaceAll('\n', pick('\n', '\r\n', '\r'));
}
