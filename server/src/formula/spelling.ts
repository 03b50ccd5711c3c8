/** How names, literals and clauses are written in the `.bool` language. */
import type { Literal } from '../cnf/clauses.js';
import { runAround } from '../cnf/coding.js';
import { familyOf } from '../cnf/families.js';
import { codedName } from '../cnf/user-variables.js';
import { forDisplay, labelOf, nameOfNumber, numberOf, type Variables } from '../cnf/variables.js';
import { helperName } from './circuit.js';
import { isConstant, TRUE } from './gates.js';

export const PLAIN_NAME = /[\p{L}_](?:\.?[\p{L}\p{M}\p{Nd}_])*/u;
const WHOLE_PLAIN_NAME = new RegExp(`^${PLAIN_NAME.source}$`, 'u');
const RESERVED_WORD = /^(not|and|or|xor|implies|iff|true|false)$/i;

export function isHelperName(name: string): boolean {
  return /^phi[0-9]+$/.test(name);
}

/** A line break is written `\u{a}`, and not `\n`, which is more likely part of a Windows path. */
export function quoted(name: string): string {
  const escaped = name.replace(/["\\\n\r]/g, (sign) =>
    sign < ' ' ? `\\u{${sign.charCodeAt(0).toString(16)}}` : `\\${sign}`,
  );
  return `"${escaped}"`;
}

export function unquoted(text: string): string {
  return text
    .slice(1, -1)
    .replace(/\\(["\\]|u\{[ad]\})/g, (_, sign: string) =>
      sign.length === 1 ? sign : sign === 'u{a}' ? '\n' : '\r',
    );
}

/** A name as it has to be typed: in quotes, if it needs them. */
export function spelled(name: string): string {
  return WHOLE_PLAIN_NAME.test(name) && !RESERVED_WORD.test(name) ? name : quoted(name);
}

/** With whole numbers as its indices, an element's name needs no declaration, and so no quotes. */
export function spelledElement(name: string): string {
  const [, family = ''] = /^([^[]+)\[(?:0|-?[1-9]\d*)(?:,(?:0|-?[1-9]\d*))*\]$/.exec(name) ?? [];
  return family && spelled(family) === family ? name : spelled(name);
}

/**
 * A name for a text without declarations. A DIMACS name such as `phi3` gets a trailing blank, to tell it from a helper.
 */
export function spelledAnywhere(name: string): string {
  return spelledElement(isHelperName(name) ? `${name} ` : name);
}

/** What a variable, helper or constant is called in a clause. */
export type Speller = (variable: number) => string;

/** Spells the user's variables, and as `phi0`, `phi1`, … those above them. An unnamed variable 7 is `7`. */
export function spellerFor(given: Variables): Speller {
  const variables = forDisplay(given);
  return (variable) => {
    if (isConstant(variable)) return String(variable === TRUE);
    if (variable > variables.count) return helperName(variable - variables.count - 1);
    const name = nameOfNumber(variables, numberOf(variables, variable));
    if (name === undefined) return labelOf(variables, variable);
    return variables.families && familyOf(variables.families, variable)
      ? spelledElement(name)
      : spelled(name);
  };
}

/** Spells a number or a choice, in a text that has its declaration. */
export function codedSpellerFor({ coded = [] }: Variables): Speller {
  return (first) => {
    const family = runAround(coded, first);
    return family ? codedName({ ...family, name: spelled(family.name) }, first) : '';
  };
}

function literalText(literal: Literal, spell: Speller): string {
  return literal < 0 ? `!${spell(-literal)}` : spell(literal);
}

/** `(a or !b)`. The empty clause is `(false)`. */
export function clauseText(clause: ArrayLike<Literal>, spell: Speller, operator = 'or'): string {
  return `(${Array.from(clause, (literal) => literalText(literal, spell)).join(` ${operator} `) || 'false'})`;
}
