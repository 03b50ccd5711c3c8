/** Text that is valid, but probably means something else to its author. It keeps its meaning, and gets a finding. */
import { quoted } from '../../formula/spelling.js';
import { finding, insert, replace, type Findings, type Fix } from '../../text/diagnostic.js';
import { lastAtMost } from '../../text/int-list.js';
import { isCapitalsJoinedByV, operatorVs, replaceVs } from '../syntax/foreign-notation/letter-v.js';
import { scan } from '../syntax/scanner.js';
import { isBinaryOperator, kindOf, Token, tokenSpan, tokenText } from '../syntax/tokens.js';
import { statementAt, type Syntax } from '../syntax/nodes.js';
import { hasRole, occurrencesOf, Role, type Symbols } from './symbols.js';

export function runLints(syntax: Syntax, symbols: Symbols, findings: Findings): void {
  checkCarets(syntax, findings);
  checkLettersForConstants(syntax, symbols, findings);
  checkDrawnFalsum(syntax, symbols, findings);
  checkJoinedLetters(syntax, symbols, findings);
  checkCommentsInNames(syntax, findings);
  checkLoneKeywords(syntax, symbols, findings);
}

function checkCarets({ tokens }: Syntax, findings: Findings): void {
  const { kinds } = tokens;
  // Skip files that have an "and", a `let` or a range: there `^` is unlikely to mean "and", and `2 ^ n` gets its own
  // error.
  if (kinds.includes(Token.And) || kinds.includes(Token.Let) || kinds.includes(Token.Dots)) return;
  const carets: number[] = [];
  for (let token = kinds.indexOf(Token.Xor); token >= 0; token = kinds.indexOf(Token.Xor, token + 1)) {
    if (tokenText(tokens, token) === '^') carets.push(token);
  }
  if (carets.length === 0) return;
  const replaceAll = (title: string, text: string): Fix => ({
    title,
    edits: carets.map((token) => replace(tokenSpan(tokens, token), text)),
  });
  const fixes = [replaceAll("Replace every '^' with '&&'", '&&'), replaceAll("Write every '^' as '⊕'", '⊕')];
  const message = `'^' means exclusive or. If you mean "and", write '&&' or 'and'.`;
  findings.add(finding('caret-is-xor', tokenSpan(tokens, carets[0]), message, { fixes }));
}

/** `T` and `F`, unless they are two of the capitals that a logic course uses as variables. */
function checkLettersForConstants({ tokens }: Syntax, symbols: Symbols, findings: Findings): void {
  const capitals = symbols.names.filter(
    (name, symbol) =>
      name.length === 1 &&
      /\p{Lu}/u.test(name) &&
      !hasRole(symbols, symbol, Role.Value, Role.Local, Role.Listed),
  );
  if (capitals.some((name) => name !== 'T' && name !== 'F')) return;
  for (const name of capitals) {
    const symbol = symbols.names.indexOf(name);
    const uses = occurrencesOf(symbols, symbol);
    if (symbols.roles[symbol] !== 0 || uses.some((token) => kindOf(tokens, token) !== Token.Name)) continue;
    const constant = String(name === 'T');
    const edits = uses.map((token) => replace(tokenSpan(tokens, token), constant));
    const message = `'${name}' is a variable here. For the constant write '${constant}'. To keep the variable, write "${name}".`;
    findings.add(
      finding('looks-like-constant', edits[0], message, {
        fixes: [{ title: `Replace '${name}' with '${constant}'`, edits }],
      }),
    );
  }
}

/** `_|_`, which is `⊥` drawn in ASCII. */
function checkDrawnFalsum({ tokens }: Syntax, symbols: Symbols, findings: Findings): void {
  const symbol = symbols.names.indexOf('_');
  if (symbol < 0) return;
  const edits = occurrencesOf(symbols, symbol)
    .filter(
      (token) => tokens.text.startsWith('_|_', tokens.starts[token]) && symbols.ofToken[token + 2] === symbol,
    )
    .map((token) => replace(tokenSpan(tokens, token, token + 2), 'false'))
    .filter((edit, i, all) => i === 0 || all[i - 1].end <= edit.start);
  if (edits.length === 0) return;
  const message =
    "'_|_' is read as '_ or _', with a variable named '_'. For the constant write 'false' or '⊥'.";
  findings.add(
    finding('looks-like-constant', edits[0], message, {
      fixes: [{ title: "Replace '_|_' with 'false'", edits }],
    }),
  );
}

/** `PvQ` in a file of single letters, or where `P` and `Q` are variables too. */
function checkJoinedLetters({ tokens }: Syntax, { names, roles }: Symbols, findings: Findings): void {
  const joined = names.filter(
    (name, symbol) => /^[a-zA-Z]\d*(v[a-zA-Z]\d*)+$/.test(name) && roles[symbol] === 0,
  );
  if (joined.length === 0) return;
  const letters = new Set(names.filter((name) => /^[a-zA-Z]\d*$/.test(name)));
  const hasOnlyLetters = letters.size + joined.length === names.length;
  const suspects = new Set(
    joined.filter((name) => {
      const known = name.split('v').filter((part) => letters.has(part));
      const isLikely = isCapitalsJoinedByV(name) || /^[p-s](v[p-s])+$/.test(name) || known.length > 0;
      return known.length === name.split('v').length || (hasOnlyLetters && isLikely);
    }),
  );
  const vs = operatorVs(tokens, (name) => suspects.has(name));
  const fixes = [replaceVs(tokens, vs)];
  for (const [token, text] of vs) {
    if (!suspects.has(tokenText(tokens, token))) continue;
    const message = `'${tokenText(tokens, token)}' is one variable. If the 'v' means "or", write '${text}'.`;
    findings.add(finding('operator-in-name', tokenSpan(tokens, token), message, { fixes }));
  }
}

const NAME_WITH_COMMENT_SIGN =
  /(?<![\p{L}\p{Nd}_."])[\p{L}_][\p{L}\p{M}\p{Nd}_.]*[#%][\p{L}\p{M}\p{Nd}_#%]*/gu;
const LONGEST_REST = 1000;

/** `C# or Java`, where `#` starts a comment whose text reads like the rest of the formula. */
function checkCommentsInNames({ tokens }: Syntax, findings: Findings): void {
  const { text, comments } = tokens;
  comments.starts.forEach((start, comment) => {
    if (text[start] === '/' || !/[\p{L}\p{Nd}_]/u.test(text.charAt(start - 1))) return;
    const name = lastAtMost(tokens.starts, start);
    if (kindOf(tokens, name) !== Token.Name) return;
    const from = tokens.starts[name];
    const line = text.slice(from, Math.min(comments.ends[comment], start + LONGEST_REST));
    const matches = [...line.split('//')[0].matchAll(NAME_WITH_COMMENT_SIGN)];
    const whole = matches.at(0)?.[0] ?? '';
    const next = kindOf(scan(line.slice(whole.length)), 0) as Token | undefined;
    const goesOn =
      next === undefined ||
      isBinaryOperator(next) ||
      [Token.Close, Token.Comma, Token.Semicolon, Token.Define].includes(next);
    if (!whole || !goesOn) return;
    const edits = matches.map(({ index, 0: match }) =>
      replace({ start: from + index, end: from + index + match.length }, quoted(match)),
    );
    const message = `'${text[start]}' starts a comment, so the rest of the line is left out. If it is part of the name, write ${quoted(whole)}.`;
    findings.add(
      finding('comment-in-name', edits[0], message, {
        fixes: [{ title: 'Put the name in double quotes', edits }],
      }),
    );
  });
}

/**
 * `prove` alone on its line is a variable, so that old files keep their meaning. The next line is then a constraint,
 * and not a claim.
 */
function checkLoneKeywords(syntax: Syntax, symbols: Symbols, findings: Findings): void {
  const { tokens, tree } = syntax;
  tree.roots.forEach((root, index) => {
    const first = tree.firstTokens[root];
    if (
      tree.lastTokens[root] > first ||
      kindOf(tokens, first) !== Token.Name ||
      index + 1 === tree.roots.length
    )
      return;
    const word = tokenText(tokens, first);
    const takesFormula = /^(prove|possible|show)$/i.test(word) && symbols.roles[symbols.ofToken[first]] === 0;
    const { $type, first: end } = statementAt(syntax, index + 1);
    if (!takesFormula || end !== first + 1 || $type !== 'Constraint') return;
    const gap = { start: tokens.ends[first], end: tokens.starts[end] };
    const edits =
      tokens.text.slice(gap.start, gap.end).trim() === ''
        ? [replace(gap, ' ')]
        : [replace(tokenSpan(tokens, first), ''), insert(gap.end, `${word} `)];
    const message = `Alone on its line, '${word}' is a variable, and the next line is a constraint. To use the keyword, join the lines.`;
    findings.add(
      finding('lone-keyword', tokenSpan(tokens, first), message, {
        fixes: [{ title: 'Join the lines', edits }],
      }),
    );
  });
}
