/** Puts a mistake into plain words, with a fix where there is one. */
import { quoted } from '../../formula/spelling.js';
import { finding, insert, replace, type Finding, type Fix } from '../../text/diagnostic.js';
import { limits } from '../../text/limits.js';
import { grouped, printable } from '../../text/wording.js';
import type { Mistake } from './check.js';
import { explainForeignNotation } from './foreign-notation/index.js';
import { touchesNext } from './foreign-notation/site.js';
import type { StatementTokens } from './statements.js';
import { isBinaryOperator, kindOf, Token, tokenSpan, tokenText, type Tokens } from './tokens.js';

export function explainMistake(tokens: Tokens, statement: StatementTokens, mistake: Mistake): Finding {
  const { token, open } = mistake;
  const isAtEnd = token === statement.end;
  const span = tokenSpan(tokens, isAtEnd ? token - 1 : token);
  const error = (message: string, fixes?: Fix[]): Finding =>
    finding('syntax-error', span, message, { fixes });
  const word = open === undefined ? '' : tokenText(tokens, open - 1);

  switch (mistake.kind) {
    case 'too-deep':
      return finding(
        'limit-exceeded',
        span,
        `The formula is nested more than ${grouped(limits.nesting)} levels deep, which is the limit. Name parts of it with ':='.`,
      );
    case 'unclosed': {
      const fixes = [{ title: "Add ')' at the end", edits: [insert(tokens.ends[statement.end - 1], ')')] }];
      return finding('unclosed-parenthesis', span, "This '(' is never closed. Add a ')'.", { fixes });
    }
    case 'expected-bound':
      return error(`'${word}' starts with a number, as in '${word}(1, a, b)'.`);
    case 'expected-list':
      return error(`After the number come a comma and the formulas to count, as in '${word}(1, a, b)'.`);
    case 'expected-operand':
    case 'expected-operator':
      if (isAtEnd)
        return error(`A formula is missing after ${shown(tokens, token - 1)}. Add one, or remove it.`);
      return explainForeignNotation(tokens, statement, mistake) ?? explainToken(tokens, statement, mistake);
  }
}

export function shown(tokens: Tokens, token: number): string {
  const text = printable(tokenText(tokens, token));
  return `'${text.length > 40 ? `${text.slice(0, 39)}…` : text}'`;
}

export function explainToken(
  tokens: Tokens,
  statement: StatementTokens,
  { kind: expectation, token, open }: Mistake,
): Finding {
  const kind = kindOf(tokens, token);
  const span = tokenSpan(tokens, token);
  const error = (message: string, fixes?: Fix[]): Finding =>
    finding('syntax-error', span, message, { fixes });
  const text = tokenText(tokens, token);
  const it = shown(tokens, token);
  const remove = { title: `Remove ${it}`, edits: [replace(span, '')] };
  const quote = { title: 'Put it in double quotes', edits: [replace(span, quoted(text))] };

  if (kind === Token.Stray) return explainStray(tokens, token, it);
  if (kind === Token.Else)
    return error("This 'else' has no 'if'. A branch ends with its line, so join its lines with 'and'.");
  if (kind > Token.Semicolon) {
    const fix = fixOfStray(tokens, token, it);
    return error(
      `${it} does not belong here. Remove it, or put the name that has it in double quotes.`,
      fix && [fix],
    );
  }
  if (kind === Token.Define)
    return error("':=' defines a name, and comes right after it at the start of a line: 'name := formula'.");
  if (kind === Token.Semicolon)
    return error("';' ends a constraint, but a parenthesis is still open. Close it first.", [remove]);
  if (kind === Token.Close && open === undefined)
    return error("This ')' has no '(' to close.", [
      remove,
      { title: "Add '(' at the start", edits: [insert(tokens.starts[statement.body], '(')] },
    ]);
  if (expectation === 'expected-operand') {
    if (kind === Token.Number)
      return error(`${it} is not a formula. The constants are 0 and 1, and a name starts with a letter.`, [
        quote,
      ]);
    if (kind === Token.Close && kindOf(tokens, token - 1) === Token.Comma)
      return error("A formula is missing after ','. Add one, or remove the comma.", [
        { title: "Remove ','", edits: [replace(tokenSpan(tokens, token - 1), '')] },
      ]);
    const place =
      token === statement.first ? `before ${it}` : `between ${shown(tokens, token - 1)} and ${it}`;
    const isWord = isBinaryOperator(kind) && /^[a-z]/i.test(text);
    const advice = isWord
      ? `Add one or, to use ${it} as a name, put it in double quotes.`
      : `Add one, or remove ${it}.`;
    // Of two operators in a row, either can be the mistake.
    const isSecond =
      isBinaryOperator(kind) && token > statement.first && isBinaryOperator(kindOf(tokens, token - 1));
    const removeFirst = {
      title: `Remove ${shown(tokens, token - 1)}`,
      edits: [replace(tokenSpan(tokens, token - 1), '')],
    };
    return error(`A formula is missing ${place}. ${advice}`, [
      ...(kind === Token.Close ? [] : [remove]),
      ...(isSecond && kindOf(tokens, token - 1) !== kind ? [removeFirst] : []),
      ...(isWord ? [quote] : []),
    ]);
  }
  if (kind === Token.Comma) {
    const rule = 'A comma belongs only inside atmost, atleast or exactly.';
    // Offer no fix: an `and` in place of the comma could bind more tightly than the operators around it.
    if (open !== undefined) return error(`${rule} Join formulas with 'and' or 'or'.`);
    const separate = { title: "Replace ',' with ';'", edits: [replace(span, ';')] };
    const hasArrow = (from: number, to: number): boolean =>
      tokens.kinds.subarray(from, to).includes(Token.Implies);
    // `a, b -> c` lists premises, and `a -> b, c` conclusions.
    if (hasArrow(statement.first, token) === hasArrow(token, statement.end))
      return error(`${rule} Separate constraints with ';' or a new line.`, [separate]);
    return error(`${rule} Join formulas with 'and', or separate constraints with ';'.`, [
      {
        title: "Replace ',' with 'and'",
        edits: [replace(span, /\s/.test(tokens.text[span.end]) ? ' and' : ' and ')],
      },
      separate,
    ]);
  }
  if (
    kindOf(tokens, token - 1) === Token.Name &&
    kind === Token.Open &&
    kindOf(tokens, token + 1) === Token.Close
  )
    return error(
      `The parentheses after ${shown(tokens, token - 1)} are empty. Put its arguments in them, or leave them out.`,
    );
  const fixes = ['and', 'or'].map((operator): Fix => ({
    title: `Insert '${operator}'`,
    edits: [insert(span.start, ` ${operator} `.slice(tokens.ends[token - 1] < span.start ? 1 : 0))],
  }));
  const areWords = kind === Token.Name && kindOf(tokens, token - 1) === Token.Name;
  if (areWords && !tokens.startsLine[token]) {
    let last = token;
    while (last + 1 < statement.end && kindOf(tokens, last + 1) === Token.Name) last++;
    fixes.push(quoteTokens(tokens, token - 1, last));
  }
  const advice = tokens.startsLine[token]
    ? 'The line goes on because a parenthesis is open.'
    : areWords
      ? "Join them with 'and' or 'or', or put a name with blanks in double quotes."
      : "Join them with 'and' or 'or', or start a new line.";
  return error(`An operator is missing between ${shown(tokens, token - 1)} and ${it}. ${advice}`, fixes);
}

function explainStray(tokens: Tokens, token: number, it: string): Finding {
  const span = tokenSpan(tokens, token);
  const text = tokenText(tokens, token);
  const error = (message: string, fix?: Fix, end = span.end): Finding =>
    finding('syntax-error', { start: span.start, end }, message, { fixes: fix && [fix] });

  if (text.startsWith('/*')) {
    return error(
      "This comment is never closed. End it with '*/'.",
      { title: "Add '*/'", edits: [insert(span.end, ' */')] },
      span.start + 2,
    );
  }
  if (text === '""') return error('A name cannot be empty. Write it between the quotes.');
  if (text.startsWith('"')) {
    if (!text.slice(1).replace(/\\./g, '').endsWith('"')) {
      return error("This quoted name is never closed. End it with '\"' on the same line.");
    }
    const doubled = text.replace(/\\(.)/g, (escape, next: string) =>
      '"\\'.includes(next) ? escape : `\\${escape}`,
    );
    return error('In a quoted name the only escapes are \\" and \\\\.', {
      title: 'Double the backslashes',
      edits: [replace(span, doubled)],
    });
  }
  if (/^\d/.test(text)) {
    const product = /^\d+[a-z]\w*$/i.test(text)
      ? ` A product is written '${text.replace(/^\d+/, '$& * ')}'.`
      : '';
    return error(`${it} is not a name: one that starts with a digit goes in double quotes.${product}`, {
      title: 'Put it in double quotes',
      edits: [replace(span, quoted(text))],
    });
  }
  const codePoint = (text.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  const named = /^[!-~]+$/.test(text) ? it : `${it} (U+${codePoint})`;
  return error(
    `${named} is not part of the language. Remove it, or put the name that has it in double quotes.`,
    fixOfStray(tokens, token, it),
  );
}

/**
 * Offers removal only where it is safe. Removing the `@` of `a@b` would make another name, and an unknown sign before a
 * name may be meant as a negation.
 */
function fixOfStray(tokens: Tokens, token: number, it: string): Fix | undefined {
  const text = tokenText(tokens, token);
  const endsLine = tokens.startsLine[token + 1] !== 0;
  if (/^\p{C}$/u.test(text) || (endsLine && /^[.?:$\\]$/.test(text)))
    return { title: `Remove ${it}`, edits: [replace(tokenSpan(tokens, token), '')] };
  const joins = (left: number, name: number): boolean =>
    touchesNext(tokens, left) && kindOf(tokens, name) === Token.Name;
  const first = token - Number(joins(token - 1, token - 1));
  const last = token + Number(joins(token, token + 1));
  return first < token || (last > token && /^[$@]$/.test(text))
    ? quoteTokens(tokens, first, last)
    : undefined;
}

function quoteTokens(tokens: Tokens, first: number, last: number): Fix {
  const name = tokenSpan(tokens, first, last);
  return {
    title: 'Put the name in double quotes',
    edits: [replace(name, quoted(tokens.text.slice(name.start, name.end)))],
  };
}
