/** What completion, signature help and hovers say about the words of the language. */
import type { FunctionName } from '../../language/syntax/tokens.js';

export interface BuiltIn {
  readonly parameters: readonly string[];
  readonly meaning: string;
  readonly snippet: string;
}

const counting = (word: string, quantity: string): BuiltIn => ({
  parameters: ['k', 'formulas…'],
  meaning: `${quantity} k of the formulas are true; 'number * formula' counts that many times`,
  snippet: `${word}(\${1:1}, \${2:a}, \${3:b})`,
});

const objective = (word: string, size: string): BuiltIn => ({
  parameters: ['items…'],
  meaning: `asks for the ${size} sum of the items, each a number, a formula or 'number * formula'`,
  snippet: `${word}(\${1:2} * \${2:a}, \${3:b})`,
});

const objectives = { minimize: objective('minimize', 'least'), maximize: objective('maximize', 'greatest') };

const functions: Record<FunctionName, BuiltIn> = {
  abs: { parameters: ['number'], meaning: 'the number without its sign', snippet: 'abs($1)' },
  min: { parameters: ['numbers…'], meaning: 'the least of some numbers, or of a set', snippet: 'min($1)' },
  max: { parameters: ['numbers…'], meaning: 'the greatest of some numbers, or of a set', snippet: 'max($1)' },
  size: {
    parameters: ['set'],
    meaning: 'the number of elements of a set, a list or a map',
    snippet: 'size($1)',
  },
  sum: {
    parameters: ['items…'],
    meaning: 'the sum of some numbers; a formula counts as 1 or 0',
    snippet: 'sum($1)',
  },
  position: {
    parameters: ['list', 'item'],
    meaning: 'the first place of an item in a list, from 1',
    snippet: 'position($1, $2)',
  },
  alldifferent: {
    parameters: ['items…'],
    meaning: 'no two of the numbers or choices are equal',
    snippet: 'alldifferent($1)',
  },
  read: {
    parameters: ['path', 'headings…'],
    meaning: 'the rows of a CSV or JSON file, or the edges of a graph; with headings, only those columns',
    snippet: 'read("$1")',
  },
  text: {
    parameters: ['number'],
    meaning: 'a number as the symbol that was written, such as "1.10"',
    snippet: 'text($1)',
  },
  circuit: {
    parameters: ['next'],
    meaning: 'following the family from index to value visits every index, in one round',
    snippet: 'circuit($1)',
  },
};

/** The operands that take a list in parentheses. */
export const builtIns: ReadonlyMap<string, BuiltIn> = new Map(
  Object.entries({
    atmost: counting('atmost', 'at most'),
    atleast: counting('atleast', 'at least'),
    exactly: counting('exactly', 'exactly'),
    ...functions,
  }),
);

const listWords: ReadonlyMap<string, BuiltIn> = new Map([...builtIns, ...Object.entries(objectives)]);

/** Any word that takes a list, in lower case and in either spelling. */
export function builtInNamed(word: string): BuiltIn | undefined {
  return listWords.get(word.replace(/ise$/, 'ize'));
}

export interface Phrase {
  readonly label: string;
  /** What it starts, unless it follows an operand. */
  readonly place: 'statement' | 'operand' | 'after operand';
  readonly meaning: string;
  readonly snippet?: string;
}

export const phrases: readonly Phrase[] = [
  { label: 'import', place: 'statement', meaning: 'adds the rules of another file', snippet: 'import "$1"' },
  { label: 'let', place: 'statement', meaning: 'names a value', snippet: 'let ${1:name} = ${2:value}' },
  { label: 'var', place: 'statement', meaning: 'declares variables', snippet: 'var ${1:name}[${2:Set}]' },
  { label: 'show', place: 'statement', meaning: 'lists and counts only these variables' },
  {
    label: 'prove',
    place: 'statement',
    meaning: 'claims that a formula holds in every model',
    snippet: 'prove ${1:formula}',
  },
  {
    label: 'possible',
    place: 'statement',
    meaning: 'claims that a formula holds in some model',
    snippet: 'possible ${1:formula}',
  },
  ...Object.entries(objectives).map(([label, { meaning, snippet }]): Phrase => ({
    label,
    place: 'statement',
    meaning,
    snippet,
  })),
  { label: 'define', place: 'statement', meaning: 'name := formula', snippet: '${1:name} := ${2:formula}' },
  {
    label: 'forall',
    place: 'operand',
    meaning: 'holds for every binding',
    snippet: 'forall ${1:i} in ${2:Set}: $0',
  },
  {
    label: 'exists',
    place: 'operand',
    meaning: 'holds for some binding',
    snippet: 'exists ${1:i} in ${2:Set}: $0',
  },
  {
    label: 'for',
    place: 'after operand',
    meaning: 'an item for each binding',
    snippet: 'for ${1:i} in ${2:Set}',
  },
  {
    label: 'if',
    place: 'operand',
    meaning: 'chooses between two values or formulas',
    snippet: 'if ${1:condition} then $2 else $0',
  },
  { label: 'then', place: 'after operand', meaning: "what an 'if' gives where its condition holds" },
  { label: 'else', place: 'after operand', meaning: "what an 'if' gives where its condition fails" },
  { label: 'where', place: 'after operand', meaning: 'keeps the bindings that meet a condition' },
  { label: 'in', place: 'after operand', meaning: 'is an element of' },
  { label: 'union', place: 'after operand', meaning: 'the elements of both sets' },
  { label: 'div', place: 'after operand', meaning: 'divides, and rounds down' },
  { label: 'mod', place: 'after operand', meaning: 'the remainder, with the sign of the divisor' },
];
