/** Whole forms from other languages: LaTeX's markup and C's conditions. */
import { replace, type Edit } from '../../../text/diagnostic.js';
import { onceEach } from '../../../text/once-each.js';
import { replaceOperand } from '../../editing/statement-edits.js';
import { isName, kindOf, Token, tokenSpan, tokenText, type Tokens } from '../tokens.js';
import { explainSetOperator } from './set-operators.js';
import {
  edgeOf,
  fromHere,
  replaceTokens,
  textAt,
  textBetween,
  wrongSpelling,
  type ForeignNotation,
} from './site.js';

/** These only lay a formula out. */
const LATEX_LAYOUT = /^(\$|\\([,;:! ()[\]]|left|right|[bB]igg?[lr]?|q?quad|displaystyle))$/;

/**
 * The edits that remove all LaTeX layout. They are cached, since scanning the text for each of thousands of errors is
 * quadratic.
 */
const withoutLayout = onceEach((tokens: Tokens): Edit[] =>
  Array.from(tokens.kinds.keys()).flatMap((token) => {
    const text = kindOf(tokens, token) === Token.Stray ? tokenText(tokens, token) : '';
    const span = tokenSpan(tokens, token);
    const isInName = text === '$' && /^\w\$\w$/.test(tokens.text.slice(span.start - 1, span.end + 1));
    return LATEX_LAYOUT.test(text) && !isInName ? replace(span, /^\\[,;:! ]$/.test(text) ? ' ' : '') : [];
  }),
);

const latexLayout: ForeignNotation = (site) => {
  const { tokens, text } = site;
  // A lone `$` is more likely part of a name.
  const isPaired =
    text !== '$' ||
    (!site.followsOperand && fromHere(site, (at) => textAt(site, at) === '$').length % 2 === 0) ||
    /^\$\$?$/.test(textBetween(site, site.statement.first, site.statement.end - 1));
  if (!LATEX_LAYOUT.test(text) || !isPaired) return undefined;
  return wrongSpelling(
    site,
    `'${text}' is LaTeX's markup. Remove it: operators such as \\land and \\to can stay.`,
    [{ title: "Remove LaTeX's markup", edits: withoutLayout(tokens) }],
  );
};

const latexCommand: ForeignNotation = (site) => {
  const { tokens, token, text } = site;
  if (!/^\\(overline|bar|text|math)/.test(text)) return undefined;
  const isBar = /overline|bar/.test(text);
  let close = token + 1;
  for (let depth = 0; textAt(site, close); close++) {
    depth += Number(textAt(site, close) === '{') - Number(textAt(site, close) === '}');
    if (depth <= 0) break;
  }
  const hasBraces = textAt(site, close) === '}' && close > token + 2;
  const inner = hasBraces ? textBetween(site, token + 2, close - 1) : '';
  const isOneName = close === token + 3 && isName(kindOf(tokens, token + 2));
  const written = isBar ? (isOneName ? `!${inner}` : `!(${inner})`) : isOneName ? inner : `"${inner}"`;
  const advice = isBar ? `For "not" write '!' in front.` : 'Write the name alone.';
  return wrongSpelling(
    site,
    `There is no '${text}'. ${advice}`,
    hasBraces ? [replaceTokens(site, `Write '${written}'`, token, close, written)] : [],
  );
};

const ifThen: ForeignNotation = (site) => {
  const { token, text, followsOperand } = site;
  if (!followsOperand || !(/^then$/i.test(text) || /^if$/i.test(textAt(site, token - 1)))) return undefined;
  let start = token - 1;
  while (textAt(site, start) && !/^if(\[|$)/i.test(textAt(site, start))) start--;
  if (/^if\[/i.test(textAt(site, start) + textAt(site, start + 1)))
    return wrongSpelling(
      site,
      "Square brackets directly after 'if' are read as an index. Use parentheses.",
      [],
    );
  return wrongSpelling(
    site,
    "Write 'if a then b' with 'if' and the start of 'a' on one line, or write 'a -> b'.",
    [],
  );
};

export const elseIf: ForeignNotation = (site) => {
  const at = [site.token - 1, site.token].find((each) => /^el(se?)?if$/i.test(textAt(site, each)));
  if (at === undefined) return undefined;
  const fix = replaceTokens(site, "Change to 'else if'", at, at, 'else if');
  return wrongSpelling(
    site,
    `There is no '${textAt(site, at)}'. Write 'else if'.`,
    [fix],
    tokenSpan(site.tokens, at),
  );
};

const conditional: ForeignNotation = (site) => {
  const { tokens, token, text, followsOperand } = site;
  if (text !== '?' || !followsOperand) return undefined;
  const colon = edgeOf(site, token, 1, (other) => /^[?:]$/.test(tokenText(tokens, other))) + 1;
  if (!textAt(site, colon)) return undefined;
  // In C, `? :` binds most loosely. C has no `->` or `<->`, so end the condition at one of those.
  const isArrow = (other: number): boolean => [Token.Iff, Token.Implies].includes(kindOf(tokens, other));
  const first = edgeOf(site, token, -1, isArrow);
  const last = edgeOf(site, colon, 1, () => false);
  const message = "There is no '? :'. For 'a ? b : c' write 'if a then b else c'.";
  if (textAt(site, colon) !== ':' || colon === token + 1 || last === colon)
    return wrongSpelling(site, message, []);
  const part = (from: number, to: number): string => textBetween(site, from, to);
  const written = `if ${part(first, token - 1)} then ${part(token + 1, colon - 1)} else ${part(colon + 1, last)}`;
  return wrongSpelling(site, message, [replaceTokens(site, "Write it with 'if'", first, last, written)]);
};

const preprocessorTest: ForeignNotation = (site) => {
  const { tokens, token } = site;
  if (textAt(site, token - 1) !== 'defined' || !site.followsOperand) return undefined;
  const edits = fromHere(site, (at) => textAt(site, at - 1) === 'defined').flatMap((at) => {
    const isEnclosed = textAt(site, at) === '(' && textAt(site, at + 2) === ')';
    const name = isEnclosed ? at + 1 : at;
    if (!isName(kindOf(tokens, name))) return [];
    return replaceOperand(
      tokens.text,
      tokenSpan(tokens, at - 1, isEnclosed ? at + 2 : at),
      textAt(site, name),
    );
  });
  const fixes = edits.length > 0 ? [{ title: "Remove 'defined'", edits }] : [];
  const message = "There is no 'defined'. The name alone says that it is set: for 'defined(A)' write 'A'.";
  return wrongSpelling(site, message, fixes, tokenSpan(tokens, token - 1));
};

const wordAtLineStart: ForeignNotation = (site) => {
  const { tokens, statement, token } = site;
  const word = textAt(site, statement.first);
  if (token !== statement.first + 1 || statement.first === 0 || !/^(union|div|mod|where)$/i.test(word))
    return undefined;
  const message = `At the start of a line '${word}' is a name. To go on with the line above, put it at the end of that line.`;
  return wrongSpelling(site, message, [], tokenSpan(tokens, statement.first));
};

/** Explain a set operator only before a `{`, since nothing else here shows that sets are meant. */
const setOperator: ForeignNotation = ({ tokens, statement, token }) =>
  kindOf(tokens, token + 1) === Token.OpenBrace ? explainSetOperator(tokens, statement, token) : undefined;

export const foreignConstructs = [
  setOperator,
  latexLayout,
  latexCommand,
  ifThen,
  conditional,
  preprocessorTest,
  wordAtLineStart,
];
