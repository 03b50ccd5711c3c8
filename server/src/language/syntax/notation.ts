import { plainNotation, type Notation } from '../../formula/writing.js';
import { kindOf, Token, tokenText, type Tokens } from './tokens.js';

const roles = new Map<Token, keyof Notation>([
  [Token.Not, 'not'],
  [Token.And, 'and'],
  [Token.Or, 'or'],
  [Token.Xor, 'xor'],
  [Token.Implies, 'implies'],
  [Token.Iff, 'iff'],
  [Token.True, 'true'],
  [Token.False, 'false'],
]);

/** Spellings that go together, in the order of `roles`. The first wins a tie. */
const styles = [
  Object.values(plainNotation).join(' '),
  'NOT AND OR XOR -> <-> TRUE FALSE',
  '! && || ^ -> <-> true false',
  '~ & | ^ -> <-> true false',
  '~ /\\ \\/ xor -> <-> true false',
  '¬ ∧ ∨ ⊕ → ↔ ⊤ ⊥',
  '\\neg \\land \\lor \\oplus \\to \\leftrightarrow \\top \\bot',
  '\\neg \\wedge \\vee \\oplus \\rightarrow \\leftrightarrow \\top \\bot',
].map((style) => style.split(' '));

function mostCommon<T>(items: readonly T[], count: (item: T) => number): T {
  return items.reduce((best, item) => (count(item) > count(best) ? item : best));
}

/** The spellings that a text uses most. Where it has none, one that goes with the others. */
export function notationOf(tokens: Tokens): Notation {
  const uses = new Map<string, { kind: Token; count: number }>();
  for (let token = 0; token < tokens.kinds.length; token++) {
    const kind = kindOf(tokens, token);
    if (!roles.has(kind)) continue;
    const text = tokenText(tokens, token);
    uses.set(text, { kind, count: (uses.get(text)?.count ?? 0) + 1 });
  }
  const countOf = (text: string): number => uses.get(text)?.count ?? 0;
  const style = mostCommon(styles, (each) => each.reduce((sum, text) => sum + countOf(text), 0));
  const notation = { ...plainNotation };
  for (const [index, [kind, role]] of [...roles].entries()) {
    const used = [...uses].flatMap(([text, use]) => (use.kind === kind ? text : []));
    notation[role] = mostCommon([style[index], ...used], countOf);
  }
  return notation;
}
