/** Operators that satlens spells otherwise, or lacks. Where a symbol has two common meanings, each gets a fix. */
import { quoted } from '../../../formula/spelling.js';
import { insert, replace, type Fix } from '../../../text/diagnostic.js';
import { onceEach } from '../../../text/once-each.js';
import { isName, kindOf, Token, tokenSpan, tokenText, type Tokens } from '../tokens.js';
import { quoteAsName } from './comparisons.js';
import { isCapitalsJoinedByV, operatorVs, replaceVs } from './letter-v.js';
import {
  edgeOf,
  edgeOfOperand,
  endsOperand,
  fromHere,
  replaceTokens,
  startsOperand,
  textAt,
  textBetween,
  touchesNext,
  wrongSpelling,
  type ForeignNotation,
  type Site,
} from './site.js';

const meanings = {
  '<->': 'if and only if',
  '==': 'equal',
  '!=': 'unequal',
  '||': 'or',
  '⊕': 'exclusive or',
  '&&': 'and',
  '->': 'implies',
} as const;
type Operator = keyof typeof meanings;

/** The likelier meaning comes first. */
const misspellings: readonly { wrong: string[]; right: Operator[] }[] = [
  { wrong: ['='], right: ['<->', '=='] },
  { wrong: ['==='], right: ['=='] },
  { wrong: ['<>'], right: ['<->', '!='] },
  { wrong: ['!==', '/='], right: ['!='] },
  { wrong: ['+'], right: ['||', '⊕'] },
  { wrong: ['⊻', '≢', '↮'], right: ['⊕'] },
  { wrong: ['*', '·', '⋅', '×', '•', '∙', '\\cdot', '\\times'], right: ['&&'] },
  { wrong: ['-->', '==>', '->>', '–>', '−>', '—>', '>', '≤', '⟶', '⟹'], right: ['->'] },
  { wrong: ['<-->', '<==>', '⟷', '⟺', '⊙'], right: ['<->'] },
];

function replaceAlike(site: Site, right: string): Fix {
  const { tokens, text } = site;
  const edits = fromHere(site, (other) => tokenText(tokens, other) === text).map((other) =>
    replace(tokenSpan(tokens, other), right),
  );
  return { title: `Replace '${text}' with '${right}'`, edits };
}

/** `age > limit` may well be about numbers, and then it is one variable here. */
function asComparison(site: Site): Fix[] {
  const { tokens, token, text } = site;
  const isBetweenNames = [token - 1, token + 1].every(
    (at) => textAt(site, at) && kindOf(tokens, at) === Token.Name,
  );
  return isBetweenNames && /^(<=?|>=?|≤|≥)$/.test(text) ? [quoteAsName(site, token - 1, token + 1)] : [];
}

/**
 * Whether `=` is meant to compare only its neighbours, as in `a = 1 and b = c`. A single one, as in
 * `a and b = b and a`, joins two whole sides.
 */
function bindsTightly(site: Site): boolean {
  const { tokens, token, text } = site;
  const next = kindOf(tokens, token + 1);
  const isConstant = next === Token.Bit || next === Token.True || next === Token.False;
  const endsHere = edgeOfOperand(site, 1) === edgeOf(site, token, 1, () => false);
  const hasCompound = edgeOfOperand(site, -1) !== edgeOf(site, token, -1, () => false);
  // In `a or not a = 1`, the `=` applies to the whole left side.
  if (isConstant) return !(endsHere && hasCompound && textAt(site, token - 2) !== '->');
  return textAt(site, edgeOf(site, token, 1, (other) => tokenText(tokens, other) === text) + 1) === text;
}

const wrongOperator: ForeignNotation = (site) => {
  const { tokens, statement, token, text } = site;
  const found = misspellings.find(({ wrong }) => wrong.includes(text))?.right;
  if (!found) return undefined;
  const right = found[0] === '<->' && bindsTightly(site) ? found.toReversed() : found;
  const fixes = [...right.map((operator) => replaceAlike(site, operator)), ...asComparison(site)];
  const advice = right.map((operator) => `For "${meanings[operator]}" write '${operator}'.`);
  if (text === '=' && token === statement.first + 1 && isName(kindOf(tokens, statement.first))) {
    advice.push("To define a name write ':='.");
    fixes.push(replaceTokens(site, "Replace '=' with ':='", token, token, ':='));
  }
  return wrongSpelling(site, `'${text}' is not an operator between formulas. ${advice.join(' ')}`, fixes);
};

const vsIn = onceEach((tokens: Tokens) => {
  const vs = operatorVs(tokens, isCapitalsJoinedByV);
  return { vs, fix: replaceVs(tokens, vs) };
});

const letterV: ForeignNotation = (site) => {
  const { tokens, token, followsOperand } = site;
  if (!followsOperand || !/v/i.test(textAt(site, token - 1) + site.text)) return undefined;
  const { vs, fix } = vsIn(tokens);
  const culprit = [token, token - 1].find((at) => vs.has(at));
  if (culprit === undefined) return undefined;
  const message = `The letter 'v' is not an operator. For "or" write 'or' or '||'.`;
  return wrongSpelling(site, message, [fix], tokenSpan(tokens, culprit));
};

const negatedGates: readonly [RegExp, string][] = [
  [/^(nand|↑|⊼|\\uparrow|\\barwedge)$/i, 'and'],
  [/^(nor|↓|⊽|\\downarrow)$/i, 'or'],
  [/^xnor$/i, 'xor'],
];

const negatedGate: ForeignNotation = (site) => {
  const { tokens, text, followsOperand, token } = site;
  const plain = negatedGates.find(([pattern]) => pattern.test(text))?.[1];
  if (!plain || !followsOperand || !textAt(site, token + 1)) return undefined;
  const isLooser = (other: number): boolean => [Token.Iff, Token.Implies].includes(kindOf(tokens, other));
  const first = edgeOfOperand(site, -1);
  const last = edgeOfOperand(site, 1);
  // Books differ on how these bind beside `and` and `or`, and they do not associate.
  const isClear =
    last > token && first === edgeOf(site, token, -1, isLooser) && last === edgeOf(site, token, 1, isLooser);
  const written = `not (${textBetween(site, first, token - 1)} ${plain} ${textBetween(site, token + 1, last)})`;
  return wrongSpelling(
    site,
    `There is no '${text}'. For 'a ${text} b' write 'not (a ${plain} b)'.`,
    isClear ? [replaceTokens(site, `Write it as 'not (… ${plain} …)'`, first, last, written)] : [],
  );
};

const backwardArrow: ForeignNotation = (site) => {
  const { tokens, token, text } = site;
  if (text === '<')
    return wrongSpelling(
      site,
      "'<' compares numbers, not formulas. For \"implies\" write '->'.",
      asComparison(site),
    );
  if (!/^(<[-=]{1,2}|>=|[←⇐≥⊂]|\\([lL]eftarrow|gets|impliedby))$/.test(text)) return undefined;
  const isIff = (other: number): boolean => kindOf(tokens, other) === Token.Iff;
  const first = edgeOf(site, token, -1, isIff);
  const last = edgeOf(site, token, 1, isIff);
  const message = `There is no '${text}' between formulas. Turn the implication around: for 'a ${text} b' write 'b -> a'.`;
  if (first === token || last === token) return wrongSpelling(site, message, []);
  const premise = textBetween(site, token + 1, last);
  const hasImplication = tokens.kinds.subarray(token, last).includes(Token.Implies);
  const turned = `${hasImplication ? `(${premise})` : premise} -> ${textBetween(site, first, token - 1)}`;
  const fixes = [replaceTokens(site, "Turn it around with '->'", first, last, turned)];
  // Where false is less than true, `a <= b` is `a -> b`.
  if (text === '<=') fixes.push(replaceAlike(site, '->'));
  const advice = text === '<=' ? `${message} If it means "at most", write 'a -> b'.` : message;
  return wrongSpelling(site, advice, [...fixes, ...asComparison(site)]);
};

const minusForNot: ForeignNotation = (site) => {
  const { tokens, token, text } = site;
  if (!/^[-−–]$/.test(text)) return undefined;
  if (site.followsOperand) {
    const message = `'${text}' is not an operator between formulas. For "not" write '!', and put a name with a hyphen in double quotes.`;
    return wrongSpelling(site, message, []);
  }
  const alike = fromHere(
    site,
    (other) => tokenText(tokens, other) === text && (other === token || !endsOperand(tokens, other - 1)),
  );
  const edits = alike.map((other) => replace(tokenSpan(tokens, other), '!'));
  return wrongSpelling(site, `'${text}' is not a negation. Write '!' or 'not'.`, [
    { title: `Replace '${text}' with '!'`, edits },
  ]);
};

const apostropheForNot: ForeignNotation = (site) => {
  const { tokens, token, text } = site;
  if (!/^['’′]$/.test(text) || !site.followsOperand) return undefined;
  const first = edgeOfOperand(site, -1);
  // Without the prime, the names beside it would run together.
  const gap = touchesNext(tokens, token) && startsOperand(tokens, token + 1) ? ' ' : '';
  const edits = [insert(tokens.starts[first], '!'), replace(tokenSpan(tokens, token), gap)];
  const fixes: Fix[] = [{ title: "Write '!' in front", edits }];
  const isPrimedName = kindOf(tokens, token - 1) === Token.Name && touchesNext(tokens, token - 1);
  if (isPrimedName) fixes.push(quoteAsName(site, token - 1, token));
  const advice = isPrimedName
    ? ` A name with a prime goes in double quotes: ${quoted(textBetween(site, token - 1, token))}.`
    : '';
  return wrongSpelling(
    site,
    `An apostrophe is not a negation. Write '!' or 'not' in front: '!a'.${advice}`,
    fixes,
  );
};

export const foreignOperators = [
  wrongOperator,
  letterV,
  negatedGate,
  backwardArrow,
  minusForNot,
  apostropheForNot,
];
