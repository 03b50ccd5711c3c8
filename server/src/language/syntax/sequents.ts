/** A textbook's `p, p -> q |= q`, which here is a line for each premise, and `prove q`. */
import { finding, replace, type Edit, type Finding } from '../../text/diagnostic.js';
import type { StatementTokens } from './statements.js';
import {
  isClosing,
  isOpening,
  isQuantifier,
  kindOf,
  Token,
  tokenSpan,
  tokenText,
  type Tokens,
} from './tokens.js';

const TURNSTILE = /^([⊨⊢∴⊧]|\\(models|vdash|vDash|therefore))$/;

export function explainSequent(tokens: Tokens, { first, end, body }: StatementTokens): Finding | undefined {
  const { text, starts, ends } = tokens;
  const commas: number[] = [];
  for (let token = body, depth = 0; token < end; token++) {
    const kind = kindOf(tokens, token);
    depth += Number(isOpening(kind) || isQuantifier(kind)) - Number(isClosing(kind) || kind === Token.Colon);
    if (depth === 0 && kind === Token.Comma) commas.push(token);
    if (depth !== 0 || (kind !== Token.Or && kind !== Token.Stray)) continue;
    // In `a |-b` the minus is more likely a negation.
    const isDrawn =
      /^\|(=|-\s)/.test(text.slice(starts[token], starts[token] + 3)) ||
      (commas.length > 0 && text.startsWith('|-', starts[token]));
    if (!isDrawn && !TURNSTILE.test(tokenText(tokens, token))) continue;

    const last = token + Number(isDrawn);
    const lineBreak = text.includes('\r\n') ? '\r\n' : '\n';
    /**
     * Replaces the tokens from `from` to `to`, and the blanks beside them, with a new line that begins with `start`.
     */
    const newLine = (from: number, to: number, start: string): Edit => {
      const gap = text.slice(ends[from - 1], starts[from]);
      const isAtLineStart = from === first || tokens.startsLine[from] === 1;
      const after = /^[ \t]*/.exec(text.slice(ends[to], ends[to] + 100))?.[0].length ?? 0;
      const endsLine = start === '' && tokens.startsLine[to + 1] === 1;
      const span = {
        start: isAtLineStart || gap.trim() !== '' ? starts[from] : ends[from - 1],
        end: ends[to] + (endsLine ? 0 : after),
      };
      return replace(span, (isAtLineStart || endsLine ? '' : lineBreak) + start);
    };
    const edits = [...commas.map((comma) => newLine(comma, comma, '')), newLine(token, last, 'prove ')];
    const fixes =
      body === first && last + 1 < end
        ? [{ title: "Write the premises as lines, and the conclusion with 'prove'", edits }]
        : [];
    const message =
      "There are no sequents. Write each premise on a line of its own, and then 'prove' and the conclusion.";
    return finding('wrong-spelling', tokenSpan(tokens, token, last), message, { fixes });
  }
  return undefined;
}
