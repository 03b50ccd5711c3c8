/** Puts into plain words why the grammar rejects a statement, with a fix where there is one. */
import { quoted } from '../../formula/spelling.js';
import { finding, insert, replace, type Finding, type Fix } from '../../text/diagnostic.js';
import { replaceOperand } from '../editing/statement-edits.js';
import { explainSetOperator } from './foreign-notation/set-operators.js';
import { touchesNext } from './foreign-notation/site.js';
import { explainMistake, explainToken, shown } from './messages.js';
import { closerOf, type StatementTokens } from './statements.js';
import {
  isBinaryOperator,
  isClosing,
  isCountingWord,
  isModellingWord,
  isName,
  isObjectiveWord,
  isOpening,
  isOperandEnd,
  isValueOperator,
  isWholeNumber,
  kindOf,
  Token,
  tokenSpan,
  tokenText,
  type Tokens,
} from './tokens.js';
import type { Rejection } from './tree.js';

interface Site extends Rejection {
  readonly tokens: Tokens;
  readonly statement: StatementTokens;
  /** Absent at the end of the statement. */
  readonly kind?: Token;
  /** The innermost bracket that is open there. */
  readonly open?: number;
  readonly error: (message: string, ...fixes: Fix[]) => Finding;
  readonly writing: (text: string) => Fix;
}

type Explainer = (site: Site) => Finding | undefined;

const closers: Partial<Record<Token, string>> = {
  [Token.Open]: ')',
  [Token.OpenBracket]: ']',
  [Token.OpenBrace]: '}',
};

function innermostOpen(tokens: Tokens, first: number, end: number): number | undefined {
  const open: number[] = [];
  for (let token = first; token < end; token++) {
    if (isOpening(kindOf(tokens, token))) open.push(token);
    else if (isClosing(kindOf(tokens, token))) open.pop();
  }
  return open.at(-1);
}

const otherArithmetic: Explainer = ({ tokens, token, kind, error, writing }) => {
  const text = kind === undefined ? '' : tokenText(tokens, token);
  if (text === '/' || text === '÷')
    return error(`There is no '${text}'. Write 'div', which rounds down.`, writing('div'));
  if (text === '=<') return error('For "at most" write \'<=\'.', writing('<='));
  if (text === '<>' || text === '/=' || text === '!==')
    return error('For "unequal" write \'!=\'.', writing('!='));
  if (text === '===') return error('For "equal" write \'==\'.', writing('=='));
  if (text === '∪') return error("To join two sets write 'union'.", writing('union'));
  if (text === '…' || (text === '.' && kindOf(tokens, token - 1) === Token.Dots))
    return error("A range has two dots, as in '1..9'.", writing(text === '.' ? '' : '..'));
  if (text === '–' && [Token.Bit, Token.Number].includes(kindOf(tokens, token + 1)))
    return error("This is a dash. For a minus write '-', and for a range '..'.", writing('-'));
  if (/^\d+(_\d+)+$|^\d+\.$|^\d[\d.]*e\d*$/i.test(text))
    return error(
      "A number has only digits, with at most one point between them. Write it without '_' or 'e'.",
    );
  if (text === '.' && isWholeNumber(tokens, token + 1) && touchesNext(tokens, token))
    return error("A decimal starts with a digit, as in '0.5'.", writing('0.'));
  if (kind === Token.Times && kindOf(tokens, token - 1) === Token.Times)
    return error("There are no powers. Multiply, as in 'n * n'.");
  return undefined;
};

const keywordAsName: Explainer = ({ tokens, statement, kind }) => {
  const { first } = statement;
  const isKeyword = isModellingWord(kindOf(tokens, first)) || isCountingWord(kindOf(tokens, first));
  const isDefined = tokens.kinds.subarray(first, statement.end).includes(Token.Define);
  if (!isKeyword || kindOf(tokens, first + 1) !== Token.Open || !isDefined || kind === undefined)
    return undefined;
  return finding('name-clash', tokenSpan(tokens, first), builtInNameMessage(tokenText(tokens, first)));
};

export function builtInNameMessage(name: string): string {
  return `'${name}' is built in, so a definition with parameters cannot have this name. Choose another.`;
}

const inLet: Explainer = ({ tokens, statement, token, kind, error, writing }) => {
  if (kindOf(tokens, statement.first) !== Token.Let || token > statement.first + 2) return undefined;
  const rule = "'let' gives a plain name to a value, as in 'let n = 8'.";
  if (kind === Token.Define || kind === Token.Equal || kind === Token.Colon) return error(rule, writing('='));
  return error(
    kind === Token.Open ? `${rule} What has parameters is defined as 'name(a, b) := …'.` : rule,
    ...(kind === Token.Open ? definitionInPlaceOfLet(tokens, statement) : []),
  );
};

function definitionInPlaceOfLet(tokens: Tokens, { first, end }: StatementTokens): Fix[] {
  const sign = first + tokens.kinds.subarray(first, end).indexOf(Token.Close) + 1;
  if (sign >= end || ![Token.Assign, Token.Define].includes(kindOf(tokens, sign))) return [];
  const word = { start: tokens.starts[first], end: tokens.starts[first + 1] };
  return [
    { title: "Define it with ':='", edits: [replace(word, ''), replace(tokenSpan(tokens, sign), ':=')] },
  ];
}

const inImport: Explainer = ({ tokens, statement: { first, end }, error }) => {
  if (kindOf(tokens, first) !== Token.Import) return undefined;
  const rule = `'import' takes one path in double quotes, as in 'import "rules.bool"'.`;
  const span = tokenSpan(tokens, first + 1, end - 1);
  const path = tokens.text.slice(span.start, span.end);
  if (/["\s,]/.test(path)) return error(rule);
  return error(rule, { title: 'Put the path in double quotes', edits: [replace(span, quoted(path))] });
};

const inConditional: Explainer = ({ tokens, token, kind, expected, error, writing }) => {
  if (kind !== undefined && /^(elseif|elsif|elif)$/i.test(tokenText(tokens, token)))
    return error("Write 'else if', as two words.", writing('else if'));
  if (kind !== undefined && /^(endif|fi)$/i.test(tokenText(tokens, token)))
    return error("An 'if' has no closing word. To end it early, put it in parentheses.", writing(''));
  if (expected !== 'THEN') return undefined;
  const rule = "'then' is missing, as in 'if a then b else c'.";
  if (kind === Token.Colon || kind === Token.Comma)
    return error(rule, ...(kind === Token.Colon ? [writing('then')] : []));
  return kind === undefined || kind === Token.Stray
    ? error(rule)
    : error(rule, { title: "Add 'then'", edits: [insert(tokens.ends[token - 1], ' then')] });
};

const inObjective: Explainer = ({ tokens, statement, token, expected, error }) => {
  if (
    !isObjectiveWord(kindOf(tokens, statement.first)) ||
    (token > statement.first + 1 && expected !== 'end')
  )
    return undefined;
  const word = tokenText(tokens, statement.first);
  const rule = `'${word}' is a statement of its own, with its items in parentheses: '${word}(3 * a, b)'.`;
  if (expected === 'end') return error(rule);
  const edits = [
    replace({ start: tokens.ends[statement.first], end: tokens.starts[token] }, '('),
    insert(tokens.ends[statement.end - 1], ')'),
  ];
  return error(rule, { title: 'Add parentheses', edits });
};

const inBinders: Explainer = ({ tokens, token, kind, expected, error, writing }) => {
  if (expected === 'IN') {
    const rule = `'in' and a set are missing after ${shown(tokens, token - 1)}, as in 'i in 1..9'.`;
    if (kind === Token.Assign) return error(rule, writing('in'));
    const isInList = kind === Token.Close || kind === Token.For || kind === Token.OpenBracket;
    return error(
      isInList
        ? `${rule} A 'for' takes the rest of its list. To end it sooner, put it in parentheses.`
        : rule,
    );
  }
  const isFilter = kind !== undefined && /^(if|with|when|\|)$/i.test(tokenText(tokens, token));
  const isAfterSet = expected === ':' || expected === ')' || expected === '}';
  if (isFilter && isAfterSet)
    return error("A condition on the bindings starts with 'where'.", writing('where'));
  if (expected !== ':') return undefined;
  if (kind === undefined) return error("':' and a formula are missing, as in 'forall i in N: x[i]'.");
  if (kind === Token.Define || tokenText(tokens, token) === '.')
    return error("The formula comes after ':'.", writing(':'));
  if (isBinaryOperator(kind) || isValueOperator(kind))
    return error(`':' is missing before the formula. A condition on the bindings starts with 'where'.`);
  return error(`':' is missing before ${shown(tokens, token)}.`, {
    title: "Add ':'",
    edits: [insert(tokens.ends[token - 1], ':')],
  });
};

const missingName: Explainer = ({ tokens, token, kind, expected, error }) => {
  if (expected !== 'name') return undefined;
  const isInList = kind !== undefined && kindOf(tokens, token - 1) === Token.Comma;
  return error(
    `A plain name is missing after ${shown(tokens, token - 1)}.${isInList ? " If a list goes on after a 'for', put that item in parentheses." : ''}`,
  );
};

const unclosed: Explainer = ({ tokens, token, kind, open }) => {
  if (open === undefined || !isOperandEnd(kindOf(tokens, token - 1))) return undefined;
  const opener = kindOf(tokens, open);
  if (kind !== undefined && (!isClosing(kind) || kind === closerOf(opener))) return undefined;
  const closer = closers[opener] ?? '';
  const fixes = [{ title: `Add '${closer}'`, edits: [insert(tokens.ends[token - 1], closer)] }];
  if (kind !== undefined)
    fixes.push({
      title: `Replace ${shown(tokens, token)} with '${closer}'`,
      edits: [replace(tokenSpan(tokens, token), closer)],
    });
  const message = `This ${shown(tokens, open)} is never closed. Add a '${closer}'.`;
  return finding('unclosed-parenthesis', tokenSpan(tokens, open), message, { fixes });
};

/** Whether a ']' ends the indices of a name, and not a list. */
function closesIndices(tokens: Tokens, close: number): boolean {
  let token = close;
  for (let depth = 1; depth > 0 && token > 0;) {
    const kind = kindOf(tokens, --token);
    depth += Number(isClosing(kind)) - Number(isOpening(kind));
  }
  return isName(kindOf(tokens, token - 1)) && !tokens.startsLine[token];
}

const misplacedSign: Explainer = ({ tokens, statement, token, kind, open, error, writing }) => {
  const before = kindOf(tokens, token - 1);
  if (kind === Token.OpenBracket) {
    if (before === Token.Element || (before === Token.CloseBracket && closesIndices(tokens, token - 1))) {
      const joint = { start: tokens.ends[token - 1] - 1, end: tokens.ends[token] };
      return error("All indices go in one pair of brackets, as in 'x[i, j]'.", {
        title: 'Join the indices',
        edits: [replace(joint, ', ')],
      });
    }
    return error(
      "Only a name has indices, and their '[' stands on its line. To look into a list, name it with 'let', or with ':=' if it has variables.",
    );
  }
  if (kind === Token.For || kind === Token.Where)
    return error(
      "'for' belongs in a set or in a counting list, and 'where' after the sets of a 'for' or a quantifier.",
    );
  if (kind === Token.Dots) return error("A range has one start and one end, as in '1..9'.");
  if (kind === Token.Colon)
    return error(
      "':' comes after the bindings of a quantifier, or after a key in a map. A set is built as '{i for i in N where …}'.",
    );
  if (
    kind === Token.Close &&
    before !== Token.Comma &&
    open !== undefined &&
    isCountingWord(kindOf(tokens, open - 1))
  )
    return explainMistake(tokens, statement, { kind: 'expected-list', token, open });
  const isInList =
    open === undefined
      ? [Token.Var, Token.Show].includes(kindOf(tokens, statement.first))
      : kindOf(tokens, open) !== Token.Open;
  if (
    isInList &&
    isOperandEnd(before) &&
    kind !== undefined &&
    kind <= Token.Number &&
    !isBinaryOperator(kind)
  )
    return error(`A comma is missing between ${shown(tokens, token - 1)} and ${shown(tokens, token)}.`, {
      title: "Add ','",
      edits: [insert(tokens.ends[token - 1], ',')],
    });
  if (kind === Token.Semicolon && open !== undefined)
    return error('The items of a list are separated by commas.', writing(','));
  if (kind === Token.Comma && open === undefined && kindOf(tokens, statement.first) === Token.Let)
    return error("'let' names one value. A set goes in braces, as in '{red, green}'.");
  return undefined;
};

const missingOperand: Explainer = ({ tokens, statement, token, kind, error }) => {
  if (isOperandEnd(kindOf(tokens, token - 1)) && token > statement.first) return undefined;
  if (kind === Token.Stray) return undefined;
  const what = isValueOperator(kindOf(tokens, token - 1))
    ? 'A value'
    : isOpening(kindOf(tokens, token - 1)) || kindOf(tokens, token - 1) === Token.Comma
      ? 'An item'
      : 'A formula';
  const place =
    token === statement.first ? `before ${shown(tokens, token)}` : `after ${shown(tokens, token - 1)}`;
  return error(`${what} is missing ${place}. Add one${kind === undefined ? ', or remove it' : ''}.`);
};

const setOperator: Explainer = ({ tokens, statement, token }) => explainSetOperator(tokens, statement, token);

const explainers = [
  inImport,
  setOperator,
  otherArithmetic,
  keywordAsName,
  inLet,
  inObjective,
  inConditional,
  inBinders,
  missingName,
  unclosed,
  misplacedSign,
  missingOperand,
];

export function explainRejection(tokens: Tokens, statement: StatementTokens, rejection: Rejection): Finding {
  const { token } = rejection;
  const isAtEnd = token === statement.end;
  const span = tokenSpan(tokens, isAtEnd ? token - 1 : token);
  const site: Site = {
    ...rejection,
    tokens,
    statement,
    kind: isAtEnd ? undefined : kindOf(tokens, token),
    open: innermostOpen(tokens, statement.first, token),
    error: (message, ...fixes) => finding('syntax-error', span, message, { fixes }),
    writing: (text) => ({
      title: text ? `Replace ${shown(tokens, token)} with '${text}'` : `Remove ${shown(tokens, token)}`,
      edits: [replaceOperand(tokens.text, span, text)],
    }),
  };
  for (const explain of explainers) {
    const found = explain(site);
    if (found) return found;
  }
  const kind = isOperandEnd(kindOf(tokens, token - 1)) ? 'expected-operator' : 'expected-operand';
  // The checks for foreign notation do not know the signs of the modelling language, so those get the plain message.
  const mayBeForeign = isAtEnd || site.kind === Token.Stray || site.kind === Token.Name;
  return (mayBeForeign ? explainMistake : explainToken)(tokens, statement, { kind, token, open: site.open });
}
