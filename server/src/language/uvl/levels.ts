/** What UVL has and satlens does not read. Ignoring any of it would change the models, so each is an error. */
import { finding, type Finding } from '../../text/diagnostic.js';
import type { Span } from '../../text/source.js';
import { listed } from '../../text/wording.js';

const IN_FEATURES = 'Make each case a feature, and write the constraint with those.';

/** For each construct: what the message calls it, and its advice. */
const constructs = {
  type: (type) => [`The type '${type}'`, "Make its values the features of an 'alternative' group."],
  cardinality: (name) => [
    `The 'cardinality' of the feature '${name}'`,
    'Make each copy a feature of its own.',
  ],
  length: (name) => [`The function '${name}', which takes a string,`, IN_FEATURES],
  string: (text) => [`The string ${text} in a constraint`, `${IN_FEATURES} A name takes double quotes.`],
  truth: (path) => [`The attribute '${path}' as something true or false`, IN_FEATURES],
} satisfies Record<string, (written: string) => [string, string]>;

export function unsupported(construct: keyof typeof constructs, written: string, span: Span): Finding {
  const [what, wayOut] = constructs[construct](written);
  const message = `${what} is a part of UVL that satlens does not read. ${wayOut}`;
  return finding('unsupported-dialect', span, message);
}

const languageLevels = {
  Boolean: ['group-cardinality'],
  Arithmetic: ['feature-cardinality', 'aggregate-function'],
  Type: ['string-constraints'],
};
const levelNames = Object.entries(languageLevels).flatMap(([major, minors]) => [
  major,
  ...['*', ...minors].map((minor) => `${major}.${minor}`),
]);

/** A level changes nothing here, but other tools refuse a model that includes an unknown one. */
export function checkLevel(name: string, span: Span): Finding | undefined {
  if (levelNames.includes(name)) return undefined;
  const message = `UVL has no language level '${name}', so this line is ignored. The levels are ${listed(levelNames, Infinity)}.`;
  return finding('unknown-name', span, message, { severity: 'information' });
}
