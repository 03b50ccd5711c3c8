/** Text that is valid, but probably means something else to its author. It keeps its meaning, and gets a finding. */
import { finding, replace, type Findings, type Fix } from '../../text/diagnostic.js';
import { Token, tokenSpan, tokenText } from '../syntax/tokens.js';
import type { Syntax } from '../syntax/tree.js';

export function checkCarets({ tokens }: Syntax, findings: Findings): void {
  const { kinds } = tokens;
  if (kinds.includes(Token.And)) return;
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
