/** Spellings from other notations. Each gets an error that names the right one, and never another meaning. */
import { quoted } from '../../formula/spelling.js';
import { finding, insert, replace, type Finding, type Fix } from '../../text/diagnostic.js';
import type { Span } from '../../text/source.js';
import type { Mistake } from './check.js';
import { explainInequality } from './inequalities.js';
import { bodyOf, type Statement } from './statements.js';
import {
  isAtom,
  isCountingWord,
  isName,
  kindOf,
  Token,
  tokenSpan,
  tokenText,
  type Tokens,
} from './tokens.js';

/** A mistake at a token, with what is around it. */
export interface Site {
  readonly tokens: Tokens;
  readonly statement: Statement;
  readonly token: number;
  readonly text: string;
  readonly followsOperand: boolean;
}

const habits: ((site: Site) => Finding | undefined)[] = [
  explainInequality,
  wrongOperator,
  negatedGate,
  ifThen,
  backwardArrow,
  minusForNot,
  apostropheForNot,
  otherQuotes,
  indexedName,
  otherBrackets,
];

export function explainHabit(
  tokens: Tokens,
  statement: Statement,
  { kind, token }: Mistake,
): Finding | undefined {
  const site = {
    tokens,
    statement,
    token,
    text: tokenText(tokens, token),
    followsOperand: kind === 'expected-operator',
  };
  for (const habit of habits) {
    const found = habit(site);
    if (found) return found;
  }
  return undefined;
}

function wrongSpelling(
  { tokens, token }: Site,
  message: string,
  fixes: Fix[],
  span = tokenSpan(tokens, token),
): Finding {
  return finding('wrong-spelling', span, message, { fixes });
}

/** The tokens from the mistake to the end of its statement that pass a test. */
function fromHere({ statement, token }: Site, test: (token: number) => boolean): number[] {
  return Array.from({ length: statement.end - token }, (_, i) => token + i).filter(test);
}

function endsOperand(tokens: Tokens, token: number): boolean {
  return isAtom(kindOf(tokens, token)) || kindOf(tokens, token) === Token.Close;
}

const operatorHabits: readonly { wrong: string[]; right: string; meaning: string }[] = [
  { wrong: ['=', '==='], right: '==', meaning: 'equal' },
  { wrong: ['<>', '!==', '/='], right: '!=', meaning: 'unequal' },
  { wrong: ['+', 'v', 'V'], right: '||', meaning: 'or' },
  { wrong: ['*', '·', '⋅', '×'], right: '&&', meaning: 'and' },
  { wrong: ['-->', '==>', '->>', '–>', '−>', '—>', '≤', '⟶', '⟹'], right: '->', meaning: 'implies' },
  { wrong: ['<-->', '<==>', '⟷', '⟺'], right: '<->', meaning: 'if and only if' },
];

function wrongOperator(site: Site): Finding | undefined {
  const { tokens, statement, token, text } = site;
  const habit = operatorHabits.find(({ wrong }) => wrong.includes(text));
  if (!habit || (isName(kindOf(tokens, token)) && (!site.followsOperand || token + 1 === statement.end)))
    return undefined;
  const { right, meaning } = habit;
  // In `a v v v b` the second `v` is a variable.
  let previous = -1;
  const alike = fromHere(site, (other) => {
    const isOperator =
      other === token ||
      (other !== previous + 1 && (text !== 'v' && text !== 'V' ? true : endsOperand(tokens, other - 1)));
    if (!isOperator || tokenText(tokens, other) !== text) return false;
    previous = other;
    return true;
  });
  const fixes = [
    {
      title: `Replace '${text}' with '${right}'`,
      edits: alike.map((other) => replace(tokenSpan(tokens, other), right)),
    },
  ];
  let message = `'${text}' is not an operator. For "${meaning}" write '${right}'${/^(and|or)$/.test(meaning) ? ` or '${meaning}'` : ''}.`;
  if (text === '=' && token === statement.first + 1 && isName(kindOf(tokens, statement.first))) {
    message += " To define a name write ':='.";
    fixes.push({ title: "Replace '=' with ':='", edits: [replace(tokenSpan(tokens, token), ':=')] });
  }
  return wrongSpelling(site, message, fixes);
}

function negatedGate(site: Site): Finding | undefined {
  const { text, followsOperand, statement, token } = site;
  if (!followsOperand || token + 1 === statement.end || !/^(nand|nor|xnor)$/i.test(text)) return undefined;
  const plain = text.toLowerCase().replace('n', '');
  return wrongSpelling(site, `There is no '${text}'. For 'a ${text} b' write 'not (a ${plain} b)'.`, []);
}

function ifThen(site: Site): Finding | undefined {
  const { tokens, token, text, followsOperand } = site;
  if (!followsOperand || !(/^then$/i.test(text) || /^if$/i.test(tokenText(tokens, token - 1))))
    return undefined;
  return wrongSpelling(site, "There is no 'if' or 'then'. For 'if a then b' write 'a -> b'.", []);
}

/** The last token, in a direction, of the operand of an implication that starts next to `token`. */
function edgeOfSide({ tokens, statement, token }: Site, step: 1 | -1): number {
  const inward = step === 1 ? Token.Open : Token.Close;
  const outward = step === 1 ? Token.Close : Token.Open;
  let edge = token;
  for (let next = token + step, depth = 0; next >= bodyOf(statement) && next < statement.end; next += step) {
    const kind = kindOf(tokens, next);
    if (depth === 0 && (kind === outward || kind === Token.Comma || kind === Token.Iff)) break;
    depth += kind === inward ? 1 : kind === outward ? -1 : 0;
    edge = next;
  }
  return edge;
}

function backwardArrow(site: Site): Finding | undefined {
  const { tokens, token, text } = site;
  if (!['<-', '<=', '<--', '<==', '←', '⇐'].includes(text)) return undefined;
  const [first, last] = [edgeOfSide(site, -1), edgeOfSide(site, 1)];
  const message = `There is no '${text}'. Turn the implication around: for 'a ${text} b' write 'b -> a'.`;
  if (first === token || last === token) return wrongSpelling(site, message, []);
  const slice = ({ start, end }: Span): string => tokens.text.slice(start, end);
  const premise = slice(tokenSpan(tokens, token + 1, last));
  const hasImplication = tokens.kinds.subarray(token, last).includes(Token.Implies);
  const turned = `${hasImplication ? `(${premise})` : premise} -> ${slice(tokenSpan(tokens, first, token - 1))}`;
  return wrongSpelling(site, message, [
    { title: "Turn it around with '->'", edits: [replace(tokenSpan(tokens, first, last), turned)] },
  ]);
}

function minusForNot(site: Site): Finding | undefined {
  const { tokens, token, text } = site;
  if (!/^[-−–]$/.test(text)) return undefined;
  if (site.followsOperand) {
    return wrongSpelling(
      site,
      `'${text}' is not an operator. For "not" write '!', and put a name with a hyphen in double quotes.`,
      [],
    );
  }
  const alike = fromHere(
    site,
    (other) => tokenText(tokens, other) === text && (other === token || !endsOperand(tokens, other - 1)),
  );
  const edits = alike.map((other) => replace(tokenSpan(tokens, other), '!'));
  return wrongSpelling(site, `'${text}' is not a negation. Write '!' or 'not'.`, [
    { title: `Replace '${text}' with '!'`, edits },
  ]);
}

function apostropheForNot(site: Site): Finding | undefined {
  const { tokens, token, text } = site;
  if (!/^['’′]$/.test(text) || !site.followsOperand) return undefined;
  let first = token - 1;
  for (
    let depth = 0;
    (depth += Number(kindOf(tokens, first) === Token.Close) - Number(kindOf(tokens, first) === Token.Open)) >
    0;
  )
    first--;
  if (isCountingWord(kindOf(tokens, first - 1))) first--;
  const edits = [insert(tokens.starts[first], '!'), replace(tokenSpan(tokens, token), '')];
  return wrongSpelling(site, "An apostrophe is not a negation. Write '!' or 'not' in front: '!a'.", [
    { title: "Write '!' in front", edits },
  ]);
}

function otherQuotes(site: Site): Finding | undefined {
  const { tokens, token, text } = site;
  const name = /^(?:[“”„«‘'`](.+).|"([^"]+)”)$/.exec(text);
  if (!name && !/^[“”„‘’]$/.test(text)) return undefined;
  const fixes = name
    ? [
        {
          title: 'Use straight double quotes',
          edits: [replace(tokenSpan(tokens, token), quoted(name[1] ?? name[2]))],
        },
      ]
    : [];
  return wrongSpelling(site, 'A name is quoted with straight double quotes: "air con".', fixes);
}

function indexedName(site: Site): Finding | undefined {
  const { tokens, token, text } = site;
  if (
    text !== '[' ||
    kindOf(tokens, token - 1) !== Token.Name ||
    tokens.ends[token - 1] < tokens.starts[token]
  )
    return undefined;
  const start = tokens.starts[token - 1];
  const name = /^[^[]+(\[[^\]\n\r]*\])+/.exec(tokens.text.slice(start, start + 200))?.[0];
  if (!name) return undefined;
  const span = { start, end: start + name.length };
  const fixes = [{ title: 'Put it in double quotes', edits: [replace(span, quoted(name))] }];
  return wrongSpelling(
    site,
    `A name with square brackets goes in double quotes: ${quoted(name)}.`,
    fixes,
    span,
  );
}

function otherBrackets(site: Site): Finding | undefined {
  const { tokens, text } = site;
  const isBracket = (candidate: string): boolean => /^[[\]{}]$/.test(candidate);
  if (!isBracket(text)) return undefined;
  const edits = fromHere(site, (other) => isBracket(tokenText(tokens, other))).map((other) =>
    replace(tokenSpan(tokens, other), '[{'.includes(tokenText(tokens, other)) ? '(' : ')'),
  );
  return wrongSpelling(site, `'${text}' does not group. Use parentheses, '(' and ')'.`, [
    { title: 'Replace with parentheses', edits },
  ]);
}
